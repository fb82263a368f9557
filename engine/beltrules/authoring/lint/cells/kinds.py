"""What kind of figure a table's value is: as the table says, by the fact that a rule sets from it, or by name."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Node, Table
from beltrules.catalog.reads import named, rule_nodes, walk
from beltrules.catalog.rulebook import Rulebook
from beltrules.catalog.table_cells import numbers
from beltrules.language.diagnostics import CatalogError, brief, suggest
from beltrules.language.document import Document
from beltrules.language.units import parse_unit

OTHER = "other"  # what a table says to have no kind inferred


class Course(NamedTuple):
    """How a figure goes with one key. kinds.yaml explains the fields, and those of `Kind`."""

    keys: list[str]
    goes: str = ""
    power: tuple[float | None, float | None] = (None, None)
    order: tuple[str, ...] = ()
    within: float = 0
    strictly: bool = False


class Kind(NamedTuple):
    name: str
    label: str
    names: list[str]
    range: tuple[float, float]
    unsafe: str
    along: list[Course]
    unit: str = ""
    zero: bool = False
    complete: bool = False
    scatter: float = 0.07

    def bounds(self, unit: str) -> tuple[float, float]:
        scale = parse_unit(self.unit).factor(parse_unit(unit))
        return self.range[0] * scale, self.range[1] * scale

    def holds(self, cells: Array, unit: str) -> Array:
        low, high = self.bounds(unit)
        inside = (cells >= low - 1e-9 * abs(low)) & (cells <= high + 1e-9 * abs(high))
        held: Array = inside | ((cells == 0) & self.zero)
        return held


class Meaning(NamedTuple):
    """A value's kind, and its course along each key of the table that has one."""

    kind: Kind
    courses: dict[str, Course]


@dataclass
class Use:
    """How the rules read one value of a table."""

    copied_to: set[str] = field(default_factory=set)  # the facts that are set to it
    goes_into: set[str] = field(default_factory=set)  # those that are worked out from it
    arguments: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))  # by key, the facts


@cache
def known_kinds() -> dict[str, Kind]:
    written: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("kinds.yaml").read_bytes())
    return {
        name: Kind(name, **kind | {"along": [Course(**course) for course in kind.get("along", [])]})
        for name, kind in written.items()
    }


def uses_of(rulebook: Rulebook) -> Mapping[tuple[str, str], Use]:
    """By table and value."""

    def make() -> dict[tuple[str, str], Use]:
        uses: dict[tuple[str, str], Use] = defaultdict(Use)
        for rule in (rule for method in rulebook.methods.values() for rule in method["rules"]):
            for node in (part for root in rule_nodes(rule) for part in walk(root) if part[0] == "lookup"):
                for key, argument in zip(rulebook.tables[node[1]]["keys"], node[3:], strict=True):
                    uses[node[1], node[2]].arguments[key["name"]] |= {argument[1]} if argument[0] == "fact" else set()
            for node, is_copy in _operands(rule["expression"]["node"]) if rule["kind"] == "set" else ():
                use = uses[node[1], node[2]]
                (use.copied_to if is_copy else use.goes_into).add(rule["fact"])
        return dict(uses)

    return rulebook.derived("uses of tables", make)


def _operands(node: Node, is_copy: bool = True) -> Iterator[tuple[Node, bool]]:
    """The look-ups that make up the value, without those that only steer it, and whether each is passed on as it is."""
    if node[0] == "lookup":
        yield node, is_copy
    elif node[0] != "listed":
        parts = [part for part in node[2 if node[0] == "if" else 1 :] if isinstance(part, list)]
        converts = node[0] == "multiply" and not named([node], "fact") - named(parts[:1], "fact")
        for part in parts:
            yield from _operands(part, is_copy and (node[0] in ("if", "min", "max") or converts))


def meanings_of(rulebook: Rulebook, table: Table, document: Document | None = None) -> dict[str, Meaning]:
    """For each numeric value that has a kind. `document` is the table's file, which may name them."""
    found = {}
    for name, value in table["values"].items():
        use = uses_of(rulebook).get((table["id"], name), Use())
        stated = _stated(document, name, value["unit"]) if document else ""
        kind = known_kinds().get(stated) if stated else _inferred(table, name, use)
        if kind and value["type"] == "number":
            courses = {
                key["name"]: course
                for key in table["keys"]
                for course in kind.along
                if _matches({key["name"], *use.arguments.get(key["name"], ())}, course.keys)
                and bool(course.order) == (key["type"] == "text")
            }
            found[name] = Meaning(kind, courses)
    return found


def _stated(document: Document, name: str, unit: str) -> str:
    path = ("values", name) if "values" in document.data else ("value",)
    stated: str = document.data.get("values", {name: document.data.get("value", {})})[name].get("kind", "")
    if stated in ("", OTHER):
        return stated
    at = document.at(*path, "kind")
    if stated not in known_kinds():
        hint = suggest(stated, [*known_kinds(), OTHER])
        raise CatalogError.of("unknown-kind", f"There is no kind of figure {brief(stated)}.", hint, at)
    kind = known_kinds()[stated]
    if not parse_unit(unit).fits(parse_unit(kind.unit)):
        message = f"The kind {stated} is for figures {f'in {kind.unit}' if kind.unit else 'without a unit'}."
        raise CatalogError.of("wrong-unit", message, "Correct the unit or the kind.", at)
    return stated


def _inferred(table: Table, name: str, use: Use) -> Kind | None:
    value = table["values"][name]
    if value["type"] != "number":
        return None
    own = {name}
    if len(table["values"]) == 1:
        own |= {table["id"].partition("/")[2].replace("-", "_"), value["label"].get("en", "").lower().replace(" ", "_")}
    fitting = [kind for kind in known_kinds().values() if parse_unit(value["unit"]).fits(parse_unit(kind.unit))]
    cells = numbers(value["cells"])
    held = {kind.name: np.count_nonzero(kind.holds(cells, value["unit"])) for kind in fitting}
    likely = [kind for kind in fitting if value["unit"] or 2 * held[kind.name] >= np.count_nonzero(~np.isnan(cells))]
    for names, kinds in ((use.copied_to, fitting), (own, fitting), (use.goes_into, likely)):
        if matching := [kind for kind in kinds if _matches(names, kind.names)]:
            return max(matching, key=lambda kind: held[kind.name])
    return None


def _matches(names: Collection[str], patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns for name in names)
