"""Find the candidates' place in a table: once for all its cells, and only for the candidates that a rule is for."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from beltrules.catalog.lookup import Array, Spot
from beltrules.inference.context import Context
from beltrules.inference.frame import pick

_WORTH_SORTING_OUT = 2_000  # candidates


class _Corners(Sequence[Array]):
    """Those of some rows, as corners of all the candidates. They are seldom read, so they are spread out only then."""

    def __init__(self, corners: Sequence[Array], rows: Array, size: int) -> None:
        self._corners, self._rows, self._size = corners, rows, size

    def __len__(self) -> int:
        return len(self._corners)

    def __getitem__(self, index: Any) -> Any:
        return self.spread(self._corners[index], 0)

    def spread(self, own: Array, others: int) -> Array:
        found = np.full(self._size, others, own.dtype)
        found[self._rows] = own
        return found


class _PartSpot:
    """The spot of some rows. The others get a value that nobody reads, and that causes no gap."""

    def __init__(self, spot: Spot, rows: Array, size: int) -> None:
        self._spot, self.corners = spot, _Corners(spot.corners, rows, size)

    def values(self, name: str) -> Array:
        own = self._spot.values(name)
        return self.corners.spread(own, own.dtype == float)  # a number that can be divided by, or the first word

    def present(self, name: str) -> Array:
        return self.corners.spread(self._spot.present(name), 1)


Found = Spot | _PartSpot


def locate(context: Context, table: str, arguments: list[Array]) -> Found:
    frame, active, name = context.frame, context.active, (table, *map(id, arguments))
    if known := frame.memo.get(name):
        spot: Spot = known[0]
        return spot
    lookup = context.rulebook.lookup(table)
    if frame.size >= _WORTH_SORTING_OUT and active is not None and _is_sparse(active, arguments, frame.size):
        rows = active.nonzero()[0]
        return _PartSpot(lookup.locate([pick(argument, rows) for argument in arguments]), rows, frame.size)
    spot = lookup.locate(arguments)
    frame.memo[name] = spot, arguments  # while these are kept, no other array can have their ids
    return spot


def _is_sparse(active: Array, arguments: list[Array], size: int) -> bool:
    shapes = {argument.shape for argument in arguments} - {(), (1,)}
    return shapes == {active.shape} == {(size,)} and 2 * int(np.count_nonzero(active)) < size
