from django.urls import path
from rest_framework.decorators import api_view
from rest_framework.response import Response

from simulation.jobs.submitting import submit, wake_worker
from simulation.models import Job
from tests.faults.trial_jobs import TRIAL, Trial


@api_view(["POST"])
def start(request):
    return Response({"id": submit(request, TRIAL, Trial(**request.data), queue="quick").id})


@api_view(["GET", "POST"])
def look_or_send_again(request, job_id):
    job = Job.objects.get(id=job_id)
    if request.method == "POST":
        assert wake_worker(job.id, job.queue)
    return Response({name: getattr(job, name) for name in ("status", "attempts", "finished_at", "error")})


pages = []
api = [path("trials/", start), path("trials/<uuid:job_id>/", look_or_send_again)]
