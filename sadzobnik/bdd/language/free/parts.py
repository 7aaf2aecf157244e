"""A freely written step, cut into values and words, each with the preposition that governs it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import islice, pairwise

from sadzobnik.domain.basics.messages import Catalogue, Language

from .. import names
from ..notation import find, fold, key_of, spellings, stems
from ..periods import falls_on
from .roles import with_roles
from .values import PARTIES, TIMES, UNITS, Part, kinds_of, prepared, value_at
from .words import abbreviations, spelt_words

_WORD = re.compile(r"[^\W_]+(?:[-_'][^\W_]+)*|[^\s.:()]")
_GAP = re.compile(r"[\s.:()]*")
# A place of work, such as “pekáreň” or “lisovňa”, unless it makes electricity.
_WORKPLACE = re.compile(r"(?!elektr|tepl|vyrob)[a-z]{2,}(?:aren|arni|ovn[aiu]|nictv[oaeu]|isk[oau])")
_TRADE = {"place": "place", "business": "business"}
# A stem that is also another word's is never taken for one of these, which could be passed over.
_YIELDING = {"link", "size", "place", "trade", "type", "actual", "trait"}
# What each of the describing words in words/idle.txt may stand next to.
_COMPANY = {
    "trait": "point place customer household business connected network operator source feed",
    "dating": "day period span length months earliest start holds bill",
    "citing": "clauses",
    "type": "months metering rate sadzba household business rk",
    "band": "vt nt",
    "main": "breaker istic amps",
    "actual": "energy peak reading metering kwh draw amount total bill",
    "usual": "request dph rate",
    "poor": "ucinnik cos",
    "any": "charge line penalty excess warn owing refund amount reactive energy trial",
    "electricity": "energy kwh kvarh charge reading reactive delivered draw supply contract bill network "
    "point customer operator feed source vt nt",
    "whole": "period span line amount",
    "tariff": "charge period span bill",
    "agreed": "rk mrk months rate sadzba breaker istic",
}
# What a preposition can stand before, where before anything else it would compare or give a reason.
_GOVERNS = {
    "under": "clauses decision number_of_decision sadzba rate contract schedule estimate reading result "
    "year months point",
    "due_to": "clauses reason cause emergency charge excess tune rk trial compensation quoted",
    "against": "clauses",
    "about": "period span network trial",
    "during": "day period span trial length months same_month each_month remaining",
    "until": "day period span network sustava rate sadzba seasonal trial household point bill contract njf",
}
# The form of a word can say more than its list: a further kind, the kinds that can have it, and its looks.
_FORMS = {
    "paid": ("pay", r"paid$|[td]il[aoi]?$|[td]en[aeyu]$"),
    "owed": ("pay", r"^will|payable|^dl[zh]|splatn|[td]it$"),
    "cost": ("pay", r"^(cost|sto|sta)| stat$"),
    "item": ("line", r"^(line|item|entry|row|component|element|polozk[au]|riadok|zlozk[au])$"),
    "grand": ("total", r"invoice|bill|faktur|grand|bottom"),
    "correction": ("correct", r"^correcti|^oprav(a|y|n.*)$|^korek"),
    "filing": ("request", r"^poda|^submi"),
    "issuing": ("issue hand_in receives", r"^(issu|vystav|vyda|sen[dt]|pos[li]|dosta|receiv|g[eo]t)| out$"),
    "overrun": ("excess charge above", r"(excess|run|shoot|age|nce|presah)$|^(prekroceni|nad|abo)"),
    "adjective": ("lower raise", r"e[rd]$|[sc]i[aeu]?$|en[auy]$|ej$"),
    "obliged": ("ought", r"^(?!should|would|ought|by)"),
}
# With one of these, what is said of a period is said of each of its months.
_LASTING = re.compile(r"\b(throughout|across|whole|entire|all|invoices|cel[yeao]\w{,2}|vsetk\w+|fakturach)\b")
# In “from a monthly RK of 400 kW”, the preposition reaches over these.
_HEADS = ("months", "rk", "mrk", "feed_mrk", "rate", "breaker", "original", "still", "current")
_SURNAME = re.compile(r"\w+(?:ov(?:a|ej|u|ou)|ovci|ovcov|ovcom)")
_DAILY = re.compile(r"(a|any|each|every|per|by|za|na|po|kazd\w+|/) (day|den|dn)\w*")
_LONGEST_NAME = 8
# Left out before words are looked up, so that they may stand anywhere.
_SILENT = {"en": ("a", "an", "the"), "sk": ("sa", "si")}
_NAMED: dict[str, type[Catalogue]] = {
    "charge": names.Charge,
    "key": names.Key,
    "months": names.RkType,
    "reason": names.Reason,
    "choice": names.Value,
}
_Lexicon = dict[tuple[str, ...], dict[str, str]]


def _entries(lang: Language) -> Iterator[tuple[str, str, str, bool]]:
    """Each spelling, its kind and value, and whether it is inflected."""
    for text, section, title in (each for each in spelt_words(lang) if each[1] != "short"):
        kind = title if section in ("exact", "inflected") else section
        yield text, kind, title, section not in ("exact", "preposition", "number")
        for count in (text, title) if section == "number" else ():
            yield f"{count} {'months' if lang == 'en' else 'mesiace'}", "length", title, True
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
    exact, alike = spelt.get(words, {}), stemmed.get(stems(words, lang), {})
    if alike.keys() - _YIELDING:
        alike = {kind: value for kind, value in alike.items() if kind not in _YIELDING}
    exact = exact | {"uninflected": ""} if exact.keys() & {*PARTIES, "operator", "they", "we"} else exact
    return dict(exact) if exact and not exact.keys() & alike.keys() else alike | exact


def scan(text: str, lang: Language) -> list[Part]:
    parts = [part for part in _cut(text, lang) if not part.has("filler")]
    for part in parts:
        if part.has("span") or (part.has(*TIMES, "bill") and _LASTING.search(fold(text))):
            part.kinds["lasting"] = "lasting"
    return with_roles(_governed(_unstressed(_negated_once(_with_decisions(parts), lang))), lang)


def idle_words(text: str, lang: Language) -> list[str]:
    """Those that nothing is made of, articles aside."""
    idle = ("filler", "link", "place", "name", "emergency", "ought", "only")
    parts = _cut(text, lang)
    # “Neobsahuje” is two parts, and one of them counts.
    kept = {",", *_SILENT[lang], *(fold(part.text) for part in parts if part.has("not"))}
    return [*dict.fromkeys(part.text for part in parts if part.has(*idle) and fold(part.text) not in kept)]


def _cut(text: str, lang: Language) -> list[Part]:
    text, folded = prepared(text)
    place, parts = 0, list[Part]()
    while (gap := _GAP.match(folded, place)) and (place := gap.end()) < len(text):
        value, value_end = value_at(text, folded, place)
        words, words_end = _words(text, folded, place, lang)
        if value and (value_end >= words_end or "unknown" in words[0].kinds):
            words, words_end = [value], value_end
        parts += words
        place = words_end
    _name([part for part in parts if not part.has("filler", "size")])
    _pass_over(parts)
    return parts


def _pass_over(parts: list[Part]) -> None:
    """Marks the words that only describe their neighbour, as “small” does a shop and “clause” A.IV."""
    small = ("filler", "preposition", "is", "has", "size")
    deeds = ("ask", "line", "rate", "change", "tune", "current", "issue", "holds")
    for place, part in reversed(list(enumerate(parts))):
        sides = parts[:place], parts[place + 1 :]
        before, after = ([it for it in side if not it.has(*small)] for side in sides)
        company = [kind for own in part.kinds for kind in _COMPANY.get(own, "").split()]
        near = after[:1] + ([] if part.has("trait") else before[-1:])
        # “5 € a day in March.”
        is_unit = _DAILY.fullmatch(fold(f"{parts[place - 1].text} {part.text}"))
        describes = any(it.has(*company) for it in near) and not (is_unit or part.has(*deeds))
        if describes or {*part.kinds} == {"size"} or any(falls_on(it.text, part.text) for it in after[:1]):
            part.kinds = {"filler": ""}
    for left, middle, right in zip(parts, parts[1:], parts[2:], strict=False):
        if left.text == right.text == "," and middle.has("filler"):
            left.kinds = right.kinds = {"filler": ""}
        elif right.has("next") and middle.has("and") and (left.has(*TIMES) or right in parts[-2:]):
            # “In June and afterwards.”
            right.kinds = {"onward": "onward"}


def _words(text: str, folded: str, place: int, lang: Language) -> tuple[list[Part], int]:
    """The longest known name that begins here."""
    ahead = list(islice(_WORD.finditer(folded, place), _LONGEST_NAME))
    if ahead[0][0] in _SILENT[lang]:
        return [Part(ahead[0][0], {"filler": ""})], ahead[0].end()
    ahead = [word for word in ahead if word[0] not in _SILENT[lang]]
    for count in range(len(ahead), 0, -1):
        first, *rest = (abbreviations(lang).get(it[0], it[0].removesuffix("'s")) for it in ahead[:count])
        end = ahead[count - 1].end()
        written = text[place:end]
        if kinds := _look_up((first, *rest), lang):
            return _with_implied(Part(written, kinds)), end
        plain = re.sub(r"^ne" if lang == "sk" else r"(?<=^can)(not|'t)$|n't$", "", first)
        if plain != first and (kinds := _look_up((plain, *rest), lang)) and "preposition" not in kinds:
            return [Part(written, {"not": "not"}), *_with_implied(Part(written, kinds))], end
    written = text[place : ahead[0].end()]
    return [Part(written, {"unknown": written})], ahead[0].end()


def _with_implied(part: Part) -> list[Part]:
    """“The monthly fee” is a charge and a frequency, and “never” a negation and a time."""
    for kind, (bases, looks) in _FORMS.items():
        if part.has(*bases.split()) and re.search(looks, fold(part.text)):
            part.kinds[kind] = kind
    part.kinds |= _TRADE if part.has("trade") else {}
    if part.kinds.get("charge") == "pristup" and names.MONTHLY.search(fold(part.text)):
        return [Part(part.text, {"each_month": "each_month"}), part]
    negates = part.has("never") or part.text.lower() == "no longer"
    return [Part(part.text, {"none": "none"})] * negates + [part]


def _name(parts: list[Part]) -> None:
    """A word that nobody knows is a name where it stands by “network”, “rate” or “point”."""
    for place, part in enumerate(parts):
        if not part.has("unknown", "quoted"):
            continue
        earlier = [each.kinds for each in parts[:place] if "is" not in each.kinds]
        before, after = earlier[-1] if earlier else {}, parts[place + 1].kinds if parts[place + 1 :] else {}
        name = part.text.strip('"„“”').removesuffix("'s")
        if charge := "quoted" in part.kinds and find(name, names.Charge):
            part.kinds |= dict.fromkeys(("charge", charge.name), charge.name)
        elif _WORKPLACE.fullmatch(fold(name)) and all(each.has("trait") for each in parts[:place]):
            part.kinds = dict(_TRADE)
        elif "rate" in before and name != name.lower():
            part.kinds = {"sadzba": name}
        elif {"point", "place"} & {*before} and (name != part.text or re.search(r"\d", name)):
            part.kinds = {"id": name}
        elif name[:1].isalpha() and ("operator" in before or "network" in before | after or "-" in name):
            if part.has("unknown") or "network" in before:
                part.kinds = {"sustava": name}
        elif part.has("unknown") and name.istitle():
            # “Pani Kováčová”, “the Novák family”, “Peter má byt”.
            is_subject = not place and after.keys() & {"has", "ask", "pay"} and not re.match("Ne|Un|No", name)
            if is_subject or {*before, *after} & {*PARTIES} or _SURNAME.fullmatch(fold(name)):
                part.kinds = {"customer": "customer", "name": "", "uninflected": ""}


def _with_decisions(parts: list[Part]) -> list[Part]:
    """“Bod A.IV rozhodnutia 0162/2026/E” is one citation."""
    clauses, numbers = ([it for it in parts if it.has(kind)] for kind in ("clauses", "number_of_decision"))
    if len(clauses) != 1 or len(numbers) != 1 or " " in clauses[0].text:
        return parts
    clauses[0].kinds["clauses"] = f"{numbers[0].text} {clauses[0].text}"
    return [part for part in parts if part is not numbers[0] and "decision" not in part.kinds]


def _negated_once(parts: list[Part], lang: Language) -> list[Part]:
    kept = [part for part in parts if not (part.has("none") and lang == "sk" and "not" in kinds_of(parts))]
    return [Part(part.text, {**part.kinds, "not": "not"}) if "none" in part.kinds else part for part in kept]


def _unstressed(parts: list[Part]) -> list[Part]:
    """Before a figure “only” is a remark on its size, unless it could mean that nothing else is charged."""
    telling = [part for part in parts if not part.has("is", "each", "and")]
    idle = [one for one, it in pairwise(telling) if one.has("only") and it.has(*UNITS)]
    excludes = "money" in (kinds := kinds_of(parts)) and kinds & {"charge", "rk", "excess"}
    return [part for part in parts if excludes or not any(part is each for each in idle)]


def _governed(parts: list[Part]) -> list[Part]:
    """Each preposition goes into the part after it. One that cannot govern that stays, and fits no frame."""
    found: list[Part] = []
    waiting: Part | None = None
    for part in parts:
        held = waiting.kinds["preposition"] if waiting else ""
        if found and fold(found[-1].text) == "po" and part.has(*TIMES):
            # Here it means “after”.
            found[-1].kinds = {"unknown": "po"}
        if part.has("preposition"):
            if held in ("", "plain", "to", "with") or part.kinds["preposition"] != "plain":
                found += [waiting] if waiting and held not in ("plain", "to", "with") else []
                waiting = part
            continue
        if held == "from" and part.has("is"):
            # “The effective date is 1 June.”
            continue
        if waiting and not _can_govern(held, part, parts):
            found.append(waiting)
        elif waiting:
            part.preposition, part.after, part.lead = _role(held, part), held, fold(waiting.text)
            if part.has(*TIMES) and part.lead in ("for", "na", "pre"):
                part.kinds["intended"] = part.text
            if part.has("accepted") and part.lead in ("o", "for", "to"):
                # To ask for approval is not to have it.
                part.kinds = {"approval": ""}
            found += [Part(waiting.text, {"against": ""})] * (held == "against")
        elif found and found[-1].preposition == "from" and found[-1].has(*_HEADS) and not part.has(*TIMES):
            part.preposition = "from"
        found.append(part)
        waiting = None
    return [*found, waiting] if waiting and waiting.kinds["preposition"] != "plain" else found


def _can_govern(preposition: str, part: Part, parts: list[Part]) -> bool:
    if preposition in _GOVERNS:
        return part.has(*_GOVERNS[preposition].split())
    # “The total with losses is 5 €”, “instead of March”.
    charges = ("distribucia", "straty", "ucinnik", "prekrocenie_rk") * ("money" in kinds_of(parts))
    return not part.has(*{"with": charges, "instead": TIMES}.get(preposition, ()))


def _role(preposition: str, part: Part) -> str:
    if part.has(*TIMES):
        return {"from": "from", "at": "at", "by": "by", "to": "until", "until": "until"}.get(preposition, "")
    if preposition in ("from", "out", "instead"):
        return "from"
    return "by" if preposition == "by" and part.has(*UNITS, "number") else ""
