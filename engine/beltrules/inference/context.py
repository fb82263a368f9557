"""What an expression is evaluated against."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.frame import Column, Frame, Operand, as_array
from beltrules.inference.gaps import Gap, Gaps, Kind

_FLAGLESS = 2 * (sys.platform in ("emscripten", "wasi"))  # WebAssembly raises no flags


@dataclass(slots=True)
class Read:
    """One look-up in a table, for all the candidates of a level."""

    table: str
    value: str
    rule: str
    fact: str
    level: int
    _arguments: Sequence[Operand]
    _corners: Sequence[Operand]
    active: Array | None  # the candidates that it counts for, if not all
    is_test: bool = False  # made by listed(): the value was not used

    @property
    def arguments(self) -> list[Array]:
        """In the order of the table's keys."""
        return [as_array(argument) for argument in self._arguments]

    @property
    def corners(self) -> list[Array]:
        """The points read, counted from 1; 0 is outside the table."""
        return [as_array(corner) for corner in self._corners]


@dataclass(slots=True)
class Context:
    rulebook: Rulebook
    frame: Frame
    gaps: Gaps = field(default_factory=Gaps)
    reads: list[Read] = field(default_factory=list)
    inputs: dict[str, tuple[int, Column]] = field(default_factory=dict)  # as given, and at which level
    lists: dict[str, tuple[int, Array | None]] = field(default_factory=dict)  # the length; the gap of a missing one
    rule: str = ""  # that is firing
    fact: str = ""  # that it sets
    active: Array | None = None  # the candidates that it fires for, if not all
    unknown: Operand = None  # the present guess of a solve
    doubt: int = _FLAGLESS  # whether a result may not be finite: 1 for the next one, and 2 for all from now on
    breaks: int = 0  # how often arithmetic has had no finite result

    def watching(self) -> np.errstate:
        """Expressions must be evaluated within this, so that a result that is not finite becomes a gap."""
        return np.errstate(all="call", under="ignore", call=self._note_flag)

    def _note_flag(self, kind: str, _: int) -> None:
        self.doubt |= 2 if kind == "overflow" else 1

    def reads_of(self, name: str, is_fact: bool) -> list[Read]:
        """Those of the step that settled this fact, or else that fired this rule."""
        return [read for read in self.reads if (read.fact or read.rule) == name and bool(read.fact) == is_fact]

    def gap(self, kind: Kind, reason: str, read: int = -1) -> Gap:
        """A gap that arises in the rule that is firing."""
        return Gap(kind, reason, self.rule, self.fact, read)
