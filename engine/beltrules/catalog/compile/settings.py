"""Check what rules/common/catalog.yaml and the translations say, beyond their schemas."""

from collections.abc import Iterator, Mapping

from beltrules.catalog.model import Method, position
from beltrules.language import limits
from beltrules.language.diagnostics import Diagnostic, Fault, brief, diagnostic
from beltrules.language.document import Document, KeyPath
from beltrules.language.templates import placeholders
from beltrules.language.units import parse_unit

_VALUE_LENGTH = 50  # what a placeholder counts for, unless it names a written text


def check_settings(document: Document) -> Iterator[Diagnostic]:
    for index, entry in enumerate(document.data.get("adjustments", [])):
        if entry["fact"] in (entry["minus"], entry["plus"]):
            message, at = f"{brief(entry['fact'])} cannot be its own adjustment.", document.at("adjustments", index)
            yield diagnostic("schema", message, "Name other facts as minus and plus.", at)
    for index, chart in enumerate(document.data.get("selection_charts", [])):
        for side in ("across", "up"):
            if chart[side]["to"] < 2 * chart[side]["from"]:
                at = document.at("selection_charts", index, side)
                yield diagnostic("schema", "The range of this axis is too short.", "Let to be twice from, or more.", at)
        if chart["across"]["fact"] == chart["up"]["fact"]:
            at = document.at("selection_charts", index, "up")
            yield diagnostic("schema", "Both axes have the same fact.", "Name another input.", at)
    for path, saying in _texts(document.data.get("shortlist", {}), ("shortlist",)):
        try:
            placeholders(saying)
        except Fault as fault:
            yield fault.located(document.at(*path))
    for system, units in document.data.get("display_units", {}).items():
        for own, shown in units.items():
            at = document.at("display_units", system, own)
            try:
                if not parse_unit(own).fits(parse_unit(shown)):
                    yield diagnostic("wrong-unit", f"{own} cannot be shown in {shown}.", "Name a like unit.", at)
            except Fault as fault:
                yield fault.located(at)


def _texts(written: object, path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(written, str):
        yield path, written
    elif isinstance(written, (dict, list)):
        for key, part in written.items() if isinstance(written, dict) else enumerate(written):
            yield from _texts(part, (*path, key))


def check_message_lengths(method: Method, translations: Mapping[str, Mapping[str, str]]) -> Iterator[Diagnostic]:
    """Written texts may name each other, so a few short templates could word gigabytes. The method has no cycle."""
    templates: dict[str, list[str]] = {}
    for rule in method["rules"]:
        if "template" in rule:
            templates.setdefault(rule["fact"], []).append(rule["template"])
    lengths: dict[str, int] = {}

    def worded(english: str) -> int:
        longest = 0
        for template in {english, *(messages.get(english, english) for messages in translations.values())}:
            names = [placeholder.name for placeholder in placeholders(template)]
            for name in names:
                if name not in lengths:
                    lengths[name] = max(map(worded, templates[name])) if name in templates else _VALUE_LENGTH
            longest = max(longest, len(template) + sum(lengths[name] for name in names))
        return longest

    for rule in method["rules"]:
        if any(worded(text) > limits.MESSAGE_LENGTH for text in (rule.get("template", ""), *rule["messages"].values())):
            message = f"Filled in, a text of {rule['id']} is over the limit of {limits.MESSAGE_LENGTH} characters."
            yield diagnostic("limit", message, "Name fewer facts in it.", position(rule["at"]))
            return
