"""Find a catalogue's files and lay users' folders over the built-in one."""

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from beltrules.catalog.budget import hold
from beltrules.language import limits
from beltrules.language.diagnostics import CatalogError, Position, brief

_PACKAGE = Path(__file__).resolve().parents[1]
BUILT_IN = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]  # a wheel, or a checkout
_CONTROLS = r"\x00-\x1f\x7f-\x9f\ud800-\udfff"
_PLACED = re.compile(rf"(rules|tables)(/[^./{_CONTROLS}][^/{_CONTROLS}]*){{2,}}(?<=\.yaml)")
_MISNAMED = re.compile(r"(\.ya?ml)+\.(txt|text|rtf|docx?|ya?ml)$|\.(ya?ml[ .]+|yalm|ymal|yam)$", re.I)


class CatalogFile(NamedTuple):
    """`name` is the path inside the catalogue, such as rules/acme/method.yaml; `shown` is the one for messages."""

    name: str
    shown: str
    content: bytes
    layer: int  # 0 is built in; users' folders count from 1
    beneath: "CatalogFile | None" = None  # the file of the same name that it lies over

    @property
    def id(self) -> str:
        """How an include or a trace names it, such as acme/10-width."""
        return "/".join(self.parts[1:])

    def with_hidden(self) -> list["CatalogFile"]:
        return [*(self.beneath.with_hidden() if self.beneath else ()), self]

    @property
    def parts(self) -> list[str]:
        return self.name.removesuffix(".yaml").split("/")

    @property
    def kind(self) -> str:
        """The name of the file's schema."""
        top, *rest = self.parts
        if top == "tables":
            return "source" if rest[-1] == "source" else "table"
        if rest in (["common", "catalog"], ["common", "former-names"]):
            return rest[1]
        if rest[1:] == ["method"]:
            return "method"
        return rest[1] if len(rest) > 2 and rest[1] in ("examples", "translations") else "rules"


def gather(folders: Sequence[str | os.PathLike[str]], built_in: bool = True) -> list[CatalogFile]:
    """The files of the built-in catalogue and of each folder, sorted by name. The last of one name wins."""
    layers = [list(_read_folder(BUILT_IN, 0))] if built_in else []
    for layer, folder in enumerate(folders, 1):
        found = list(_read_folder(Path(folder), layer))
        if not found:
            hint = "Name a folder that holds rules/<method>/ or tables/<source>/ with YAML files in it."
            raise CatalogError.of("no-catalog", f"There is no catalogue in {folder}.", hint)
        layers.append(found)
    return stacked(layers)


def stacked(layers: Iterable[Iterable[CatalogFile]]) -> list[CatalogFile]:
    """The topmost file of each name, sorted by name."""
    files: dict[str, CatalogFile] = {}
    for found in layers:
        files |= {file.name: CatalogFile(*file[:4], files.get(file.name)) for file in found}
    return [files[name] for name in sorted(files)]


def _read_folder(root: Path, layer: int) -> Iterator[CatalogFile]:
    def read(inside: str) -> CatalogFile:
        shown = (root / inside).as_posix() if layer else inside
        return CatalogFile(inside.rpartition(".")[0] + ".yaml", shown, _read(start + inside, shown), layer)

    start = os.path.join(root, "")  # noqa: PTH118 - a Path for each file takes longer than to read it
    return admitted(map(read, _walk(root, layer)), _at(root))


def admitted(files: Iterable[CatalogFile], folder: Position) -> Iterator[CatalogFile]:
    """The files of one layer, held to the limits and the layout of a folder, wherever they were read from."""
    seen: set[str] = set()
    size = 0
    for file in files:
        name, shown, depth = file.name, file.shown, file.name.count("/")
        is_placed = _PLACED.fullmatch(name) and depth <= (2 if name.startswith("tables/") else limits.FOLDER_DEPTH)
        if not is_placed or name in seen:
            hint = "Keep one file of each name, in rules/<method>/ or tables/<source>/."
            raise CatalogError.of("misplaced-file", "The file cannot be used where it is.", hint, Position(shown))
        seen.add(name)
        size += len(file.content)
        hold(len(file.content), limits.FILE_BYTES, "The file", "bytes", "Split it.", Position(shown))
        hold(size, limits.FOLDER_BYTES, "The folder", "bytes", "Split it.", folder)
        hold(len(seen), limits.FOLDER_ENTRIES, "The folder", "files", "Remove what is no rule.", folder)
        yield file


def _walk(root: Path, layer: int) -> Iterator[str]:
    """The YAML files under rules/ and tables/, in order."""
    waiting, entries = [("tables", False), ("rules", False)], 0
    while waiting:
        inside, is_regular = waiting.pop()
        if is_regular and inside.endswith(".yaml") and inside.isprintable() and not _MISNAMED.search(inside):
            yield inside  # as nearly all are, and the system need be asked no more about it
            continue
        path = root / inside
        try:
            if layer and path.is_symlink() and (path.is_dir() or not path.resolve().is_relative_to(root.resolve())):
                message = "A link may only lead to a file of the catalogue."
                raise CatalogError.of("outside-folder", message, "Put a copy there in its place.", _at(path))
            if path.is_dir():
                hold(inside.count("/") + 1, limits.FOLDER_DEPTH, "The nesting", "folders", "Flatten it.", _at(path))
                with os.scandir(path) as found:
                    names = sorted(((each.name, each.is_file(follow_symlinks=False)) for each in found), reverse=True)
                entries += len(names)
                hold(entries, limits.FOLDER_ENTRIES, "The folder", "files", "Remove what is no rule.", _at(root))
                waiting += [(f"{inside}/{name}", regular) for name, regular in names if not name.startswith(".")]
            elif _MISNAMED.search(inside):
                hint = f"Rename it to {_MISNAMED.sub('.yaml', path.name)}, or move it out of the catalogue."
                raise CatalogError.of("misplaced-file", "With this ending the file would be ignored.", hint, _at(path))
            elif inside.lower().endswith((".yaml", ".yml")):
                if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in inside if not letter.isprintable()):
                    message = f"The name {brief(inside)} is not plain text."
                    raise CatalogError.of("unreadable-file", message, "Rename the file.", _at(root))
                if not path.is_file():
                    message = "This is not a regular file, nor a link to one."
                    raise CatalogError.of("unreadable-file", message, "Remove it, or put a file there.", _at(path))
                yield inside
        except (OSError, RuntimeError, ValueError) as error:
            raise _unreadable(error, _at(path)) from None


def _read(path: str, shown: str) -> bytes:
    try:
        with open(path, "rb", 8192) as file:  # noqa: PTH123
            size = os.fstat(file.fileno()).st_size
            return file.read(min(size, limits.FILE_BYTES) + 1)
    except OSError as error:
        raise _unreadable(error, Position(shown)) from None


def _at(path: Path) -> Position:
    return Position(path.as_posix())


def _unreadable(error: Exception, at: Position) -> CatalogError:
    reason = getattr(error, "strerror", None) or error
    return CatalogError.of("unreadable-file", f"Cannot read this: {reason}.", "Check its name and permissions.", at)
