from django.urls import path

from simulation.studies import pages as views
from simulation.studies.api import routes

pages = [
    path("turning-trial/", views.guide_page, name="trial-guide"),
    path("turning-trial.pdf", views.guide_file, name="trial-guide-file"),
    path("designs/<uuid:design_id>/trial/", views.trial_form, name="trial"),
    path("calibrations/<uuid:job_id>/", views.calibration_page, name="calibration"),
    path("calibrations/<uuid:job_id>/save/", views.calibration_save, name="calibration-save"),
]
api = routes
