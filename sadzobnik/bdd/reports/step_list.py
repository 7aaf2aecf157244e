"""The vocabulary as a person looks it up."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import groupby
from textwrap import indent

from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.vyklad import CHOICES
from sadzobnik.reports.layout import row, table

from ..language import names
from ..language import qualifiers as q
from ..language.free.frames import frames
from ..language.free.parts import scan
from ..language.grammar import Form, forms
from ..language.notation import fold, key_of, tidy, wording
from ..language.vocabulary import Attached, Contract, Topic, Usage
from ..phrases import Tell
from ..steps import attachment_of

_KEYED = (names.Key, names.Value, names.Measured, names.Charge, names.LevyKey, names.MeterKey)
_WORDED = (
    *(names.RkType, names.Reason, names.Purpose, names.Waiver, q.Every, q.Moment, q.Term, q.Trend, q.Way),
    *(q.About, q.Cause, q.Claim, q.Origin, q.YearTest, Label),
)
_TABLES: dict[Catalogue, Iterable[Catalogue]] = {
    **dict.fromkeys((Contract.fact, Contract.facts), names.Key),
    **dict.fromkeys(
        (Usage.measured, Usage.readings, Usage.monthly_readings, Usage.corrected_readings), names.Measured
    ),
    Usage.meter_file: names.MeterKey,
}


def example_lines(form: Form) -> list[str]:
    """A step as it would stand in a file, with the table or text that it needs."""
    lines = [f"{form.keyword} {form.example()}"]
    kind, needed = attachment_of(form.phrase)
    if needed:
        sample = Attached[form.phrase.name].text(form.lang).split("\n")
        under = [" ".join(each) for each in _aligned(sample)] if kind == "table" else ['"""', *sample, '"""']
        lines += [indent(line, "  ") for line in under]
    return lines


def _aligned(sample: list[str]) -> Iterator[list[str]]:
    rows = [line.split(" | ") for line in sample]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for cells in rows:
        yield [*(f"| {cell:{width}}" for cell, width in zip(cells, widths, strict=True)), "|"]


def steps_with(words: str, lang: Language) -> list[Form]:
    """The steps of a language that have all these words, in their phrase or its example."""
    wanted = fold(tidy(words)).split()
    own = [form for form in forms() if form.lang == lang]
    return [form for form in own if all(_has(form, word) for word in wanted)]


def _has(form: Form, word: str) -> bool:
    """In its own text, among the names that its table or blanks take, or as a synonym."""
    kinds = _kinds(word, form.lang)
    items = (item for frame in frames() if frame.phrase is form.phrase for item in frame.items)
    return word in _text_of(form) or any(kind in kinds for item in items for kind, _ in item.choices)


@cache
def _text_of(form: Form) -> str:
    named = [wording(name, form.lang) for name in _names_in(form)]
    return fold(" ".join([form.outline(), *example_lines(form), *named]))


@lru_cache(maxsize=64)
def _kinds(word: str, lang: Language) -> frozenset[str]:
    kinds = frozenset(kind for part in scan(word, lang) for kind in part.kinds)
    return kinds - {"key", "charge", "choice", "label", "household", "business"}


def _names_in(form: Form) -> Iterable[Catalogue]:
    if "charge" in form.slots:
        return names.Charge
    return _TABLES.get(form.phrase, ())


def steps_text(found: list[Form], lang: Language) -> Iterator[str]:
    yield Tell.how_to_read.text(lang)
    for topic, group in groupby(found, lambda form: type(form.phrase)):
        yield from _heading(Topic[topic.__name__].text(lang))
        for form in group:
            outline, example = f"{form.keyword} {form.outline()}", example_lines(form)
            yield outline
            yield from (indent(line, "    ") for line in example if example != [outline])
            if attachment_of(form.phrase) == ("table", False):
                yield f"    ({Tell.may_have_keys.text(lang)})"


def words_text(lang: Language) -> Iterator[str]:
    """What the blanks and tables can hold."""
    for words in _KEYED:
        yield from _heading(Tell[words.__name__].text(lang))
        yield from table([[wording(word, lang), key_of(word)] for word in words])
    for choices in _WORDED:
        yield from _heading(Tell[choices.__name__].text(lang))
        yield from row(
            "; ".join(word.text(lang) if choices is Label else wording(word, lang) for word in choices)
        )
    yield from _heading(Tell.Vyklad.text(lang))
    yield from table([[name, ", ".join(options)] for name, options in CHOICES.items()])


def _heading(title: str) -> list[str]:
    return ["", title, "─" * len(title)]
