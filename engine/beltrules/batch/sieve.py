"""Drop from a search the candidates that cannot give a drive its first design."""

from dataclasses import dataclass

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.inference.evaluate import holds
from beltrules.inference.foresight import Foresight, foresight
from beltrules.inference.frame import any_item, spread
from beltrules.inference.gaps import Kind
from beltrules.inference.masks import NO, some
from beltrules.inference.merit import demerits
from beltrules.inference.run import Run
from beltrules.inference.standing import grouped


@dataclass(frozen=True)
class Sieve:
    """What a method then puts up for a drive is what it would have, or else neither would have won."""

    served: Array  # for each drive of the run, whether it has a design that is sound and fully checked

    def __call__(self, run: Run) -> Array | None:
        """The rows to go on with. All stay while a rule may yet find a contradiction."""
        known = foresight(run.rulebook, run.program)
        if known.validates and known.validates > sum(firing.step.kind == "validate" for firing in run.firings):
            return None
        lost = _undecidable(run, known)
        if known.never_negative and some(self.served) and some(outranked := _outranked(run, known)):
            lost |= self.served.take(run.frame.drives()) & outranked
        return (~lost).nonzero()[0] if some(lost) else None


def _undecidable(run: Run, known: Foresight) -> Array:
    """The candidates that lack a vital fact. Those that lack it through a broken rule stay, to be reported."""
    frame, register, lost = run.frame, run.context.gaps, np.zeros(run.frame.size, bool)
    for name in known.vital & frame.born.keys():
        if frame.born[name][1].gaps is not None and (gaps := frame.get(name).gaps) is not None:
            lost |= (gaps > 0) & (register.kinds(gaps) != Kind.BROKEN.value)
    return lost


def _outranked(run: Run, known: Foresight) -> Array:
    """The candidates that come after any design that is sound and fully checked, and whose loss promotes no other.

    Flawed ones come last in their method too, unless it has its own order. The others go only with all of their kind,
    since a method puts up the best of each kind.
    """
    method, frame, comparison = run.method, run.frame, run.rulebook.settings.get("comparison", {})
    flawed, late = demerits(run) > 0, NO
    for name in frame.born.keys() & known.flaws:
        flawed = flawed | holds(frame.get(name))
    for step in known.doubts if comparison.get("checked_first") else ():
        if step.needs <= frame.born.keys():
            late = late | any_item(holds(run.preview(step).column))
    is_listed = "count" in method.get("listing", {})
    lost = NO if is_listed or method.get("own_order") else flawed
    if not some((beaten := spread(flawed | late, frame.size)) & ~lost):
        return lost
    groups, count = grouped(run, np.arange(frame.size), [] if is_listed else comparison.get("best_of_each", []))
    has_hope: Array = np.bincount(groups[~beaten], minlength=count) > 0
    return lost | ~has_hope.take(groups)
