"""Message templates. A placeholder names a fact and can do nothing else."""

import re
from functools import lru_cache
from typing import NamedTuple

from beltrules.language.diagnostics import Fault, brief

_BRACES = re.compile(r"\{[^{}]*\}|[{}]")
_PLACEHOLDER = re.compile(r"\{([a-z][a-z_0-9]*(?:\.[a-z][a-z_0-9]*)?)(?::(number|\.[0-9]|0[1-9]))?\}")


class Placeholder(NamedTuple):
    name: str
    style: str  # "", "number", ".2" or "04"
    offset: int


@lru_cache(maxsize=4096)
def parse_template(text: str) -> tuple[str | Placeholder, ...]:
    parts: list[str | Placeholder] = []
    end = 0
    for braces in _BRACES.finditer(text):
        match = _PLACEHOLDER.fullmatch(braces[0])
        if not match:
            hint = "Write {fact}, {fact:number}, {fact:.1} or {fact:04}."
            raise Fault("template-syntax", f"{brief(braces[0])} is not a placeholder.", hint, braces.start())
        parts += [text[end : braces.start()], Placeholder(match[1], match[2] or "", braces.start())]
        end = braces.end()
    return tuple(part for part in (*parts, text[end:]) if part != "")


def placeholders(text: str) -> list[Placeholder]:
    return [part for part in parse_template(text) if isinstance(part, Placeholder)]
