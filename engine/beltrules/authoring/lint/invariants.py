"""Hold a table to what it declares about itself."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from beltrules.authoring.lint.cells.curves import FEWEST_POINTS, outliers
from beltrules.authoring.lint.cells.figures import Suspect
from beltrules.authoring.phrasing import warning
from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Expression, Invariant, Table, position
from beltrules.catalog.reads import named
from beltrules.catalog.rulebook import Rulebook
from beltrules.catalog.table_cells import (
    figure,
    key_columns,
    keys_of,
    keys_text,
    lines_along,
    numbers,
)
from beltrules.inference.context import Context
from beltrules.inference.evaluate import evaluate
from beltrules.inference.frame import Column, Frame
from beltrules.inference.gaps import Gap, Kind
from beltrules.language.diagnostics import Diagnostic, brief, diagnostic
from beltrules.language.tolerance import slack

BROKEN = "broken-invariant"
_MOST_BROKEN = 30  # an invariant that fails in more cells, and in a fifth of those that it tests, is itself at fault

Verdicts = dict[int, tuple[str, float] | None]  # for each point that was tested: what is wrong, and the likely value


def broken_cells(rulebook: Rulebook, table: Table, name: str) -> Iterator[Suspect]:
    for invariant in (each for each in table["invariants"] if each["value"] == name):
        hint = f"Compare it with the source. Repair the cell, or narrow the invariant on line {invariant['at'][1]}."
        for point, fault in judge(rulebook, table, invariant).items():
            if fault:
                yield Suspect(point, BROKEN, *fault, hint)


def review_invariants(rulebook: Rulebook, table: Table) -> tuple[list[Invariant], list[Diagnostic]]:
    """Those that some cells break; and findings on those that test nothing, or do not describe the table at all."""
    upset, unfit = [], []
    for invariant in table["invariants"]:
        verdicts, at = judge(rulebook, table, invariant), position(invariant["at"])
        broken = [point for point, fault in verdicts.items() if fault]
        if not verdicts:
            hint = f"Correct its where, or remove it. A curve needs {FEWEST_POINTS} cells."
            unfit.append(warning("idle-invariant", "The invariant tests no cell.", hint, at))
        elif len(broken) > max(_MOST_BROKEN, len(verdicts) / 5):
            first = keys_text(table, broken[0])
            message = f"The invariant fails in {len(broken)} of {len(verdicts)} cells, the first for {first}."
            hint = "It does not describe this table: correct it, or take those that import-table proposes."
            unfit.append(diagnostic(BROKEN, message, hint, at))
        elif broken:
            upset.append(invariant)
    return upset, unfit


@np.errstate(all="ignore")
def judge(rulebook: Rulebook, table: Table, invariant: Invariant) -> Verdicts:
    cells = numbers(table["values"][invariant["value"]]["cells"])
    kept = ~np.isnan(cells)
    if "where" in invariant:
        kept &= _worked_out(rulebook, table, invariant["where"]) == 1
    if "key" in invariant:
        return _monotonic(table, invariant, cells, kept)
    results = _worked_out(rulebook, table, invariant["expression"])
    check = _equals if invariant["kind"] == "equals" else _follows
    return check(table, invariant, cells, results, kept & np.isfinite(results))


def _worked_out(rulebook: Rulebook, table: Table, expression: Expression) -> Array:
    """The expression at each point, or NaN where it has no value."""
    if table["id"] in named([expression["node"]], "lookup", "listed"):  # it must see the cells that are set aside
        rulebook = Rulebook(rulebook.compiled | {"tables": rulebook.tables | {table["id"]: table}})
    context = Context(rulebook, Frame(len(table["points"][0])))
    parts = {name: (value["type"], value["cells"]) for name, value in table["values"].items()}
    for key, entries in zip(table["keys"], key_columns(table).values(), strict=True):
        parts.setdefault(key["name"], (key["type"], entries))
    for name in named([expression["node"]], "fact"):
        kind, cells = parts[name]
        values = [rulebook.codes[cell or ""] if kind == "text" else cell or 0 for cell in cells]
        blanks = context.gaps.where(np.array([cell is None for cell in cells]), Gap(Kind.OUTSIDE))
        context.frame.put(name, Column(np.array(values, {"text": int, "boolean": bool}.get(kind, float)), blanks))
    result = evaluate(context, expression["node"])
    known = np.ones(context.frame.size, bool) & (True if result.gaps is None else result.gaps == 0)
    return np.where(known, result.values, np.nan)


def _allowance(invariant: Invariant, value: float) -> float:
    return float(invariant["within"] * abs(value) + invariant["rounding"] + slack(value))


def _equals(table: Table, invariant: Invariant, cells: Array, results: Array, kept: Array) -> Verdicts:
    return {
        point: (f"but {brief(invariant['expression']['text'])} gives {figure(results[point], 5)}", results[point])
        if abs(cells[point] - results[point]) > _allowance(invariant, results[point])
        else None
        for point in kept.nonzero()[0].tolist()
    }


def _follows(table: Table, invariant: Invariant, cells: Array, results: Array, kept: Array) -> Verdicts:
    """A key that the expression does not read has a curve for each of its entries."""
    read = named([invariant["expression"]["node"]], "fact")
    if read & table["values"].keys():
        read |= {key["name"] for key in table["keys"] if key["type"] == "number"}
    verdicts: Verdicts = {}
    for line in lines_along(table, read, kept):
        if len(line) >= FEWEST_POINTS:
            verdicts |= dict.fromkeys(line.tolist())
            off = outliers(results[line], cells[line], invariant["within"], invariant["rounding"])
            for index, likely in off.items():
                curve = brief(invariant["expression"]["text"])
                verdicts[int(line[index])] = f"but the curve of {curve} gives about {figure(likely, 4)}", likely
    return verdicts


def _monotonic(table: Table, invariant: Invariant, cells: Array, kept: Array) -> Verdicts:
    key, rising = invariant["key"], cells if invariant["kind"] == "rises" else -cells
    verdicts: Verdicts = {}
    for line in (line.tolist() for line in lines_along(table, [key], kept) if len(line) > 1):
        verdicts |= dict.fromkeys(line)
        for index, (first, second) in enumerate(pairwise(line)):
            if rising[first] - rising[second] > _allowance(invariant, cells[first]):
                blamed, other = (first, second) if _first_is_odd(rising[line], index) else (second, first)
                neighbour = f"{figure(cells[other])} at {key} {keys_of(table, other)[key]}"
                verdicts[blamed] = f"against {neighbour}, but it {invariant['kind']} with {key}", np.nan
    return verdicts


def _first_is_odd(rising: Array, index: int) -> bool:
    """Of two neighbours in the wrong order, whether it is the first that the rest of the line contradicts."""
    above_later = np.count_nonzero(rising[index] > rising[index + 2 :])
    below_earlier = np.count_nonzero(rising[index + 1] < rising[:index])
    if above_later != below_earlier:
        return bool(above_later > below_earlier)
    step = np.median(np.diff(rising))
    around = [place for place in (index - 1, index + 2) if 0 <= place < len(rising)]
    first, second = (
        sum(abs(rising[own] - rising[place] - (own - place) * step) for place in around) for own in (index, index + 1)
    )
    return bool(first > second)
