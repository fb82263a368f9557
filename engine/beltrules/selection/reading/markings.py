"""Read a text, such as the code printed on a part, by the catalogue's markings: it stands for other facts."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple

from beltrules.catalog.model import Expression, Fact, Marking
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.candidate import plain
from beltrules.inference.context import Context
from beltrules.inference.evaluate import constant, evaluate
from beltrules.inference.frame import Frame
from beltrules.language.diagnostics import Fault, brief
from beltrules.language.patterns import Match, Matcher, parse_pattern, squeezed
from beltrules.selection.reading.choices import meanings_of, spellings
from beltrules.selection.wording import Wording

Check = Callable[[Fact, Any], Any]  # holds a value to its fact's type and range, or raises a Fault
_AGREES = 1e-3  # a given number may be the marking's, rounded
_EXAMPLES = 12


class Marked(NamedTuple):
    marking: Marking
    facts: dict[str, Any]


def reading_of(wording: Wording, name: str, drive: Mapping[str, Any], check: Check) -> Marked:
    """The one reading of the drive's fact `name` that agrees with its other facts."""
    rulebook, say, text = wording.rulebook, wording.say, drive[name]
    found = readings(rulebook, name, text, check)
    if not found:
        examples = [each["example"] for each in rulebook.markings[name] if each["example"]][:_EXAMPLES]
        hint = say("Give the facts that it stands for, one by one.")
        hint = f"{say('Write it like {example}.', example=', '.join(examples))} {hint}" if examples else hint
        raise Fault("unknown-marking", say("{value} is not a known marking.", value=brief(text)), hint)
    clashes = [_clashes(rulebook, reading.facts, drive) for reading in found]
    fitting = _distinct(
        [_narrowed(rulebook, each, drive) for each, clash in zip(found, clashes, strict=True) if not clash]
    )
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        listed = "; ".join(_listed(wording, reading.facts) for reading in fitting[:_EXAMPLES])
        message = say("{value} can be read in several ways: {readings}.", value=brief(text), readings=listed)
        raise Fault("ambiguous-marking", message, say("Give as well a fact that tells them apart."))
    clash, reading = min(zip(clashes, found, strict=True), key=lambda pair: len(pair[0]))
    marked, given = (_listed(wording, {key: facts[key] for key in clash}) for facts in (reading.facts, drive))
    message = say("{value} means {marked}, but {given} is given.", value=brief(text), marked=marked, given=given)
    raise Fault("contradiction", message, say("Keep one."))


def readings(rulebook: Rulebook, name: str, text: str, check: Check) -> list[Marked]:
    """All that the text can mean."""
    matcher, found = Matcher(text), []
    for number, marking in enumerate(rulebook.markings[name]):
        words = rulebook.derived(("marking", name, number), lambda: _words(rulebook, marking))  # noqa: B023
        for pattern in marking["patterns"]:
            for match in matcher.matches(parse_pattern(pattern), words):
                found += [Marked(marking, facts) for facts in _meant(rulebook, marking, match, words, check)]
    return _distinct(found)


def _words(rulebook: Rulebook, marking: Marking) -> dict[str, dict[str, str]]:
    """For each placeholder that is a word: its spellings, and the choice or alias that each stands for."""
    found = {name: {squeezed(key): word for key, word in words.items()} for name, words in marking["words"].items()}
    for name in marking["gives"]:
        if (fact := rulebook.facts[name])["type"] == "text":
            own = marking["words"].get(name)
            allowed = fact.get("choices", {}) if own is None else [key for key, word in own.items() if key == word]
            known = spellings(rulebook, fact, squeezed).items()
            general = {key: word for key, word in known if {*meanings_of(rulebook, name, word)} & {*allowed}}
            found[name] = general | found.get(name, {})
    return found


def _meant(
    rulebook: Rulebook, marking: Marking, match: Match, words: Mapping[str, Mapping[str, str]], check: Check
) -> Iterator[dict[str, Any]]:
    """The facts for each meaning of the match's words. An alias stays one, if its meanings differ in nothing else."""
    typed = {name: words[name][str(piece)] for name, piece in match.items() if name in words}
    options = {name: meanings_of(rulebook, name, word) for name, word in typed.items()}
    allowed = {
        name: marking["words"][name].values() if name in marking["words"] else own for name, own in options.items()
    }
    found = [
        _facts(rulebook, marking, {**match, **dict(zip(options, chosen, strict=True))}, check)
        for chosen in product(*([word for word in own if word in allowed[name]] for name, own in options.items()))
    ]
    aliases = {name: typed[name] for name, own in options.items() if len(own) > 1 and name not in marking["set"]}
    merged = [facts and facts | aliases for facts in found]
    if len(found) == math.prod(map(len, options.values())) and merged.count(merged[0]) == len(merged):
        found = merged[:1]
    return (facts for facts in found if facts)


def _facts(rulebook: Rulebook, marking: Marking, parts: Mapping[str, Any], check: Check) -> dict[str, Any] | None:
    """None if the marking's condition fails, a table lacks an entry, or a value is not one that could be given."""
    context = Context(rulebook, Frame(1))
    for name, part in parts.items():
        context.frame.put(name, constant(rulebook.codes[part] if isinstance(part, str) else part))

    def value(expression: Expression) -> Any:
        values, gaps = evaluate(context, expression["node"])
        if gaps is not None and gaps.any():
            return None
        found = values.item()
        return rulebook.words[found] if values.dtype.kind == "i" else plain(found) if type(found) is float else found

    if "when" in marking and not value(marking["when"]):
        return None
    facts = {name: parts[name] for name in marking["gives"] if name in parts}
    facts |= {name: value(expression) for name, expression in marking["set"].items()}
    try:
        return {name: check(rulebook.facts[name], facts[name]) for name in sorted(facts)}
    except Fault:
        return None


def _distinct(found: list[Marked]) -> list[Marked]:
    return list({tuple(reading.facts.items()): reading for reading in reversed(found)}.values())[::-1]


def _clashes(rulebook: Rulebook, facts: Mapping[str, Any], drive: Mapping[str, Any]) -> list[str]:
    def agrees(name: str) -> bool:
        if rulebook.facts[name]["type"] == "text":
            return bool({*meanings_of(rulebook, name, facts[name])} & {*meanings_of(rulebook, name, drive[name])})
        return math.isclose(
            facts[name], drive[name], rel_tol=_AGREES if rulebook.facts[name]["type"] == "number" else 0
        )

    return [name for name in facts if name in drive and not agrees(name)]


def _narrowed(rulebook: Rulebook, reading: Marked, drive: Mapping[str, Any]) -> Marked:
    """Of an alias and one of its meanings, the meaning counts, whichever of the two was given."""
    facts = dict(reading.facts)
    for name in facts.keys() & drive.keys():
        if rulebook.facts[name]["type"] == "text":
            facts[name] = min(facts[name], drive[name], key=lambda word: len(meanings_of(rulebook, name, word)))
    return Marked(reading.marking, facts)


def _listed(wording: Wording, facts: Mapping[str, Any]) -> str:
    known = wording.rulebook.facts
    return ", ".join(f"{name} {wording.value(known[name], value)}" for name, value in facts.items())
