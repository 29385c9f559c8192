"""All that is cut for one rudder."""

from dataclasses import replace

from design.drawing.lettering import Lettering
from design.drawing.patterns import Pattern, blade_patterns
from design.drawing.plates import plate_patterns
from design.drawing.subject import Subject
from design.fixtures.fixture import Part
from rudderweb.wording import _

_NAME = _("Model %(model)s, part %(number)s: %(name)s × %(count)s, %(size)s")


def all_patterns(subject: Subject, say: Lettering) -> list[Pattern]:
    """The blade's pieces, then the plates of each model that the boat can take. One that both share stands once."""
    models: dict[tuple[Part, Pattern], list[str]] = {}
    for fixture in subject.fitting_fixtures:
        for plate in plate_patterns(subject.rudder, fixture):
            models.setdefault(plate, []).append(str(fixture.model))
    patterns = list(blade_patterns(subject.rudder, say))
    for (part, pattern), numbers in models.items():
        words = {"model": "/".join(numbers), "name": say(part.name), "size": part.size}
        patterns.append(replace(pattern, name=say(_NAME, number=part.number, count=part.count, **words)))
    return patterns
