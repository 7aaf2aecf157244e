"""The blanks in a phrase: what each looks like, how it is read, and an example."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import one_of, to_count
from sadzobnik.domain.faktura import Line
from sadzobnik.domain.istic import to_istic
from sadzobnik.domain.odvody import LEVIES
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.vyklad import CHOICES

from ..phrases import Say
from . import names, qualifiers, typed, writing
from .naming import named
from .notation import LANGUAGES, find, fold, key_of, parse, pattern, pick, wording
from .periods import Calendar
from .writing import Writing

_WORD, _TEXT = r"\S+", r".+?"
_QUOTES = "\"'„“”‚‘’"
_CLAUSE = r"(?:\d{4}/\d{4}/[a-z]+[ :])?[a-z\d][\w.]*"
EXCESSES = (Code.prekrocenie_rk, Code.prekrocenie_mrk, Code.prekrocenie_mrk_odm)
_REACTIVE = (Code.ucinnik, Code.jalova_dodavka)
_GROUPS = {"excess": EXCESSES, "reactive": _REACTIVE, "penalty": EXCESSES + _REACTIVE}
_AND = r"(?:,? and |,? a |,? ani |[,;] ?)"
# With no year, a time is in the scenario's.
_MONTH = r"(?:jan|feb|ma[rjy]|apr|ju[nl]|aug|sep|o[ck]t|nov|dec)[a-z]*"
_NEXT = r"next (?:month|year)|buduc[a-z]+ (?:mesiaca?|roka?)"
_DAY = rf"(?:\d{{1,4}}[-./ ] ?\w{{1,9}}[-./ ] ?\d{{1,4}}|\d\d?\.? {_MONTH})"
_SPAN = rf"(?:{_DAY}|[a-z]{{3,9}} \d{{4}}|\d{{1,4}}[-./] ?\d{{1,4}}|\d{{4}}|{_MONTH})"
_THROUGH = r"(?: (?:to|until|do|az|-) | ?(?:[–—]|\.\.) ?)"
_PERIOD = (
    rf"(?:(?:the (?:period )?|obdobie )?(?:from |od )?{_SPAN}(?:{_THROUGH}{_SPAN})?|the year|rok|{_NEXT})"
)
_VALUE = rf"[a-zφ -]+ = {typed.MEASURE}"


_UNITS = {
    **dict.fromkeys((names.Measured["kwh"], names.Measured["kwh_vt"], names.Measured["kwh_nt"]), "kWh"),
    **dict.fromkeys((names.Measured["max_kw"], names.Measured["feed_max_kw"]), "kW"),
    **dict.fromkeys((names.Measured["kvarh_ind"], names.Measured["kvarh_cap"]), "kVArh"),
    **dict.fromkeys((names.Measured.cos, names.Measured.tan), ""),
}


@frozen
class ChargeName:
    """A charge and, where its lines must be told apart, the band or the VAT rate."""

    code: Code
    variant: str | None = None
    # Whether it is named as “the monthly fee” is, so that its amount is one month's.
    monthly: bool = False

    def names(self, line: Line) -> bool:
        return line.code == self.code and self.variant in (None, line.variant)

    def text(self, lang: Language) -> str:
        return f"{self.code.text(lang)} {self.variant or ''}".rstrip()


class Kind(Catalogue):
    """What a blank is called in the list of steps."""

    name_ = "name", "názov"
    network = "network", "sústava"
    rate = "rate", "sadzba"
    day = "day", "deň"
    requested = "day of the request", "deň žiadosti"
    period = "period", "obdobie"
    year = "year", "rok"
    path = "path", "cesta"
    power = "power", "výkon"
    energy = "energy", "energia"
    capacity = "kW or A", "kW alebo A"
    type = "type", "typ"
    breaker = "breaker", "istič"
    metering = "A, B or C", "A, B alebo C"
    key = "key", "údaj"
    value_ = "value", "hodnota"
    reason = "reason", "dôvod"
    purpose = "purpose", "účel"
    waiver = "what", "čo"
    report = "with a revision report", "s revíznou správou"
    subject = "request or contract", "žiadosť alebo zmluva"
    clauses = "clauses", "ustanovenia"
    charge = "charge", "položka"
    amount = "amount", "suma"
    number = "number", "číslo"
    every = "how often", "ako často"
    moment = "moment", "okamih"
    term = "term", "podmienka"
    trend = "comparison", "porovnanie"
    way = "direction", "smer"
    about = "matter", "vec"
    claim = "use", "použitie"
    origin = "calculation", "výpočet"
    test = "test", "test"
    basis = "with or without VAT", "s DPH alebo bez nej"
    values = "column = value; …", "stĺpec = hodnota; …"
    periods = "period; …", "obdobie; …"
    words = "words in quotes", "slová v úvodzovkách"


@frozen
class Dated:
    """The reader of a time, which may need the scenario's year."""

    of: Callable[[Calendar, str], object]


@frozen
class Slot:
    kind: Kind | qualifiers.Mark
    pattern: str
    read: Callable[[str, Language], object] | Dated
    en: str = ""
    sk: str = ""
    write: Callable[[Writing], str] = writing.verbatim

    def name(self, lang: Language) -> str:
        return f"<{self.kind.text(lang)}>" if isinstance(self.kind, Kind) else self.kind.text(lang)

    def sample(self, lang: Language) -> str:
        return self.sk or self.en if lang == "sk" else self.en


def _plain(read: Callable[[str], object]) -> Callable[[str, Language], object]:
    return lambda text, _: read(text)


def _text(kind: Kind, en: str, sk: str = "", looks: str = _TEXT) -> Slot:
    return Slot(kind, looks, lambda text, _: text.strip(_QUOTES), en, sk)


def _day(en: str, sk: str, end: str = "") -> Slot:
    """With an `end`, a month or a year stands for its first or its last day."""
    read = Dated(lambda calendar, text: getattr(calendar.period(text), end)) if end else Dated(Calendar.day)
    looks = f"{_DAY}|{_MONTH}|{_NEXT}" if end else _DAY
    return Slot(Kind.day, looks, read, en, sk, partial(writing.time, end=end))


def _year(calendar: Calendar, text: str) -> int:
    days = calendar.period(text)
    if days != Period.year(days.to.year):
        raise InputError(Say.not_a_year(value=quoted(text)))
    return days.to.year


def _measure(kind: Kind, unit: str, en: str, sk: str = "") -> Slot:
    return Slot(kind, typed.MEASURE, partial(typed.measure, unit=unit), en, sk, writing.figure)


def _choice(kind: Kind, words: type[Catalogue], en: str = "", sk: str = "") -> Slot:
    forms = [pattern(parse(word.text(lang))) for word in words for lang in LANGUAGES]
    en, sk = en or wording(next(iter(words)), "en"), sk or wording(next(iter(words)), "sk")
    write = partial(writing.word, words=words)
    return Slot(kind, "|".join(forms), lambda text, lang: key_of(pick(text, words, lang)), en, sk, write)


def _mark(mark: qualifiers.Mark) -> Slot:
    looks = "|".join(fold(mark.text(lang)) for lang in LANGUAGES)
    return Slot(mark, looks, lambda *_: True, mark.en, mark.sk, lambda it: mark.text(it.to))


def _period() -> Slot:
    return Slot(Kind.period, _PERIOD, Dated(Calendar.period), "March 2026", "marec 2026", writing.time)


def _whole(en: str) -> Slot:
    return Slot(Kind.number, r"\d+", _plain(to_count), en, write=writing.digits)


def _months(text: str, lang: Language) -> int:
    return int(pick(text, names.RkType, lang).name.removeprefix("months_"))


def _every(text: str, lang: Language) -> int:
    return int(pick(text, qualifiers.Every, lang).name.removeprefix("months_"))


def _about(text: str, lang: Language) -> list[str]:
    return [key_of(pick(each, qualifiers.About, lang)) for each in re.split(" and | a |; ", text)]


def _values(text: str, lang: Language) -> dict[str, Decimal]:
    found = {}
    for name, _, value in (each.partition(" = ") for each in text.split("; ")):
        if (column := pick(name, _UNITS, lang)).name in found:
            raise InputError(Say.twice(word=quoted(name)))
        found[column.name] = typed.measure(value, lang, _UNITS[column])
    return found


def _capacity(text: str, lang: Language) -> dict[str, Decimal]:
    value, unit = typed.quantity(text, lang)
    if unit is None:
        raise InputError(Say.wrong_unit(value=quoted(text), unit="kW, A"))
    return {"a": value} if unit == "A" else {"kw": typed.measure(text, lang, "kW")}


def charge(text: str, lang: Language) -> ChargeName:
    found = re.fullmatch(r"(.+?)(?:(?: vo?| in)? (VT|NT)| ([\d.,]+) ?%)?", text.strip(_QUOTES), re.IGNORECASE)
    name, band, percent = found.groups() if found else (text, None, None)
    variant = f"{typed.measure(percent, lang, '%').normalize():f} %" if percent else band and band.upper()
    return ChargeName(
        Code[named(name, names.Charge, lang).name], variant, bool(names.MONTHLY.search(fold(name)))
    )


def _charge_words(it: Writing) -> str:
    found = charge(it.text, it.lang)
    name = wording(names.Charge[found.code.name], it.to)
    return it.text if found.monthly else f"{name} {found.variant or ''}".rstrip()


def _charges_words(it: Writing) -> str:
    return ", ".join(wording(names.Charge[name], it.to) for name in dict.fromkeys(_charges(it.text, it.lang)))


def _charges(text: str, lang: Language) -> list[str]:
    group, _, others = text.partition(" ")
    if codes := _GROUPS.get(group):
        return [*(code.name for code in codes), *(_charges(others, lang) if others else ())]
    return [pick(name, names.Charge, lang).name for name in re.split(_AND, text)]


def _flags(text: str, lang: Language) -> list[str]:
    return [pick(name, names.FLAGS, lang).name for name in text.split("; ")]


def clauses(text: str) -> list[str]:
    return [clause.replace(":", " ") for clause in re.split(_AND, text)]


def _label(text: str, lang: Language) -> Catalogue:
    spelt = (label for label in Label if fold(text) in (fold(label.en), fold(label.sk)))
    return next(spelt, None) or find(text, Label) or pick(text, Label, lang)


def _rounded_quantity(text: str, lang: Language) -> tuple[Decimal, str | None, bool]:
    return *typed.quantity(text.replace("…", ""), lang), "…" in text


SLOTS: dict[str, Slot] = {
    "id": _text(Kind.name_, "hala-3"),
    "sustava": _text(Kind.network, "hydro-gen", looks=_WORD),
    "sadzba": _text(Kind.rate, "X2", looks=r"\S+(?: \S+){0,2}?"),
    "decision": _text(Kind.number, "0162/2026/E", looks=_WORD),
    "path": _text(Kind.path, ""),
    "since": _day("2026-01-01", "1. 1. 2026", end="from_"),
    "until": _day("2026-05-31", "31. 5. 2026", end="to"),
    "requested": Slot(
        Kind.requested, _DAY, Dated(Calendar.filing_day), "2026-02-10", "10. 2. 2026", writing.time
    ),
    "effective": _day("2026-03-01", "1. 3. 2026", end="from_"),
    "day": _day("2026-04-01", "1. 4. 2026"),
    **dict.fromkeys(("period", "during", "issued"), _period()),
    "each_of": evolve(_period(), read=Dated(Calendar.named_months), write=writing.months),
    "periods": Slot(
        Kind.periods, rf"{_PERIOD}(?:; {_PERIOD})*", Dated(Calendar.periods), write=writing.times
    ),
    "year": Slot(
        Kind.year, rf"(?:rok )?\d{{4}}|the year|rok|{_NEXT}", Dated(_year), "2026", "rok 2026", writing.time
    ),
    "count": _whole("12"),
    **dict.fromkeys(("length", "wait", "nth"), _whole("3")),
    **dict.fromkeys(("kw", "feed_kw", "installed"), _measure(Kind.power, "kW", "500 kW")),
    "kva": _measure(Kind.power, "kVA", "630 kVA"),
    "kvar": _measure(Kind.power, "kVAr", "100 kVAr"),
    "amps": _measure(Kind.breaker, "A", "32 A"),
    "kwh": _measure(Kind.energy, "kWh", "120,000 kWh", "120 000 kWh"),
    "kwh_vt": _measure(Kind.energy, "kWh", "2,000 kWh", "2 000 kWh"),
    "kwh_nt": _measure(Kind.energy, "kWh", "6,000 kWh", "6 000 kWh"),
    "cos": _measure(Kind.number, "", "0.93", "0,93"),
    "values": Slot(
        Kind.values,
        f"{_VALUE}(?:; {_VALUE})*",
        _values,
        "energy = 90 MWh; power factor = 0.93",
        "odber = 90 MWh; účinník = 0,93",
        writing.values,
    ),
    "price": _measure(Kind.amount, "EUR/MWh", "3.27 €/MWh", "3,27 €/MWh"),
    **dict.fromkeys(("percent", "share"), _measure(Kind.number, "%", "19 %")),
    "losses_pct": _measure(Kind.number, "%", "4 %"),
    "amount": _measure(Kind.amount, "EUR", "1,012.41 €", "1 012,41 €"),
    **dict.fromkeys(
        ("rk", "by"), Slot(Kind.capacity, typed.MEASURE, _capacity, "400 kW", write=writing.figure)
    ),
    "months": Slot(
        Kind.type, r"\S*(?:month|ly|cn)\S*", _months, "twelve-month", "dvanásťmesačná", writing.rk_type
    ),
    "istic": Slot(Kind.breaker, r"\d ?[x×*] ?[\d.,]+(?: ?a)?", lambda text, _: str(to_istic(text)), "3x25 A"),
    "metering": _text(Kind.metering, "A", looks=_WORD),
    "key": evolve(_text(Kind.key, "vulnerable customer", "zraniteľný odberateľ"), write=writing.key),
    "name": _text(Kind.name_, "heat_pump", looks=_WORD),
    "value": evolve(_text(Kind.value_, "yes", "áno"), write=writing.value),
    "place": _text(Kind.key, "readings", looks=_WORD),
    "vyklad": Slot(Kind.name_, _WORD, lambda text, _: one_of(CHOICES)(fold(text)), "prekrocenie"),
    "choice": Slot(Kind.value_, _WORD, lambda text, _: text.strip(_QUOTES).replace(",", "."), "banded"),
    "reason": _choice(Kind.reason, names.Reason, "by agreement", "po dohode"),
    "purpose": _choice(Kind.purpose, names.Purpose),
    "waiver": _choice(Kind.waiver, names.Waiver),
    "report": _choice(Kind.report, names.Report),
    "subject": _choice(Kind.subject, names.Subject),
    "source": _choice(Kind.value_, names.Value, "solar", "slnko"),
    "flags": Slot(Kind.key, _TEXT, _flags, "charger", "úložisko", writing.flags),
    "levy": Slot(
        Kind.name_,
        _WORD,
        _plain(one_of([code.name for code in LEVIES])),
        "NJF",
        write=lambda it: it.text.upper(),
    ),
    "charge": Slot(Kind.charge, _TEXT, charge, "RK excess", "prekročenie RK", _charge_words),
    "charges": Slot(Kind.charge, _TEXT, _charges, "TSS and TPS", "TSS a TPS", _charges_words),
    "clauses": Slot(Kind.clauses, rf"{_CLAUSE}(?:{_AND}{_CLAUSE})*", _plain(clauses), "A.IV"),
    "label": Slot(
        Kind.name_, _TEXT, _label, "excess", "prekročenie", lambda it: _label(it.text, it.lang).text(it.to)
    ),
    "quantity": Slot(Kind.value_, r"[-−–+€\d].*", _rounded_quantity, "30.5 kW", "30,5 kW", writing.figure),
    "words": _text(Kind.words, '"no reading"', "„chýba odpočet“", f"[{_QUOTES}].*[^ {_QUOTES}].*[{_QUOTES}]"),
    "every": evolve(_choice(Kind.every, qualifiers.Every), read=_every, write=writing.every),
    "moment": _choice(Kind.moment, qualifiers.Moment),
    "term": _choice(Kind.term, qualifiers.Term, "RK", "RK"),
    "trend": _choice(Kind.trend, qualifiers.Trend),
    "way": _choice(Kind.way, qualifiers.Way),
    "cause": _choice(Kind.reason, qualifiers.Cause),
    "claim": _choice(Kind.claim, qualifiers.Claim),
    "origin": _choice(Kind.origin, qualifiers.Origin),
    "test": _choice(Kind.test, qualifiers.YearTest),
    "basis": _choice(Kind.basis, qualifiers.Basis),
    **{mark.name: _mark(mark) for mark in qualifiers.Mark},
}
_ABOUT = _choice(Kind.about, qualifiers.About)
_MATTER = f"(?:{_ABOUT.pattern})"
SLOTS["about"] = evolve(
    _ABOUT, pattern=f"{_MATTER}(?: (?:and|a) {_MATTER})*", read=_about, write=writing.about
)
# What a request says that it changes from.
SLOTS |= {f"was_{slot}": SLOTS[slot] for slot in ("rk", "months", "sadzba", "kw", "istic")}
SLOTS |= dict.fromkeys(("instead", "tested"), _text(Kind.rate, "X2", looks=r"[a-z]\d\S*(?: aktiv)?"))
