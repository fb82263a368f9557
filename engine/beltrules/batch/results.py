"""The table of results. Its columns follow from the request alone, never from what the drives turn out to be."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from beltrules.batch.distinct import Coded, as_index, same
from beltrules.batch.trial import ERROR, STATUSES
from beltrules.catalog.consistency import DESIGNATION
from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Method, list_of
from beltrules.language.diagnostics import InputError, brief, suggest
from beltrules.selection.results import NOTE_LISTS
from beltrules.selection.wording import Wording

_FIRST, _LAST = ("method", DESIGNATION), (*NOTE_LISTS, "missing", "unused", "reason", "error")
_STATUS = pd.CategoricalDtype([*STATUSES])
_WORTH_SHARING = 10_000  # rows; a shorter array may belong to the catalogue


def main_facts(wording: Wording, methods: Sequence[Method]) -> list[str]:
    """All that pins a design of these methods, then the results that at least half of them have."""
    pins: dict[str, None] = {}
    results: Counter[str] = Counter()
    for method in sorted(methods, key=lambda method: -len(method["facts"])):
        chosen = {rule["fact"] for rule in method["rules"] if rule["kind"] == "choose"}
        for name, fact in method["facts"].items():
            if fact["role"] == "pin" or (fact["role"] == "input" and name in chosen):
                pins[list_of(name) or name] = None
            elif fact["role"] == "result" and list_of(name):
                pins[list_of(name)] = None
        results.update(name for name, fact in method["facts"].items() if fact["role"] == "result")
    leading = [name for name in wording.rulebook.settings.get("columns", []) if name in results]
    common = [name for name in [*leading, *results] if 2 * results[name] >= len(methods) and not list_of(name)]
    return [name for name in dict.fromkeys([*pins, *common]) if name != DESIGNATION]


def named_facts(wording: Wording, names: Sequence[str]) -> list[str]:
    for name in names:
        if not isinstance(name, str) or name not in wording.rulebook.facts or list_of(name):
            known = [name for name in wording.rulebook.facts if not list_of(name)]
            message = wording.say("There is no fact {name}.", name=brief(name))
            raise InputError.of("unknown-fact", message, wording.tell(suggest(name, known)), field="facts")
    return [name for name in dict.fromkeys(names) if name != DESIGNATION]


class Results:
    """A blank is NaN among numbers, NA among booleans, and empty among texts."""

    def __init__(self, wording: Wording, facts: Sequence[str], size: int, methods: Sequence[Method]) -> None:
        self.size, self.status = size, np.full(size, ERROR, np.int8)
        own = {"id", "status", *_FIRST, *_LAST}
        self.facts = {name: f"fact_{name}" if name in own else name for name in facts}  # and the column of each
        types = {column: wording.rulebook.facts[name]["type"] for name, column in self.facts.items()}
        self.apart: dict[str, dict[str, str]] = {}  # the columns of a method that means something else by a name
        for method, name in ((each, name) for each in methods for name in each["own_facts"] if name in facts):
            own_fact, usual = method["facts"][name], wording.rulebook.facts[name]
            if (own_fact["type"], own_fact["unit"]) != (usual["type"], usual["unit"]):
                column = self.apart.setdefault(method["id"], {})[name] = f"{method['id']}:{name}"
                types[column] = own_fact["type"]
        self.types = dict.fromkeys(_FIRST, "text") | types | dict.fromkeys(_LAST, "text")
        self._columns: dict[str, Array] = {}  # of numbers
        self._texts: dict[str, Coded] = {}  # code 0 is the blank

    def holds_numbers(self, column: str) -> bool:
        return self.types[column] not in ("text", "list")

    def put_texts(self, column: str, rows: Array, texts: Coded) -> None:
        if any(texts.values):
            if column not in self._texts:
                self._texts[column] = Coded(np.zeros(self.size, np.int32), [""])
            codes, values = self._texts[column]
            codes[as_index(rows) if len(rows) < self.size else slice(None)] = texts.codes + len(values)
            values += [text or "" for text in texts.values]

    def put(self, column: str, rows: Array, values: Array, may_share: bool = False) -> None:
        """With `may_share`, nobody else will use the array, so it need not be copied."""
        if len(rows) < self.size:
            self._column(column)[as_index(rows)] = values
        elif may_share and len(values) >= _WORTH_SHARING and self._is_new(values):
            self._columns[column] = values
        else:
            self._columns[column] = np.broadcast_to(values, self.size).astype(float)

    def clear(self, rows: Array) -> None:
        for values in self._columns.values():
            values[rows] = np.nan
        for texts in self._texts.values():
            texts.codes[rows] = 0

    def _is_new(self, values: Array) -> bool:
        return (
            values.dtype == float and values.base is None and all(values is not each for each in self._columns.values())
        )

    def _column(self, column: str) -> Array:
        if column not in self._columns:
            self._columns[column] = np.full(self.size, np.nan)
        return self._columns[column]

    def _text_column(self, column: str) -> Array:
        texts = self._texts.pop(column, same(""))
        if texts.codes.min() < texts.codes.max():
            return texts.array()
        cells = np.empty(self.size, object)
        cells.fill(texts.values[texts.codes[0]])
        return cells

    def frame(self, ids: Any, kept: Sequence[tuple[object, Any]], index: "pd.Index[Any]") -> pd.DataFrame:
        """`kept` are headings with their cells. One that a result has taken gains `input_` before it."""
        own: dict[object, Any] = {"status": pd.Categorical.from_codes(self.status, dtype=_STATUS)}
        for column, kind in self.types.items():
            values = self._column(column) if self.holds_numbers(column) else self._text_column(column)
            own[column] = pd.arrays.BooleanArray(values == 1, np.isnan(values)) if kind == "boolean" else values
        copied: dict[object, Any] = {"id": ids}
        for heading, cells in kept:
            while heading in own or heading in copied:
                heading = f"input_{heading}"
            copied[heading] = cells
        rows = pd.RangeIndex(self.size)
        columns = {
            name: pd.Series(cells, rows, object, copy=False) if pd.api.types.is_object_dtype(cells) else cells
            for name, cells in (copied | own).items()
        }
        frame = pd.DataFrame(columns, rows, copy=False)
        frame.index = index
        return frame
