"""Compile a table file: its keys, its points, and the standing of each cell."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import Any
from weakref import WeakKeyDictionary

from beltrules.catalog.budget import CELLS, Budget, hold
from beltrules.catalog.compile.faults import located
from beltrules.catalog.grid import LISTED, VALUE, Band, Cell, hold_cells, number, read_grid, too_large
from beltrules.catalog.model import Key, Source, Table, Value, text
from beltrules.language import limits
from beltrules.language.diagnostics import CatalogError, Diagnostic, brief, diagnostic, suggest
from beltrules.language.document import Document
from beltrules.language.units import parse_unit

_compiled: WeakKeyDictionary[Document, Table] = WeakKeyDictionary()  # for as long as the parsed file is remembered


def compile_table(table_id: str, document: Document, publication: Source, budget: Budget) -> Table:
    """The table without its invariants, which may read other tables."""
    table = _compiled.get(document)
    if table is None:
        table = _compiled[document] = _compile(document, budget)
    else:
        budget.spend(CELLS, len(table["points"][0]) * len(table["values"]), document.at("grid"))
    return {**table, "id": table_id, "source": cite(document.data.get("source", {}), publication), "invariants": []}


def _compile(document: Document, budget: Budget) -> Table:
    data = document.data
    _check_declarations(document)
    cells = list(read_grid(data, document.at("grid"), budget))
    order = sorted(data["keys"], key=lambda name: data["keys"][name].get("match", "exact") != "exact")
    keys = [_key(name, data["keys"][name], cells) for name in order]
    numbering = [{entry: index for index, entry in enumerate(key["entries"])} for key in keys]
    columns = [[known[cell.keys[name][0]] for cell in cells] for name, known in zip(order, numbering, strict=True)]
    places = list(zip(*columns, strict=True))
    points = {point: index for index, point in enumerate(sorted(set(places)))}
    notes = {mark: list(next(iter(note.items()))) for mark, note in data.get("notes", {}).items()}
    notes |= {
        f"*{standing}": [standing, data[standing]] for standing in ("assumed", "repaired", "remark") if standing in data
    }
    declared = data.get("values") or ({VALUE: data[VALUE]} if VALUE in data else {LISTED: {"type": "boolean"}})
    hold_cells(len(points) * len(declared), document.at("grid"))
    budget.spend(CELLS, max(len(points) * len(declared) - len(cells), 0), document.at("grid"))
    values = {name: _value(name, value, len(points)) for name, value in declared.items()}
    faults: list[Diagnostic] = []
    for cell, place in zip(cells, places, strict=True):
        try:
            _fill(values[cell.value], points[place], cell, notes)
        except CatalogError as error:
            faults += error.diagnostics
            if len(faults) >= limits.FAULTS:
                break
    faults += _overlaps(keys, places, cells)
    if faults:
        raise CatalogError(*dict.fromkeys(faults))
    for depth, key in enumerate(keys):
        if len({point[:depth] for point in points}) * len(key["entries"]) > limits.TABLE_ENTRIES:
            raise too_large(document.at("grid"))
        key["entries"] = [list(entry) if isinstance(entry, tuple) else entry for entry in key["entries"]]
    return {
        "id": "",
        "title": text(data["title"]),
        "source": {},
        "at": list(document.at("grid")),
        "grid": data["grid"],
        "keys": keys,
        "points": [list(column) for column in zip(*points, strict=True)],
        "values": values,
        "notes": notes,
        "invariants": [],
    }


def cite(written: dict[str, Any], publication: Source) -> Source:
    """A source as written, completed with the publication that it belongs to unless it names its own."""
    own = {key: str(value) for key, value in written.items()}
    return own if "publication" in own or "basis" in own else publication | own


def _check_declarations(document: Document) -> None:
    data = document.data
    if VALUE in data and "values" in data:
        raise CatalogError.of("schema", "The table has both value and values.", "Keep one.", document.key_at("values"))
    if VALUE in data["keys"]:
        raise CatalogError.of("schema", "A key cannot be called value.", "Rename it.", document.key_at("keys", VALUE))
    parts = {(group, name): part for group in ("keys", "values") for name, part in data.get(group, {}).items()}
    declared: dict[tuple[str, ...], Any] = {(VALUE,): data.get(VALUE, {}), **parts}  # type: ignore[dict-item]
    interpolated = sum(key.get("match") == "linear" for key in data["keys"].values())
    hold(interpolated, limits.LINEAR_KEYS, "The table", "linear keys", "Use steps.", document.key_at("keys"))
    for path, part in declared.items():
        with located(document.at(*path, "unit")):
            parse_unit(part.get("unit", ""))
        matched_by_size = part.get("match", "exact") != "exact" if path[0] == "keys" else interpolated
        if part.get("type", "number") != "number" and (matched_by_size or "unit" in part):
            message = f"{path[-1]} is not a number, so it cannot have a unit, be banded or be interpolated."
            raise CatalogError.of("wrong-type", message, "Make it a number, or match exactly.", document.at(*path))


def _edges(band: Band) -> tuple[tuple[float, bool], tuple[float, bool]]:
    """A band's ends, which sort so that one band overlaps the next if its end is after the other's start."""
    low, low_in, high, high_in = band
    return (-math.inf if low is None else low, not low_in), (math.inf if high is None else high, high_in)


def _key(name: str, declared: dict[str, Any], cells: list[Cell]) -> Key:
    written = dict([cell.keys[name] for cell in cells])
    entries = sorted(written, key=_edges if declared.get("match") == "band" else None)
    return {
        "name": name,
        "type": declared.get("type", "number"),
        "unit": declared.get("unit", ""),
        "match": declared.get("match", "exact"),
        "tolerance": declared.get("tolerance", 0),
        "label": text(declared.get("label", name.replace("_", " "))),
        "entries": entries,
        "written": [written[entry] for entry in entries],
    }


def _value(name: str, declared: dict[str, Any], size: int) -> Value:
    return {
        "type": declared.get("type", "number"),
        "unit": declared.get("unit", ""),
        "label": text(declared.get("label", name.replace("_", " "))),
        "symbol": declared.get("symbol", ""),
        "cells": [None] * size,
        "lines": [0] * size,
        "columns": [0] * size,
        "marks": {},
    }


def _fill(value: Value, point: int, cell: Cell, notes: dict[str, list[str]]) -> None:
    box = cell.box
    if value["lines"][point]:
        keys = ", ".join(f"{name} {written}" for name, (_, written) in cell.keys.items())
        message = f"The entry for {keys} is already on line {value['lines'][point]}."
        raise CatalogError.of("duplicate-entry", message, "Keep one.", box.at)
    value["lines"][point], value["columns"][point] = box.at.line, box.at.column
    for mark, printed in cell.marks:
        if mark not in notes:
            hint = suggest(mark, [name for name in notes if name[0] != "*"], "Add it under notes.")
            raise CatalogError.of("table-note", f"There is no note {mark}.", hint, box.at)
        if notes[mark][0] == "repaired" and printed is None:
            hint = f"Write {{{mark}: printed value}}, or {{{mark}: blank}}."
            raise CatalogError.of("table-note", "A repair must keep what was printed.", hint, box.at)
        if notes[mark][0] == "absent" and not box.blank:
            hint = f"Write - {{{mark}: {box.text}}}."
            raise CatalogError.of("table-note", "A cell that is marked absent must be blank.", hint, box.at)
    if cell.marks:
        value["marks"][str(point)] = [list(mark) for mark in cell.marks]
    if box.blank:
        return
    if value["type"] == "number":
        value["cells"][point] = number(box.text, box.at)
    elif value["type"] == "text":
        value["cells"][point] = box.text
    elif box.text in ("true", "false"):
        value["cells"][point] = box.text == "true"
    else:
        raise CatalogError.of("table-grid", f"{brief(box.text)} is not a boolean.", "Write true or false.", box.at)


def _overlaps(keys: list[Key], places: list[tuple[int, ...]], cells: list[Cell]) -> list[Diagnostic]:
    found = []
    for depth, key in enumerate(keys):
        if key["match"] != "band":
            continue
        groups: dict[tuple[int, ...], dict[int, Cell]] = defaultdict(dict)
        for place, cell in zip(places, cells, strict=True):
            groups[place[:depth]].setdefault(place[depth], cell)
        for group in groups.values():
            for lower, upper in pairwise(sorted(group)):
                if _edges(key["entries"][lower])[1] > _edges(key["entries"][upper])[0]:
                    message = f"The bands {key['written'][lower]} and {key['written'][upper]} of {key['name']} overlap."
                    hint = "Let each edge belong to one band: [1, 2) then [2, 3)."
                    found.append(diagnostic("band-overlap", message, hint, group[upper].box.at))
    return list({fault.message: fault for fault in reversed(found)}.values())
