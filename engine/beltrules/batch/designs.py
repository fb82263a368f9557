"""The facts and notes of many designs of one run, as columns."""

import json
from collections.abc import Sequence
from functools import cached_property, partial, reduce
from typing import Any, cast

import numpy as np

from beltrules.batch.distinct import Coded, combinations, entries, same, worded, zipped
from beltrules.catalog.lookup import Array
from beltrules.catalog.model import list_of
from beltrules.inference.candidate import Candidate, plain, plain_numbers
from beltrules.inference.frame import pick, spread
from beltrules.inference.program import meant
from beltrules.inference.run import Run
from beltrules.language.templates import Placeholder, parse_template
from beltrules.selection.caveats import Caveat, Caveats
from beltrules.selection.results import Note
from beltrules.selection.wording import Wording


class Designs:
    """`rows` are of the run's last level."""

    def __init__(self, wording: Wording, run: Run, rows: Array) -> None:
        self.wording, self.run, self.rows = wording, run, rows
        is_whole = not run.frame.level and len(rows) == run.frame.size
        self._picked = cast(Array, None if is_whole else rows)  # None spares a copy of each column
        self._lineage = run.frame.lineage(run.frame.level, self._picked)
        self._values: dict[str, Coded] = {}

    def numbers(self, name: str) -> Array:
        """NaN where a design does not have the fact."""
        level, (values, gaps) = self.run.frame.born[name]
        values = pick(values, self._lineage[level])
        return values if gaps is None else np.where(pick(gaps, self._lineage[level]), np.nan, values)

    def values(self, name: str) -> Coded:
        """As in `Design.facts`, with None for no value. A list is JSON text."""
        if name not in self._values:
            self._values[name] = self._find(name)
        return self._values[name]

    def _find(self, name: str) -> Coded:
        run, kind = self.run, self.run.method["facts"].get(name, {"type": ""})["type"]
        if kind == "list" and name in map(list_of, run.frame.born):
            return worded(run, self.rows, partial(self._items, name))
        if name not in run.frame.born:
            return same(None)
        if list_of(name):
            return worded(run, self.rows, partial(self.wording.fact, name=name))
        level, column = run.frame.born[name]
        values, gaps = (None if part is None else pick(part, self._lineage[level]) for part in column)
        assert values is not None
        codes, examples = combinations([values, gaps])
        convert: Any = run.word if kind == "text" else bool if kind == "boolean" else plain
        holes = entries(np.zeros(1) if gaps is None else gaps, examples)
        found = [None if hole else convert(value) for value, hole in zip(entries(values, examples), holes, strict=True)]
        return self._written(name, Coded(codes, found)) if "" in found and name in run.settled else Coded(codes, found)

    def _written(self, name: str, texts: Coded) -> Coded:
        """With each empty text replaced by what the template of its rule gives."""
        firing, empty = self.run.settled[name], texts.map(lambda text: text == "").array(bool)
        writer = np.zeros(1) if firing.writer is None else pick(firing.writer, self._lineage[firing.level])
        for index, rule in enumerate(firing.step.rules):
            if "template" in rule and (mask := empty & (writer == index)).any():
                parts = parse_template(self.wording.translate(rule["template"]))
                own = zipped([self._part(part) for part in parts], "".join)
                if mask.all():
                    return own
                texts = Coded(np.where(mask, own.codes + len(texts.values), texts.codes), texts.values + own.values)
        return texts

    def _part(self, part: str | Placeholder) -> Coded:
        if isinstance(part, str):
            return same(part)
        fact = self.run.method["facts"][part.name]
        return self.values(part.name).map(lambda value: self.wording.placed(fact, value, part.style, labels=False))

    def _items(self, name: str, candidate: Candidate) -> str | None:
        count, absent = self.run.context.lists[name]
        fields = [field for field in self.run.method["facts"] if list_of(field) == name]
        fields = [field for field in fields if self.run.method["facts"][field]["role"] != "working"]
        values = [{field: self.wording.fact(candidate, field, item) for field in fields} for item in range(count)]
        items = [{key.rpartition(".")[2]: each for key, each in item.items() if each is not None} for item in values]
        return json.dumps(items, ensure_ascii=False) if absent is None else None

    @cached_property
    def _caveats(self) -> list[Caveat]:
        return Caveats(self.wording, self.run, self._picked).all()

    def notes(self, name: str, messages: bool) -> Coded:
        """One of a design's lists of notes. Without `messages`, each has only its rule."""
        caveats = [caveat for caveat in self._caveats if caveat.list == name]
        if messages:
            return zipped([self._worded(caveat) for caveat in caveats], _each_message_once)
        codes, examples = combinations(caveat.mask for caveat in caveats)
        found = []
        for index in examples.tolist():
            candidate = Candidate(self.run, self.rows[index])
            own = [caveat for caveat in caveats if caveat.mask[index % caveat.mask.size]]
            notes = _each_message_once([Note(each.rule, each.word(candidate) if own[1:] else "") for each in own])
            found.append(tuple(Note(rule, "") for rule in dict.fromkeys(note.rule for note in notes)))
        return Coded(codes, found)

    def _worded(self, caveat: Caveat) -> Coded:
        mask = spread(caveat.mask, len(self.rows))
        messages, codes = worded(self.run, self.rows[mask], caveat.word), np.zeros(len(mask), np.intp)
        codes[mask] = messages.codes + 1
        return Coded(codes, [None, *(Note(caveat.rule, message) for message in messages.values)])

    def figures(self, name: str) -> Array:
        """As in `Design.facts`, to sort by: NaN where a design has no such number. `name` is the settings'."""
        name = meant(self.run.method, name)
        if name not in self.run.frame.born or self.run.method["facts"][name]["type"] in ("text", "list"):
            return np.full(len(self.rows), np.nan)
        return spread(plain_numbers(self.numbers(name).astype(float, copy=False)), len(self.rows))

    def has_notes(self, name: str) -> Array:
        masks = [caveat.mask for caveat in self._caveats if caveat.list == name]
        return spread(reduce(np.logical_or, masks, np.zeros(1, bool)), len(self.rows))


def _each_message_once(notes: Sequence[Note | None]) -> tuple[Note, ...]:
    by_message: dict[str, Note] = {}
    for note in filter(None, notes):
        by_message.setdefault(note.message, note)
    return tuple(by_message.values())
