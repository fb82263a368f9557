"""Lay users' files over the built-in ones, so that a file of an earlier format still means what it meant."""

from collections.abc import Mapping
from typing import Any

from beltrules.catalog.compile.assembly import COMMON, Library, included, includes
from beltrules.catalog.compile.layering.former_names import SET_ASIDE, FormerNames
from beltrules.catalog.compile.layering.rewriting import changed, keeping, redirected
from beltrules.catalog.files import CatalogFile
from beltrules.catalog.model import formula_name
from beltrules.language.document import Document

Documents = Mapping[CatalogFile, Document]
_OVER = "~"  # ends the name of a user's file that lies over a built-in one, so that it sorts after it


class Layers:
    """`documents` holds the hidden files too. Of those, the ones that still count are in `self.documents`."""

    def __init__(self, documents: Documents) -> None:
        lists = (document.data for file, document in documents.items() if file.kind == "former-names")
        self.former = FormerNames(next(lists, {}))
        self.older = {
            file for file, each in documents.items() if file.layer and each.data["format"] <= self.former.release
        }
        self.taken = self._taken_folders(documents)
        self.documents: dict[CatalogFile, Document] = {}
        self.first_names: dict[CatalogFile, CatalogFile] = {}  # of the built-in files that were set aside
        hiders = {file.beneath: file for file in documents if file.beneath}
        for file in sorted(documents, key=lambda file: (file.name, file.layer)):
            top = file
            while top in hiders:
                top = hiders[top]
            if placed := self._placed(file, top):
                self.documents[placed] = documents[file]
                self.first_names |= {placed: file} if placed.name != file.name else {}

    def _taken_folders(self, documents: Documents) -> set[tuple[str, str]]:
        """The built-in folders whose names were free when a user took them. A method's tables go with its rules."""
        theirs = {(file.parts[0], file.parts[1]) for file in self.older}
        theirs |= {("tables", folder) for top, folder in theirs if top == "rules" and folder != COMMON}
        ours = {(file.parts[0], file.parts[1]) for file in documents if not file.layer}
        return {(top, folder) for top, folder in theirs & ours if folder not in self.former.folders[top]}

    def _placed(self, file: CatalogFile, top: CatalogFile) -> CatalogFile | None:
        """The file under the name by which it counts, or None if `top` replaces it."""
        kind, (root, folder, *rest) = file.kind, file.parts
        if not file.layer and (root, folder) in self.taken:
            return file._replace(name="/".join([root, SET_ASIDE + folder, *rest]) + ".yaml")
        if file is top or kind in ("catalog", "translations"):
            return file
        if file.layer or top not in self.older or kind in ("source", "former-names"):
            return None
        if self.is_new(file):
            return file._replace(name="/".join([root, folder, *rest[:-1], SET_ASIDE + rest[-1]]) + ".yaml")
        return None if kind == "table" else file

    def is_new(self, file: CatalogFile) -> bool:
        """Whether it is a built-in table or rule file that the release did not have under this name."""
        return not file.layer and file.id not in (self.former.tables if file.kind == "table" else self.former.files)

    def settings(self) -> list[Document]:
        """Each layer's rules/common/catalog.yaml, the lowest first."""
        return [document for file, document in self.documents.items() if file.kind == "catalog"]

    def library(self) -> Library:
        files = {file: document for file, document in self.documents.items() if file.kind in ("rules", "method")}
        aside = {first.id: file.id for file, first in self.first_names.items() if file in files}
        ours = {file.id: self._after_moves(files[file], aside) for file in files if not file.layer}
        if any(file.layer for file in files):
            self._split(ours, aside)
        found, built_in, older = dict(ours), set(ours), {}
        for file in (file for file in files if file.layer):
            name, document = self._now(file.id, aside), files[file]
            document = redirected(document, lambda name: self._now(name, aside))
            if name in ours and file.kind == "method":
                document = self._manifest_over(file.id, ours[name], document)
            elif name in ours:
                document = _replacing_as(ours[name], document)
                found[name] = self._remainder(file.id, ours[name], document, name + _OVER, aside)
                name += _OVER
            found[name] = document
            built_in.discard(name)
            if file in self.older:
                older[name] = {file.id, *includes(files[file])}
        homes = {folder: SET_ASIDE + folder for root, folder in self.taken if root == "tables"}
        homes |= {SET_ASIDE + f: homes.get(f, f) for root, f in self.taken if root == "rules"}
        is_manifest = {file.id for file in files if file.kind == "method"}
        manifests = {name.partition("/")[0]: each for name, each in found.items() if name in is_manifest}
        rule_files = {name: each for name, each in found.items() if name not in is_manifest}
        return Library(manifests, rule_files, frozenset(built_in), older, homes)

    def _now(self, name: str, aside: Mapping[str, str]) -> str:
        moved = self.former.now(name)
        return name if moved == name else aside.get(moved, moved)

    def _after_moves(self, document: Document, aside: Mapping[str, str]) -> Document:
        parent = document.data.get("extends")
        document = changed(document, extends=SET_ASIDE + parent) if ("rules", parent) in self.taken else document
        return redirected(document, lambda name: aside.get(name, name))

    def _split(self, ours: dict[str, Document], aside: Mapping[str, str]) -> None:
        """Give each part of a merged file its former name back. The merged file then includes them."""
        for main, entry in self.former.files.items():
            parts = [part for part, host in self.former.hosts.items() if host == entry.get("now")]
            if not parts or (host := aside.get(entry["now"], entry["now"])) not in ours:
                continue
            for part in parts:
                brought = [self._now(name, aside) for name in self.former.held([part], "include")]
                only = _with_rules(ours[host], self.former.held([part], "rules"), True)
                ours[part] = changed(only, include=sorted(brought), formulas={})
            ours[main] = _with_rules(ours[host], self.former.held(parts, "rules"), False)
            ours[host] = Document(ours[host].name, {"include": [main, *parts]})

    def _remainder(
        self, former: str, ours: Document, theirs: Document, over: str, aside: Mapping[str, str]
    ) -> Document:
        """What a built-in file has gained since the release, which a user's version of it cannot have meant to drop."""
        formulas = self.former.held([former], "formulas")
        rest = _with_rules(ours, self.former.held([former], "rules"), False)
        rest = self._new_includes(former, rest, aside)
        own = theirs.data.get("facts", {})
        facts = {
            name: fact
            for name, fact in ours.data.get("facts", {}).items()
            if all(own.get(name, fact).get(key) == fact.get(key) for key in ("type", "unit"))
        }
        kept = {
            head: body for head, body in ours.data.get("formulas", {}).items() if formula_name(head) not in formulas
        }
        return changed(rest, include=[*rest.data["include"], over], facts=facts, formulas=kept)

    def _manifest_over(self, former: str, ours: Document, theirs: Document) -> Document:
        """The built-in rule files beside a user's manifest still get what they have come to need."""
        folder = former.removesuffix("method")
        seen = self.former.held(self.former.reached(n for n in self.former.files if n.startswith(folder)), "rules")
        gained = keeping(self._new_includes(former, ours, {}), "without", lambda rule: rule not in seen).data
        keys = [key for key in ("include", "tables", "without") if key in gained]
        return changed(theirs, **{key: [*theirs.data.get(key, []), *gained[key]] for key in keys})

    def _new_includes(self, former: str, document: Document, aside: Mapping[str, str]) -> Document:
        had = self.former.held([former], "include")
        moved = {self.former.files.get(name, {}).get("now", name) for name in had}
        moved |= {aside.get(name, name) for name in moved}
        return keeping(document, "include", lambda entry: included(entry) not in moved)


def overlaid(lower: Any, upper: Any) -> Any:
    """Mappings are joined key by key. Anything else is replaced."""
    if not (isinstance(lower, dict) and isinstance(upper, dict)):
        return upper
    return lower | {key: overlaid(lower.get(key), value) for key, value in upper.items()}


def _replacing_as(ours: Document, theirs: Document) -> Document:
    """A user's version of a built-in rule replaces what that rule has come to replace."""
    ids = {rule["id"] for rule in ours.data.get("rules", []) if rule.get("replaces")}
    if not ids or "rules" not in theirs.data:
        return theirs
    rules = [{"replaces": True} | rule if rule["id"] in ids else rule for rule in theirs.data["rules"]]
    return changed(theirs, rules=rules)


def _with_rules(document: Document, ids: set[str], wanted: bool) -> Document:
    return keeping(document, "rules", lambda rule: (rule["id"] in ids) == wanted)
