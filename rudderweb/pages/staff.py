from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from rudderweb.accounts.roles import staff_only
from rudderweb.registry import made


@staff_only
def staff_home(request: HttpRequest) -> HttpResponse:
    steps = made("SETUP_STEPS", request)
    context = {"attention": made("ATTENTION", request), "steps": [] if all(step.done for step in steps) else steps}
    return render(request, "staff/home.html", context)
