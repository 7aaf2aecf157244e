"""The blanks in a phrase: what each looks like, how it is read, and an example."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import one_of, to_count
from sadzobnik.domain.faktura import Line
from sadzobnik.domain.istic import to_istic
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.vyklad import CHOICES

from ..phrases import Say
from . import names, typed
from .free.naming import named
from .notation import LANGUAGES, find, fold, parse, pattern, pick
from .periods import Calendar

_WORD, _TEXT = r"\S+", r".+?"
_QUOTES = "\"'„“”‚‘’"
_CLAUSE = r"(?:\d{4}/\d{4}/[a-z]+[ :])?[a-z\d][\w.]*"
EXCESSES = (Code.prekrocenie_rk, Code.prekrocenie_mrk, Code.prekrocenie_mrk_odm)
_REACTIVE = (Code.ucinnik, Code.jalova_dodavka)
_GROUPS = {"excess": EXCESSES, "reactive": _REACTIVE, "penalty": EXCESSES + _REACTIVE}
_AND = r"(?:,? and |,? a |,? ani |[,;] ?)"
_DAY = r"\d{1,4}[-./ ] ?\w{1,9}[-./ ] ?\d{1,4}"
_SPAN = rf"(?:{_DAY}|[a-z]{{3,9}} \d{{4}}|\d{{1,4}}[-./] ?\d{{1,4}}|\d{{4}})"
_THROUGH = r"(?: (?:to|until|do|az|-) | ?(?:[–—]|\.\.) ?)"
_PERIOD = rf"(?:the (?:period )?|obdobie )?(?:from |od )?{_SPAN}(?:{_THROUGH}{_SPAN})?"


@frozen
class ChargeName:
    """A charge and, where its lines must be told apart, the band or the VAT rate."""

    code: Code
    variant: str | None = None

    def names(self, line: Line) -> bool:
        return line.code is self.code and self.variant in (None, line.variant)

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
    words = "words in quotes", "slová v úvodzovkách"


@frozen
class Dated:
    """The reader of a time, which may need the scenario's year."""

    of: Callable[[Calendar, str], object]


@frozen
class Slot:
    kind: Kind
    pattern: str
    read: Callable[[str, Language], object] | Dated
    en: str = ""
    sk: str = ""

    def sample(self, lang: Language) -> str:
        return self.sk or self.en if lang == "sk" else self.en


def _plain(read: Callable[[str], object]) -> Callable[[str, Language], object]:
    return lambda text, _: read(text)


def _text(kind: Kind, en: str, sk: str = "", looks: str = _TEXT) -> Slot:
    return Slot(kind, looks, lambda text, _: text.strip(_QUOTES), en, sk)


def _day(en: str, sk: str, end: str = "") -> Slot:
    """With an `end`, a month or a year stands for its first or its last day."""
    read = Dated(lambda calendar, text: getattr(calendar.period(text), end)) if end else Dated(Calendar.day)
    return Slot(Kind.day, _DAY, read, en, sk)


def _year(calendar: Calendar, text: str) -> int:
    days = calendar.period(text)
    if days != Period.year(days.to.year):
        raise InputError(Say.not_a_year(value=quoted(text)))
    return days.to.year


def _measure(kind: Kind, unit: str, en: str, sk: str = "") -> Slot:
    return Slot(kind, typed.MEASURE, partial(typed.measure, unit=unit), en, sk)


def _choice(kind: Kind, words: type[Catalogue], en: str, sk: str) -> Slot:
    forms = [pattern(parse(word.text(lang))) for word in words for lang in LANGUAGES]
    return Slot(kind, "|".join(forms), lambda text, lang: pick(text, words, lang).name, en, sk)


def _months(text: str, lang: Language) -> int:
    return int(pick(text, names.RkType, lang).name.removeprefix("months_"))


def _every(text: str, lang: Language) -> int:
    monthly = {"each", "each_month", "months_1"}
    return 1 if monthly.issuperset(text.split("; ")) else _months(text.replace("each; ", ""), lang)


def _capacity(text: str, lang: Language) -> dict[str, Decimal]:
    value, unit = typed.quantity(text, lang)
    if unit is None:
        raise InputError(Say.wrong_unit(value=quoted(text), unit="kW, A"))
    return {"a": value} if unit == "A" else {"kw": typed.measure(text, lang, "kW")}


def charge(text: str, lang: Language) -> ChargeName:
    found = re.fullmatch(r"(.+?)(?:(?: vo?| in)? (VT|NT)| ([\d.,]+) ?%)?", text.strip(_QUOTES), re.IGNORECASE)
    name, band, percent = found.groups() if found else (text, None, None)
    variant = f"{typed.measure(percent, lang, '%').normalize():f} %" if percent else band and band.upper()
    return ChargeName(Code[named(name, names.Charge, lang).name], variant)


def _charges(text: str, lang: Language) -> list[str]:
    group, _, others = text.partition(" ")
    if codes := _GROUPS.get(group):
        return [*(code.name for code in codes), *(_charges(others, lang) if others else ())]
    return [pick(name, names.Charge, lang).name for name in re.split(_AND, text)]


def _flags(text: str, lang: Language) -> list[str]:
    return [pick(name, names.FLAGS, lang).name for name in text.split("; ")]


def _counts(text: str, lang: Language) -> list[Decimal]:
    return [typed.measure(each, lang, "kWh") for each in text.split("; ")]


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
    "requested": Slot(Kind.requested, _DAY, Dated(Calendar.filing_day), "2026-02-10", "10. 2. 2026"),
    "effective": _day("2026-03-01", "1. 3. 2026", end="from_"),
    "day": _day("2026-04-01", "1. 4. 2026"),
    "period": Slot(Kind.period, _PERIOD, Dated(Calendar.period), "March 2026", "marec 2026"),
    "year": Slot(Kind.year, r"\d{4}", Dated(_year), "2026"),
    "count": Slot(Kind.number, r"\d+", _plain(to_count), "12"),
    "kw": _measure(Kind.power, "kW", "500 kW"),
    "kvar": _measure(Kind.power, "kVAr", "100 kVAr"),
    "kwh": _measure(Kind.energy, "kWh", "120,000 kWh", "120 000 kWh"),
    "kwh_vt": _measure(Kind.energy, "kWh", "2,000 kWh", "2 000 kWh"),
    "kwh_nt": _measure(Kind.energy, "kWh", "6,000 kWh", "6 000 kWh"),
    "price": _measure(Kind.amount, "EUR/MWh", "3.27 €/MWh", "3,27 €/MWh"),
    "percent": _measure(Kind.number, "%", "19 %"),
    "amount": _measure(Kind.amount, "EUR", "1,012.41 €", "1 012,41 €"),
    "rk": Slot(Kind.capacity, typed.MEASURE, _capacity, "400 kW"),
    "months": Slot(Kind.type, r"\S*(?:month|ly|cn)\S*", _months, "twelve-month", "dvanásťmesačná"),
    "istic": Slot(Kind.breaker, r"\d ?[x×*] ?[\d.,]+(?: ?a)?", lambda text, _: str(to_istic(text)), "3x25 A"),
    "metering": _text(Kind.metering, "A", looks=_WORD),
    "key": _text(Kind.key, "vulnerable customer", "zraniteľný odberateľ"),
    "name": _text(Kind.name_, "heat_pump", looks=_WORD),
    "value": _text(Kind.value_, "yes", "áno"),
    "place": _text(Kind.key, "readings", looks=_WORD),
    "vyklad": Slot(Kind.name_, _WORD, lambda text, _: one_of(CHOICES)(fold(text)), "prekrocenie"),
    "choice": Slot(Kind.value_, _WORD, lambda text, _: text.strip(_QUOTES).replace(",", "."), "banded"),
    "reason": _choice(Kind.reason, names.Reason, "by agreement", "po dohode"),
    "purpose": _choice(Kind.purpose, names.Purpose, "to set the RK", "na nastavenie RK"),
    "waiver": _choice(Kind.waiver, names.Waiver, "the excess", "prekročenie"),
    "report": _choice(Kind.report, names.Report, "with a revision report", "s revíznou správou"),
    "subject": _choice(Kind.subject, names.Subject, "request", "žiadosť"),
    "flags": Slot(Kind.key, _TEXT, _flags, "charger", "úložisko"),
    "levy": Slot(Kind.name_, _WORD, _plain(one_of(("njf", "tss", "tps"))), "NJF"),
    "charge": Slot(Kind.charge, _TEXT, charge, "RK excess", "prekročenie RK"),
    "charges": Slot(Kind.charge, _TEXT, _charges, "TSS and TPS", "TSS a TPS"),
    "clauses": Slot(Kind.clauses, rf"{_CLAUSE}(?:{_AND}{_CLAUSE})*", _plain(clauses), "A.IV"),
    "label": Slot(Kind.name_, _TEXT, _label, "excess", "prekročenie"),
    "quantity": Slot(Kind.value_, r"[-−–+€\d].*", _rounded_quantity, "30.5 kW", "30,5 kW"),
    "words": _text(Kind.words, '"no reading"', "„chýba odpočet“", f"[{_QUOTES}].*[^ {_QUOTES}].*[{_QUOTES}]"),
}
# Only free steps have these. Those of the first kind hold a word of the step, or mark that it was there.
_MARKS = "user way cause source feeds remaining such nth own usual same as_cos any_excess billed basis"
SLOTS |= {
    **dict.fromkeys(_MARKS.split(), _text(Kind.name_, "")),
    "days": Slot(Kind.period, _PERIOD, Dated(Calendar.period)),
    **dict.fromkeys(("granted", "approved"), Slot(Kind.reason, _WORD, lambda *_: True)),
    **dict.fromkeys(("cos", "tan"), _measure(Kind.number, "", "")),
    **dict.fromkeys(("about", "aims"), Slot(Kind.subject, _TEXT, lambda text, _: text.split("; "))),
    "kva": _measure(Kind.power, "kVA", "630 kVA"),
    "amps": _measure(Kind.breaker, "A", ""),
    "installed": _measure(Kind.power, "kW", ""),
    "losses_pct": _measure(Kind.number, "%", "4 %"),
    "periods": Slot(Kind.period, _PERIOD, Dated(Calendar.periods)),
    "feed_kw": _measure(Kind.power, "kW", ""),
    **dict.fromkeys(("kvarh_ind", "kvarh_cap"), _measure(Kind.energy, "kVArh", "")),
    "issued": Slot(Kind.period, _PERIOD, Dated(Calendar.period)),
    "instead": SLOTS["sadzba"],
    "share": _measure(Kind.number, "%", ""),
    "during": Slot(Kind.period, _PERIOD, Dated(Calendar.period)),
    "length": Slot(Kind.number, _WORD, lambda text, _: int(text.removeprefix("months_"))),
    "level": Slot(Kind.name_, _WORD, _plain(str.upper)),
    "every": Slot(Kind.type, _WORD, _every),
    "read_on": Slot(Kind.day, _DAY, Dated(Calendar.periods)),
    "counts": Slot(Kind.energy, _TEXT, _counts),
}
# What a request says that it changes from, and by how much.
SLOTS |= {f"was_{slot}": SLOTS[slot] for slot in ("rk", "months", "sadzba", "kw", "istic")} | {
    "wait": SLOTS["length"],
    "by": SLOTS["rk"],
}
