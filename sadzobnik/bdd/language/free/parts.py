"""A freely written step, cut into values and words, each with the preposition that governs it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import islice, pairwise

from sadzobnik.domain.basics.messages import Catalogue, Language

from .. import names
from ..notation import find, fold, key_of, spellings, stems
from .values import UNITS, Part, prepared, value_at
from .words import WORDS
from .words.abbreviations import ABBREVIATIONS
from .words.contract import Source
from .words.requests import Cause
from .words.small import Length, Number, Preposition, Small

_WORD = re.compile(r"[^\W_]+(?:[-_'][^\W_]+)*|[^\s.:()]")
_GAP = re.compile(r"[\s.:()]*")
# A place of work, such as “pekáreň” or “lisovňa”, unless it makes electricity.
_WORKPLACE = re.compile(r"(?!elektr|tepl|vyrob)[a-z]{2,}(?:aren|arn[ei]|ovn[aeiu]|nictv[oaeu]|isk[oau])")
_PARTIES = {"customer", "household", "business", "point"}
_SURNAME = re.compile(r"\w+(?:ov(?:a|ej|u|ou)|ovci|ovcov|ovcom)")
_LONGEST_NAME = 8
# Left out before words are looked up, so that they may stand anywhere.
_SILENT = {"en": ("a", "an", "the"), "sk": ("sa", "si")}
_NAMED: dict[str, type[Catalogue]] = {
    "charge": names.Charge,
    "key": names.Key,
    "months": names.RkType,
    "reason": names.Reason,
    "choice": names.Value,
    "cause": Cause,
    "source": Source,
}
_Lexicon = dict[tuple[str, ...], dict[str, str]]


def _entries(lang: Language) -> Iterator[tuple[str, str, str, bool]]:
    """Each spelling, its kind and value, and whether it is inflected."""
    for small in (*Small, *Preposition):
        kind = "preposition" if isinstance(small, Preposition) else key_of(small)
        yield from ((text, kind, key_of(small), False) for text in spellings(small.text(lang)))
    for number in Number:
        yield from ((text, "number", number.name[1:], False) for text in spellings(number.text(lang)))
        count, month = number.name[1:], {"en": "months", "sk": "mesiace"}[lang]
        for text in spellings(f"({count}|{number.text(lang)}) {month}"):
            yield text, "length", count, True
    for length in Length:
        yield from ((text, "length", length.name[1:], True) for text in spellings(length.text(lang)))
    for word in WORDS:
        yield from ((text, key_of(word), key_of(word), True) for text in spellings(word.text(lang)))
    for kind, words in _NAMED.items():
        for name in words:
            found = "flag" if name in names.FLAGS else kind
            # A frame can also ask for one charge, or one type, by its key.
            for each in [found, *[key_of(name)] * (kind in ("charge", "months"))]:
                yield from ((text, each, key_of(name), True) for text in spellings(name.text(lang)))
    yield from ((label.text(lang), "label", label.name, True) for label in names.FIGURES)


@cache
def lexicon(lang: Language) -> tuple[_Lexicon, _Lexicon]:
    """By the words as they are listed, and by their stems."""
    spelt: _Lexicon = defaultdict(dict)
    stemmed: _Lexicon = defaultdict(dict)
    for text, kind, value, inflected in _entries(lang):
        words = tuple(word for word in _WORD.findall(fold(text)) if word not in _SILENT[lang])
        spelt[words].setdefault(kind, value)
        if inflected:
            stemmed[stems(words, lang)].setdefault(kind, value)
    return dict(spelt), dict(stemmed)


def _look_up(words: tuple[str, ...], lang: Language) -> dict[str, str]:
    spelt, stemmed = lexicon(lang)
    exact = spelt.get(words, {})
    if exact and not exact.keys() & stemmed.get(stems(words, lang), {}).keys():
        return dict(exact)
    return stemmed.get(stems(words, lang), {}) | exact


def scan(text: str, lang: Language) -> list[Part]:
    text, folded = prepared(text)
    place = 0
    parts: list[Part] = []
    while (gap := _GAP.match(folded, place)) and (place := gap.end()) < len(text):
        value, value_end = value_at(text, folded, place)
        words, words_end = _words(text, folded, place, lang)
        if value and (value_end >= words_end or "unknown" in words[0].kinds):
            words, words_end = [value], value_end
        parts += words
        place = words_end
    return _governed(_unstressed(_negated_once(_with_decisions(_with_names(parts)), lang)))


def _words(text: str, folded: str, place: int, lang: Language) -> tuple[list[Part], int]:
    """The longest known name that begins here."""
    ahead = list(islice(_WORD.finditer(folded, place), _LONGEST_NAME))
    if ahead[0][0] in _SILENT[lang]:
        return [Part(ahead[0][0], {"filler": ""})], ahead[0].end()
    ahead = [word for word in ahead if word[0] not in _SILENT[lang]]
    for count in range(len(ahead), 0, -1):
        first, *rest = (
            ABBREVIATIONS[lang].get(word[0], word[0].removesuffix("'s")) for word in ahead[:count]
        )
        end = ahead[count - 1].end()
        written = text[place:end]
        if kinds := _look_up((first, *rest), lang):
            return [Part(written, kinds)], end
        plain = re.sub(r"^ne" if lang == "sk" else r"n't$|(?<=^can)not$", "", first)
        if plain != first and (kinds := _look_up((plain, *rest), lang)) and "preposition" not in kinds:
            return [Part(written, {"not": "not"}), Part(written, kinds)], end
    written = text[place : ahead[0].end()]
    return [Part(written, {"unknown": written})], ahead[0].end()


def _whole(word: str, lang: Language) -> str:
    return ABBREVIATIONS[lang].get(word, word.removesuffix("'s"))


def _with_names(parts: list[Part]) -> list[Part]:
    """A word that nobody knows is a name where it stands by “network”, “rate” or “point”."""
    parts = [part for part in parts if "filler" not in part.kinds and {*part.kinds} != {"modifier"}]
    for place, part in enumerate(parts):
        if "unknown" in part.kinds and _WORKPLACE.fullmatch(fold(part.text)):
            part.kinds = {"point": "point"}
        if not part.kinds.keys() & {"unknown", "quoted"}:
            continue
        earlier = [each.kinds for each in parts[:place] if "is" not in each.kinds]
        before, after = earlier[-1] if earlier else {}, parts[place + 1].kinds if parts[place + 1 :] else {}
        name = part.text.strip('"„“”').removesuffix("'s")
        if charge := "quoted" in part.kinds and find(name, names.Charge):
            part.kinds |= dict.fromkeys(("charge", charge.name), charge.name)
            continue
        if "rate" in before and name != name.lower():
            part.kinds = {"sadzba": name}
        elif "point" in before and (name != part.text or re.search(r"\d", name)):
            part.kinds = {"id": name}
        elif name[:1].isalpha() and (
            {"network", "operator"} & {*before} or "network" in after or "-" in name
        ):
            part.kinds = (
                part.kinds if "quoted" in part.kinds and "network" not in before else {"sustava": name}
            )
        elif _is_party(part, {*before, *after}) or (place == 0 and _is_subject(part, after)):
            part.kinds = {"customer": "customer"}
    return parts


def _is_party(part: Part, beside: set[str]) -> bool:
    """As in “pani Kováčová” and “the Novák family”."""
    is_name = "unknown" in part.kinds and part.text.istitle()
    return is_name and bool(_PARTIES & beside or _SURNAME.fullmatch(fold(part.text)))


def _is_subject(part: Part, verb: dict[str, str]) -> bool:
    """As in “Peter má byt”."""
    is_name = "unknown" in part.kinds and part.text.istitle() and not re.match("Ne|Un|No", part.text)
    return is_name and bool(verb.keys() & {"has", "ask", "pay"})


def _with_decisions(parts: list[Part]) -> list[Part]:
    """“Bod A.IV rozhodnutia 0162/2026/E” is one citation."""
    clauses, numbers = (
        [part for part in parts if kind in part.kinds] for kind in ("clauses", "number_of_decision")
    )
    if len(clauses) != 1 or len(numbers) != 1 or " " in clauses[0].text:
        return parts
    clauses[0].kinds["clauses"] = f"{numbers[0].text} {clauses[0].text}"
    return [part for part in parts if part is not numbers[0] and "decision" not in part.kinds]


def _negated_once(parts: list[Part], lang: Language) -> list[Part]:
    negated = lang == "sk" and any("not" in part.kinds for part in parts)
    kept = [part for part in parts if not (negated and "none" in part.kinds)]
    return [Part(part.text, {**part.kinds, "not": "not"}) if "none" in part.kinds else part for part in kept]


def _unstressed(parts: list[Part]) -> list[Part]:
    """Before a figure, “only” is a remark on its size."""
    telling = [part for part in parts if part.kinds.keys().isdisjoint({"is", "each", "and"})]
    idle = [one for one, after in pairwise(telling) if "only" in one.kinds and after.kinds.keys() & UNITS]
    return [part for part in parts if not any(part is each for each in idle)]


def _governed(parts: list[Part]) -> list[Part]:
    """Each preposition goes into the part after it. One that governs nothing stays, and is not understood."""
    found: list[Part] = []
    waiting: Part | None = None
    for part in parts:
        if found and fold(found[-1].text) == "po" and _is_time(part):
            # Here it means “after”.
            found[-1].kinds = {"unknown": "po"}
        if "preposition" in part.kinds:
            if waiting and waiting.kinds["preposition"] not in ("plain", "to"):
                if part.kinds["preposition"] == "plain":
                    continue
                found.append(waiting)
            waiting = part
            continue
        if waiting and "is" in part.kinds and waiting.kinds["preposition"] == "from":
            # “The effective date is 1 June.”
            continue
        if waiting:
            part.preposition = _role(waiting.kinds["preposition"], part)
            if _is_time(part) and fold(waiting.text) in ("for", "na", "pre"):
                part.kinds["intended"] = part.text
            if "accepted" in part.kinds and fold(waiting.text) in ("o", "for", "to"):
                # To ask for approval is not to have it.
                part.kinds = {"light": "light"}
        elif found and found[-1].preposition == "from" and _heads(found[-1]) and not _is_time(part):
            part.preposition = "from"
        found.append(part)
        waiting = None
    return [*found, waiting] if waiting and waiting.kinds["preposition"] != "plain" else found


def _heads(part: Part) -> bool:
    """In “from a monthly RK of 400 kW”, the preposition reaches over these."""
    return bool(part.kinds.keys() & {"months", "rk", "mrk", "feed_mrk", "rate", "breaker"})


def _is_time(part: Part) -> bool:
    return bool(part.kinds.keys() & {"day", "period", "span"})


def _role(preposition: str, part: Part) -> str:
    if _is_time(part):
        return {"plain": "", "about": "", "out": "", "to": "until"}.get(preposition, preposition)
    if preposition in ("from", "out"):
        return "from"
    is_figure = part.kinds.keys() & {*UNITS, "number"}
    return preposition if is_figure and preposition in ("by", "until", "about") else ""
