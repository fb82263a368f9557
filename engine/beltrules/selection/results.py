"""What `select` and `check` return. schemas/result.schema.json describes the documents of `to_dict`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from beltrules.catalog.rulebook import Origin
from beltrules.inference.candidate import Candidate
from beltrules.inference.program import Mode
from beltrules.inference.run import Run
from beltrules.selection.ranked import Ranking

FORMAT = 1
Status = Literal["ok", "failed", "no_solution", "needs_input"]
MethodStatus = Literal["ok", "failed", "no_solution", "needs_input", "not_applicable"]
RejectionKind = Literal["rejected", "outside_table", "not_applicable"]
NOTE_LISTS = ("failed", "unchecked", "assumptions", "warnings", "advice")


@dataclass(frozen=True)
class Note:
    """A message, and the id of the rule that it comes from."""

    rule: str
    message: str

    def to_dict(self) -> dict[str, Any]:
        return {"rule": self.rule, "message": self.message}


@dataclass(frozen=True)
class Design:
    """One candidate. `pins` are the facts to add to the drive in order to `check` it.

    `units` are those that differ from the result's, because another method means something else by the name.
    """

    method: str
    designation: str
    passed: bool
    facts: Mapping[str, Any]
    pins: Mapping[str, Any]
    failed: tuple[Note, ...]
    unchecked: tuple[Note, ...]
    assumptions: tuple[Note, ...]
    warnings: tuple[Note, ...]
    advice: tuple[Note, ...]
    _candidate: Candidate = field(repr=False, compare=False)
    units: Mapping[str, str] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        facts = dict(self.facts)
        if list in map(type, facts.values()):
            facts |= {name: [dict(item) for item in value] for name, value in facts.items() if type(value) is list}
        head = {"method": self.method, "designation": self.designation, "passed": self.passed}
        notes = {name: [note.to_dict() for note in getattr(self, name)] for name in NOTE_LISTS}
        units = {"units": dict(self.units)} if self.units else {}
        return head | {"facts": facts, "pins": dict(self.pins)} | notes | units


@dataclass(frozen=True)
class Rejection:
    """What one rule rejected: how many candidates, and the one that came closest, with its message.

    `shortfall` is the difference between the two sides of the criterion as a fraction of the larger, where it is one
    comparison. `complete` says that every part of the candidate had been chosen.
    """

    rule: str
    message: str
    kind: RejectionKind
    count: int
    candidate: Mapping[str, Any]
    shortfall: float | None
    complete: bool

    def to_dict(self) -> dict[str, Any]:
        head = {"rule": self.rule, "message": self.message, "kind": self.kind, "count": self.count}
        return head | {"candidate": dict(self.candidate), "shortfall": self.shortfall, "complete": self.complete}


@dataclass(frozen=True)
class MethodOutcome:
    """How one method fared.

    `missing` are the inputs that candidates wait for, `instead` those that would do in place of some of them, and
    `hints` what the method has to say about them. The nearest miss is the first of `rejections`. `unused` are the
    given facts that had no effect.
    """

    status: MethodStatus
    missing: tuple[str, ...] = ()
    instead: tuple[str, ...] = ()
    hints: tuple[Note, ...] = ()
    rejections: tuple[Rejection, ...] = ()
    unused: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "missing": list(self.missing),
            "instead": list(self.instead),
            "hints": [hint.to_dict() for hint in self.hints],
            "rejections": [rejection.to_dict() for rejection in self.rejections],
            "unused": list(self.unused),
        }


@dataclass(frozen=True)
class Result:
    """The designs, best first, and what became of each method. `drive` is the drive as it was understood.

    `catalog` is the hash of all the `catalogs` together, which are listed from the lowest layer up.
    """

    status: Status
    catalog: str
    command: Mode
    drive: Mapping[str, Any]
    units: Mapping[str, str]
    designs: tuple[Design, ...]
    methods: Mapping[str, MethodOutcome]
    _runs: Mapping[str, Run] = field(repr=False, compare=False)
    catalogs: tuple[Origin, ...] = ()
    ranking: Ranking | None = None

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "status": self.status,
            "catalog": self.catalog,
            "catalogs": [dict(each) for each in self.catalogs],
            "units": dict(self.units),
            "designs": [design.to_dict() for design in self.designs],
            "methods": {name: outcome.to_dict() for name, outcome in self.methods.items()},
            **({"ranking": self.ranking.to_dict()} if self.ranking else {}),
        }
