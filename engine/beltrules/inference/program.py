"""Fit a method's rules to the facts that a drive gives, and put them in an order that prunes early.

All drives that give the same facts share one program. A step settles one fact (by all the rules that may set it) or
fires one other rule.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from beltrules.catalog.consistency import DESIGNATION
from beltrules.catalog.model import MESSAGE_LISTS, WRITERS, Method, Rule, list_of
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.fitting import Fitted, Fitter

Mode = Literal["select", "check"]


@dataclass(frozen=True, eq=False)
class Step:
    kind: str  # fact, validate, require, message, ask or rank
    name: str  # of the fact, or the id of the rule
    rules: tuple[Rule, ...]
    needs: frozenset[str]
    chooses: bool = False
    forks: bool = False  # it chooses, and no value is pinned
    speaks: bool = False  # a rule of it adds a message to the design where it applies
    is_hurdle: bool = False  # it can reject a candidate
    is_plain: bool = False  # it has one rule, which always applies and does not choose


@dataclass(frozen=True, eq=False)
class Program:
    method: Method
    mode: Mode
    given: frozenset[str]
    steps: tuple[Step, ...]
    hurdles: int  # how many of them can reject
    forks: int  # and how many fork
    choices: tuple[str, ...]  # the facts that are chosen or pinned, in the order of their declaration
    lists: tuple[str, ...]  # the facts that are lists
    sources: tuple[str, ...]  # the facts that no step settles: given, defaulted or missing
    inputs: frozenset[str]  # the facts whose given value a step reads
    used: frozenset[str]  # the given facts that have any effect
    results: frozenset[str]  # the facts that are wanted for their own sake
    switched_off: frozenset[str]  # the ids of rules whose `when` is false for all such drives
    checkpoints: frozenset[Step] = frozenset()  # after which more is known of the candidates' flaws


def program_for(rulebook: Rulebook, method: Method, mode: Mode, given: Iterable[str]) -> Program:
    known = frozenset(name for name in given if name in method["facts"])
    return rulebook.derived((method["id"], mode, known), lambda: _build(rulebook, method, mode, known))


def meant(method: Method, name: str) -> str:
    """What the method calls the fact that the settings name. A user's older method may have taken that name."""
    return f"built_in_{name}" if name in method["own_facts"] else name


def needed(program: Program, without: str = "") -> set[str]:
    """The facts that the criteria and choices wait for, if the fact `without` were given."""
    setting = {step.name: step for step in program.steps if step.kind == "fact" and step.name != without}
    waiting = [step for step in program.steps if step.is_hurdle and (step.kind != "fact" or step.name != without)]
    found: set[str] = set()
    while waiting:
        fresh = waiting.pop().needs - found
        found |= fresh
        waiting += [setting[name] for name in fresh if name in setting]
    return found


def _build(rulebook: Rulebook, method: Method, mode: Mode, given: frozenset[str]) -> Program:
    facts, fitter = method["facts"], rulebook.derived(Fitter, Fitter)
    rules = fitter.survey(method["rules"])
    compared = [name for entry in rulebook.settings.get("comparison", {}).get("order", []) for name in entry.values()]
    rivals: dict[str, list[Fitted]] = defaultdict(list)
    others: list[list[Fitted]] = []
    for whole in rules:
        fitted = fitter.fit(whole, given) if whole.reads.tests or whole.sets in given else whole
        if fitted.is_off:
            continue
        if fitted.sets:
            rivals[fitted.sets].append(fitted)
        else:
            others.append([fitted])
    by_fact = {
        name: group
        for name, group in rivals.items()
        if name not in given or list_of(name) or any(each.rule["kind"] == "choose" for each in group)
    }
    read = set[str]().union(*[each.others for each in rules])
    results = {name for name in by_fact if facts[name]["role"] in ("pin", "result") or name not in read}
    live, wanted = list(others), set()
    fresh = results.union(facts.keys() & compared, [DESIGNATION], *[each.reads.wants for (each,) in others])
    while fresh:
        wanted |= fresh
        live += (groups := [by_fact[name] for name in fresh if name in by_fact])
        fresh = set[str]().union(*[each.reads.wants for group in groups for each in group]) - wanted
    steps = [_step(tuple(group), group[0].sets in given) for group in live]
    chosen = {step.name for step in steps if step.chooses}
    written = {each.sets for each in rules if each.sets}
    # A working fact that nothing wants, or a fact that is given, is never worked out: its rules' tests decide nothing.
    idle = {name for name in written & read - wanted if facts[name]["role"] not in ("pin", "result")}
    unworked = idle | {name for name in written & given if name not in by_fact and facts[name]["role"] != "pin"}
    tested = [each.reads.tests for each in rules if each.sets not in unworked]
    live_reads = [each.reads for group in live for each in group]
    touched = wanted.union(*[reads.mentions for reads in live_reads])
    touched |= {list_of(name) for name in touched if "." in name}
    touched |= {facts[name].get("length", "") for name in touched if name}
    switched_on = {each.rule["id"] for group in (*others, *rivals.values()) for each in group}
    return Program(
        method=method,
        mode=mode,
        given=given,
        steps=tuple(_ordered(steps)),
        hurdles=sum(step.is_hurdle for step in steps),
        forks=sum(step.forks for step in steps),
        choices=tuple(name for name in facts if name in chosen),
        lists=tuple(name for name in facts if facts[name]["type"] == "list"),
        sources=tuple(sorted(name for name in (wanted | given) - by_fact.keys() if facts[name]["type"] != "list")),
        inputs=frozenset[str]().union(*[reads.inputs for reads in live_reads]),
        used=given & touched.union(rivals.keys() - idle, *tested),
        results=frozenset(results),
        switched_off=frozenset(each.rule["id"] for each in rules) - switched_on,
    )


@lru_cache(maxsize=4096)
def _step(group: tuple[Fitted, ...], is_given: bool) -> Step:
    """Methods that share the rules share the step."""
    rules = tuple(each.rule for each in group)
    kind, name = ("fact", rules[0]["fact"]) if rules[0]["kind"] in WRITERS else (rules[0]["kind"], rules[0]["id"])
    needs = frozenset[str]().union(*[each.reads.needs for each in group])
    chooses = any(rule["kind"] == "choose" for rule in rules)
    speaks = kind in ("fact", "message") and any(MESSAGE_LISTS.keys() & rule["messages"] for rule in rules)
    is_hurdle = chooses or kind in ("validate", "require")
    is_plain = len(rules) == 1 and "when" not in rules[0] and not chooses
    return Step(kind, name, rules, needs, chooses, chooses and not is_given, speaks, is_hurdle, is_plain)


def _ordered(steps: list[Step]) -> Iterator[Step]:
    """Each criterion as soon as it can be tested, cheapest first; a fork only when there is none; the rest last."""
    steps = sorted(steps, key=lambda step: (step.kind != "fact", step.name))
    setting = {step.name: index for index, step in enumerate(steps) if step.kind == "fact"}
    before = [[setting[name] for name in sorted(step.needs) if name in setting] for step in steps]
    masks = [0] * len(steps)  # a bit for the step, and for each that it depends on
    for index in _after_their_needs(before, range(len(steps)), set()):
        masks[index] = 1 << index
        for other in before[index]:
            masks[index] |= masks[other]
    forks = sum(1 << index for index, step in enumerate(steps) if step.forks)
    goals = [index for index, step in enumerate(steps) if step.is_hurdle]
    feeds = {index: sum([masks[goal] >> index & 1 for goal in goals]) for index in goals}
    left, done = (1 << len(steps)) - 1, set[int]()

    def cost(goal: int) -> tuple[int, ...]:
        open_steps = masks[goal] & left
        return (open_steps & forks).bit_count(), steps[goal].kind != "validate", -feeds[goal], open_steps.bit_count()

    while goals := [goal for goal in goals if goal not in done]:
        goal = min(goals, key=cost)
        left &= ~masks[goal]
        yield from map(steps.__getitem__, _after_their_needs(before, [goal], done))
    yield from map(steps.__getitem__, _after_their_needs(before, range(len(steps)), done))


def _after_their_needs(before: list[list[int]], wanted: Sequence[int], done: set[int]) -> Iterator[int]:
    """Those of the wanted steps and their needs that are not `done`, which they then are."""
    waiting = list(reversed(wanted))
    while waiting:
        if not done.issuperset(needs := before[waiting[-1]]):
            waiting += reversed(needs)
        elif (index := waiting.pop()) not in done:
            done.add(index)
            yield index
