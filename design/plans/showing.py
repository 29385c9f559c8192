"""A design's pictures, in the reader's language, for any page to show. The design need not be saved."""

from django.utils.safestring import SafeString, mark_safe

from design.drawing import pictures
from design.drawing.lettering import Lettering
from design.drawing.subject import Subject
from design.drawing.svg import as_svg
from design.models import Design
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
    """Model 1 or model 2 on the stern; empty where the design has no fixtures."""
    subject = subject_of(design)
    fixture = subject.fixture(model)
    return mark_safe(as_svg(pictures.model_picture(subject, fixture, LETTERING)) if fixture else "")
