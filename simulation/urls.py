from django.urls import path

from simulation.api.views import routes
from simulation.pages import bench, best_rudder, sweeps, turning, waiting

pages = [
    path("designs/<uuid:design_id>/turning/", turning.turning_page, name="turning-page"),
    path("designs/<uuid:design_id>/turning/panel/", turning.panel_contents, name="turning-panel"),
    path("designs/<uuid:design_id>/turning/again/", turning.turning_again, name="turning-again"),
    path("designs/<uuid:design_id>/best-rudder/", best_rudder.goal_form, name="best-rudder-goal"),
    path("best-rudders/<uuid:job_id>/", best_rudder.best_rudder_page, name="best-rudder"),
    path("best-rudders/<uuid:job_id>/save/", best_rudder.best_rudder_save, name="best-rudder-save"),
    path("bench/", bench.bench, name="bench"),
    path("bench/runs/<uuid:job_id>/", bench.run_page, name="simulation"),
    path("bench/runs/<uuid:job_id>/track.csv", bench.track_file, name="simulation-track"),
    *(
        path(f"bench/sweeps/{offer.name}/", sweeps.sweep_form, {"kind": kind}, name=f"sweep-{offer.name}")
        for kind, offer in sweeps.OFFERS.items()
    ),
    path("bench/sweeps/<uuid:job_id>/", sweeps.sweep_page, name="sweep"),
    path("jobs/<uuid:job_id>/progress/", waiting.job_progress, name="job-progress"),
    path("jobs/<uuid:job_id>/cancel/", waiting.job_cancel, name="job-cancel"),
]
api = routes
