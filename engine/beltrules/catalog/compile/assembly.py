"""Work out which rule files make up a method: its own, those it includes, and those it inherits."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from beltrules.catalog.budget import hold
from beltrules.catalog.model import Source
from beltrules.language import limits
from beltrules.language.diagnostics import CatalogError, suggest
from beltrules.language.document import Document, KeyPath

COMMON = "common"
VOCABULARY = "common/facts/"


Condition = tuple[Document, KeyPath]  # where the `when` of an include is written


def included(entry: Any) -> str:
    return str(entry if isinstance(entry, str) else entry["file"])


def includes(document: Document) -> list[str]:
    return [included(entry) for entry in document.data.get("include", [])]


class Library(NamedTuple):
    """A catalogue's manifests by method, and its rule files by `folder/name`."""

    manifests: Mapping[str, Document]
    rule_files: Mapping[str, Document]
    built_in: frozenset[str] = frozenset()  # a manifest is `folder/method` here
    older: Mapping[str, set[str]] = {}  # users' files of an earlier format, with the names that each refers to
    homes: Mapping[str, str] = {}  # where built-in methods find the table folders whose names a user has taken

    def publication(self, folder: str) -> Source:
        """What the rules and tables of a folder cite unless they say otherwise."""
        for manifest in self.lineage(folder) if folder in self.manifests else ():
            if "source" in manifest.data:
                return {key: str(value) for key, value in manifest.data["source"].items()}
        return {}

    def lineage(self, method: str) -> list[Document]:
        """The method's manifest, then those that it extends."""
        return [self.manifests[name] for name in self.ancestry(method)]

    def ancestry(self, method: str) -> list[str]:
        names = [method]
        while parent := self.manifests[names[-1]].data.get("extends"):
            at = self.manifests[names[-1]].at("extends")
            if parent not in self.manifests:
                hint = suggest(parent, self.manifests)
                raise CatalogError.of("unknown-method", f"There is no method {parent} to extend.", hint, at)
            if parent in names:
                path = " → ".join([*names, parent])
                raise CatalogError.of("cycle", f"The methods extend each other: {path}.", "Remove one extends.", at)
            hold(len(names), limits.INHERITANCE, "The chain of extends", "methods", "Include shared files.", at)
            names.append(parent)
        return names

    def setting(self, method: str, key: str, default: Any = None) -> Any:
        return next((manifest.data[key] for manifest in self.lineage(method) if key in manifest.data), default)

    def table_folders(self, method: str) -> list[str]:
        found = []
        for name in self.ancestry(method):
            homes = self.homes if f"{name}/method" in self.built_in else {}
            found += [homes.get(folder, folder) for folder in (name, *self.manifests[name].data.get("tables", []))]
        return [*found, COMMON, self.homes.get(COMMON, COMMON)]

    def vocabulary(self) -> list[str]:
        return sorted(name for name in self.rule_files if name.startswith(VOCABULARY))

    def files(self, method: str) -> dict[str, int]:
        """The method's rule files, each with its nearness: vocabulary 0, included 1, then up to the method's own."""
        files = dict.fromkeys(self.vocabulary(), 0)
        ancestry = self.ancestry(method)
        for nearness, folder in enumerate(reversed(ancestry), 2):
            files |= {name: nearness for name in self.rule_files if name.startswith(f"{folder}/")}
        waiting = [*self.lineage(method), *(self.rule_files[name] for name in files)]
        count = 0
        while waiting:
            document = waiting.pop()
            count += len(includes(document))
            hold(count, limits.METHOD_INCLUDES, f"The method {method}", "includes", "Join files.", document.at())
            for index, name in enumerate(includes(document)):
                if name not in self.rule_files:
                    hint, at = suggest(name, self.rule_files), document.at("include", index)
                    raise CatalogError.of("unknown-include", f"There is no rule file {name}.", hint, at)
                if name not in files:
                    files[name] = 1
                    waiting.append(self.rule_files[name])
        return dict(sorted(files.items(), key=lambda file: (file[1], file[0])))

    def conditions(self, method: str) -> dict[str, list[list[Condition]]]:
        """For each file that is only included under conditions: those of each route that leads to it."""
        own = [name for name, nearness in self.files(method).items() if nearness != 1]
        routes: dict[str, list[list[Condition]]] = {name: [[]] for name in own}
        starts = [*self.lineage(method), *(self.rule_files[name] for name in own)]
        waiting: list[tuple[Document, list[Condition]]] = [(document, []) for document in starts]
        while waiting:
            document, so_far = waiting.pop()
            for index, name in enumerate(includes(document)):
                plain = isinstance(document.data["include"][index], str)
                route = so_far if plain else [*so_far, (document, ("include", index, "when"))]
                known = routes.setdefault(name, [])
                if not any(all(condition in route for condition in other) for other in known):
                    known.append(route)
                    at = document.at("include", index)
                    hold(len(known), limits.INCLUDE_ROUTES, name, "conditional routes", "Include it once.", at)
                    hold(len(route), limits.INCLUDE_CONDITIONS, name, "nested conditions", "Include it directly.", at)
                    waiting.append((self.rule_files[name], route))
        return {name: found for name, found in routes.items() if all(found)}

    def rules(self, method: str) -> dict[str, tuple[str, int]]:
        """The file and the index of each rule of the method, by id, after `replaces` and `without`."""
        files = self.files(method)
        written = [
            (files[name], bool(rule.get("replaces")), name, index, rule["id"])
            for name in files
            for index, rule in enumerate(self.rule_files[name].data.get("rules", []))
        ]
        at = self.manifests[method].at()
        hold(len(written), limits.METHOD_RULES, f"The method {method}", "rules", "Move figures into tables.", at)
        found: dict[str, tuple[str, int]] = {}
        ranks: dict[str, tuple[int, bool]] = {}
        settled = {rule_id for nearness, replaces, *_, rule_id in written if replaces and nearness > 1}
        settled.update(*(manifest.data.get("without", ()) for manifest in self.lineage(method)))
        for nearness, replaces, name, index, rule_id in sorted(written):
            at = self.rule_files[name].at("rules", index, "id")
            clashes = rule_id in found and (not replaces or ranks[rule_id] == (nearness, replaces))
            if clashes and not (nearness == 1 and rule_id in settled):
                first = self.rule_files[found[rule_id][0]].at("rules", found[rule_id][1])
                hint = "Rename one, or say replaces: true on the one that is to count."
                raise CatalogError.of("duplicate-rule", f"There is already a rule {rule_id} at {first}.", hint, at)
            if replaces and rule_id not in found and nearness > 1:
                hint = suggest(rule_id, found, "Remove replaces.")
                raise CatalogError.of("unknown-rule", f"There is no rule {rule_id} to replace.", hint, at)
            found[rule_id], ranks[rule_id] = (name, index), (nearness, replaces)
        for manifest in self.lineage(method):
            for index, rule_id in enumerate(manifest.data.get("without", [])):
                if rule_id not in ranks:
                    hint, at = suggest(rule_id, ranks), manifest.at("without", index)
                    raise CatalogError.of("unknown-rule", f"There is no rule {rule_id} to drop.", hint, at)
                found.pop(rule_id, None)
        return dict(sorted(found.items()))
