"""What is read from YAML. It stands apart from the parser, which is slow to import."""

import re
from dataclasses import dataclass, field
from typing import Any

from beltrules.language.diagnostics import Position

KeyPath = tuple[str | int, ...]

_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_REAL = re.compile(r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


@dataclass(eq=False)
class Document:
    """A parsed file. `positions` is where each value's text starts, `key_positions` where its key does."""

    name: str
    data: Any = None
    positions: dict[KeyPath, Position] = field(default_factory=dict)
    key_positions: dict[KeyPath, Position] = field(default_factory=dict)
    size: int = 0  # how many values it has, with its aliases expanded

    def at(self, *path: str | int) -> Position:
        while path and path not in self.positions:
            path = path[:-1]
        return self.positions.get(path, Position(self.name))

    def key_at(self, *path: str | int) -> Position:
        return self.key_positions.get(path) or self.at(*path)


def scalar(text: str) -> Any:
    """The value of an unquoted scalar."""
    if text in _WORDS:
        return _WORDS[text]
    if _INTEGER.fullmatch(text):
        return int(text)
    if _REAL.fullmatch(text) and abs(number := float(text)) != float("inf"):
        return number
    return text
