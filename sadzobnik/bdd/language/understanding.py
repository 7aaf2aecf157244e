"""What a step means: as a listed phrase, or else as a freely written sentence. And if neither, why not."""

import re
from difflib import SequenceMatcher, get_close_matches
from functools import cache, lru_cache

from attrs import frozen

from sadzobnik.domain.basics.messages import Language, Message

from ..phrases import Say
from . import names
from .free.frames import Fit, frames
from .free.matching import readings, settled
from .free.parts import idle_words, lexicon, scan
from .free.values import Part
from .grammar import LONGEST_STEP, Form, Meaning, Sentence, form_of, forms, plain, recognise
from .notation import LANGUAGES, find, fold
from .slots import SLOTS

_NEGATIVE = re.compile(r"ne\w{3}|un|non|dis|in[av]")
# A hint never differs from the step in one of these.
POLAR = frozenset({"not", "accepted", "refused", "met", "failed", "final", "provisional", "net", "gross"})
_LIKENESS = 0.7
_TELLING = {"kw", "kwh", "istic", "flag", "not", "sadzba", "household"}
_RATE = re.compile(r"\S+(?: aktiv)?")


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
        return Doubt(
            Say.ambiguous_step(), tuple(dict.fromkeys(it.form for one in found for it in one.sentences))
        )
    if other := meanings(step, lang, checks=not checks):
        return Doubt(Say.wrong_keyword(keyword=other[0].sentences[0].form.keyword))
    return _doubt(plain(step)[:LONGEST_STEP], lang, checks=checks)


def is_step(text: str) -> bool:
    return bool(recognise(text)) or any(meanings(text, "en", checks=each) for each in (False, True))


@lru_cache(maxsize=4096)
def meanings(step: str, lang: Language, *, checks: bool) -> tuple[Meaning, ...]:
    listed = recognise(step)
    if listed and (listed.form.checks != checks or _hides_terms(listed)):
        listed = None
    if listed and not _is_loose(listed) and listed.is_readable():
        return (Meaning((listed,)),)
    text = plain(step)
    for each in sorted(LANGUAGES, key=lambda other: other != lang) if len(text) <= LONGEST_STEP else ():
        if found := readings(scan(text, each), each, checks=checks):
            idle = idle_words(text, each)
            return tuple(Meaning(one, one != (listed,), _unsaid(idle, one)) for one in found)
    if not listed:
        return ()
    is_free = _is_reworded(listed) and listed.is_readable()
    return (Meaning((listed,), is_free, _unsaid(idle_words(text, listed.form.lang), (listed,)) * is_free),)


def _unsaid(words: list[str], sentences: tuple[Sentence, ...]) -> tuple[str, ...]:
    said = f" {fold(' '.join(each.text() or '' for each in sentences))} "
    return tuple(word for word in words if f" {fold(word)} " not in said)


def _is_loose(listed: Sentence) -> bool:
    """Whether a blank may have swallowed words that are no part of its value."""
    blanks = dict(listed.blanks)
    rates = (fold(text) for slot, text in listed.blanks if slot.endswith("sadzba"))
    return " " in blanks.get("id", "") or not all(map(_RATE.fullmatch, rates)) or _is_reworded(listed)


def _is_reworded(listed: Sentence) -> bool:
    """Whether it calls a charge by a name that is not on the list."""
    name = re.sub(r"(?i)(?: vo?| in)? (VT|NT|[\d.,]+ ?%)$", "", dict(listed.blanks).get("charge", ""))
    return bool(name) and not find(name, names.Charge)


def _hides_terms(listed: Sentence) -> bool:
    """Whether a point's name has swallowed a part of the contract, as in “miesto s MRK 500 kW v sústave”."""
    name = dict(listed.blanks).get("id", "")
    return " " in name and any(part.has(*_TELLING) for part in scan(name, listed.form.lang))


def _doubt(text: str, lang: Language, *, checks: bool) -> Doubt:
    scans = {each: scan(text, each) for each in LANGUAGES}
    lang = min(scans, key=lambda each: (len(_unknown(scans[each])), each != lang))
    if checks and any("because" in part.kinds for part in scans[lang]):
        return Doubt(Say.reason_in_words())
    unknown = _unknown(scans[lang])
    if not unknown and (misplaced := [part.text for part in scans[lang] if part.has("misplaced")]):
        return Doubt(
            Say.wrong_party(words=misplaced), _most_alike(text, lang, _polarity(scans[lang]), checks=checks)
        )
    parts = settled(scan(_respelt(text, unknown, lang), lang), checks=checks)
    polarity = _polarity(parts)
    fits = [frame.fit(parts) for frame in frames() if frame.checks == checks]
    fits = [fit for fit in fits if _polarity_of(fit) == polarity and _is_near(fit)]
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


def _is_near(fit: Fit) -> bool:
    """Whether the step has more of what the frame needs than it lacks, a negation aside."""
    needed = [kinds for kinds in fit.frame.needs if "not" not in kinds]
    return 2 * len(fit.missing) + bool(fit.missing and fit.spare) <= len(needed)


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
        if (form.lang, form.checks) == (lang, checks) and _sample(form)[1] == polarity:
            matcher.set_seq1(_sample(form)[0])
            likeness[form] = matcher.ratio() if matcher.quick_ratio() > _LIKENESS else 0
    return tuple(
        form for form in sorted(likeness, key=likeness.__getitem__)[-1:] if likeness[form] > _LIKENESS
    )


@cache
def _sample(form: Form) -> tuple[str, frozenset[str]]:
    example = form.example(whole=False)
    return _skeleton(example), _polarity(scan(example, form.lang))


def _skeleton(text: str) -> str:
    return re.sub(r"\d[\d .,/-]*", "0 ", fold(text))
