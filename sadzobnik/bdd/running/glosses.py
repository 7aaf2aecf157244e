"""What a free step was read as, for showing beside it."""

import re
from collections.abc import Iterator, Sequence

from attrs import frozen
from pytest_bdd.parser import Step

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.phrases import Code

from ..language.grammar import Meaning, Sentence, form_of
from ..language.own_charges import understand_with
from ..language.understanding import Doubt
from ..language.vocabulary import Contract
from ..phrases import Tell
from ..steps import attachment_of


@frozen
class Gloss:
    listed: tuple[str, ...]
    passed_over: tuple[str, ...]

    def lines(self, lang: Language) -> Iterator[str]:
        yield from (f"= {text}" for text in self.listed)
        if self.passed_over:
            yield f"  {Tell.passed_over.text(lang)}: {', '.join(self.passed_over)}"

    def marked(self, text: str) -> list[tuple[str, bool]]:
        """The step's text in pieces, each with whether it was passed over."""
        words = "|".join(map(re.escape, sorted(self.passed_over, key=len, reverse=True)))
        pieces = re.split(rf"(?<!\w)({words})(?!\w)", text) if words else [text]
        return [(piece, bool(place % 2)) for place, piece in enumerate(pieces)]


def read(step: Step, lang: Language, own: Sequence[Code] = ()) -> Meaning | Doubt:
    """A table under a contract in free words holds more of its keys."""
    found = understand_with(own, step.name, step.type, lang)
    if isinstance(found, Doubt) or not (found.is_free and step.datatable):
        return found
    # The table belongs to the last of the listed steps.
    ordered = sorted(found.sentences, key=lambda each: attachment_of(each.form.phrase) == ("table", True))
    last = ordered[-1].form
    if isinstance(last.phrase, Contract) and not attachment_of(last.phrase)[0]:
        ordered.append(Sentence(form_of(Contract.facts, last.lang), ()))
    return Meaning(tuple(ordered), found.is_free, found.passed_over)


def gloss_of(step: Step, lang: Language, own: Sequence[Code] = ()) -> Gloss | None:
    """In the file's language, unless the figures of a table depend on the step's own."""
    found = read(step, lang, own)
    if isinstance(found, Doubt) or not found.is_free:
        return None
    return Gloss(
        tuple(found.texts(found.sentences[0].form.lang if step.datatable else lang)), found.passed_over
    )
