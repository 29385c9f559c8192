"""All that is cut for one rudder."""

from design.drawing.lettering import Lettering
from design.drawing.patterns import Pattern, blade_patterns
from design.drawing.plates import plate_patterns
from design.drawing.subject import Subject


def all_patterns(subject: Subject, say: Lettering) -> list[Pattern]:
    """The blade's pieces, then the plates of each model that the boat can take."""
    fixtures = [fixture for fixture in subject.fixtures if fixture.fit != "does_not_fit"]
    plates = [pattern for fixture in fixtures for _part, pattern in plate_patterns(subject.rudder, fixture, say)]
    return [*blade_patterns(subject.rudder, say), *plates]
