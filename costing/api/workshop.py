"""The workshop's settings and recipe. Each has a `preview/` that shows a change's effect and saves nothing."""

from dataclasses import dataclass
from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from costing.answers import warnings_answer
from costing.api.fields import money, object_in, partial_schema
from costing.estimates import price_book
from costing.inputs import WorkshopInputs
from costing.models import RecipeVersion, Workshop
from costing.pricing.recipe import Recipe
from costing.recipes import check_items, current_recipe, save_recipe
from costing.sample import Effect, effects_of
from costing.workshop import MOST_LOGO_BYTES, save_logo, save_settings, settings_of, with_settings
from rudderweb.accounts.roles import IsManager, IsStaff
from rudderweb.api.serializers import WarningSerializer
from rudderweb.calculations.checking import checked
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.serializers import serializer_for
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused, _


@dataclass(frozen=True, kw_only=True)
class VersionedRecipe(Recipe):
    version: int = ask(_("The version that was read"), between=(0, 10**12))

    @property
    def recipe(self) -> Recipe:
        return Recipe(lines=self.lines, allowances=self.allowances)


class ModelEffectSerializer(serializers.Serializer[Any]):
    before_idr = money(allow_null=True)
    after_idr = money(allow_null=True)
    warnings = WarningSerializer(many=True)


class EffectSerializer(serializers.Serializer[Any]):
    """What one rudder for the sample boat costs a customer, VAT included."""

    model_1 = ModelEffectSerializer()
    model_2 = ModelEffectSerializer()


def effects_answer(effects: list[Effect]) -> dict[str, Any]:
    return {
        f"model_{effect.model}": {
            "before_idr": plain(effect.before_idr),
            "after_idr": plain(effect.after_idr),
            "warnings": warnings_answer(effect.warnings),
        }
        for effect in effects
    }


class ManagerWrites(APIView):
    def get_permissions(self) -> list[Any]:
        return [IsStaff() if self.request.method in SAFE_METHODS else IsManager()]


class Settings(ManagerWrites):
    @extend_schema(responses=serializer_for(WorkshopInputs))
    def get(self, request: Request) -> Response:
        return Response(settings_of(Workshop.current()))

    @extend_schema(request=partial_schema(WorkshopInputs), responses=serializer_for(WorkshopInputs))
    def patch(self, request: Request) -> Response:
        """For managers. Changes the keys that are named."""
        save_settings(object_in(request), by=request.user.get_username())
        return self.get(request)


class SettingsPreview(APIView):
    @extend_schema(request=partial_schema(WorkshopInputs), responses=EffectSerializer)
    def post(self, request: Request) -> Response:
        return Response(effects_answer(effects_of(price_book(with_settings(Workshop.current(), object_in(request))))))


class LogoSerializer(serializers.Serializer[Any]):
    logo = serializers.FileField()


class Logo(ManagerWrites):
    parser_classes = [MultiPartParser]

    @extend_schema(responses={(200, "image/png"): OpenApiTypes.BINARY})
    def get(self, request: Request) -> HttpResponse:
        if not (logo := Workshop.current().logo):
            raise Http404
        return HttpResponse(bytes(logo), content_type="image/png")

    @extend_schema(request=LogoSerializer, responses={204: None})
    def put(self, request: Request) -> Response:
        upload: Any = request.FILES.get("logo")
        if upload is None:
            raise Refused("logo", _("Choose a file"))
        save_logo(upload.read(MOST_LOGO_BYTES + 1), by=request.user.get_username())
        return Response(status=204)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        save_logo(None, by=request.user.get_username())
        return Response(status=204)


class TheRecipe(APIView):
    @extend_schema(responses=serializer_for(VersionedRecipe))
    def get(self, request: Request) -> Response:
        version, recipe = current_recipe()
        return Response({"version": version, **plain(recipe)})

    @extend_schema(
        request=serializer_for(VersionedRecipe),
        responses={200: serializer_for(VersionedRecipe), 409: OpenApiTypes.OBJECT},
    )
    def put(self, request: Request) -> Response:
        """Answers 409 if `version` is no longer the latest."""
        given = checked(VersionedRecipe, request.data)
        save_recipe(given.recipe, based_on=given.version, by=request.user.get_username())
        return self.get(request)


class EarlierRecipe(APIView):
    @extend_schema(operation_id="recipe_version_retrieve", responses=serializer_for(Recipe))
    def get(self, request: Request, version: int) -> Response:
        """The recipe as it was saved. Put it back with the latest `version` to restore it."""
        return Response(get_object_or_404(RecipeVersion, pk=version).content)


class RecipePreview(APIView):
    @extend_schema(request=serializer_for(VersionedRecipe), responses=EffectSerializer)
    def post(self, request: Request) -> Response:
        recipe = checked(VersionedRecipe, request.data).recipe
        check_items(recipe)
        return Response(effects_answer(effects_of(price_book(recipe=recipe))))
