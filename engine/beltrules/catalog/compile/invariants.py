"""Compile what a table declares about itself. `beltrules lint` does the checking."""

from collections.abc import Mapping
from typing import Any

from beltrules.catalog.compile.expressions.scope import Scope, Usage
from beltrules.catalog.compile.expressions.types import expect
from beltrules.catalog.compile.expressions.written_expressions import check_text
from beltrules.catalog.compile.faults import located
from beltrules.catalog.model import Fact, Invariant, Table
from beltrules.language.diagnostics import CatalogError, Fault, suggest
from beltrules.language.document import Document
from beltrules.language.quantities import parse_quantity
from beltrules.language.units import parse_unit


def compile_invariant(
    table: Table, document: Document, index: int, tables: Mapping[str, Table], usage: Usage
) -> Invariant:
    """In the expressions, the table's keys and values are facts."""
    written, path = document.data["invariants"][index], ("invariants", index)
    parts: dict[str, Any] = {key["name"]: key for key in table["keys"] if key["match"] != "band"} | table["values"]
    facts: dict[str, Fact] = {
        name: {"name": name, "type": part["type"], "unit": part["unit"], "role": "working", "label": {}, "at": []}
        for name, part in parts.items()
    }
    scope = Scope(facts, tables, usage=usage)
    kinds = [kind for kind in ("rises", "falls", "follows", "equals") if kind in written]
    numbers = [name for name, value in table["values"].items() if value["type"] == "number"]
    value = written.get("value", numbers[0] if len(numbers) == 1 else "")
    if len(kinds) != 1 or value not in numbers:
        hint = f"Give it one of rises, falls, follows or equals, and as its value one of: {', '.join(numbers)}."
        raise CatalogError.of("rule-shape", "The invariant is incomplete.", hint, document.at(*path))
    kind: Any = kinds[0]
    with located(document.at(*path, "within")):
        within = parse_quantity(written.get("within", 0), "%") / 100
    invariant: Invariant = {
        "kind": kind,
        "value": value,
        "at": list(document.at(*path)),
        "within": within,
        "rounding": written.get("rounding", 0),
    }
    with located(document.at(*path, kind)):
        if kind in ("rises", "falls"):
            ordered = [key["name"] for key in table["keys"] if key["type"] == "number"]
            if written[kind] not in ordered:
                raise Fault("unknown-key", f"{written[kind]} is not a numeric key.", suggest(written[kind], ordered))
            invariant["key"] = written[kind]
        else:
            typed, invariant["expression"] = check_text(written[kind], scope)
            unit = parse_unit(table["values"][value]["unit"]) if kind == "equals" else typed.unit
            invariant["expression"]["node"] = expect(typed, "number", unit)
    if "where" in written:
        with located(document.at(*path, "where")):
            typed, invariant["where"] = check_text(written["where"], scope)
            expect(typed, "boolean")
    return invariant
