"""The index, and for each declared calculation its page and its API route."""

from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, path
from django.utils.safestring import mark_safe
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from rudderweb.api.serializers import ResultSerializer
from rudderweb.calculations.checking import checked
from rudderweb.calculations.form import InputForm, typed_form
from rudderweb.calculations.presenting import present, shown_figures, with_defaults
from rudderweb.calculations.result import Result
from rudderweb.calculations.serializers import serializer_for
from rudderweb.calculations.sheet import Calculation
from rudderweb.calculations.stored import plain
from rudderweb.registry import gather
from rudderweb.showing import translate
from rudderweb.wording import Refused


def answer(calculation: Calculation, given: Any) -> Result:
    return with_defaults(calculation.run(checked(calculation.inputs, given)), calculation.inputs, given)


def index(request: HttpRequest) -> HttpResponse:
    topics: dict[str, list[Calculation]] = {}
    for calculation in gather("CALCULATIONS"):
        topics.setdefault(calculation.topic, []).append(calculation)
    return render(request, "calculations/index.html", {"topics": topics})


def page(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    """By GET, so that the answer is a link that can be sent on."""
    form: InputForm[Any] = InputForm(calculation.inputs, request.GET)
    example = urlencode(typed_form(calculation.inputs, plain(calculation.example)))
    context: dict[str, Any] = {"calculation": calculation, "form": form, "example": example}
    if form.is_valid():
        try:
            result = answer(calculation, form.given)
        except Refused as refusal:
            form.refuse(refusal)
        else:
            context |= {"result": result, "headline": shown_figures(result, calculation.headline)}
            if calculation.picture:
                context["picture"] = mark_safe(calculation.picture(form.value, result, translate))
    return render(request, "calculations/page.html", context)


def _api_route(calculation: Calculation) -> URLPattern:
    class CalculationView(APIView):
        permission_classes = [AllowAny]

        @extend_schema(
            summary=calculation.title,
            description=calculation.summary,
            request=serializer_for(calculation.inputs),
            responses=ResultSerializer,
            examples=[OpenApiExample("Example", plain(calculation.example), request_only=True)],
        )
        def post(self, request: Request) -> Response:
            return Response(present(answer(calculation, request.data)))

    name = calculation.name
    return path(f"calculations/{name}/", CalculationView.as_view(), name=f"api-calculation-{name}")


api = [_api_route(calculation) for calculation in gather("CALCULATIONS")]
pages = [
    path("calculations/", index, name="calculations"),
    *(
        path(f"calculations/{each.name}/", page, {"calculation": each}, name=f"calculation-{each.name}")
        for each in gather("CALCULATIONS")
    ),
]
