"""What a frame gathered, as listed steps. A slot with no place in them leaves the step not understood."""

from collections.abc import Callable, Iterator

from sadzobnik.domain.basics.messages import Catalogue, Language

from .. import vocabulary as v
from ..grammar import Sentence, form_of, sentence_of
from ..periods import is_month

Blanks = dict[str, str]
Steps = Iterator[tuple[Catalogue, Blanks]]
_VALUES = {"kwh": "kwh", "kwh_vt": "kwh_vt", "kwh_nt": "kwh_nt", "kw": "max_kw", "feed_kw": "feed_max_kw"}
_VALUES |= {slot: slot for slot in ("kvarh_ind", "kvarh_cap", "cos", "tan")}
_FACTS = {"sadzba": "sadzba", "id": "id", "months": "rk.months", "kva": "transformer.kva"}
_TERMS = {"sadzba": "rate", "rk": "rk", "months": "rk_type", "kw": "mrk", "istic": "breaker"}
_LABELS = {"prorated": "part_of_month", "breaker": "istic", "feed_rk": "feed_rk", "feed": "feed_rk"}
_MOMENTS = {"onward": "now", "still": "previously"}
_LIMITS = {"prekrocenie_rk": "rk", "excess": "rk", "prekrocenie_mrk": "mrk"}


def listed(phrase: Catalogue, blanks: Blanks, lang: Language) -> tuple[Sentence, ...]:
    checks = form_of(phrase, lang).checks
    claims = _each(blanks, "user") + _each(blanks, "claims")
    riders: list[tuple[Catalogue, Blanks]]
    riders = [(v.TermsOnADay.rate_for if checks else v.Contract.suits, {"claim": each}) for each in claims]
    if about := _take(blanks, "origin", "year" * checks):
        riders.append((v.Grounds.origin, {"origin": "settle"} | about))
    if isinstance(phrase, v.Grounds) and "count" in blanks:
        # Of several invoices, “the consumption” could be each one's or their sum.
        riders.append((v.Invoices.invoice_count, _take(blanks, "count")))
    if "month" in blanks:
        # Of a longer period, “the advance” could be the sum and “the first invoice” only a part.
        blanks["each_of" if checks else "period"] = month if is_month(month := blanks.pop("month")) else ""
    if phrase is v.Calculations.settle and "period" not in blanks:
        blanks.setdefault("year", "year")
    if blanks.get("words") == "estimate":
        blanks["words"] = {"en": '"estimate"', "sk": "„odhad“"}[lang]
    way = _WAYS.get(phrase) or _WAYS.get(type(phrase))
    steps = list(way(phrase, blanks)) if way else [(phrase, blanks)]
    steps = steps + riders if checks or phrase is v.Contract.terms else riders + steps
    found = [sentence_of(form_of(each, lang), values) for each, values in steps]
    return tuple(filter(None, found)) if all(found) else ()


def _take(blanks: Blanks, *slots: str) -> Blanks:
    return {slot: blanks.pop(slot) for slot in slots if slot in blanks}


def _each(blanks: Blanks, slot: str) -> list[str]:
    return blanks.pop(slot).split("; ") if slot in blanks else []


def _contract(phrase: Catalogue, blanks: Blanks) -> Steps:
    if blanks.keys() >= {"sustava", "sadzba", "since"}:
        yield v.Contract.point, _take(blanks, "id", "sustava", "sadzba", "since", "until")
    for slots, step in (
        ("sustava id", v.Contract.network),
        ("since until", phrase),
        ("until", phrase),
        ("kw rk " + "months" * ("rk" in blanks), v.Contract.mrk),
        ("rk months", v.Contract.rk),
        ("istic", v.Contract.breaker),
        ("metering", v.Contract.metering),
        ("decision", v.Contract.decision),
    ):
        if slots.split()[0] in blanks:
            yield step, _take(blanks, *slots.split())
    if _take(blanks, "secondary") or "losses_pct" in blanks:
        yield v.Contract.secondary, _take(blanks, "kva", "losses_pct")
    if _take(blanks, "feeds") or blanks.keys() & {"source", "feed_kw"}:
        yield v.Contract.plant, _take(blanks, "source", "installed", "feed_kw")
    yield from [(v.Contract.installed, _take(blanks, "installed"))] if "installed" in blanks else ()
    yield from ((v.Contract.fact, {"key": flag, "value": "true"}) for flag in _each(blanks, "flags"))
    yield from ((v.Contract.fact, {"key": _FACTS[slot], "value": it}) for slot, it in blanks.items())


def _reading(phrase: Catalogue, blanks: Blanks) -> Steps:
    if "counts" in blanks:
        counts, days = _each(blanks, "counts"), _each(blanks, "read_on")
        for place in range(max(len(counts), len(days))):
            yield v.Usage.index, {"kwh": "".join(counts[place:][:1]), "day": "".join(days[place:][:1])}
        return
    plain = [phrase, *[v.Usage.banded_reading] * (phrase is v.Usage.reading)]
    if fitting := [each for each in plain if Sentence(form_of(each, "en"), (*blanks.items(),)).text()]:
        yield fitting[0], blanks
        return
    values = "; ".join(f"{_VALUES[slot]} = {it}" for slot, it in _take(blanks, *_VALUES).items())
    yield v.Usage.measured if phrase is v.Usage.reading else phrase, blanks | {"values": values}


def _request(phrase: Catalogue, blanks: Blanks) -> Steps:
    approved = _take(blanks, "approved")
    if aims := {"rk" if aim in ("rk", "needs", "peak") else "ucinnik" for aim in _each(blanks, "aims")}:
        blanks["purpose"] = aims.pop() if len(aims) == 1 else "both"
    if phrase is v.Requests.equip and (_take(blanks, "feeds") or "source" in blanks):
        plant = _take(blanks, "source", "installed", "feed_kw")
        yield v.Requests.add_plant, plant | {"effective": blanks["effective"]}
        if "flags" not in blanks:
            return
    for days in [{"effective": each, "until": each} for each in _each(blanks, "periods")] or [{}]:
        yield phrase, blanks | days
        yield from [(v.Requests.approve, {})] if approved else ()


def _bill(phrase: Catalogue, blanks: Blanks) -> Steps:
    yield from [(v.Prices.vat, _take(blanks, "percent"))] if "percent" in blanks else ()
    yield phrase if "period" in blanks else v.Calculations.bill_readings, blanks


def _verdict(phrase: Catalogue, blanks: Blanks) -> Steps:
    if phrase is v.Verdicts.earliest and "about" in blanks:
        yield v.Verdicts.refused, {"subject": "request"} | _take(blanks, "about")
    words = _take(blanks, "words")
    yield phrase, ({"subject": "request"} if "subject" in form_of(phrase, "en").slots else {}) | blanks
    yield from [(v.Grounds.notes, words)] if words else ()


def _term(phrase: Catalogue, blanks: Blanks) -> Steps:
    """“Still”, “original”, “new” and “lower” each add a check of their own."""
    when = _take(blanks, "day", "since", "until", "period")
    said = _take(blanks, "start", "still", "original", "was", "held", "unasked", "onward")
    trend = _take(blanks, "trend" * (phrase is not v.TermsOnADay.compared)).get("trend")
    if "start" in said or trend in ("change", "lower", "raise"):
        # A change happens on the day named, or as the period begins.
        began = when.pop("day", None) or when.get("period")
        when = {"since": began} | when if began else when
    if "start" in said and "since" not in when:
        # “The opening RK” and “the RK begins” are not the same.
        when["since"] = ""
    if "original" in said and "still" not in said:
        yield phrase, blanks | {"moment": "originally"}
    if when or trend or "original" not in said or said.keys() & {"held", "still"}:
        # With no day, “it was” could be before the change or after it.
        unclear = "was" in said and not (when or trend or "still" in said)
        for days in [{slot: it} for slot, it in when.items()] or [{"moment": "" if unclear else "now"}]:
            yield phrase, blanks | days
    yield from ((phrase, blanks | {"moment": it}) for word, it in _MOMENTS.items() if word in said)
    if trend or "unasked" in said:
        term = _TERMS["rk" if "rk" in blanks else next(iter(blanks))]
        how = {"term": term, "trend": trend if trend in ("lower", "raise") else "other"}
        day = dict([*when.items()][:1] or [("moment", "now")])
        yield v.TermsOnADay.compared, day | how | _take(said, "unasked")


def _line(phrase: Catalogue, blanks: Blanks) -> Steps:
    where = {slot: it for slot, it in blanks.items() if slot == "period"}
    typed, rests = _take(blanks, "typed"), _take(blanks, "prorated", "rests")
    priced, lasting, owed = _take(blanks, "priced"), _take(blanks, "lasting"), _take(blanks, "owed")
    kw = _take(blanks, "kw" * (phrase is v.Invoices.line))
    if phrase in (v.Invoices.no_line, v.Invoices.no_lines):
        # What is not charged at all is not charged in any month.
        _take(blanks, "every")
        for name in () if priced else (blanks.get("charge") or blanks["charges"]).replace(";", "").split():
            yield from [(v.Invoices.within_limit, where | {"term": _LIMITS[name]})] if name in _LIMITS else ()
        if blanks.get("charge") == "prekrocenie_mrk" and "clauses" not in blanks:
            yield phrase, blanks | {"charge": "prekrocenie_mrk_odm"}
        rests = lasting = {}
    if owed and blanks.keys() == {"amount"}:
        # What is to be paid is less the advances.
        yield v.Advances.balance, blanks | ({} if phrase is v.Invoices.total else {"basis": phrase.name})
        return
    if lasting and "charge" in blanks and "every" not in blanks and not is_month(where.get("period", "year")):
        yield v.Invoices.charged, where | {"charge": blanks["charge"], "every": "each_month"}
    yield v.Invoices.line_each if phrase is v.Invoices.line and "every" in blanks else phrase, blanks
    where |= {"charge": blanks.get("charge", "")}
    yield from [(v.Invoices.exceeded, where | kw)] if kw else ()
    yield from ((v.Invoices.rests_on, where | {"label": _LABELS[each]}) for each in rests.values())
    if typed:
        days = _take(where, "period") or {"moment": "billed"}
        yield v.TermsOnADay.rk_on, days | {"months": typed["typed"]}


_WAYS: dict[object, Callable[[Catalogue, Blanks], Steps]] = {
    v.Contract.terms: _contract,
    **dict.fromkeys((v.Usage.reading, v.Usage.estimated_reading, v.Usage.corrected_reading), _reading),
    v.Requests: _request,
    v.Calculations.bill: _bill,
    v.Verdicts: _verdict,
    **dict.fromkeys({*v.TermsOnADay} - {v.TermsOnADay.last_day}, _term),
    v.Invoices: _line,
}
