"""Inside one method, let a user's files of an earlier format keep every name that was free when they were written."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from beltrules.catalog.compile.assembly import VOCABULARY, Library
from beltrules.catalog.compile.expressions.checker import BUILT_IN_NAMES
from beltrules.catalog.compile.facts import declarations
from beltrules.catalog.compile.layering.former_names import SET_ASIDE, FormerNames
from beltrules.catalog.compile.layering.rewriting import Renaming, changed, keeping
from beltrules.catalog.consistency import EVERY_RIVAL
from beltrules.catalog.model import WRITERS, formula_name, list_of
from beltrules.language.diagnostics import Diagnostic
from beltrules.language.document import Document

_HELD: Mapping[str, Callable[[Document], set[str]]] = {
    "facts": lambda document: {name for name, _, _ in declarations(document)},
    "formulas": lambda document: set(map(formula_name, document.data.get("formulas", ()))),
    "rules": lambda document: {rule["id"] for rule in document.data.get("rules", ()) if not rule.get("replaces")},
}


class OlderFiles:
    """`library` is the catalogue as this method sees it, and `own_facts` are the names that are the user's.

    A built-in fact, formula or rule whose name the user's files had first goes by another name. A built-in rule that is
    new since their release yields to theirs, and is left out if it does not fit their method.
    """

    def __init__(self, library: Library, former: FormerNames, method: str = "") -> None:
        """With no `method`, it is about the vocabulary alone."""
        self.library, self.method = library, method
        self.own_facts: set[str] = set()
        self._new: set[str] = set()  # the ids of the built-in rules that they have not seen
        folders = library.ancestry(method) if method and library.older else []
        names = [*(library.files(method) if folders else library.vocabulary()), *(f"{f}/method" for f in folders)]
        self.theirs = [name for name in names if name in library.older]
        self.ours = [name for name in names if name in library.built_in and self.theirs]
        if self.theirs:
            starts = [name for name in former.files if name.startswith((VOCABULARY, *(f"{f}/" for f in folders)))]
            seen = former.reached([*starts, *(each for name in self.theirs for each in library.older[name])])
            self._known = {kind: former.held(seen, kind) for kind in _HELD}
            self._rename()
        if self.theirs and method:
            self._give_precedence()

    def drop_misfits(self, faults: Sequence[Diagnostic]) -> bool:
        """Leave out the new built-in rules at which these faults lie. False if there are none."""
        misfits = {
            document.data["rules"][index]["id"]
            for document in map(self._document, self.ours)
            for fault in faults
            if fault.file == document.name and (index := _rule_at(document, fault.line or 0)) is not None
        }
        if misfits := misfits & self._new:
            self._change(self.ours, lambda each: _of_rules(each, lambda rule: rule["id"] not in misfits))
            self._give_precedence()
        return bool(misfits)

    def _document(self, name: str) -> Document:
        folder, _, rest = name.partition("/")
        return self.library.manifests[folder] if rest == "method" else self.library.rule_files[name]

    def _change(self, names: Iterable[str], change: Callable[[Document], Document]) -> None:
        manifests, files = dict(self.library.manifests), dict(self.library.rule_files)
        for name in names:
            folder, _, rest = name.partition("/")
            if rest == "method":
                manifests[folder] = change(manifests[folder])
            else:
                files[name] = change(files[name])
        self.library = self.library._replace(manifests=manifests, rule_files=files)

    def _held(self, names: Iterable[str], kind: str) -> set[str]:
        return {each for name in names for each in _HELD[kind](self._document(name))}

    def _rename(self) -> None:
        free = {kind: self._held(self.theirs, kind) - self._known[kind] for kind in _HELD}
        taken = {kind: names & self._held(self.ours, kind) for kind, names in free.items()}
        self.own_facts = taken["facts"]
        facts = {name: _aside(name) for name in self.own_facts if list_of(name) not in self.own_facts}
        formulas = {name: _aside(name) for name in taken["formulas"]}
        rules = {name: SET_ASIDE + name for name in taken["rules"]}
        if facts or formulas or rules:
            calls = {*BUILT_IN_NAMES, *self._held([*self.ours, *self.theirs], "formulas")}
            self._change(self.ours, Renaming(facts, formulas, rules, calls).of)

    def _give_precedence(self) -> None:
        present = self.library.rules(self.method)
        rules = {name: (file, self.library.rule_files[file].data["rules"][at]) for name, (file, at) in present.items()}
        new = [rule for name, (file, rule) in rules.items() if file in self.ours and name not in self._known["rules"]]

        def settled(document: Document, is_theirs: bool) -> Document:
            written = document.data.get("rules", [])
            found = []
            for rule in written:
                beats = [
                    name
                    for name in _overrides(rule)
                    if name in present or name == EVERY_RIVAL or (is_theirs and name not in gone)
                ]
                beats += [
                    rival["id"]
                    for rival in (new if is_theirs else ())
                    if _sets(rival) & _sets(rule)
                    and rival["id"] not in beats
                    and not {rule["id"], EVERY_RIVAL}.intersection(_overrides(rival))
                    and (rival.get("otherwise") or not rule.get("otherwise"))
                ]
                found.append(rule if beats == _overrides(rule) else rule | {"overrides": beats})
            return document if found == written else changed(document, rules=found)

        gone = self._new - present.keys()
        self._new = {rule["id"] for rule in new}
        self._change(self.ours, lambda document: settled(document, False))
        self._change(self.theirs, lambda document: settled(document, True))


def _aside(name: str) -> str:
    owner, dot, field = name.rpartition(".")
    return owner + dot + SET_ASIDE.replace("-", "_") + field


def _sets(rule: Mapping[str, object]) -> set[str]:
    return {name for kind in WRITERS if isinstance(facts := rule.get(kind), dict) for name in facts}


def _overrides(rule: Mapping[str, str | list[str]]) -> list[str]:
    written = rule.get("overrides", [])
    return [written] if isinstance(written, str) else written


def _of_rules(document: Document, keep: Callable[[Mapping[str, str]], bool]) -> Document:
    return document if all(map(keep, document.data.get("rules", ()))) else keeping(document, "rules", keep)


def _rule_at(document: Document, line: int) -> int | None:
    """The index of the rule on this line. The rules end a file."""
    starts = [document.at("rules", index).line for index in range(len(document.data.get("rules", ())))]
    return max((index for index, start in enumerate(starts) if start <= line), default=None)
