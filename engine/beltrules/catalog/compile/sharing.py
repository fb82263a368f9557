"""Compile a rule once for all the methods and catalogues in which its names mean the same."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from beltrules.catalog.budget import PARTS, Budget
from beltrules.catalog.compile.assembly import Condition
from beltrules.catalog.compile.expressions.scope import Scope
from beltrules.catalog.compile.rules import RuleCompiler
from beltrules.catalog.model import Fact, Rule, Source
from beltrules.catalog.reads import Reads, reads_of
from beltrules.language.document import Document

T = TypeVar("T")
_VERSIONS = 30
REPEATS = 10  # further uses of a built-in rule that count as one


class _Watched(Mapping[str, T]):
    """Notes each name that is asked for, with what it stands for or None."""

    def __init__(self, names: Mapping[str, T]) -> None:
        self._names = names
        self.asked: dict[str, T | None] = {}

    def __contains__(self, name: Any) -> bool:
        found = self.asked[name] = self._names.get(name)
        return found is not None

    def __getitem__(self, name: str) -> T:
        self.asked[name] = self._names.get(name)
        return self._names[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)  # only for the hint of a fault, and a rule with a fault is not kept

    def __len__(self) -> int:
        return len(self._names)


class _Kept(NamedTuple):
    meanings: list[Mapping[str, Any]]  # of the facts, tables and formulas that it asked for
    rules: list[tuple[Rule, Reads]]
    parts: int


@lru_cache(maxsize=8192)
def _versions(document: Document, index: int, routes: tuple[tuple[Condition, ...], ...]) -> list[_Kept]:
    """What this process has made of a rule so far, the latest first."""
    return []


class SharedRules:
    """Compiles the rules of one catalogue, and counts each against the budget for each method that has it.

    A built-in rule counts in full only once, so that a user's catalogue stays within the limit as shared files grow.
    """

    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self._counted: dict[int, _Kept] = {}

    def compile(
        self,
        document: Document,
        index: int,
        scope: Scope,
        publication: Source,
        routes: list[list[Condition]],
        built_in: bool,
    ) -> list[tuple[Rule, Reads]]:
        """The rule at `index` of the file. The caller may set the keys of what it gets, but change nothing deeper."""
        versions = _versions(document, index, tuple(map(tuple, routes)))
        names: list[Mapping[str, Any]] = [scope.facts, scope.tables, scope.formulas]
        kept = next((kept for kept in tuple(versions) if all(map(_agree, kept.meanings, names))), None)
        compiler = RuleCompiler(document, ("rules", index), scope, publication)
        if kept is None:
            facts, tables, formulas = _Watched(scope.facts), _Watched(scope.tables), _Watched(scope.formulas)
            compiler = RuleCompiler(document, ("rules", index), Scope(facts, tables, formulas), publication)
            try:
                compiled = compiler.compile(routes)
            finally:
                self.budget.spend(PARTS, compiler.scope.usage.parts, compiler.at())
            rules = [(rule, reads_of(rule)) for rule in compiled]
            kept = _Kept([facts.asked, tables.asked, formulas.asked], rules, compiler.scope.usage.parts)
            versions[:] = [kept, *versions[:_VERSIONS]]
        else:
            is_repeat = built_in and id(kept) in self._counted
            self.budget.spend(PARTS, kept.parts // (REPEATS if is_repeat else 1), compiler.at())
        self._counted[id(kept)] = kept
        return [({**rule, "source": compiler.source()}, reads) for rule, reads in kept.rules]


def essence(fact: Fact) -> Fact:
    """What a rule can depend on. Methods that only label a fact differently then share the rules that read it."""
    name, kind, unit, role = fact["name"], fact["type"], fact["unit"], fact["role"]
    bare: Fact = {"name": name, "type": kind, "unit": unit, "role": role, "label": {}, "at": []}
    if "choices" in fact:
        bare["choices"] = fact["choices"]
    return bare


def _agree(meanings: Mapping[str, Any], names: Mapping[str, Any]) -> bool:
    return all((found := names.get(name)) is meaning or found == meaning for name, meaning in meanings.items())
