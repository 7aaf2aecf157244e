"""A value as a listed step writes it, from a writer's own form of it or from its key."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from sadzobnik.domain.basics.messages import Catalogue, Language

from ..phrases import Time
from . import names, periods, qualifiers, typed
from .naming import named
from .notation import find, fold, pick, wording

_SAME_AS = {"prekrocenie_mrk": "above_mrk"}


class Writing(NamedTuple):
    text: str
    # The language of the text, and the one to write in.
    lang: Language
    to: Language
    # The phrase's own example, which shows the Slovak case.
    sample: str = ""


def verbatim(it: Writing) -> str:
    return it.text


def digits(it: Writing) -> str:
    return re.sub(r"\D+_", "", it.text)


def time(it: Writing, end: str = "") -> str:
    return periods.written(it.text, it.to, end)


def months(it: Writing) -> str:
    """A year from its first day to its last."""
    if not periods.is_year(time(it).removeprefix("the ")):
        return time(it)
    return Time.through.text(it.to).join([time(it, "from_"), time(it, "to")])


def times(it: Writing) -> str:
    return "; ".join(periods.written(each, it.to) for each in periods.items_of(it.text))


def figure(it: Writing) -> str:
    if it.lang == it.to and re.fullmatch(typed.MEASURE, fold(it.text)):
        return it.text
    number, unit = typed.quantity(it.text.replace("…", ""), it.lang)
    text = f"{number:,f}" if it.to == "en" else f"{number:,f}".replace(",", " ").replace(".", ",")
    return f"{text}{'…' * ('…' in it.text)} {(unit or '').replace('EUR', '€')}".rstrip()


def word(it: Writing, words: Iterable[Catalogue]) -> str:
    return wording(pick(_SAME_AS.get(it.text, it.text), words, it.lang), it.to)


def about(it: Writing) -> str:
    matters = re.split(" and | a |; ", it.text)
    joint = " and " if it.to == "en" else " a "
    return joint.join(word(it._replace(text=each), qualifiers.About) for each in matters)


def flags(it: Writing) -> str:
    return "; ".join(word(it._replace(text=each), names.FLAGS) for each in it.text.split("; "))


def every(it: Writing) -> str:
    """“Each” is of months, unless another word says of what."""
    said = {"months_1" if each.endswith("_month") else each for each in it.text.split("; ")} - {"each"}
    return word(it._replace(text="; ".join(said) or "months_1"), qualifiers.Every)


def rk_type(it: Writing) -> str:
    text, case = word(it, names.RkType), re.search("(ú|ou)$", it.sample)
    return text[:-1] + case[0] if case else text


def key(it: Writing) -> str:
    return wording(named(it.text, names.Key, it.lang), it.to)


def value(it: Writing) -> str:
    if it.text.startswith("months_"):
        return digits(it)
    if found := find(it.text, names.Value):
        return wording(found, it.to)
    if periods.is_day(it.text):
        return time(it)
    return figure(it) if re.fullmatch(typed.MEASURE, fold(it.text)) else it.text


def values(it: Writing) -> str:
    pairs = (each.split(" = ") for each in it.text.split("; "))
    return "; ".join(
        f"{word(it._replace(text=name), names.Measured)} = {figure(it._replace(text=text))}"
        for name, text in pairs
    )
