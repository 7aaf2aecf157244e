"""Steps that name a charge which a rulebook declares.

The language is the same for all rulebooks. So such a step is read with a levy standing in for the charge,
and whatever can be said of a levy's line, listed or in free words, can be said of the charge's.
"""

import re
from collections.abc import Iterable, Sequence

from attrs import evolve, frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.odvody import LEVIES
from sadzobnik.domain.trace.phrases import Code

from .grammar import Meaning, Sentence
from .notation import fold, tidy
from .periods import Calendar
from .slots import ChargeName
from .understanding import Doubt, understand

# Each levy, with the charge for which it stands.
StandIns = tuple[tuple[Code, Code], ...]


@frozen
class _OfOwnCharge(Sentence):
    stand_ins: StandIns

    def values(self, calendar: Calendar | None = None) -> dict[str, object]:
        found, meant = super().values(calendar), dict[str, Code](self.stand_ins)
        if isinstance(charge := found.get("charge"), ChargeName):
            found["charge"] = evolve(charge, code=meant.get(charge.code, charge.code))
        if isinstance(names := found.get("charges"), list):
            found["charges"] = [meant.get(name, name) for name in names]
        return found

    def text(self, lang: Language | None = None) -> str | None:
        text = super().text(lang)
        for levy, code in self.stand_ins:
            text = text and text.replace(levy.name.upper(), code.name)
        return text


def own_named(text: str, own: Iterable[Code]) -> Code | None:
    """The charge that has just that code, label or synonym, whatever the case and the accents."""
    return _by_name(own).get(fold(tidy(text)))


def understand_with(own: Sequence[Code], step: str, type_: str, lang: Language) -> Meaning | Doubt:
    """A charge's name may be a common word too, so a listed step keeps its meaning unless it names one."""
    usual = understand(step, type_, lang)
    text, stand_ins = _with_stand_ins(step, own) if own else (step, ())
    if not stand_ins or isinstance(found := understand(text, type_, lang), Doubt):
        return usual
    named = (said for each in found.sentences for slot, said in each.blanks if slot in ("charge", "charges"))
    if not {levy for levy, _ in stand_ins} <= set(re.findall(r"\w+", fold(" ".join(named)))):
        return usual
    if found.is_free and _is_listed(usual):
        return usual
    return evolve(found, sentences=tuple(_OfOwnCharge(x.form, x.blanks, stand_ins) for x in found.sentences))


def _is_listed(meaning: Meaning | Doubt) -> bool:
    return isinstance(meaning, Meaning) and not meaning.is_free and meaning.sentences[0].is_readable()


def _by_name(own: Iterable[Code]) -> dict[str, Code]:
    return {fold(tidy(name)): code for code in own for name in code.names}


def _with_stand_ins(step: str, own: Sequence[Code]) -> tuple[str, StandIns]:
    text, names = tidy(step), _by_name(own)
    any_name = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    places = list(re.finditer(rf"(?<!\w)(?:{any_name})(?!\w)", fold(text)))
    free = [levy for levy in LEVIES if not _is_mentioned(levy, fold(text))]
    levies = dict(zip(dict.fromkeys(names[place[0]] for place in places), free, strict=False))
    for place in reversed(places):
        if levy := levies.get(names[place[0]]):
            text = text[: place.start()] + levy.name.upper() + text[place.end() :]
    return text, tuple((levy, code) for code, levy in levies.items())


def _is_mentioned(levy: Code, folded: str) -> bool:
    return any(re.search(mark, folded) for mark in levy.declaration.marks)
