"""All that is cut for one rudder."""

from design.drawing.lettering import Lettering
from design.drawing.patterns import Pattern, blade_patterns
from design.drawing.plates import plate_patterns
from design.drawing.subject import Subject


def all_patterns(subject: Subject, say: Lettering) -> list[Pattern]:
    """The blade's pieces, then the plates of each model that the boat can take."""
    fixtures = subject.fitting_fixtures
    plates = [pattern for fixture in fixtures for _part, pattern in plate_patterns(subject.rudder, fixture, say)]
    return [*blade_patterns(subject.rudder, say), *plates]
