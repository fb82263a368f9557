"""The record of one step of a run."""

from beltrules.catalog.lookup import Array
from beltrules.inference.frame import Column
from beltrules.inference.program import Step

NO_RULE = -1


class Firing:
    """Its arrays run over the candidates of `level`. Most firings leave the rest as the class has it."""

    applies: Array | None = None  # where a criterion's `when` holds, if not everywhere
    sides: tuple[Array, Array] | None = None  # of a criterion that is one comparison
    blocked: Array | None = None  # the gaps that kept a criterion or a choice from being decided
    undecidable: Array | None = None  # where no further input would close such a gap
    failed: Array | None = None  # where it rejects the candidate, by its condition or by such a gap
    unlisted: Array | None = None  # where a pinned value is not among the options
    keys: list[Column] | None = None  # of a rank, each to be as small as can be

    def __init__(self, step: Step, level: int, column: Column, writer: Array | None = None) -> None:
        self.step, self.level = step, level
        self.column = column  # the fact; or whether the condition of a criterion, or the `when` of a message, holds
        self.writer = writer  # which of a fact's rules gave the value, or NO_RULE; None if the first always did
