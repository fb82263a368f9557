"""Evaluate a part of a rule for one candidate, on the values that its run left."""

from copy import deepcopy
from typing import Any

import numpy as np

from beltrules.catalog.model import Node
from beltrules.catalog.reads import walk
from beltrules.inference.candidate import Candidate
from beltrules.inference.context import Context
from beltrules.inference.evaluate import evaluate
from beltrules.inference.frame import Column, Frame, pick_column
from beltrules.inference.settle import absent, unset


class Probe:
    """It works on a copy, so the run stays as it is."""

    def __init__(self, candidate: Candidate) -> None:
        run, rows = candidate.run, [np.array([row]) for row in candidate.rows]
        self._run = run
        self._context = context = Context(run.rulebook, Frame(1), deepcopy(run.context.gaps), lists=run.context.lists)
        for name, fact in run.method["facts"].items():
            if fact["type"] == "list":  # only whether it is given can be asked
                gaps = None if name in run.program.given else context.gaps.everywhere(unset(fact))
                context.inputs[name] = 0, Column(np.zeros(1), gaps)
            else:
                blank = Column(absent(context, fact).values, context.gaps.everywhere(unset(fact)))
                level, column = run.frame.born[name] if candidate.reached(name) else (0, blank)
                context.frame.put(name, pick_column(column, rows[level]))
                level, column = run.context.inputs.get(name, (0, blank))
                context.inputs[name] = 0, pick_column(column, rows[level]) if level < len(rows) else blank

    def value(self, node: Node, item: int | None, root: float | None = None) -> Any:
        """For that item, or else what all items agree on. None if there is no such value.

        `root` is the unknown of the equation that the node is part of.
        """
        operations = {part[0] for part in walk(node)}
        if root is None and "unknown" in operations and "solve" not in operations:
            return None
        self._context.unknown = None if root is None else np.array([root])
        values, gaps = evaluate(self._context, node)
        values, gaps = np.broadcast_arrays(values, 0 if gaps is None else gaps)
        if item is not None and values.ndim == 2:
            values, gaps = values[item : item + 1], gaps[item : item + 1]
        found = set(values.ravel().tolist())
        if len(found) != 1 or gaps.any():
            return None
        return self._run.word(found.pop()) if values.dtype.kind == "i" else found.pop()
