from dataclasses import dataclass
from typing import Literal

from rudderweb.registry import gather

Queue = Literal["quick", "long"]


@dataclass(frozen=True)
class JobKind:
    """One sort of work. An app lists its kinds in JOB_KINDS.

    name:    stored in each row, so it never changes.
    inputs:  a frozen dataclass of numbers, texts, tuples and more such dataclasses.
    work:    the dotted path of `(inputs, progress) -> Result`, which only a worker imports. It calls `progress(share)`
             often, since that is where a job is cancelled. A `Refused` fails the job with that message.
    version: raise it with any change that alters an answer, so that older results are not reused.
    """

    name: str
    inputs: type
    work: str
    version: int = 1


def kind_named(name: str) -> JobKind:
    return {kind.name: kind for kind in gather("JOB_KINDS")}[name]
