"""Look values up in a table, for a whole column of candidates at once.

The edges of a key cut its axis into slots: below the first edge, on it, between it and the next, and so on. Whatever
the kind of match, all values of one slot lead to the same entries. So a look-up finds each key's slot and walks a tree
of `next[node, slot]` arrays, one level for each key. Node 0 is "outside the table" on every level.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from operator import call
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from beltrules.catalog.grid import too_large
from beltrules.catalog.model import Key, Table, position
from beltrules.catalog.ruler import Ruler
from beltrules.language import limits
from beltrules.language.tolerance import slack

Array = NDArray[Any]


class _Cells(dict[str, tuple[Array, Array]]):
    """By value, when it is first read: what each point holds, and whether it is not blank."""

    def __init__(self, table: Table, codes: Mapping[str, int]) -> None:
        self._table, self._codes = table, codes

    def __missing__(self, name: str) -> tuple[Array, Array]:
        value = self._table["values"][name]
        cells: list[Any] = [None, *value["cells"]]
        if value["type"] == "text":
            codes = np.array([self._codes.get(cell, -1) for cell in cells])
            return self.setdefault(name, (np.maximum(codes, 0), codes >= 0))
        numbers = np.array(cells, float)
        present = ~np.isnan(numbers)
        numbers = np.where(present, numbers + 0.0, 0.0)
        return self.setdefault(name, (numbers if value["type"] == "number" else numbers > 0, present))


class Spot:
    """Where some arguments fall in a table. Any of its values can be read there."""

    __slots__ = ("_cells", "_present", "_shares", "corners")

    def __init__(self, cells: _Cells, corners: Sequence[Array], shares: list[Array]) -> None:
        self._cells = cells
        self.corners = corners  # the points, counted from 1; two for each linear key, equal where it is hit exactly
        self._shares = shares  # of the way from each lower branch of the tree to its higher one, the root's first
        self._present: dict[str, Array] = {}

    def values(self, name: str) -> Array:
        cells = self._cells[name][0]
        found = [cells[corner] for corner in self.corners]
        while half := len(found) // 2:
            shares = self._shares[half - 1 :]
            found = [found[2 * at] + (found[2 * at + 1] - found[2 * at]) * shares[at] for at in range(half)]
        return found[0]

    def present(self, name: str) -> Array:
        """False outside the table and on a blank."""
        if (found := self._present.get(name)) is None:
            filled = self._cells[name][1]
            found = filled[self.corners[0]]
            for corner in self.corners[1:]:
                found &= filled[corner]
            self._present[name] = found
        return found


class Menu(NamedTuple):
    """The entries that one key offers, for each combination (group) of slots of the other keys."""

    entries: Ruler  # all, sorted; texts by their numbers
    before: Array  # [group, i]: how many of entries[:i] the group offers
    sizes: Array  # [group]: how many it offers
    start: Array  # [group]: where its offers start in `offers` and `points`
    offers: Array
    points: Array
    tolerance: float  # of the key


class _Level:
    def __init__(self, key: Key, parents: Array, entries: Array, codes: Mapping[str, int]) -> None:
        """`parents` and `entries` give each node of this level, in sorted order."""
        self.linear = key["match"] == "linear"
        self.is_text = key["type"] == "text"
        edges = key["entries"]
        if key["match"] == "band":
            edges = sorted({edge for band in edges for edge in band[::2] if edge is not None})
        self.slots = 2 * len(edges) + 1
        if self.is_text:
            by_code = np.zeros(len(codes) + 1, np.intp)
            by_code[[codes[word] for word in edges]] = np.arange(1, self.slots, 2)
            self.slot: Callable[[Array], Any] = partial(by_code.take, mode="clip")
        else:
            at = np.array(edges, float)
            reach = slack(at) + key["tolerance"]
            halfway = (at[1:] + at[:-1]) / 2  # the nearer entry wins
            cuts = np.empty(2 * len(at))
            cuts[::2], cuts[1::2] = at - reach, at + reach
            cuts[2::2], cuts[1:-1:2] = np.maximum(cuts[2::2], halfway), np.minimum(cuts[1:-1:2], halfway)
            self.slot = Ruler(cuts).below
        nodes = np.arange(1, len(entries) + 1)
        self.low: Array = np.zeros((int(parents[-1]) + 1, self.slots), np.intp)
        self.high = self.low
        if key["match"] == "band":
            slot = {edge: 2 * index + 1 for index, edge in enumerate(edges)}
            bands = key["entries"]
            first = np.array([0 if low is None else slot[low] + (not is_in) for low, is_in, *_ in bands]).take(entries)
            stops = np.array([self.slots if high is None else slot[high] + is_in for *_, high, is_in in bands])
            sizes = stops.take(entries) - first
            starts = parents * self.slots + first - (sizes.cumsum() - sizes)
            self.low.put(starts.repeat(sizes) + np.arange(sizes.sum()), nodes.repeat(sizes))
            return
        self.low[:, 1::2][parents, entries] = nodes
        if key["match"] != "exact":
            below = np.maximum.accumulate(self.low, axis=1)
            beyond = len(nodes) + 1
            above = np.minimum.accumulate(np.where(self.low, self.low, beyond)[:, ::-1], axis=1)[:, ::-1]
            inside = (below > 0) & (above < beyond)
            self.low = (above if key["match"] == "step-up" else below) * inside
            self.high = above * inside if self.linear else self.low
        if self.linear:
            self.at = np.concatenate([[0.0], at.take(entries)])
            span = np.concatenate([self.at[1:], [np.inf]]) - self.at
            self.slope = 1 / np.where(span > 0, span, np.inf)

    def flatten(self, below: int, is_first: bool) -> None:
        """From here on, a node is known by where its slots start in the next level, which has `below` for each."""
        part = slice(1 if is_first else 0, None)  # node 1 is the root
        low, high = self.low[part].ravel(), self.high[part].ravel()
        self.low = low * below
        if self.linear:
            self.high, self.at, self.slope = high * below, self.at[low], self.slope[low]


class Lookup:
    """A table as arrays. `codes` numbers the catalogue's words."""

    def __init__(self, table: Table, codes: Mapping[str, int]) -> None:
        self.table, self._codes = table, codes
        self.levels: list[_Level] = []
        nodes: Array = np.ones(len(table["points"][0]), np.intp)
        for key, column in zip(table["keys"], table["points"], strict=True):
            entries = np.fromiter(column, np.intp, len(column))
            new = np.ones(len(entries), bool)
            new[1:] = (nodes[1:] != nodes[:-1]) | (entries[1:] != entries[:-1])
            self.levels.append(_Level(key, nodes[new], entries[new], codes))
            nodes = new.cumsum()
        for level, below in zip(self.levels, [*(level.slots for level in self.levels[1:]), 1], strict=True):
            level.flatten(below, is_first=level is self.levels[0])
        self._slots = [level.slot for level in self.levels]
        self._cells = _Cells(table, codes)
        self._menus: dict[tuple[str, str, float], Menu] = {}

    def locate(self, arguments: Sequence[Array]) -> Spot:
        """`arguments` are in the order and the units of the table's keys."""
        return self._descend(list(map(call, self._slots, arguments)), arguments)

    def _descend(self, slots: list[Array], arguments: Sequence[Array]) -> Spot:
        nodes: list[Any] = [None]  # the root
        shares: list[Array] = []
        for level, slot, argument in zip(self.levels, slots, arguments):  # noqa: B905
            parents, nodes = nodes, []
            for parent in parents:
                index = slot if parent is None else slot + parent
                nodes.append(level.low[index])
                if level.linear:
                    nodes.append(level.high[index])
                    shares.append((argument - level.at[index]) * level.slope[index])
        return Spot(self._cells, nodes, shares)

    def group(self, key: str, arguments: Mapping[str, Array]) -> Array | np.intp:
        """Each row's group in the menu of `key`, from its values of the other keys."""
        group: Array | None = None
        for declared, level in zip(self.table["keys"], self.levels, strict=True):
            if declared["name"] != key:
                slot = level.slot(arguments[declared["name"]])
                group = slot if group is None else group * level.slots + slot
        return np.intp(0) if group is None else group

    def menu(self, key: str, value: str, scale: float) -> Menu:
        """What `key` offers where `value` is not blank (or, if it is empty, where any value is not), times `scale`."""
        if (key, value, scale) not in self._menus:
            self._menus[key, value, scale] = self._build_menu(key, value, scale)
        return self._menus[key, value, scale]

    def _build_menu(self, key: str, value: str, scale: float) -> Menu:
        free = [declared["name"] for declared in self.table["keys"]].index(key)
        written = self.table["keys"][free]["entries"]
        entries = np.array([self._codes[word] for word in written] if self.levels[free].is_text else written)
        entries = entries if scale == 1 else entries * scale
        sizes = [level.slots for depth, level in enumerate(self.levels) if depth != free]
        if math.prod(sizes) * len(entries) > limits.TABLE_ENTRIES:
            raise too_large(position(self.table["at"]))
        slots = [column.reshape(-1, 1) for column in np.indices(sizes)]
        slots.insert(free, np.arange(1, 2 * len(entries), 2).reshape(1, -1))
        anywhere = [np.zeros(1)] * len(slots)
        spot = self._descend(slots, anywhere)
        offered = np.logical_or.reduce([spot.present(name) for name in ([value] if value else self.table["values"])])
        entry_at = np.array([-1, *self.table["points"][free]])
        for corner in spot.corners:  # a step or a line also reaches the entries that only other groups have
            offered &= entry_at.take(corner) == np.arange(len(entries))
        before = np.zeros((len(offered), len(entries) + 1), np.intp)
        before[:, 1:] = offered.cumsum(axis=1)
        start = before[:, -1].cumsum() - before[:, -1]
        offers = np.append(entries[offered.nonzero()[1]], 0)  # the spare end serves groups that offer nothing
        points, tolerance = np.append(spot.corners[0][offered], 0), self.table["keys"][free]["tolerance"]
        return Menu(Ruler(entries), before, before[:, -1].copy(), start, offers, points, scale * tolerance)
