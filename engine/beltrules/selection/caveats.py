"""The failures, unchecked criteria, assumptions, warnings and advice of the candidates that a run has kept."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, partial, reduce
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import MESSAGE_LISTS, Table
from beltrules.inference.candidate import Candidate
from beltrules.inference.context import Read
from beltrules.inference.evaluate import holds
from beltrules.inference.firing import Firing
from beltrules.inference.frame import any_item, pick
from beltrules.inference.gaps import Gap, Kind, present
from beltrules.inference.masks import NO, YES, both, every, negated, some, where_known
from beltrules.inference.run import Run
from beltrules.inference.settle import named_in
from beltrules.inference.standing import Standing
from beltrules.selection.reasons import failure, why_absent
from beltrules.selection.wording import Wording


class Caveat(NamedTuple):
    list: str  # of a design
    rule: str
    mask: Array  # which of the rows it is for; one value if they all agree
    message: str | Callable[[Candidate], str]  # or how to word it, where it differs between them

    def word(self, candidate: Candidate) -> str:
        return self.message if isinstance(self.message, str) else self.message(candidate)


class Caveats:
    """Finds them for many `rows` (of the run's last level) at once. Only `word` costs time for each candidate."""

    def __init__(self, wording: Wording, run: Run, rows: Array) -> None:
        self.wording, self.run = wording, run
        self.lineage = run.frame.lineage(run.frame.level, rows)
        self.refuted: Array = NO  # where a criterion fails by its own condition
        for firing in run.firings if run.program.mode == "check" else ():
            if firing.failed is not None:
                decided = firing.failed if firing.blocked is None else firing.failed & (firing.blocked == 0)
                self.refuted = self.refuted | self._here(decided, firing.level)

    def all(self) -> list[Caveat]:
        """Sorted by rule, so that the order of firing does not show."""
        found: list[Caveat] = []
        keeps_failed = self.run.program.mode == "check"
        for firing in self.run.firings:
            step = firing.step
            is_open = firing.blocked is not None or (keeps_failed and firing.failed is not None)
            if is_open and (step.kind == "require" or step.chooses):
                found += self._of_criterion(firing)
            if (step.speaks or firing.unlisted is not None) and (step.kind == "fact" or firing.column.values is not NO):
                found += self._of_messages(firing)
        found += self._of_results()
        assumptions = self.run.rulebook.derived(_Assumptions, lambda: _Assumptions(self.run.rulebook.tables))
        for read in self.run.context.reads:
            if not read.is_test and (assumed := assumptions[read.table, read.value]):
                found += self._of_read(read, assumed)
        return sorted((caveat for caveat in found if some(caveat.mask)), key=attrgetter("rule"))

    def _here(self, mask: Array, level: int) -> Array:
        """A mask of an earlier level for the rows, true if it is for any item."""
        return any_item(pick(mask, self.lineage[level]))

    def _of_criterion(self, firing: Firing) -> Iterator[Caveat]:
        failed = NO if firing.failed is None else self._here(firing.failed, firing.level)
        undecided = NO if firing.blocked is None else any_item(pick(firing.blocked, self.lineage[firing.level]) > 0)
        if not some(failed) and not some(undecided):
            return
        # What cannot be worked out for an impossible design is no news.
        failed = both(failed, negated(both(undecided, self.refuted)))
        for index, rule in enumerate(firing.step.rules):
            own = YES if firing.writer is None else self._here(np.maximum(firing.writer, 0) == index, firing.level)
            unchecked = both(both(undecided, negated(failed)), own)
            yield Caveat("failed", rule["id"], both(failed, own), partial(failure, self.wording, firing=firing))
            yield Caveat("unchecked", rule["id"], unchecked, partial(self._not_checked, firing))

    def _not_checked(self, firing: Firing, candidate: Candidate) -> str:
        messages = firing.step.rules[0]["messages"]
        if "unchecked" in messages and firing.step.kind == "require":
            return self.wording.message(messages["unchecked"], candidate)
        gap = candidate.gap_in(firing.blocked, firing.level)
        assert gap
        reason = why_absent(self.wording, candidate, gap)
        return self.wording.say("The criterion {rule} was not checked. {reason}", rule=firing.step.name, reason=reason)

    def _of_messages(self, firing: Firing) -> Iterator[Caveat]:
        writer = firing.writer
        for index, rule in enumerate(firing.step.rules):
            if not rule["messages"] and firing.unlisted is None:
                continue
            if firing.step.kind == "message":
                mask = holds(firing.column)
            elif writer is None or writer.shape == (1,):
                if writer is not None and writer.item() != index:
                    continue
                mask = where_known(YES, firing.column.gaps)
            else:
                mask = where_known(writer == index, firing.column.gaps)
            if firing.unlisted is not None:
                if rule["messages"].get("unlisted") != "":
                    unlisted = self._here(mask & firing.unlisted, firing.level)
                    yield Caveat("warnings", rule["id"], unlisted, partial(self._unlisted, firing.step.name))
                mask = mask & ~firing.unlisted
            for key, template in rule["messages"].items():
                if key in MESSAGE_LISTS and some(here := self._here(mask, firing.level)):
                    if key != "unchecked":
                        here = both(here, negated(self._is_early(template, is_advice=key == "advise")))
                    yield Caveat(MESSAGE_LISTS[key], rule["id"], here, self._word(template, mask, firing.level))

    def _word(self, template: str, mask: Array, level: int) -> str | Callable[[Candidate], str]:
        if not named_in(template):
            return self.wording.translate(template)
        if mask.ndim == 1:
            return partial(self.wording.message, template)
        return partial(self._for_items, template, mask, level)

    def _is_early(self, template: str, is_advice: bool) -> Array:
        """Where a message is held back, because it words a value that is not there.

        That makes advice useless. Any other note is only held back from a design that waits for inputs itself.
        """
        early, born = NO, self.run.frame.born
        for name in named_in(template):
            if name in born and (gaps := born[name][1].gaps) is not None:
                gaps = pick(gaps, self.lineage[born[name][0]])
                has = gaps == 0 if is_advice else self.run.context.gaps.kinds(gaps) != Kind.MISSING.value
                if not every(has := any_item(has)):
                    early = early | ~has
        return early if is_advice or early is NO else early & self._waits

    @cached_property
    def _waits(self) -> Array:
        return self._here(Standing(self.run).waiting > 0, self.run.frame.level)

    def _for_items(self, template: str, mask: Array, level: int, candidate: Candidate) -> str:
        items = [item for item, applies in enumerate(candidate.items(mask, level)) if applies] or [0]
        return " ".join(dict.fromkeys(self.wording.message(template, candidate, item) for item in items))

    def _unlisted(self, name: str, candidate: Candidate) -> str:
        rule, fact = candidate.rule(name), self.run.method["facts"][name]
        if rule and "unlisted" in rule["messages"]:
            return self.wording.message(rule["messages"]["unlisted"], candidate)
        label, value = self.wording.label(fact), self.wording.value(fact, candidate.value(name))
        return self.wording.say("{label}: {value} is not among the listed sizes.", label=label, value=value)

    def _of_results(self) -> Iterator[Caveat]:
        """A result that a table does not cover is left out of the facts, which must not pass in silence."""
        gaps = self.run.context.gaps
        outside = {number for number, gap in enumerate(gaps.all) if gap.kind is Kind.OUTSIDE}
        lacking: dict[Gap, Array] = {}
        for name in sorted(self.run.program.results & self.run.settled.keys()) if outside else ():
            firing = self.run.settled[name]
            if firing.column.gaps is not None and not firing.step.chooses:
                numbers = pick(firing.column.gaps, self.lineage[firing.level])
                for number in sorted(outside.intersection(present(numbers))):
                    mask = any_item(numbers == number)
                    gap = gaps.all[number]._replace(instead=frozenset())
                    lacking[gap] = lacking.get(gap, False) | mask
        for firing in self.run.firings if lacking else ():  # a criterion that met the same gap has said so already
            if firing.blocked is not None:
                numbers = pick(firing.blocked, self.lineage[firing.level])
                for number in present(numbers):
                    if (gap := gaps.all[number]._replace(instead=frozenset())) in lacking:
                        lacking[gap] = lacking[gap] & (numbers != number)
        for gap, mask in lacking.items():
            yield Caveat("unchecked", gap.rule, mask, partial(why_absent, self.wording, gap=gap))

    def _of_read(self, read: Read, assumed: list[tuple[str, Array]]) -> Iterator[Caveat]:
        rows = self.lineage[read.level]
        active = None if read.active is None else pick(read.active, rows)
        if active is not None and not some(active):
            return
        corners = [pick(corner, rows) for corner in read.corners]
        for reason, marked in assumed:
            mask = reduce(np.logical_or, [marked.take(corner) for corner in corners])
            mask = any_item(mask if active is None else mask & active)
            yield Caveat("assumptions", read.rule, mask, self.wording.translate(reason))


class _Assumptions(dict[tuple[str, str], list[tuple[str, Array]]]):
    """What `_assumed` gives, by table and value."""

    def __init__(self, tables: Mapping[str, Table]) -> None:
        self._tables = tables

    def __missing__(self, key: tuple[str, str]) -> list[tuple[str, Array]]:
        return self.setdefault(key, _assumed(self._tables[key[0]], key[1]))


def _assumed(table: Table, name: str) -> list[tuple[str, Array]]:
    """For each assumption of a table, the points (counted from 1) whose cells rest on it."""
    value, found = table["values"][name], []
    points: dict[str | None, list[int]] = defaultdict(list)
    for point, marks in value["marks"].items():
        for mark, _ in marks:
            points[mark].append(int(point) + 1)
    for mark, (standing, reason) in table["notes"].items():
        if standing == "assumed":
            marked = np.full(len(value["cells"]) + 1, mark.startswith("*"))
            marked[points[mark]] = True
            marked[0] = False
            found.append((reason, marked))
    return found
