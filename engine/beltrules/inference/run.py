"""Run a method on one drive or many. The run is its own trace: it keeps every column and every look-up."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Method, list_of
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.actions import Actions, count_as_failed
from beltrules.inference.aliases import Meanings, meanings
from beltrules.inference.context import Context
from beltrules.inference.effort import Effort
from beltrules.inference.firing import Firing
from beltrules.inference.frame import Column, Frame, any_item, pick, spread
from beltrules.inference.gaps import Gap, Kind, tidy
from beltrules.inference.lists import for_items
from beltrules.inference.masks import some
from beltrules.inference.matchers import Matcher, columns
from beltrules.inference.program import Mode, Program, Step, program_for
from beltrules.inference.settle import absent, overlay, unset
from beltrules.inference.stages import Goal, for_goal, for_notes

APPLICABILITY = "applicability"  # stands for a rule's id where a method does not know a given word
_MANY, _SHARE_TO_DROP = 2_000, 0.2  # candidates; for fewer, copying the columns costs more than it saves


@dataclass(frozen=True)
class Drives:
    """Drives that give the same facts, and whose lists are equally long.

    A column has one value for each drive, or one for all, in the fact's unit: floats, booleans, or the codes of words.
    A field of a list has the shape (items, drives).
    """

    size: int
    values: Mapping[str, Array]
    lengths: Mapping[str, int] = field(default_factory=dict)  # of the given lists
    omitted: Mapping[str, Array] = field(default_factory=dict)  # where an item lacks a field that others give
    words: Sequence[str] = ()  # free texts, numbered on from the catalogue's words


class Run:
    """When it is over, the frame holds the candidates that were not dropped. Only what the `goal` needs is fired."""

    def __init__(
        self,
        rulebook: Rulebook,
        method: Method,
        mode: Mode,
        drives: Drives,
        matcher: Matcher = columns,
        goal: Goal = "all",
        sieve: "Callable[[Run], Array | None] | None" = None,
    ) -> None:
        """Before a fork and at a checkpoint, the `sieve` may name the only rows to go on with."""
        self.rulebook, self.method, self.drives = rulebook, method, drives
        self.program: Program = program_for(rulebook, method, mode, [*drives.values, *drives.lengths])
        self.frame = Frame(drives.size)
        self.context = Context(rulebook, self.frame)
        self.firings: list[Firing] = []  # in the order of firing
        self.dropping: list[Firing] = []  # those that dropped their failed candidates
        self._failing: list[Firing] = []  # whose failed candidates are still in the frame
        self._hurdles = self.program.hurdles
        self._aliased = self._meanings()
        self.has_forked = False  # into the meanings of an alias
        self.settled: dict[str, Firing] = {}  # by fact
        self.goal, self._sieve = goal, sieve
        self._checkpoints = frozenset[Step]()
        with self._firing():
            self._start()
            self._effort = Effort(self.context, drives.size)
            if self._screen():
                self._fork_meanings()
                stage = self.program if goal == "all" else for_goal(rulebook, self.program, goal)[0]
                self._checkpoints = stage.checkpoints if sieve else frozenset()
                matcher(stage, self._fire)
                self._drop()

    def finish(self, rows: Array | None, shown: frozenset[str], matcher: Matcher) -> None:
        """Go on from the goal, with only these rows if any, until they have their notes and the facts `shown`.

        The other facts are worked out only if they could pass on a table's gap, since that is a note too.
        """
        rest = for_goal(self.rulebook, self.program, self.goal)[1]
        noted, silent = for_notes(self.rulebook, self.program, rest, shown)
        if rows is not None:
            self.frame.advance(rows)
        with self._firing():
            if self.frame.size and noted.steps:
                matcher(noted, self._fire)
            if self.frame.size and any(self._is_outside(name) for step in silent.steps for name in step.needs):
                matcher(silent, self._fire)

    def preview(self, step: Step) -> Firing:
        """For a sieve: what a message would say if it fired now. It stays off the record."""
        start, self.context.active = len(self.context.reads), None
        firing = self._actions[step].fire(self.context, self.program)
        del self.context.reads[start:]
        return firing

    def _is_outside(self, name: str) -> bool:
        gaps = self.frame.get(name).gaps if name in self.frame.born else None
        return gaps is not None and some(self.context.gaps.kinds(gaps) == Kind.OUTSIDE.value)

    @contextmanager
    def _firing(self) -> Iterator[None]:
        self._actions = self.rulebook.derived((Actions, self.program), lambda: Actions(self.rulebook, self.program))
        with self.context.watching():
            yield
        del self._actions  # what is left can be pickled
        self.frame.memo.clear()

    def word(self, code: int) -> str:
        words = self.rulebook.words
        return words[code] if code < len(words) else self.drives.words[code - len(words)]

    def _meanings(self) -> dict[str, Meanings]:
        """Of the given words that are aliases."""
        rulebook, single, found = self.rulebook, self.program.mode == "check", {}
        for name in sorted(self.program.given & rulebook.aliases.keys()):
            if (fact := self.method["facts"][name])["type"] == "text" and not list_of(name):
                found[name] = meanings(rulebook, fact, self.drives.values[name], self.word, single)
        return {name: each for name, each in found.items() if each}

    def _fork_meanings(self) -> None:
        """Give each candidate one row for each choice that an alias means. So far it had the first."""
        frame = self.frame
        for name, (codes, first, count) in self._aliased.items():
            counts = spread(pick(count, frame.rows_at(0)), frame.size)
            if counts.max() > 1:
                rows = np.arange(frame.size).repeat(counts)
                offset = np.arange(len(rows)) - (counts.cumsum() - counts).take(rows)
                frame.advance(rows)
                column = Column(codes.take(pick(first, frame.rows_at(0)) + offset))
                self.context.inputs[name], self.has_forked = (frame.level, column), True
                frame.put(name, column)

    def _start(self) -> None:
        context, program, drives, facts = self.context, self.program, self.drives, self.method["facts"]
        for name in program.lists:
            context.lists[name] = self._length(name)
        for name in program.inputs | (program.given - context.lists.keys()):
            if name in drives.values:
                omitted = drives.omitted.get(name)
                gaps = None if omitted is None else context.gaps.where(omitted, unset(facts[name]))
                meant = self._aliased.get(name)
                context.inputs[name] = 0, Column(meant.codes.take(meant.first) if meant else drives.values[name], gaps)
            else:
                blank = absent(context, facts[name]).values
                context.inputs[name] = 0, Column(blank, context.gaps.everywhere(unset(facts[name])))
        for name in program.sources:
            column = context.inputs[name][1] if name in drives.values else absent(context, facts[name])
            if name in drives.omitted:
                column = overlay(drives.omitted[name], absent(context, facts[name]), column)
            self.frame.put(name, for_items(column, context.lists[list_of(name)][0]) if "." in name else column)

    def _length(self, name: str) -> tuple[int, Array | None]:
        facts = self.method["facts"]
        if name in self.drives.lengths or "default" in facts[name]:
            return self.drives.lengths.get(name, 0), None
        counter = facts[facts[name].get("length", name)]
        if counter["name"] in self.drives.values:
            return int(self.drives.values[counter["name"]][0]), None
        if "default" in counter:
            return int(counter["default"]), None
        return 1, self.context.gaps.everywhere(unset(counter))

    def _screen(self) -> bool:
        """Drop the drives that give a word which only other methods know."""
        for name in sorted(self.program.given):
            choices = self.method["facts"][name].get("choices")
            if choices is None or len(choices) == len(self.rulebook.facts[name].get("choices", ())):
                continue
            known = self.rulebook.among(tuple(choices))
            foreign = ~known.take(self.context.inputs[name][1].values, mode="clip") & ~self.drives.omitted.get(
                name, np.False_
            )
            foreign = any_item(foreign)
            if foreign.any():
                blocked = self.context.gaps.where(foreign, Gap(Kind.NOT_APPLICABLE, "not-offered", fact=name))
                step = Step("screen", APPLICABILITY, (), frozenset())
                firing = Firing(step, 0, Column(~foreign))
                firing.blocked, firing.failed = blocked, foreign
                self._failing.append(firing)
        return self._drop()

    def _fire(self, step: Step) -> bool:
        """Failed candidates are dropped before the next fork and after the last criterion.

        So a candidate meets all the criteria between two forks, in whatever order they fire, and its record shows
        everything that it misses there.
        """
        if step.forks and not (self._drop() and self._sift(0)):
            return False
        if self.frame.size >= self._effort.counts_from:
            self._effort.spend(step)
        self.context.active = None
        firing = self._actions[step].fire(self.context, self.program)
        self.firings.append(firing)
        if step.kind == "fact":
            self.settled[step.name] = firing
        if step.is_hurdle:
            return self._judge(firing)
        return step not in self._checkpoints or (self._drop() and self._sift(_SHARE_TO_DROP))

    def _judge(self, firing: Firing) -> bool:
        kind = firing.step.kind
        if firing.blocked is not None:
            count_as_failed(self.context, firing, firing.blocked)
        if firing.failed is not None and (self.program.mode == "select" or kind == "validate"):
            self._failing.append(firing)
        self._hurdles -= 1
        if not self._hurdles and not self._all_fail():
            self._drop()
        elif firing.failed is not None and kind != "validate" and self._is_worth_dropping():
            return self._drop()
        return True

    def _sift(self, least_share: float) -> bool:
        if self._sieve and (rows := self._sieve(self)) is not None and len(rows) <= self.frame.size * (1 - least_share):
            self.frame.advance(rows)
        return self.frame.size > 0

    def _is_worth_dropping(self) -> bool:
        """A run that reports no rejections need not hold a failed candidate against further criteria."""
        size, failed = self.frame.size, [firing.failed for firing in self._failing if firing.failed is not None]
        if self.goal in ("all", "misses") or size < _MANY or not failed:
            return False
        return int(np.count_nonzero(spread(reduce(np.logical_or, failed), size))) > size * _SHARE_TO_DROP

    def _all_fail(self) -> bool:
        """Then the run goes on to its end with them, so that the nearest miss has all its figures."""
        failed = [firing.failed for firing in self._failing if firing.failed is not None]
        return bool(failed) and bool(reduce(np.logical_or, failed).all())

    def _drop(self) -> bool:
        """Whether any candidate is left. A gap counts against a candidate only if nothing else does, and only once."""
        failing = sorted(self._failing, key=lambda firing: (not firing.step.chooses, firing.step.name))
        if not failing:
            return self.frame.size > 0
        self._failing, size = [], self.frame.size
        dropped: Array = np.zeros(size, bool)
        for firing in failing:
            assert firing.failed is not None
            dropped |= firing.failed if firing.blocked is None else firing.failed & (firing.blocked == 0)
        for firing in failing:
            assert firing.failed is not None
            failed = spread(firing.failed, size)
            if firing.blocked is not None:
                failed = failed & ((firing.blocked == 0) | ~dropped)
                dropped |= failed
            firing.failed = tidy(failed)
            if firing.failed is not None:
                self.dropping.append(firing)
        self.frame.advance((~dropped).nonzero()[0])
        return self.frame.size > 0
