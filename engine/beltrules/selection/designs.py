"""Turn rows of a run into designs."""

from typing import Any

import numpy as np

from beltrules.catalog.consistency import DESIGNATION
from beltrules.catalog.lookup import Array
from beltrules.catalog.model import can_be_given
from beltrules.inference.candidate import Candidate, plain, plain_lists
from beltrules.inference.frame import pick
from beltrules.inference.run import Run
from beltrules.inference.standing import Standing
from beltrules.selection.caveats import Caveats
from beltrules.selection.results import NOTE_LISTS, Design, Note
from beltrules.selection.wording import Wording


def designs_of(wording: Wording, standing: Standing, rows: Array) -> list[Design]:
    if not len(rows):
        return []
    run = standing.run
    caveats = Caveats(wording, run, rows)
    candidates = [Candidate(run, row) for row in rows.tolist()]
    notes: list[dict[str, dict[str, Note]]] = [{name: {} for name in NOTE_LISTS} for _ in candidates]
    for kind, rule, mask, message in caveats.all():
        indices = range(len(rows)) if mask.size == 1 else mask.nonzero()[0].tolist()
        if isinstance(message, str):
            worded = [Note(rule, message)] * len(indices)
        else:
            worded = [Note(rule, message(candidates[index])) for index in indices]
        for index, note in zip(indices, worded, strict=True):
            notes[index][kind].setdefault(note.message, note)
    pins = [name for name in run.program.choices if can_be_given(run.method["facts"][name])]
    return [
        Design(
            run.method["id"],
            facts.pop(DESIGNATION, ""),
            bool(standing.passed[candidate.rows[-1]]),
            facts,
            {name: facts[name] for name in pins if name in facts},
            **{name: tuple(lists[name].values()) for name in NOTE_LISTS},
            _candidate=candidate,
            units={},
        )
        for candidate, facts, lists in zip(
            candidates, _facts(wording, run, candidates, caveats.lineage), notes, strict=True
        )
    ]


def _facts(wording: Wording, run: Run, candidates: list[Candidate], lineage: list[Array]) -> list[dict[str, Any]]:
    """In the order of their declaration."""
    born, count = run.frame.born, len(candidates)
    columns: dict[str, list[Any]] = {}
    numeric: dict[str, Array] = {}  # the numbers that differ between the candidates
    holes: list[tuple[str, Array]] = []
    for name, kind in run.rulebook.derived((_facts, run.program), lambda: _kinds(run)):
        if name not in born:
            continue
        if kind == "field":
            _add_field(wording, name, candidates, columns)
            continue
        level, (values, gaps) = born[name]
        if gaps is not None:
            lacking = pick(gaps, lineage[level]).nonzero()[0]
            if len(lacking) == count or (len(gaps) == 1 and len(lacking)):
                continue
            holes.append((name, lacking))
        if kind == "written":
            columns[name] = [wording.fact(candidate, name) for candidate in candidates]
        elif kind == "text":
            words = [*map(run.word, pick(values, lineage[level]).tolist())]
            columns[name] = words * (count // len(words))
        elif len(values) == 1:
            columns[name] = [values.item() if kind == "boolean" else plain(values.item())] * count
        elif kind == "boolean":
            columns[name] = values.take(lineage[level]).tolist()
        else:
            columns[name], numeric[name] = [], values.take(lineage[level])
    if numeric:
        columns.update(zip(numeric, plain_lists(np.array([*numeric.values()], float)), strict=True))
    found = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    for name, lacking in holes:
        for index in lacking.tolist():
            del found[index][name]
    return found or [{} for _ in candidates]


def _kinds(run: Run) -> list[tuple[str, str]]:
    """The facts that a design of this program can have, each with its type, or else `field` or `written`."""
    steps = {step.name: step for step in run.program.steps if step.kind == "fact"}
    written = {name for name, step in steps.items() if any("template" in rule for rule in step.rules)}
    return [
        (name, "field" if "." in name else "written" if name in written else fact["type"])
        for name, fact in run.method["facts"].items()
        if name in steps or name in run.program.sources
    ]


def _add_field(wording: Wording, name: str, candidates: list[Candidate], columns: dict[str, list[Any]]) -> None:
    owner, _, field = name.rpartition(".")
    count, absent = candidates[0].run.context.lists[owner]
    if absent is None:
        lists = columns.setdefault(owner, [[{} for _ in range(count)] for _ in candidates])
        for candidate, items in zip(candidates, lists, strict=True):
            for item, entry in enumerate(items):
                if (value := wording.fact(candidate, name, item)) is not None:
                    entry[field] = value
