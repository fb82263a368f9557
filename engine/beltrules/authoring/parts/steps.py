"""Take a row of a list of parts through the steps of the template, which are expressions of the rule language."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, cast

import numpy as np

from beltrules.catalog.compile.expressions.scope import Scope, table_name
from beltrules.catalog.compile.expressions.types import expect
from beltrules.catalog.compile.expressions.written_expressions import check_text
from beltrules.catalog.model import Fact, Node, Table
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.context import Context
from beltrules.inference.evaluate import constant, evaluate
from beltrules.inference.frame import Column, Frame
from beltrules.inference.gaps import Gap, Kind
from beltrules.language.units import parse_unit


class Finding(NamedTuple):
    columns: list[str]  # that it is about; the first that the row fills counts
    say: str
    cure: str
    refuses: bool


class Steps:
    """What a step sets is in the unit of the first column of its dimension."""

    def __init__(self, template: Mapping[str, Any], facts: Mapping[str, Fact], rulebook: Rulebook) -> None:
        tables = {
            name: _as_list(table) if name in template["as_lists"] else table for name, table in rulebook.tables.items()
        }
        self.rulebook = Rulebook({**rulebook.compiled, "tables": tables})
        self.facts: dict[str, Fact] = {name: {**fact, "name": name} for name, fact in facts.items()}
        self._tables = {table_name(name): table for name, table in tables.items()}
        self._steps = [self._compiled(step) for step in template["steps"]]

    def _compiled(self, step: Mapping[str, Any]) -> tuple[Node, dict[str, Node], Finding | None]:
        when = check_text(step.get("when", True), Scope(self.facts, self._tables))[0].node
        nodes = {}
        for name, written in step.get("set", {}).items():
            value = check_text(written, Scope(self.facts, self._tables))[0]
            unit = next(fact["unit"] for fact in self.facts.values() if value.unit.fits(parse_unit(fact["unit"])))
            nodes[name] = expect(value, value.type, parse_unit(unit))
            self.facts[name] = cast(Fact, {"name": name, "type": value.type, "unit": unit, "role": "working"})
        about = step.get("refuse") or step.get("remark")
        columns = [about] if isinstance(about, str) else about or []
        return when, nodes, Finding(columns, step["say"], step.get("cure", ""), "refuse" in step) if about else None

    def run(self, rows: Sequence[dict[str, Any]]) -> Iterator[tuple[int, Finding]]:
        """Add to each row what the steps set, and give what they find by its index. A refused row goes no further."""
        context, going = Context(self.rulebook, Frame(len(rows))), np.ones(len(rows), bool)
        absent = context.gaps.everywhere(Gap(Kind.MISSING))

        def put(name: str) -> None:
            kind, values = self.facts[name]["type"], [row.get(name) for row in rows]
            lacking = np.array([value is None for value in values])
            if kind == "text":
                array = np.array([self.rulebook.codes.get(value or "", 0) for value in values])
            else:
                array = np.array([value or 0 for value in values], bool if kind == "boolean" else float)
            context.frame.put(name, Column(array, absent * lacking if lacking.any() else None))

        def worked_out(node: Node) -> tuple[Any, Any]:
            values, gaps = evaluate(context, node)
            known = constant(True).values if gaps is None else gaps == 0
            return np.broadcast_to(values, going.shape), going & known

        for name in self.facts:
            put(name)
        for when, nodes, finding in self._steps:
            applies = np.logical_and(*worked_out(when))
            for name, node in nodes.items():
                values, known = worked_out(node)
                for index in (applies & known).nonzero()[0].tolist():
                    rows[index][name] = values[index].item()
                put(name)
            if finding:
                yield from ((index, finding) for index in applies.nonzero()[0].tolist())
                going &= ~(applies & finding.refuses)


def _as_list(table: Table) -> Table:
    return {**table, "keys": [{**key, "match": "exact"} for key in table["keys"]]}
