"""What a rule says of itself: its source, from its docstring, and its formula, from its own body.

    def torsion_diameter_mm(torque_nm: float, material_factor: float) -> float:
        '''Least diameter of a solid stock in torsion alone.

        Source (read): IACS UR S10, 4.2.
        '''
        return 4.2 * (torque_nm * material_factor) ** (1 / 3)

The mark is `read`, `derived`, `recalled` or `ours`. A rule whose body is a table or a solver adds a paragraph
`In words: …`, which is shown in place of a formula. Both texts are translated like any other.
"""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, cast

from rudderweb.calculations.result import Evidence

_SOURCE = re.compile(r"Source \((read|derived|recalled|ours)\): (.+)")
_IN_WORDS = "In words: "


@dataclass(frozen=True)
class Notes:
    source: str
    evidence: Evidence
    in_words: str


def notes_in(docstring: str) -> Notes | None:
    paragraphs = [" ".join(part.split()) for part in re.split(r"\n\s*\n|\n\s*(?=Source \(|In words: )", docstring)]
    words = next((part.removeprefix(_IN_WORDS) for part in paragraphs if part.startswith(_IN_WORDS)), "")
    for paragraph in paragraphs:
        if found := _SOURCE.fullmatch(paragraph):
            return Notes(found[2].removesuffix("."), cast(Evidence, found[1]), words.removesuffix("."))
    return None


@cache
def read_rule(rule: Callable[..., Any]) -> tuple[Notes, list[ast.stmt]]:
    """The rule's notes, and the statements below its docstring."""
    definition = ast.parse(textwrap.dedent(inspect.getsource(rule))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    notes = notes_in(ast.get_docstring(definition) or "")
    if notes is None:
        raise TypeError(f"{rule.__name__} needs a 'Source (mark): …' paragraph in its docstring")
    return notes, definition.body[1:]
