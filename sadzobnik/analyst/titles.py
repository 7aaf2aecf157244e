"""A rate, a rule or a figure in words, for a reader who does not know the keys of a rulebook."""

import re
from typing import ClassVar

from attrs import frozen

from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.rules.reading.extension import is_under
from sadzobnik.rules.reading.rulebook import Rulebook

from .phrases import Price
from .title_phrases import Choice, KeyTitle, KindTitle, Part
from .values import ids, kind_of, rates_under

# With more rates than this, a rule's title names their levels.
_RATES_NAMED = 3
_STEP = re.compile(r"\[(\d+)]|([^.\[]+)")


@frozen
class Title:
    # In JSON it is its text.
    IS_WORDS: ClassVar[bool] = True

    entry: object
    scope: tuple[object, ...] = ()
    within: tuple[object, ...] = ()

    def text(self, lang: Language = "en") -> str:
        name = show(self.entry, lang) + f" ({show(self.scope, lang)})" * bool(self.scope)
        return f"{name}: {show(self.within, lang)}" if self.within else name


def title_of(key: str, book: Rulebook) -> Title:
    """Of a key such as `rules.feeder_vn.tiers[0].pristup_12`."""
    section, _, rest = key.partition(".")
    name = next((name for name in book.data.get(section, {}) if is_under(rest, name)), rest.partition(".")[0])
    within = tuple(_step(*found) for found in _STEP.findall(rest[len(name) :]))
    if section != "rules" or name not in book.rules:
        return Title((Part.abolished if section == "abolished" else Part.rate)(name=name), (), within)
    rule = book.rules[name]
    entry = getattr(rule, "label", None) or KindTitle.__members__.get(kind_of(rule)) or name.replace("_", " ")
    rates = [book.rozhodnutie.sadzby[each] for each in rates_under(rule, book)]
    groups = dict.fromkeys(Part.households if rate.household else rate.level for rate in rates)
    scope = [rate.name for rate in rates] if len(rates) <= _RATES_NAMED else list(groups)
    # Of several rules of one kind for the same rates, the clause tells which.
    rivals = [
        each
        for each in book.rules.values()
        if type(each) is type(rule) and rates_under(each, book) == rates_under(rule, book)
    ]
    return Title(entry, (*scope, *ids(rule.clauses[:1]) * (len(rivals) > 1)), within)


def _step(row: str, name: str) -> object:
    if row:
        return Part.row(number=int(row) + 1)
    if name.endswith("clause"):
        return KeyTitle.clause
    return (
        Price.__members__.get(name)
        or KeyTitle.__members__.get("start" if name == "from" else name)
        or name.replace("_", " ")
    )


def worded(value: object) -> object:
    """The words of a rulebook's vocabulary as a reader says them."""
    if isinstance(value, tuple):
        return tuple(map(worded, value))
    if not isinstance(value, str):
        return value
    found = (words.__members__.get(value) for words in (Choice, Code, KindTitle))
    return next(filter(None, found), value.replace("_", " "))
