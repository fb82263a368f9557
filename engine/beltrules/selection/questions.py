"""What is left to ask about a partial drive. schemas/questions.schema.json describes the document of `to_dict`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from beltrules.catalog.model import Fact, Method, can_be_given, list_of, marked_facts, text
from beltrules.catalog.reads import named, reads_of, rule_nodes
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.program import program_for
from beltrules.language.diagnostics import InputError, brief, suggest
from beltrules.selection.prospects import Prospect, prospects
from beltrules.selection.results import FORMAT, Result, Status
from beltrules.selection.solve import solve
from beltrules.selection.wording import Wording

State = Literal["given", "needed", "instead", "optional", "unused"]


@dataclass(frozen=True)
class Choice:
    """`status` is what becomes of the drive with this choice, or None if that was not tried."""

    value: str
    label: str
    status: Prospect | None = None


@dataclass(frozen=True)
class Question:
    """One input. `methods` are those for which it has its `state`. A list has a question for each of its `fields`.

    `instead_for` are the methods for which it would do in place of inputs that they wait for.
    """

    name: str
    state: State
    methods: list[str]
    instead_for: list[str]
    label: str
    description: str
    group: str
    role: str
    type: str
    unit: str
    min: float | None
    above: float | None
    max: float | None
    default: Any
    alternatives: list[str]
    choices: list[Choice]
    fields: list["Question"]

    def to_dict(self) -> dict[str, Any]:
        lists = {name: list(getattr(self, name)) for name in ("methods", "instead_for", "alternatives")}
        choices, fields = [dict(vars(each)) for each in self.choices], [each.to_dict() for each in self.fields]
        return vars(self) | lists | {"choices": choices, "fields": fields}


@dataclass(frozen=True)
class Questions:
    """`status` is that of a selection with the drive as it is. `groups` has the heading of each question's group."""

    status: Status
    catalog: str
    groups: dict[str, str]
    questions: list[Question]

    def to_dict(self) -> dict[str, Any]:
        questions = [question.to_dict() for question in self.questions]
        return {"format": FORMAT, **vars(self), "groups": dict(self.groups), "questions": questions}


def questions_for(
    wording: Wording,
    drive: Mapping[str, Any],
    methods: str | Sequence[str] | None = None,
    try_choices: bool | Sequence[str] = False,
) -> Questions:
    """In the catalogue's order, which stays the same as the drive is filled in."""
    rulebook = wording.rulebook
    result = solve(wording, "select", drive, methods, goal="verdict")
    asked = [rulebook.methods[name] for name in result.methods]
    tried = _to_try(wording, try_choices)
    found = []
    key = _takers, not methods, *result.methods
    for name, takers in rulebook.derived(key, lambda: _takers(rulebook, asked, with_gates=not methods)).items():
        for own, sharers in _meanings(wording, name, takers) if takers or name in result.drive else ():
            instead_for = [each for each, outcome in result.methods.items() if name in outcome.instead]
            state, concerned = _state(own.rulebook, result, name, sharers)
            question = _question(own, own.rulebook.facts[name], sharers, state, concerned)
            question = replace(question, instead_for=instead_for)
            if name in tried and question.choices:
                statuses = prospects(rulebook, result.drive, name, [each.value for each in question.choices], methods)
                question = replace(question, choices=[replace(c, status=statuses[c.value]) for c in question.choices])
            found.append(question)
    headings = {name: wording.text(text(each)) for name, each in rulebook.settings.get("groups", {}).items()}
    used = dict.fromkeys(question.group for question in found)
    groups = {name: headings.get(name, name) for name in (*headings, *used) if name in used}
    found.sort(key=lambda question: list(groups).index(question.group))
    return Questions(result.status, result.catalog, groups, found)


def _takers(rulebook: Rulebook, asked: list[Method], with_gates: bool) -> dict[str, list[Method]]:
    """For each fact, the methods that can be given it."""
    found, gates = {}, _gates(rulebook) if with_gates else {}
    for name in (name for name in rulebook.facts if not list_of(name)):
        marked = {name, *marked_facts(rulebook.markings.get(name, []))}
        takers = [
            each for each in asked if any(can_be_given(each["facts"][key]) for key in marked & each["facts"].keys())
        ]
        found[name] = takers or gates.get(name, [])
    return found


def _meanings(wording: Wording, name: str, takers: list[Method]) -> list[tuple[Wording, list[Method]]]:
    """The methods that share the usual meaning of a name, then each that has its own."""
    usual = [method for method in takers if name not in method["own_facts"]]
    apart = [(wording.within(method["id"]), [method]) for method in takers if name in method["own_facts"]]
    return [(wording, usual), *apart] if usual or not apart else apart


def _gates(rulebook: Rulebook) -> dict[str, list[Method]]:
    """The inputs that bring in methods which would not run otherwise."""
    found: dict[str, list[Method]] = {}
    for _, method in sorted(rulebook.methods.items()):
        for name in method["only_with"] or ():
            found.setdefault(name, []).append(method)
    return found


def _to_try(wording: Wording, wanted: bool | Sequence[str]) -> Sequence[str]:
    facts = wording.rulebook.facts
    known = [name for name, fact in facts.items() if "choices" in fact and can_be_given(fact) and not list_of(name)]
    if isinstance(wanted, bool):
        return known if wanted else []
    names = list(wanted) if isinstance(wanted, (list, tuple)) else [wanted]
    for name in names:
        if name not in known:
            message = wording.say("{name} is not an input with choices.", name=brief(name))
            raise InputError.of("unknown-fact", message, wording.tell(suggest(name, known)), field="try_choices")
    return [name for name in known if name in names]


def _state(rulebook: Rulebook, result: Result, name: str, takers: list[Method]) -> tuple[State, list[str]]:
    ids = [method["id"] for method in takers]
    outcomes = {each: outcome for each, outcome in result.methods.items() if each in ids}
    if name in result.drive:
        return "given", [each for each in ids if each in result._runs and name not in outcomes[each].unused]
    if needing := [each for each, outcome in outcomes.items() if name in outcome.missing]:
        return "needed", needing
    if accepting := [each for each, outcome in outcomes.items() if name in outcome.instead]:
        return "instead", accepting
    if name in rulebook.markings:
        return "optional", ids
    if heeding := [method["id"] for method in takers if name in _heeded(rulebook, method, result.drive)]:
        return "optional", heeding
    return "unused", ids


def _heeded(rulebook: Rulebook, method: Method, drive: Mapping[str, Any]) -> set[str]:
    """The facts that the method's rules read, set or test for, once the given facts have made some rules idle."""

    def collect() -> set[str]:
        program = program_for(rulebook.within(method), method, "select", given)
        names = {name for step in program.steps for rule in step.rules for name in reads_of(rule).mentions}
        names |= {*program.sources, *(step.name for step in program.steps), *(method["only_with"] or ())}
        names |= named((node for rule in method["rules"] for node in rule_nodes(rule)), "given")
        names |= {list_of(name) for name in names}
        return names | {method["facts"][name].get("length", "") for name in names if name in method["facts"]}

    lists = {name: value for name, value in drive.items() if isinstance(value, list)}
    given = frozenset([*drive, *(f"{name}.{key}" for name in lists for item in lists[name] for key in item)])
    return rulebook.derived(("heeded", method["id"], given), collect)


def _question(wording: Wording, fact: Fact, takers: list[Method], state: State, methods: list[str]) -> Question:
    """The range is the one that a drive is held to. A default is stated only if the methods agree on it."""
    name, facts = fact["name"], wording.rulebook.facts
    declared = [method["facts"][name] for method in takers if name in method["facts"]] or [fact]
    worded = declared[0] if len(declared) == 1 else fact
    defaults = [each.get("default") for each in declared]
    choices = {word: label for each in declared for word, label in each.get("choices", {}).items()}
    members = [each for key, each in facts.items() if fact["type"] == "list" and list_of(key) == name]
    return Question(
        name=name.rpartition(".")[2],
        state=state,
        methods=methods,
        instead_for=[],
        label=wording.label(worded),
        description=wording.text(worded.get("description", {})).strip(),
        group=worded.get("group", ""),
        role=fact["role"],
        type=fact["type"],
        unit=fact["unit"],
        min=fact.get("min"),
        above=fact.get("above"),
        max=fact.get("max"),
        default=defaults[0] if fact["type"] != "list" and len(set(defaults)) == 1 else None,
        alternatives=list(fact.get("alternatives", ())),
        choices=[Choice(word, label) for word, label in wording.choices(choices).items()],
        fields=[_question(wording, each, takers, state, methods) for each in members if can_be_given(each)],
    )
