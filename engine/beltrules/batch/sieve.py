"""Drop from a search the candidates that cannot give a drive its first design."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.inference.evaluate import holds
from beltrules.inference.foresight import flaws, never_negative, vital
from beltrules.inference.frame import any_item, spread
from beltrules.inference.gaps import Kind
from beltrules.inference.masks import NO, some
from beltrules.inference.merit import demerits
from beltrules.inference.program import Step, meant
from beltrules.inference.run import Run
from beltrules.inference.standing import grouped


@dataclass(frozen=True)
class Sieve:
    """What a method then puts up for a drive is what it would have, or else neither would have won."""

    served: Array  # for each drive of the run, whether it has a design that is sound and fully checked

    def __call__(self, run: Run) -> Array | None:
        """The rows to go on with. All stay while a rule may yet find a contradiction."""
        if _validates(run.program.steps) > _validates(firing.step for firing in run.firings):
            return None
        lost = _undecidable(run)
        if self.served.any():
            lost |= self.served.take(run.frame.drives()) & _outranked(run)
        return (~lost).nonzero()[0] if lost.any() else None


def _validates(steps: Iterable[Step]) -> int:
    return [step.kind for step in steps].count("validate")


def _undecidable(run: Run) -> Array:
    """The candidates that lack a vital fact. Those that lack it through a broken rule stay, to be reported."""
    frame, register, lost = run.frame, run.context.gaps, np.zeros(run.frame.size, bool)
    for name in run.rulebook.derived((run.program, vital), lambda: vital(run.program)) & frame.born.keys():
        if frame.born[name][1].gaps is not None and (gaps := frame.get(name).gaps) is not None:
            lost |= (gaps > 0) & (register.kinds(gaps) != Kind.BROKEN.value)
    return lost


def _outranked(run: Run) -> Array:
    """The candidates that come after any design that is sound and fully checked, and whose loss promotes no other.

    Flawed ones come last in their method too, unless it has its own order. The others go only with all of their kind,
    since a method puts up the best of each kind.
    """
    program, method, frame = run.program, run.method, run.frame
    comparison = run.rulebook.settings.get("comparison", {})
    tally = meant(method, comparison.get("demerits", {}).get("fact", ""))
    if not run.rulebook.derived((program, never_negative), lambda: never_negative(program, tally)):
        return NO
    flawed = demerits(run) > 0
    for name in run.rulebook.derived((program, flaws), lambda: flaws(program, tally)):
        if name in frame.born:
            flawed = flawed | holds(frame.get(name))
    late = NO
    for step in program.steps if comparison.get("checked_first") else ():
        if step.kind == "message" and "unchecked" in step.rules[0]["messages"] and step.needs <= frame.born.keys():
            late = late | any_item(holds(run.preview(step).column))
    is_listed = "count" in method.get("listing", {})
    lost = NO if is_listed or method.get("own_order") else flawed
    if not some((beaten := spread(flawed | late, frame.size)) & ~lost):
        return lost
    groups, count = grouped(run, np.arange(frame.size), [] if is_listed else comparison.get("best_of_each", []))
    has_hope: Array = np.bincount(groups[~beaten], minlength=count) > 0
    return lost | ~has_hope.take(groups)
