"""Compile declarations of facts, and merge those that share a name."""

import math
from collections.abc import Iterator
from typing import Any, Literal, cast

from beltrules.catalog.compile.faults import located
from beltrules.catalog.model import Fact, position, text
from beltrules.language import limits
from beltrules.language.diagnostics import CatalogError, Fault, brief, suggest
from beltrules.language.document import Document, KeyPath
from beltrules.language.quantities import parse_quantity
from beltrules.language.units import parse_unit

_RESERVED = ("pi", "true", "false", "and", "or", "not", "in")
EDGES: tuple[Literal["min", "max", "above"], ...] = ("min", "max", "above")
_COPIED = ("unit", "role", "symbol", "group", "min", "max", "above", "alternatives", "length", "usual", "quotient")
_ONLY_FOR = {"items": ("list",), "length": ("list",), "unit": ("number", "integer"), "usual": ("number", "integer")}


def declarations(document: Document) -> Iterator[tuple[str, KeyPath, dict[str, Any]]]:
    """Each fact that a rule file declares: its name, where it stands in the file, and what is written there."""
    for name, written in document.data.get("facts", {}).items():
        yield name, ("facts", name), written
        for field, item in written.get("items", {}).items():
            yield f"{name}.{field}", ("facts", name, "items", field), item


def declare(name: str, written: dict[str, Any], earlier: Fact | None, document: Document, path: KeyPath) -> Fact:
    """The fact as declared, on top of the `earlier` declaration that the method already sees."""
    at = document.key_at(*path)
    if name in _RESERVED:
        raise CatalogError.of("reserved-name", f"{name} is a word of the language.", "Rename the fact.", at)
    label = text(name.rpartition(".")[2].replace("_", " ").capitalize())
    fresh = {"name": name, "type": "number", "unit": "", "role": "working", "label": label, "at": list(at)}
    merged: dict[str, Any] = dict(earlier or fresh)
    if not earlier and document.data["format"] == 1 and not written.keys() & {"type", "unit", "choices", "items"}:
        merged["quotient"] = True  # that format could not say which plain numbers are quotients
    merged |= {key: written[key] for key in (*_COPIED, "type") if key in written}
    merged |= {key: merged.get(key, {}) | text(written[key]) for key in ("label", "description") if key in written}
    if earlier and (earlier["role"], merged["role"]) == ("pin", "result"):
        merged["role"] = "pin"  # it is reported like a result, and shared rules may ask whether it is given
    if written.keys() & EDGES:
        merged["at"] = list(at)
    if "choices" in written:
        choices = written["choices"]
        labelled = choices if isinstance(choices, dict) else dict.fromkeys(choices)
        merged["choices"] = merged.get("choices", {}) | {str(word): text(label) for word, label in labelled.items()}
        merged["type"] = "text"
    elif "items" in written:
        merged["type"] = "list"
    fact = cast(Fact, merged)
    for key, types in _ONLY_FOR.items():
        if written.get(key) and fact["type"] not in types:
            message = f"{name} is of type {fact['type']}, so it cannot have {key}."
            raise CatalogError.of("wrong-type", message, "Remove one of the two.", document.key_at(*path, key))
    with located(document.at(*path, "unit")):
        parse_unit(fact["unit"])
    if earlier:
        check_alike(earlier, {**fact, "at": list(at)})
    if "default" in written:
        with located(document.at(*path, "default")):
            fact["default"] = literal(written["default"], fact)
    return fact


def literal(written: Any, fact: Fact) -> Any:
    """A value of the fact, as a rule file writes it for a default or an option."""
    if fact["type"] in ("number", "integer"):
        number = parse_quantity(written, fact["unit"])
        if fact["type"] == "integer" and not number.is_integer():
            raise Fault("wrong-type", f"{brief(written)} is not a whole number.", "Round it, or use type: number.")
        return number
    if fact["type"] == "text" and isinstance(written, str):
        if "choices" in fact and written not in fact["choices"]:
            hint = suggest(written, fact["choices"])
            raise Fault("unknown-choice", f"{brief(written)} is not a choice of {fact['name']}.", hint)
        return written
    if (fact["type"] == "boolean" and isinstance(written, bool)) or (fact["type"] == "list" and written == []):
        return written
    wanted = {"text": "Write a word.", "boolean": "Write true or false.", "list": "The only default of a list is []."}
    raise Fault("wrong-type", f"{brief(written)} is not a value of {fact['name']}.", wanted[fact["type"]])


def check_alike(first: Fact, second: Fact) -> None:
    """One name has one meaning in a method."""
    if (first["type"], parse_unit(first["unit"])) != (second["type"], parse_unit(second["unit"])):
        kind = f"{first['type']} in {first['unit']}" if first["unit"] else first["type"]
        message = f"{first['name']} is declared as {kind} at {position(first['at'])}."
        hint = "Use the same type and unit here, or another name."
        raise CatalogError.of("conflicting-fact", message, hint, position(second["at"]))


def as_length(fact: Fact) -> Fact:
    """A fact that gives the length of a list, held to the lengths that a list can have."""
    if not 0 <= fact.get("default", 0) <= limits.LIST_ITEMS:
        message = f"The default of {fact['name']} is a length, so the limits are 0 and {limits.LIST_ITEMS}."
        raise CatalogError.of("limit", message, "Correct it.", position(fact["at"]))
    bounded = fact.copy()
    bounded["min"], bounded["max"] = max(fact.get("min", 0), 0), min(fact.get("max", math.inf), limits.LIST_ITEMS)
    return bounded
