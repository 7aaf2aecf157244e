"""What a step means: as a listed phrase, or else as a freely written sentence. And if neither, why not."""

import re
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache

from attrs import frozen

from sadzobnik.domain.basics.messages import Language, Message

from ..phrases import Say
from .free.frames import POLAR
from .free.matching import Fit, frames, readings
from .free.pairing import paired
from .free.parts import lexicon, scan
from .free.values import Part
from .grammar import LONGEST_STEP, Form, Meaning, Sentence, form_of, forms, plain, recognise
from .notation import LANGUAGES, fold
from .slots import SLOTS

_NEGATIVE = re.compile(r"ne\w{3}|un|non|dis|in[av]")
_LIKENESS = 0.7
_TELLING = {"kw", "kwh", "istic", "flag", "not", "sadzba", "household"}


@frozen
class Doubt:
    """Why a step cannot be run, and the phrases that its writer may have meant."""

    message: Message
    meant: tuple[Form, ...] = ()

    def hints(self) -> list[object]:
        shown = [f"  {form.keyword} {each}" for form in self.meant for each in form.shown()]
        return [Say.nearest, *shown] if shown else []


def understand(step: str, type_: str, lang: Language) -> Meaning | Doubt:
    """`type_` is the step's keyword, and `lang` the language of its file, which is tried first."""
    checks = type_ == "then"
    found = meanings(step, lang, checks=checks)
    if len(found) == 1:
        return found[0]
    if found:
        return Doubt(Say.ambiguous_step(), tuple(dict.fromkeys(each.form for one in found for each in one)))
    if other := meanings(step, lang, checks=not checks):
        return Doubt(Say.wrong_keyword(keyword=other[0][0].form.keyword))
    return _doubt(plain(step)[:LONGEST_STEP], lang, checks=checks)


def is_step(text: str) -> bool:
    return bool(recognise(text)) or any(meanings(text, "en", checks=each) for each in (False, True))


@lru_cache(maxsize=4096)
def meanings(step: str, lang: Language, *, checks: bool) -> tuple[Meaning, ...]:
    listed = recognise(step)
    if listed and (listed.form.checks != checks or _hides_terms(listed)):
        listed = None
    loose = listed and any(" " in text for slot, text in listed.blanks if slot in ("id", "sadzba"))
    if listed and not loose and listed.is_readable():
        return ((listed,),)
    text = plain(step)
    for each in sorted(LANGUAGES, key=lambda other: other != lang) if len(text) <= LONGEST_STEP else ():
        if found := readings(scan(text, each), each, checks=checks):
            return tuple(found)
    return ((listed,),) if listed else ()


def _hides_terms(listed: Sentence) -> bool:
    """Whether a point's name has swallowed a part of the contract, as in “miesto s MRK 500 kW v sústave”."""
    name = dict(listed.blanks).get("id", "")
    return " " in name and any(part.kinds.keys() & _TELLING for part in scan(name, listed.form.lang))


def _doubt(text: str, lang: Language, *, checks: bool) -> Doubt:
    scans = {each: scan(text, each) for each in LANGUAGES}
    lang = min(scans, key=lambda each: (len(_unknown(scans[each])), each != lang))
    if checks and any("because" in part.kinds for part in scans[lang]):
        return Doubt(Say.reason_in_words())
    unknown = _unknown(scans[lang])
    parts = paired(scan(_respelt(text, unknown, lang), lang))
    polarity = _polarity(parts)
    fits = [frame.fit(parts) for frame in frames() if frame.checks == checks]
    fits = [fit for fit in fits if _polarity_of(fit) == polarity and fit.is_near]
    best = min(fits, key=lambda fit: len(fit.spare) * 2 + len(fit.missing), default=None)
    alike = _most_alike(text, lang, polarity, checks=checks)
    if best and len(best.spare) + len(best.missing) > 2 and alike:
        best = None
    meant = (form_of(best.frame.phrase, lang),) if best else alike
    if unknown:
        return Doubt(
            Say.unknown_words(words=[f"„{w}“" if lang == "sk" else f"“{w}”" for w in unknown]), meant
        )
    if best and best.spare:
        return Doubt(Say.spare_words(words=list(dict.fromkeys(part.text for part in best.spare))), meant)
    if best and (lacking := [SLOTS[item.slot].kind for item in best.missing if item.slot]):
        return Doubt(Say.step_lacks(what=lacking), meant)
    return Doubt(Say.unknown_step(), meant)


def _unknown(parts: list[Part]) -> list[str]:
    return [part.text for part in parts if "unknown" in part.kinds]


def _respelt(text: str, unknown: list[str], lang: Language) -> str:
    """With typing mistakes mended, for a hint and never for a meaning."""
    known = [words[0] for words in lexicon(lang)[0] if len(words) == 1]
    for word in unknown:
        for meant in () if _NEGATIVE.match(fold(word)) else get_close_matches(fold(word), known, 1, 0.8):
            text = text.replace(word, meant)
    return text


def _polarity(parts: list[Part]) -> frozenset[str]:
    negated = any(_NEGATIVE.match(fold(word)) for word in _unknown(parts))
    return POLAR & {*(kind for part in parts for kind in part.kinds), *["not"] * negated}


def _polarity_of(fit: Fit) -> frozenset[str]:
    return POLAR & {item.choices[0][0] for item in fit.frame.items if not item.optional}


def _most_alike(text: str, lang: Language, polarity: frozenset[str], *, checks: bool) -> tuple[Form, ...]:
    """The listed phrase that reads most like the step, whatever its figures."""
    matcher = SequenceMatcher(b=_skeleton(text), autojunk=False)
    likeness = {}
    for form in forms():
        example = form.example(whole=False)
        if (form.lang, form.checks) == (lang, checks) and _polarity(scan(example, lang)) == polarity:
            matcher.set_seq1(_skeleton(example))
            likeness[form] = matcher.ratio()
    return tuple(
        form for form in sorted(likeness, key=likeness.__getitem__)[-1:] if likeness[form] > _LIKENESS
    )


def _skeleton(text: str) -> str:
    return re.sub(r"\d[\d .,/-]*", "0 ", fold(text))
