"""Turn a checked expression, once, into a tree of closures. Only the operations that are handed in can be called."""

from collections.abc import Callable, Collection, Hashable, Mapping
from typing import Any

from beltrules.catalog.model import Node
from beltrules.catalog.reads import LEAVES
from beltrules.inference.context import Context
from beltrules.inference.frame import Pair

Evaluator = Callable[[Context], Pair]
_KEPT = 200_000  # nodes


class Term:
    """One operation with its operands. Equal parts of all the expressions of a catalogue are one term."""

    __slots__ = ("fact", "has_unknown", "is_pure", "parts", "run", "uses")

    def __init__(self, parts: tuple[Any, ...], run: Evaluator, is_pure: bool, has_unknown: bool) -> None:
        self.parts, self.run, self.uses = parts, run, 0  # the parts are the node's, with terms for its nodes
        self.fact: str = parts[1] if parts[0] == "fact" else ""  # which is all there is to it
        self.is_pure = is_pure  # it depends on the facts alone, and leaves no record
        self.has_unknown = has_unknown  # of an equation

    def use(self, times: int = 1) -> None:
        """A pure term of several operations that is used more than once is worked out once for each level of a run."""
        is_shared, self.uses = self.uses < 2 <= self.uses + times, self.uses + times
        if (
            is_shared
            and self.is_pure
            and any(type(part) is Term and part.parts[0] not in LEAVES for part in self.parts)
        ):
            self.run = _remembered(self.run)


def _remembered(evaluator: Evaluator) -> Evaluator:
    def run(context: Context) -> Pair:
        memo = context.frame.memo
        found: Pair | None = memo.get(evaluator)
        if found is None:
            before = context.breaks
            found = evaluator(context)
            if context.breaks == before:  # such a gap names the rule in which it arose
                memo[evaluator] = found
        return found

    return run


class Terms:
    """The terms of one catalogue. A builder takes a node's operation and operands, with terms in place of nodes."""

    def __init__(self, builders: Mapping[str, Callable[..., Evaluator]], pure: Collection[str]) -> None:
        self._builders, self._pure = builders, pure
        self._terms: dict[Hashable, Term] = {}
        self._met: dict[int, tuple[Term, Node]] = {}  # by the id of the node, which is kept so that the id is too

    def root(self, node: Node) -> Term:
        if len(self._met) >= _KEPT:
            self._terms, self._met = {}, {}
        term = self._term(node)
        term.use()
        return term

    def _term(self, node: Node) -> Term:
        if met := self._met.get(id(node)):
            return met[0]
        operation = node[0]
        parts: tuple[Any, ...]
        if operation in LEAVES:
            key: Hashable = (operation, repr(node[1]))  # True is not 1.0
            parts = tuple(node)
        else:
            key = parts = tuple([self._term(part) if type(part) is list else part for part in node])
        if (term := self._terms.get(key)) is None:
            operands = [part for part in parts if type(part) is Term]
            is_pure, has_unknown = operation in self._pure, operation == "unknown"
            for operand in operands:
                is_pure, has_unknown = is_pure and operand.is_pure, has_unknown or operand.has_unknown
            for operand in operands:
                operand.use(2 if has_unknown else 1)
            term = self._terms[key] = Term(parts, self._builders[operation](*parts), is_pure, has_unknown)
        self._met[id(node)] = term, node
        return term
