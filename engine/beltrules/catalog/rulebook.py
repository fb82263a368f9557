"""A compiled catalogue, ready to run."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, TypedDict, TypeVar

import numpy as np

from beltrules.catalog import cache
from beltrules.catalog.discovery import Folder, Layer, layers_of, naming_the_broken, refuse_collisions
from beltrules.catalog.files import CatalogFile, gather
from beltrules.catalog.lookup import Array, Lookup
from beltrules.catalog.model import Compiled, Method, can_be_given, marked_facts
from beltrules.language.diagnostics import CatalogError, InputError, Sentence, brief, suggest
from beltrules.version import __version__

T = TypeVar("T")
_REMEMBERED = 8192  # a batch takes some 70 for each set of facts that its drives give


class Origin(TypedDict):
    name: str
    version: str | None
    origin: str  # built-in, package, environment or folder


class Rulebook:
    """Nothing changes it once it is made. What is derived from it on demand is the same whichever thread asks first."""

    def __init__(
        self,
        compiled: Compiled,
        own: tuple[tuple[str, str], ...] = (),
        files: Sequence[CatalogFile] = (),
        catalogs: Sequence[Origin] = (),
    ) -> None:
        """`own` are pairs of a method and a fact of its own, which then stands in place of the usual one.

        `files` are what it was compiled from, and `catalogs` where those came from, the lowest layer first.
        """
        self.compiled, self._own, self.files, self.catalogs = compiled, own, tuple(files), tuple(catalogs)
        self.hash, self.settings = compiled["hash"], compiled["settings"]
        self.methods, self.tables = compiled["methods"], compiled["tables"]
        self.facts = compiled["facts"] | {name: self.methods[method]["facts"][name] for method, name in own}
        apart = {name for _, name in own}
        self.aliases = {name: each for name, each in compiled.get("aliases", {}).items() if name not in apart}
        self.markings = {
            name: [marking for marking in markings if apart.isdisjoint(marked_facts([marking]))]
            for name, markings in compiled.get("markings", {}).items()
            if name not in apart
        }
        self.words = compiled["words"]
        self.codes = {word: code for code, word in enumerate(self.words)}
        self._derived: dict[Hashable, Any] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Rulebook, (self.compiled, self._own, self.files, self.catalogs)

    def within(self, method: Method) -> "Rulebook":
        """The catalogue as this method sees it. It is the same for all methods that have no fact of their own."""
        return self._with(tuple((method["id"], name) for name in method["own_facts"]))

    def for_headings(self, methods: Iterable[Method]) -> "Rulebook":
        """The catalogue in which all can be given that one of these methods takes."""
        own = [(method, name) for method in methods for name in method["own_facts"]]
        more = [pair for pair in own if not can_be_given(self.compiled["facts"][pair[1]])]
        return self._with(tuple((method["id"], name) for method, name in more if can_be_given(method["facts"][name])))

    def _with(self, own: tuple[tuple[str, str], ...]) -> "Rulebook":
        if own == self._own:
            return self
        return self.derived(("with", own), lambda: Rulebook(self.compiled, own, self.files, self.catalogs))

    def derived(self, key: Hashable, make: Callable[[], T]) -> T:
        """Remember something that follows from the catalogue and `key` alone."""
        found: T | None = self._derived.get(key)
        if found is None:
            if len(self._derived) >= _REMEMBERED:
                self._derived = {}
            found = self._derived[key] = make()
        return found

    def lookup(self, table: str) -> Lookup:
        return self.derived(table, lambda: Lookup(self.tables[table], self.codes))

    def among(self, words: tuple[str, ...]) -> Array:
        """By code, whether a word is one of these. The last entry stands for all free texts."""

        def make() -> Array:
            listed = np.zeros(len(self.words) + 1, bool)
            listed[[self.codes[word] for word in words]] = True
            return listed

        return self.derived(("among", words), make)

    def method(self, name: str) -> Method:
        if not isinstance(name, str) or name not in self.methods:
            hint = suggest(name, self.methods)
            raise InputError.of(
                "unknown-method", Sentence("There is no method {name}.", name=brief(name)), hint, field="method"
            )
        return self.methods[name]


def load_rulebook(folders: Sequence[Folder] = (), discover: bool = True) -> Rulebook:
    """The built-in catalogue, with those that are discovered and then these folders laid over it."""
    return rulebook_with(layers_of(folders, discover))


def rulebook_with(layers: Sequence[Layer]) -> Rulebook:
    catalogs: list[Origin] = [{"name": "beltrules", "version": __version__, "origin": "built-in"}]
    catalogs += [{"name": layer.name, "version": layer.version, "origin": layer.origin} for layer in layers]
    with naming_the_broken(layers):
        files = gather([layer.folder for layer in layers])
        refuse_collisions(layers, files)
        return rulebook_of(files, catalogs)


def rulebook_of(files: Sequence[CatalogFile], catalogs: Sequence[Origin] = ()) -> Rulebook:
    files = [file for file in files if file.kind != "examples"]
    entry = cache.entry_for(files)
    compiled = cache.fetch(entry) if entry else None
    if compiled is None:
        from beltrules.catalog.compile.compiler import compile_catalog  # slow to import, and seldom needed

        compiled, faults = compile_catalog(files)
        if faults:
            raise CatalogError(*faults)
        if entry:
            cache.store(entry, compiled)
    return Rulebook(compiled, files=files, catalogs=catalogs)
