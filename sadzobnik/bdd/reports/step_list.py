"""The vocabulary as a person looks it up."""

from collections.abc import Iterator
from itertools import groupby
from textwrap import indent

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.vyklad import CHOICES
from sadzobnik.reports.layout import row, table

from ..language import names
from ..language.grammar import Form, forms
from ..language.notation import fold, key_of, tidy, wording
from ..language.vocabulary import Attached, Topic
from ..phrases import Tell
from ..steps import attachment_of

_KEYED = (names.Key, names.Value, names.Measured, names.Charge, names.LevyKey, names.MeterKey)
_WORDED = (names.RkType, names.Reason, names.Purpose, names.Waiver, Label)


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
    texts = {
        form: fold(" ".join([form.outline(), *example_lines(form)])) for form in forms() if form.lang == lang
    }
    return [form for form, text in texts.items() if all(word in text for word in wanted)]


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
