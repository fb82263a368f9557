"""Say why a file does not meet its JSON Schema."""

from collections.abc import Iterator
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from beltrules.language.diagnostics import Diagnostic, brief, diagnostic, suggest
from beltrules.language.document import Document

_TYPE_NAMES = {"object": "a mapping", "array": "a list", "string": "text", "integer": "a whole number"}
_ADD = {"format": "Start the file with the line 'format: 1'."}


def schema_faults(document: Document, schema: dict[str, Any]) -> Iterator[Diagnostic]:
    for error in Draft202012Validator(schema).iter_errors(document.data):
        yield from _explain(error, document)


def _is_cut_off(name: str) -> bool:
    """Whether it is what follows a comma in an expression, which YAML takes for the next key."""
    return "=" in name or ")" in name


def _explain(error: ValidationError, document: Document) -> Iterator[Diagnostic]:
    path = tuple(error.absolute_path)
    name = next((str(part) for part in reversed(path) if isinstance(part, str)), "the file")
    schema: Any = error.schema
    wanted: Any = error.validator_value
    instance: Any = error.instance
    at = document.at(*path)
    if error.validator == "additionalProperties":
        known = schema.get("properties", {})
        for key in instance:
            if key not in known:
                hint = "Quote text that holds a comma." if instance[key] is None else suggest(key, known)
                yield diagnostic("unknown-key", f"{brief(key)} is not a key here.", hint, document.key_at(*path, key))
    elif error.validator == "required":
        yield diagnostic("schema", f"In {name}, {error.message}.", _ADD.get(error.message.split("'")[1], "Add it."), at)
    elif error.validator == "enum":
        hint = suggest(instance, map(str, wanted))
        yield diagnostic("schema", f"{brief(instance)} is not allowed for {name}.", hint, at)
    elif error.validator == "type" and instance is None and _is_cut_off(name):
        return  # the name is reported
    elif error.validator == "type":
        kinds = " or ".join(
            _TYPE_NAMES.get(kind, f"a {kind}") for kind in ([wanted] if isinstance(wanted, str) else wanted)
        )
        hint = "Quote text that starts with a brace." if isinstance(instance, dict) else "Correct it."
        if wanted == "number" and isinstance(instance, str):
            hint = "Write it like 1250 or 0.75, without its unit."
        yield diagnostic("schema", f"{name} must be {kinds}, not {brief(instance)}.", hint, at)
    elif error.validator == "pattern":
        place = document.key_at(*path, instance) if "propertyNames" in error.schema_path else at
        hint = "Quote text that holds a comma. " * _is_cut_off(instance) + schema.get("description", "")
        yield diagnostic("schema", f"{brief(instance)} is not a valid name in {name}.", hint, place)
    else:
        yield diagnostic("schema", f"In {name}, {error.message[:200]}.", schema.get("description", "Correct it."), at)
