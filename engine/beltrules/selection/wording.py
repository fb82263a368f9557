"""Say things in the user's language and units. Translations and display units come from the catalogue."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from typing import Any

from beltrules.catalog.model import Fact, Source, Text
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.candidate import Candidate
from beltrules.language.diagnostics import InputError, Sentence, brief, suggest
from beltrules.language.templates import Placeholder, parse_template, placeholders
from beltrules.language.units import parse_unit

ENGLISH, METRIC = "en", "metric"


def languages(rulebook: Rulebook) -> list[str]:
    return sorted({ENGLISH, *rulebook.compiled["translations"]})


def unit_systems(rulebook: Rulebook) -> list[str]:
    return [METRIC, *rulebook.settings.get("display_units", {})]


def rounded(number: float, digits: int = 4) -> str:
    """A number for reading: whole digits are never dropped, and there is no exponent."""
    if type(number) is int:
        return str(number)
    if 0.001 <= abs(number) < 10**digits - 1:
        return f"{number:.{digits}g}"
    if math.isinf(number):  # in the unit that it is shown in
        return "∞" if number > 0 else "-∞"
    decimals = max(digits - 1 - math.floor(math.log10(abs(number))), 0) if number else 0
    text = f"{number:.{min(decimals, 12)}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


class Wording:
    def __init__(self, rulebook: Rulebook, lang: str = ENGLISH, units: str = METRIC) -> None:
        for field, value, known in (("lang", lang, languages(rulebook)), ("units", units, unit_systems(rulebook))):
            if value not in known:
                raise InputError.of(
                    "unknown-choice", f"{field} cannot be {brief(value)}.", suggest(value, known), field=field
                )
        self.rulebook, self.lang, self.units = rulebook, lang, units
        self._translations = rulebook.compiled["translations"].get(lang, {})
        self._display: dict[str, str] = rulebook.settings.get("display_units", {}).get(units, {})

    def within(self, method: str) -> "Wording":
        """For the facts as that method means them."""
        view = self.rulebook.within(self.rulebook.methods[method])
        return self if view is self.rulebook else Wording(view, self.lang, self.units)

    def translate(self, english: str) -> str:
        return self._translations.get(english.strip(), english) if self._translations else english

    def say(self, english: str, /, **values: object) -> str:
        """One of the engine's own sentences, translated, with its placeholders filled."""
        parts = parse_template(self.translate(english))
        return "".join(str(values[part.name]) if isinstance(part, Placeholder) else part for part in parts)

    def tell(self, text: object) -> str:
        """A `Sentence` translated, with those among its values. Anything else as it is."""
        if not isinstance(text, Sentence):
            return str(text)
        return self.say(text.template, **{name: self.tell(value) for name, value in text.values.items()})

    @contextmanager
    def errors(self) -> Iterator[None]:
        """Translate the sentences of an InputError that is raised in the block."""
        try:
            yield
        except InputError as error:
            told = (
                replace(each, message=self.tell(each.message), hint=self.tell(each.hint)) for each in error.diagnostics
            )
            error.args = error.diagnostics = tuple(told)
            raise

    def text(self, text: Text) -> str:
        return text.get(self.lang) or self.translate(text.get(ENGLISH) or next(iter(text.values()), ""))

    def label(self, fact: Fact) -> str:
        return self.text(fact["label"])

    def choices(self, choices: Mapping[str, Text]) -> dict[str, str]:
        """Each word's label. A word that has none is its own English label."""
        return {word: self.text(label or {ENGLISH: word}) for word, label in choices.items()}

    def convert(self, number: float, unit: str) -> tuple[float, str]:
        """The number in the unit in which it is to be shown."""
        shown = self._display.get(unit, unit)
        return (number if shown == unit else number * parse_unit(unit).factor(parse_unit(shown))), shown

    def quantity(self, number: float, unit: str) -> str:
        if self._display:
            number, unit = self.convert(number, unit)
        return rounded(number) + ("°" if unit in ("deg", "°") else f" {unit}" if unit else "")

    def value(self, fact: Fact, value: Any) -> str:
        """A fact's value for a person: a quantity with its unit, or a choice by its label."""
        if value is None:
            return self.say("not known")
        if isinstance(value, bool):
            return self.say("yes") if value else self.say("no")
        if isinstance(value, str):
            return self.text(fact["choices"][value] or {ENGLISH: value}) if value in fact.get("choices", ()) else value
        return self.quantity(value, fact["unit"])

    def citation(self, source: Source) -> str:
        parts = [self.translate(source[key]) for key in ("publication", "edition", "basis") if key in source]
        if section := source.get("section"):  # the translation of a section's name stands alone
            parts.append(self._translations.get(section) or self.say("section {number}", number=section))
        parts += [self.say("table {number}", number=source["table"])] if "table" in source else []
        parts += [self.say("figure {number}", number=source["figure"])] if "figure" in source else []
        parts += [self.say("page {number}", number=source["page"])] if "page" in source else []
        cited = reduce(lambda first, second: self.say("{first}, {second}", first=first, second=second), parts or [""])
        remark = self.translate(source.get("remark", ""))
        return self.say("{source} ({remark})", source=cited, remark=remark) if remark else cited

    def fact(self, candidate: Candidate, name: str, item: int = 0) -> Any:
        """A candidate's value of a fact, with a written text worded. None if it has none."""
        value = candidate.value(name, item)
        if value == "" and (rule := candidate.rule(name, item)) and "template" in rule:
            return self._fill(rule["template"], candidate, item, labels=False)
        return value

    def message(self, template: str, candidate: Candidate, item: int = 0) -> str:
        return self._fill(template, candidate, item, labels=True)

    def is_complete(self, template: str, candidate: Candidate) -> bool:
        """Whether the candidate has every value that a message names."""
        return all(candidate.value(placeholder.name) is not None for placeholder in placeholders(template))

    def _fill(self, template: str, candidate: Candidate, item: int, labels: bool) -> str:
        facts, filled = candidate.run.method["facts"], ""
        for part in parse_template(self.translate(template)):
            if type(part) is Placeholder:
                name, style, _ = part
                part = self.placed(facts[name], self.fact(candidate, name, item), style, labels)
            filled += part  # type: ignore[operator]
        return filled

    def placed(self, fact: Fact, value: Any, style: str, labels: bool) -> str:
        """A value as a placeholder of this style shows it."""
        if not style and type(value) in (int, float):
            return self.quantity(value, fact["unit"])
        if value is None:
            return self.say("({label}: not known)", label=self.label(fact))
        if isinstance(value, str) and not labels:
            return self.translate(value) if value in fact.get("choices", ()) else value
        if not style or isinstance(value, (str, bool)):
            return self.value(fact, value)
        if style == "number":
            return rounded(value, 6)
        return f"{value:{style}f}" if style[0] == "." else f"{value:{style}.0f}"
