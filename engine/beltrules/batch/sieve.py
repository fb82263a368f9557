"""Drop from a search, before each fork, the candidates that cannot give a drive its first design."""

from dataclasses import dataclass

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.inference.evaluate import holds
from beltrules.inference.foresight import never_negative, vital
from beltrules.inference.frame import any_item
from beltrules.inference.gaps import Kind
from beltrules.inference.program import meant
from beltrules.inference.run import Run


@dataclass(frozen=True)
class Sieve:
    """It never takes a passing design from a method and leaves it another, so no runner-up is promoted."""

    served: Array  # for each drive of the run, whether it has a design that is sound and fully checked

    def __call__(self, run: Run) -> Array | None:
        """The rows to go on with. All stay while a rule may yet find a contradiction."""
        fired = {firing.step for firing in run.firings}
        if any(step.kind == "validate" and step not in fired for step in run.program.steps):
            return None
        lost = _undecidable(run)
        if self.served.any() and not run.has_forked and not any(step.forks for step in fired):
            lost |= self.served.take(run.frame.drives()) & _outranked(run)
        return (~lost).nonzero()[0] if lost.any() else None


def _undecidable(run: Run) -> Array:
    """The candidates that lack a vital fact. Those that lack it through a broken rule stay, to be reported."""
    frame, register, lost = run.frame, run.context.gaps, np.zeros(run.frame.size, bool)
    for name in run.rulebook.derived((run.program, vital), lambda: vital(run.program)) & frame.born.keys():
        if frame.born[name][1].gaps is not None and (gaps := frame.get(name).gaps) is not None:
            lost |= (gaps > 0) & (register.kinds(gaps) != Kind.BROKEN.value)
    return lost


def _outranked(run: Run) -> Array:
    """The drives whose every design will have something unchecked, and so come after any that is sound and has not."""
    program, late = run.program, np.zeros(run.frame.size, bool)
    comparison = run.rulebook.settings.get("comparison", {})
    demerits = meant(run.method, comparison.get("demerits", {}).get("fact", ""))
    if comparison.get("checked_first") and never_negative(program, demerits):
        for step in program.steps:
            says = step.kind == "message" and "unchecked" in step.rules[0]["messages"]
            if says and step.needs <= run.frame.born.keys():
                late |= any_item(holds(run.preview(step).column))
    return late
