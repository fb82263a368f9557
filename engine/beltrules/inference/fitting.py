"""Fit one rule to the facts that a drive gives."""

from typing import Any, cast

from beltrules.catalog.model import WRITERS, Node, Rule, list_of
from beltrules.catalog.reads import LEAVES, Reads, reads_of

_TRUE, _FALSE = ["constant", True], ["constant", False]
_KEPT = 20_000  # fitted rules


class Fitted:
    """A rule and what it reads. If it `is_off`, its `when` is false, and the rest of it may not have been fitted."""

    __slots__ = ("is_off", "others", "reads", "rule", "sets")

    def __init__(self, rule: Rule, reads: Reads | None = None) -> None:
        self.rule, self.reads = rule, reads or reads_of(rule)
        self.is_off = "when" in rule and rule["when"]["node"] == _FALSE
        self.sets = rule["fact"] if rule["kind"] in WRITERS else ""
        self.others = self.reads.mentions - {rule.get("fact", "")}  # the facts that it mentions, but for its own


class Fitter:
    """A rule that several methods share is one object. It is surveyed once, and fitted once to what bears on it."""

    def __init__(self) -> None:
        self._surveyed: dict[int, Fitted] = {}
        self._fitted: dict[tuple[Fitted, bool, frozenset[str]], Fitted] = {}

    def survey(self, rules: list[Rule]) -> list[Fitted]:
        known = self._surveyed
        return [known.get(id(rule)) or known.setdefault(id(rule), Fitted(rule)) for rule in rules]

    def fit(self, whole: Fitted, given: frozenset[str]) -> Fitted:
        """The rule with every given(...) answered, and without what a given value makes idle."""
        tests, replaced = whole.reads.tests, whole.sets in given and not list_of(whole.sets)
        if not replaced and not tests:
            return whole
        if len(self._fitted) >= _KEPT:
            self._fitted = {}
        key = whole, replaced, given & tests
        return self._fitted.get(key) or self._fitted.setdefault(key, _fit(whole, given, replaced))


def _fit(whole: Fitted, given: frozenset[str], replaced: bool) -> Fitted:
    def folded(expression: dict[str, Any]) -> dict[str, Any]:
        return {**expression, "node": _fold(expression["node"], given)}

    rule = whole.rule
    fitted: dict[str, Any] = dict(rule)
    if "when" in fitted:
        fitted["when"] = folded(fitted["when"])
        if fitted["when"]["node"] == _FALSE:
            return Fitted(cast(Rule, fitted), whole.reads)
    if replaced:
        for key in ("expression", "template", "bounds"):
            fitted.pop(key, None)
        kept = rule["messages"].keys() - {"else"} if rule["kind"] == "choose" else ()
        fitted["messages"] = {key: text for key, text in rule["messages"].items() if key in kept}
    if "expression" in fitted:
        fitted["expression"] = folded(fitted["expression"])
    if "bounds" in fitted:
        fitted["bounds"] = {key: folded(bound) for key, bound in fitted["bounds"].items()}
    if "order" in fitted:
        fitted["order"] = [[direction, folded(expression)] for direction, expression in fitted["order"]]
    if options := fitted.get("options"):
        options = fitted["options"] = dict(options)
        if "range" in options:
            options["range"] = [_fold(node, given) for node in options["range"]]
        if "arguments" in options:
            options["arguments"] = {key: _fold(node, given) for key, node in options["arguments"].items()}
    return Fitted(cast(Rule, fitted))


def _fold(node: Node, given: frozenset[str]) -> Node:
    operation = node[0]
    if operation in LEAVES:
        return node
    if operation == "given" and not list_of(node[1]):
        return ["constant", node[1] in given]
    if operation in ("and", "or"):
        decisive, idle = (_TRUE, _FALSE) if operation == "or" else (_FALSE, _TRUE)
        if (left := _fold(node[1], given)) == decisive or (right := _fold(node[2], given)) == decisive:
            return decisive
        return right if left == idle else left if right == idle else [operation, left, right]
    parts = [_fold(part, given) if type(part) is list else part for part in node]
    if operation == "not" and parts[1][0] == "constant":
        return ["constant", not parts[1][1]]
    if operation == "if" and parts[1][0] == "constant":
        return cast(Node, parts[2 if parts[1][1] else 3])
    return parts
