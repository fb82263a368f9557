"""Refuse a step before it takes more memory than the limit on a run allows."""

from functools import lru_cache

from beltrules.catalog.model import list_of
from beltrules.catalog.reads import rule_nodes, walk
from beltrules.inference.context import Context
from beltrules.inference.program import Step
from beltrules.inference.settle import TooManyAtOnceError
from beltrules.language import limits
from beltrules.language.diagnostics import InputError

_LOOKUP = 4  # what a look-up counts for: it keeps its arguments and the cells that it read
_FEW = 5_000  # values in a column that are not worth counting


@lru_cache(maxsize=4096)
def _demand(step: Step) -> tuple[int, dict[str, int]]:
    """The step's operations, and the lists it works on: 1 for their items, 2 for pairs of them."""
    nodes = [node for rule in step.rules for root in rule_nodes(rule) for node in walk(root)]
    names = [step.name, *(node[1] for node in nodes if node[0] in ("fact", "input", "given"))]
    lists = dict.fromkeys([*filter(None, map(list_of, names)), *(n[1] for n in nodes if n[0] == "position")], 1)
    lists |= {node[1]: 2 for node in nodes if node[0] == "other"}
    return len(step.rules) + sum(_LOOKUP if node[0] in ("lookup", "listed") else 1 for node in nodes), lists


class Effort:
    """How many values the steps of one run have had to work out, at most."""

    def __init__(self, context: Context, drives: int) -> None:
        self._context, self._drives, self._spent = context, drives, 0
        pairs = max([1, *(count for count, _ in context.lists.values())]) ** 2
        self.counts_from = _FEW / pairs  # candidates

    def spend(self, step: Step) -> None:
        size = self._context.frame.size
        operations, lists = _demand(step)
        width = max([1, *(self._context.lists[name][0] ** power for name, power in lists.items())])
        self._spent += operations * size * width
        if self._drives > 1 and self._spent > limits.RUN_VALUES:
            raise TooManyAtOnceError
        if self._drives == 1 and self._spent > limits.RUN_VALUES:
            message = f"At {step.name}, {size} candidate(s) take the run over the limit of {limits.RUN_VALUES} values."
            raise InputError.of("limit", message, "Pin more of the design, shorten the lists, or bound the search.")
