"""The table cells that a firing read for one candidate."""

from collections.abc import Iterator

import numpy as np

from beltrules.audit.document import Cell, Lookup, Mark
from beltrules.audit.formulas import DIGITS
from beltrules.audit.places import place_of
from beltrules.catalog.model import Table
from beltrules.catalog.reads import walk_rule
from beltrules.catalog.table_cells import keys_of
from beltrules.inference.candidate import Candidate, plain
from beltrules.inference.context import Read
from beltrules.inference.firing import Firing
from beltrules.inference.lists import LIST_OPERATIONS
from beltrules.selection.wording import Wording, rounded


def lookups_of(wording: Wording, candidate: Candidate, firing: Firing, item: int | None) -> list[Lookup]:
    """For one item of a list, or for all. A rule that looks at other items counts as reading theirs too."""
    parts = (part for rule in firing.step.rules for part in walk_rule(rule))
    reads = candidate.run.context.reads_of(firing.step.name, is_fact=firing.step.kind == "fact")
    if reads and item is not None and any(part[0] in LIST_OPERATIONS for part in parts):
        item = None
    found: list[Lookup] = []
    winner = candidate.rule(firing.step.name, item or 0) if firing.step.kind == "fact" else None
    for read in reads:
        if winner and read.is_test and read.rule != winner["id"]:
            continue  # a rival only asked whether it applies
        for lookup in _lookups(wording, candidate, read, item):
            if lookup not in found:
                found.append(lookup)
    return found


def mark_of(wording: Wording, table: Table, name: str, printed: str | None = None) -> Mark:
    standing, reason = table["notes"][name]
    return {"standing": standing, "reason": wording.translate(reason).strip(), "printed": printed}


def table_marks(wording: Wording, table: Table) -> list[Mark]:
    """Those that bear on the whole table."""
    return [mark_of(wording, table, name) for name in table["notes"] if name.startswith("*")]


def _lookups(wording: Wording, candidate: Candidate, read: Read, item: int | None) -> Iterator[Lookup]:
    table, row = candidate.run.rulebook.tables[read.table], candidate.rows[read.level]
    arrays = [np.ones(1, bool) if read.active is None else read.active, *read.arguments, *read.corners]
    own = np.broadcast_arrays(*(array[..., row if array.shape[-1] > 1 else 0] for array in arrays))
    entries = list(zip(*(array.reshape(-1).tolist() for array in own), strict=True))
    for active, *rest in entries[item : item + 1] if item is not None and len(entries) > 1 else entries:
        if not active:
            continue
        arguments, corners = rest[: len(read.arguments)], dict.fromkeys(rest[len(read.arguments) :])
        cells = [_cell(wording, table, read.value, corner - 1) for corner in corners if corner]
        lookup: Lookup = {
            "table": read.table,
            "value": read.value,
            "unit": table["values"][read.value]["unit"],
            "arguments": {
                key["name"]: (
                    candidate.run.word(argument)
                    if key["type"] == "text"
                    else f"{rounded(argument, DIGITS)} {key['unit']}".strip()
                )
                for key, argument in zip(table["keys"], arguments, strict=False)  # a choice has no arguments
            },
            "interpolated": len(cells) > 1,
            "cells": cells,
        }
        lookup["place"] = place_of(wording, table, lookup)
        yield lookup


def _cell(wording: Wording, table: Table, name: str, point: int) -> Cell:
    value = table["values"][name]
    figure = value["cells"][point]
    return {
        "point": point,
        "line": value["lines"][point],
        "column": value["columns"][point],
        "keys": keys_of(table, point),
        "value": plain(figure) if isinstance(figure, float) else figure,
        "marks": [
            mark_of(wording, table, mark, printed) for mark, printed in value["marks"].get(str(point), ()) if mark
        ],
    }
