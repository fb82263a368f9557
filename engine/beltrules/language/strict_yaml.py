"""YAML without its guesses, and with the position of every key and value."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import yaml

from beltrules.language import limits
from beltrules.language.diagnostics import BeltrulesError, CatalogError, Position, Sentence, brief
from beltrules.language.document import Document, KeyPath, scalar

Test = Callable[[str], bool]

_SURROGATES = re.compile(r"\\\\|\\u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def parse_yaml(
    text: str, name: str, error: type[BeltrulesError] = CatalogError, as_text: Test | None = None
) -> Document:
    """Parse one YAML or JSON document; `error` is the type raised for a fault in it.

    An unquoted scalar that passes the test `as_text` stays text.
    """
    try:
        return _Builder(text, name, error, as_text).build()
    except yaml.MarkedYAMLError as fault:
        if (joined := _SURROGATES.sub(_one_escape, text)) != text:
            return parse_yaml(joined, name, error, as_text)
        mark = fault.problem_mark or fault.context_mark
        at = Position(name, mark.line + 1, mark.column + 1) if mark else Position(name)
        hint = Sentence("Check the indentation (spaces, not tabs), and quote text that holds ': ', '#' or braces.")
        raise error.of(
            "yaml-syntax", Sentence("This is not valid YAML: {problem}.", problem=fault.problem), hint, at
        ) from None
    except (yaml.YAMLError, UnicodeError):
        message = Sentence("The file holds a control character that YAML does not allow.")
        raise error.of("yaml-syntax", message, Sentence("Save it as plain UTF-8 text."), Position(name)) from None


def _one_escape(match: re.Match[str]) -> str:
    """JSON writes a rare character as two escapes, which YAML refuses."""
    if not match[1]:
        return match[0]
    return f"\\U{ord(bytes.fromhex(match[1] + match[2]).decode('utf-16-be')):08x}"


class _Builder:
    def __init__(self, text: str, name: str, error: type[BeltrulesError], as_text: Test | None) -> None:
        self.text, self.error, self.as_text = text, error, as_text
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.document = Document(name)
        self.anchors: dict[str, tuple[Any, int, int, int]] = {}
        self.nodes = self.characters = self.deepest = 0

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def build(self) -> Document:
        seen = False
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if seen:
                    hint = Sentence("Remove the '---' line, or split the file.")
                    raise self.error.of(
                        "yaml-syntax", Sentence("The file holds two documents."), hint, self.place(event)
                    )
                self.document.data, seen = self.node(next(self.events), ()), True
        self.document.size = self.nodes
        return self.document

    def place(self, event: Any) -> Position:
        line, column = event.start_mark.line + 1, event.start_mark.column + 1
        style = getattr(event, "style", None)
        if style in ("|", ">"):
            below = (self.lines[index] for index in range(line, len(self.lines)))
            first = next((text for text in below if text.strip()), "")
            line, column = line + 1, len(first) - len(first.lstrip()) + 1
        return Position(self.document.name, line, column + (style in ("'", '"')))

    def node(self, event: Any, path: KeyPath) -> Any:
        at = self.document.positions[path] = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error.of("yaml-syntax", f"*{event.anchor} names no anchor.", "Quote the text.", at)
            value, nodes, characters, depth = self.anchors[event.anchor]
            self.characters += characters
            self.spend(nodes, len(path) + depth, at)
            return value
        if event.tag is not None:
            raise self.error.of("yaml-tag", f"The tag {brief(event.tag)} is not allowed.", "Remove it.", at)
        nodes, characters, deepest, self.deepest = self.nodes, self.characters, self.deepest, 0
        self.spend(1, len(path), at)
        value = self.content(event, path)
        if event.anchor:
            self.anchors[event.anchor] = (
                value,
                self.nodes - nodes,
                self.characters - characters,
                self.deepest - len(path),
            )
        self.deepest = max(self.deepest, deepest)
        return value

    def spend(self, nodes: int, depth: int, at: Position) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise self.error.of("limit", f"The nesting is over the limit of {limits.YAML_DEPTH}.", "Flatten it.", at)
        if self.nodes > limits.YAML_NODES:
            message = f"With its aliases expanded, the file is over the limit of {limits.YAML_NODES} values."
            raise self.error.of("limit", message, "Split it.", at)
        if self.characters > limits.FILE_BYTES:
            message = f"With its aliases expanded, the file is over the limit of {limits.FILE_BYTES} characters."
            raise self.error.of("limit", message, "Split it.", at)

    def count_text(self, event: Any, is_grid: bool = False) -> None:
        self.characters += len(event.value)
        if len(event.value) > limits.TEXT_LENGTH and not is_grid:
            message = f"The text is over the limit of {limits.TEXT_LENGTH} characters."
            raise self.error.of("limit", message, "Shorten it, or close its quote.", self.place(event))

    def content(self, event: Any, path: KeyPath) -> Any:
        if isinstance(event, yaml.ScalarEvent):
            self.count_text(event, is_grid=path == ("grid",))
            return event.value if event.style or (self.as_text and self.as_text(event.value)) else scalar(event.value)
        if isinstance(event, yaml.SequenceStartEvent):
            items: list[Any] = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                items.append(self.node(item, (*path, len(items))))
            return items
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            at = self.place(key)
            if not isinstance(key, yaml.ScalarEvent) or key.tag is not None:
                raise self.error.of("yaml-syntax", "A key must be plain text.", "Quote text that starts with {.", at)
            self.count_text(key)
            if key.value in mapping:
                first = self.document.key_positions[*path, key.value].line
                message = Sentence(
                    "{name} is given twice; the first is on line {line}.", name=brief(key.value), line=first
                )
                raise self.error.of("duplicate-key", message, Sentence("Keep one."), at)
            self.document.key_positions[*path, key.value] = at
            mapping[key.value] = self.node(next(self.events), (*path, key.value))
        return mapping
