"""One candidate of a run, kept or rejected, read back from the run's columns."""

from typing import Any

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Rule, list_of
from beltrules.inference.context import Read
from beltrules.inference.firing import NO_RULE, Firing
from beltrules.inference.gaps import Gap
from beltrules.inference.masks import every
from beltrules.inference.run import Run

_POWERS = np.array([float(10**exponent) for exponent in range(23)])


class Candidate:
    """The candidate in `row` at `level`, which is the last level unless it was dropped. Items count from 0."""

    def __init__(self, run: Run, row: int, level: int | None = None) -> None:
        self.run = run
        self.level = run.frame.level if level is None else level
        parents = run.frame.parents
        self.rows = rows = [int(row)] * (self.level + 1)  # at each level
        for back in range(self.level - 1, -1, -1):
            rows[back] = parents[back].item(rows[back + 1])

    def at(self, array: Array, level: int, item: int = 0) -> Any:
        """This candidate's entry in an array of that level."""
        if array.ndim == 1:
            return array.item(self.rows[level] if array.size > 1 else 0)
        entries = array[..., self.rows[level] if array.shape[-1] > 1 else 0].reshape(-1)
        return entries.item(item if item < len(entries) else 0) if len(entries) else 0

    def items(self, array: Array, level: int) -> list[Any]:
        """This candidate's entries for all the items, or its one entry."""
        found: list[Any] = array[..., self.rows[level] if array.shape[-1] > 1 else 0].reshape(-1).tolist()
        return found

    def reached(self, name: str) -> bool:
        """Whether the fact was settled before the candidate's run ended."""
        born = self.run.frame.born.get(name)
        return born is not None and born[0] <= self.level

    def gap_in(self, gaps: Array | None, level: int, item: int = 0) -> Gap | None:
        number = 0 if gaps is None else self.at(gaps, level, item)
        return self.run.context.gaps.all[number] if number else None

    def gap(self, name: str, item: int = 0) -> Gap | None:
        level, column = self.run.frame.born[name]
        return self.gap_in(column.gaps, level, item)

    def value(self, name: str, item: int = 0) -> Any:
        """The value in the fact's unit, or None if there is none. A written text is empty here: see `rule`."""
        born = self.run.frame.born.get(name)
        if born is None or born[0] > self.level:
            return None
        level, (values, gaps) = born
        if (gaps is not None and self.at(gaps, level, item)) or not values.size:
            return None
        value = self.at(values, level, item)
        if type(value) is float:
            return plain(value)
        return self.run.word(value) if self.run.method["facts"][name]["type"] == "text" else value

    def rule(self, name: str, item: int = 0) -> Rule | None:
        """The rule that set, wrote or chose the fact, or whose options a given value was held against."""
        firing = self.run.settled.get(name)
        if firing is None or firing.level > self.level:
            return None
        index = 0 if firing.writer is None else self.at(firing.writer, firing.level, item)
        return None if index == NO_RULE else firing.step.rules[index]

    def is_given(self, name: str, item: int = 0) -> bool:
        omitted = self.run.drives.omitted.get(name)
        return name in self.run.program.given and not (omitted is not None and self.at(omitted, 0, item))

    def item_count(self, name: str) -> int:
        """How many values a fact has: one for each item if it is a field of a list."""
        owner = list_of(name)
        return self.run.context.lists[owner][0] if owner else 1

    def choices(self) -> dict[str, Any]:
        """What has been chosen or pinned: it tells this candidate from the others."""
        chosen = {name: self.value(name) for name in self.run.program.choices}
        return {name: value for name, value in chosen.items() if value is not None}

    def firings(self) -> list[Firing]:
        return [firing for firing in self.run.firings if firing.level <= self.level]

    def failing_item(self, firing: Firing) -> int:
        """The first item for which a criterion does not hold."""
        wrong = ~firing.column.values if firing.applies is None else ~firing.column.values & firing.applies
        if firing.column.gaps is not None:
            wrong = wrong & (firing.column.gaps == 0)
        entries = self.items(wrong, firing.level) if wrong.ndim > 1 else []
        return entries.index(True) if True in entries else 0

    def points(self, read: Read) -> list[int]:
        """The table's points (counted from 0) that a look-up read for this candidate, over all items."""
        found: dict[int, None] = {}
        for corner in read.corners:
            found.update(dict.fromkeys(self.items(corner if read.active is None else corner * read.active, read.level)))
        return [point - 1 for point in found if point]


def plain(number: float) -> int | float:
    """A number without the noise of binary arithmetic, and as an integer if it is whole."""
    if number.is_integer() or (number := float(f"{number:.12g}")).is_integer():
        return int(number) if -1e15 < number < 1e15 else number
    return number


def plain_numbers(numbers: Array) -> Array:
    """What `plain` gives for each number, as floats. NaN stays."""
    with np.errstate(all="ignore"):
        places = 11 - np.floor(np.log10(abs(numbers)))
        scale = _POWERS.take(places.astype(np.intp), mode="clip")
        scaled = numbers * scale
        digits = np.rint(scaled)
        is_whole = (numbers == np.rint(numbers)) | np.isnan(numbers)
        found = np.where(is_whole, numbers, digits / scale)
        sure = (abs(digits - scaled) < 0.499) & (abs(scaled) >= 1e11) & (abs(scaled) < 1e12)
    if not every(sure := sure | is_whole):  # next to a tie, or past the powers of ten that a float holds exactly
        found[~sure] = [plain(number) for number in numbers[~sure].tolist()]
    return found


def plain_lists(numbers: Array) -> list[Any]:
    """What `plain` gives for each number, in lists of the array's shape."""
    numbers = plain_numbers(numbers)
    found, is_whole = numbers.astype(object), (numbers == np.rint(numbers)) & (abs(numbers) < 1e15)
    found[is_whole] = numbers[is_whole].astype(np.int64)
    lists: list[Any] = found.tolist()
    return lists
