"""A given word may be an alias of several choices. Each method takes those that it offers."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Fact
from beltrules.catalog.rulebook import Rulebook
from beltrules.language.diagnostics import InputError, Sentence


class Meanings(NamedTuple):
    """What the words of a column mean to one method. A word that is no alias of its choices means itself."""

    codes: Array  # of the meanings of all the distinct words, in a row
    first: Array  # for each entry of the column, where its meanings start
    size: Array  # and how many it has


def meanings(
    rulebook: Rulebook, fact: Fact, column: Array, spell: Callable[[int], str], single: bool
) -> Meanings | None:
    """`fact` is the method's, and `spell` gives a code's word. With `single`, two meanings are bad input."""
    aliases = rulebook.aliases.get(fact["name"], {})
    choices = rulebook.facts[fact["name"]].get("choices", {})
    if len(column) == 1 and spell(column.item()) in choices:
        return None
    is_used = np.bincount(column) > 0
    distinct = is_used.nonzero()[0]
    meant: list[list[int]] = []
    for code in distinct.tolist():
        word = spell(code)
        offered = [
            each for each in aliases.get(word, ()) if word not in choices and each in fact.get("choices", choices)
        ]
        if single and len(offered) > 1:
            message = Sentence(
                "{name}: {value} may be any of {names}.", name=fact["name"], value=word, names=", ".join(offered)
            )
            raise InputError.of("ambiguous-choice", message, Sentence("A check needs one of them."), field=fact["name"])
        meant.append([rulebook.codes[each] for each in offered] or [code])
    if meant == [[code] for code in distinct.tolist()]:
        return None
    inverse = (is_used.cumsum() - 1).take(column)
    counts = np.array([len(each) for each in meant])
    codes = np.array([code for each in meant for code in each])
    return Meanings(codes, (counts.cumsum() - counts).take(inverse), counts.take(inverse))
