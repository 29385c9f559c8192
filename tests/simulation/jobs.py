"""Jobs without a worker: the test's own process works the queue off."""

from simulation.jobs.working import work_on
from simulation.models import Job, Status

BOAT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}
FERRY = {
    "length_m": 31,
    "breadth_m": 8.7,
    "draught_m": 2.0,
    "block_coefficient": 0.62,
    "gm_m": 1.6,
    "kg_m": 3.1,
    "propeller": {"count": 2, "offset_m": 1.9, "diameter_m": 1.2},
    "rudder": {"count": 2, "offset_m": 1.9, "area_m2": 1.2, "span_m": 1.4, "rate_deg_s": 4},
}
FERRY_TURN = {"vessel": FERRY, "manoeuvre": "turning", "speed_knots": 11}


def work_off():
    for job_id in list(Job.objects.filter(status=Status.QUEUED).values_list("id", flat=True)):
        work_on(str(job_id))


def started(api, route, body):
    answer = api.post(f"/api/v1/{route}/", body)
    assert answer.status_code == 202, answer.json()
    return answer.json()


def finished(api, route, body):
    job = started(api, route, body)
    work_off()
    answer = api.get(job["url"]).json()
    assert answer["status"] == "done", answer
    return answer


def refused(api, route, body):
    before = Job.objects.count()
    answer = api.post(f"/api/v1/{route}/", body)
    assert (answer.status_code, Job.objects.count()) == (400, before)
    return answer.json()


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def assumed(answer):
    return {each["field"]: each["value"] for each in answer["assumptions"]}
