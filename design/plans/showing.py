"""A design's pictures, in the reader's language, for any page to show. The design need not be saved."""

from functools import cache

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from design.drawing import pictures
from design.drawing.lettering import Lettering
from design.drawing.subject import Subject
from design.drawing.svg import as_svg
from design.models import Design
from design.sample import sample_design
from rudderweb.showing import day, translate

LETTERING = Lettering(translate)


def subject_of(design: Design) -> Subject:
    return Subject(
        boat=design.boat,
        rudder=design.rudder,
        fixtures=design.fixtures,
        reference=str(design.id)[:8],
        dated=day(design.created_at),
        method=design.method_version,
        sound=all(check.passed or check.advisory for check in design.geometry.rudder_checks),
    )


def stern_svg(design: Design) -> SafeString:
    """The rudder on the stern, to scale, with its sizes."""
    return mark_safe(as_svg(pictures.rudder_on_stern(subject_of(design), LETTERING)))


def model_svg(design: Design, model: int) -> SafeString:
    """How model 1 or model 2 is held on a stern of this shape; empty where the design has no fixtures."""
    return mark_safe(_model_on_sample_boat(model, design.boat.stern, get_language()) if design.fixtures else "")


@cache
def _model_on_sample_boat(model: int, stern: str, language: str) -> str:
    """Drawn for each boat, these would look the same and take a third of the result page's time."""
    subject = subject_of(sample_design(stern))
    fixture = subject.fixture(model)
    return as_svg(pictures.model_picture(subject, fixture, LETTERING)) if fixture else ""
