"""Select or check for each row of a DataFrame."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from beltrules.batch.contest import Contest
from beltrules.batch.distinct import Coded, same
from beltrules.batch.given import Columns, Errors, read_columns, read_distinct, with_markings
from beltrules.batch.groups import groups, names_given
from beltrules.batch.results import Results, main_facts, named_facts
from beltrules.batch.trial import ERROR, NO_SOLUTION
from beltrules.catalog.model import Method
from beltrules.drive_files.headings import ID, METHOD, read_headings
from beltrules.inference.matchers import matcher
from beltrules.inference.program import Mode
from beltrules.language.diagnostics import InputError
from beltrules.selection.outcomes import foreign_pins, not_applicable
from beltrules.selection.reading.drive import DriveReader
from beltrules.selection.reading.readings import for_headings, wordings
from beltrules.selection.solve import methods_for, needs_one_method
from beltrules.selection.wording import Wording


@dataclass(frozen=True)
class Request:
    """What is asked for every drive. `facts` are the result's columns; None is the main ones."""

    wording: Wording
    command: Mode
    method: str | Sequence[str] | None = None
    keep: Sequence[object] | str = ()
    facts: Sequence[str] | None = None
    messages: bool = False
    engine: str = "columns"

    def methods(self, rows_name_methods: bool = False) -> list[Method]:
        """All that may be run."""
        rulebook = self.wording.rulebook
        if rows_name_methods:
            return list(rulebook.methods.values())
        return methods_for(rulebook, self.method, rulebook.facts)

    def reader(self) -> DriveReader:
        """For the headings."""
        return DriveReader(for_headings(self.wording, self.methods()))


def solve_frame(
    request: Request,
    frame: pd.DataFrame,
    refused: Mapping[int, str] | None = None,
    copied: Sequence[tuple[object, Any]] = (),
) -> pd.DataFrame:
    """`refused` are the errors of rows that are known to be wrong, by position. `copied` are more columns to keep."""
    wording, reader = request.wording, request.reader()
    if not isinstance(frame, pd.DataFrame):
        message = wording.say("The drives must be a pandas DataFrame, not {kind}.", kind=type(frame).__name__)
        raise InputError.of("not-a-drive", message, wording.say("Make one with a row for each drive."))
    keep = [request.keep] if isinstance(request.keep, str) else request.keep
    headings = read_headings(reader, list(frame.columns), keep)
    cells = [column for _, column in frame.items()]
    methods = request.methods(METHOD in headings.own)
    views = list(wordings(wording, methods).values())
    results = Results(views[0], _facts(request, METHOD in headings.own), len(frame), methods)
    if len(frame):
        errors: Errors = dict(refused or {})
        columns = read_columns(views, {name: cells[at] for name, at in headings.facts.items()}, errors)
        columns = with_markings(views, columns, len(frame), errors)
        named = same(None)
        if METHOD in headings.own:
            named = read_distinct(cells[headings.own[METHOD]], partial(_method_id, wording), errors)
        _solve(request, columns, named, errors, results)
    ids = cells[headings.own[ID]] if ID in headings.own else frame.index.to_flat_index()
    kept = [(frame.columns[at], cells[at].array.copy()) for at in headings.kept]
    return results.frame(ids.array.copy(), [*kept, *copied], frame.index)


def _facts(request: Request, rows_name_methods: bool) -> list[str]:
    """The result's columns. This also refuses a request that no row could meet."""
    wording, rulebook = request.wording, request.wording.rulebook
    matcher(request.engine)
    methods = request.methods()
    if request.command == "check" and (len(methods) > 1 if request.method else not rows_name_methods):
        raise needs_one_method(wording)
    if request.facts is not None:
        return named_facts(wording, [request.facts] if isinstance(request.facts, str) else request.facts)
    methods = methods_for(rulebook, None, rulebook.facts) if rows_name_methods else methods
    return rulebook.derived(("main", *(each["id"] for each in methods)), lambda: main_facts(wording, methods))


def _method_id(wording: Wording, cell: object) -> str:
    with wording.errors():
        return wording.rulebook.method(str(cell).strip().lower())["id"]


def _solve(request: Request, columns: Columns, methods: Coded, errors: Errors, results: Results) -> None:
    rulebook, sound = request.wording.rulebook, np.ones(results.size, bool)
    sound[list(errors)] = False
    alike = [sound.nonzero()[0]] if sound.any() else []
    for view, own in columns.items():
        alike = [part for rows in alike for part in groups(view, own, rows, methods.codes)]
    for rows in alike:
        named = methods.values[methods.codes[rows[0] % len(methods.codes)]] or request.method
        given = {view: names_given(own, rows[0]) for view, own in columns.items()}
        asked = methods_for(rulebook, named, set().union(*given.values()))
        foreign = {each["id"]: foreign_pins(view := rulebook.within(each), each, given[view]) for each in asked}
        if request.command == "check" and not named:
            errors |= dict.fromkeys(rows.tolist(), str(needs_one_method(request.wording)))
        elif applicable := [each for each in asked if not foreign[each["id"]]]:
            asking = request.wording, request.command, matcher(request.engine), request.messages
            Contest(*asking, columns, rows, results, errors).hold(applicable)
        else:
            results.status[rows] = NO_SOLUTION
            if method := min(foreign, key=lambda name: len(foreign[name]), default=None):
                outcome = not_applicable(request.wording, foreign[method], set().union(*given.values()))
                results.put_texts("method", rows, same(method))
                results.put_texts("reason", rows, same(outcome.rejections[0].message))
    if errors:
        wrong = np.array(sorted(errors))
        results.clear(wrong)
        results.status[wrong] = ERROR
        results.put_texts("error", wrong, Coded(np.arange(len(wrong)), [errors[row] for row in wrong.tolist()]))
