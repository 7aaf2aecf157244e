"""The pages of a bill, a settlement, a correction and a traction group."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

from attrs import evolve

from sadzobnik.domain.basics.messages import Catalogue, Language, Message
from sadzobnik.domain.basics.period import Period, add_months
from sadzobnik.domain.billing import readings
from sadzobnik.domain.faktura import Faktura, Line, sum_of
from sadzobnik.domain.odberne_miesto import OdberneMiesto, Span
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.oprava import Oprava
from sadzobnik.domain.rozhodnutie import Rozhodnutie
from sadzobnik.domain.trace.note import unique
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.rulebooks import Rulebooks

from ..alternatives import interpreted
from ..arguments import require, require_language
from ..correction import owed
from ..correction_phrases import Corrected
from ..phrases import Word
from ..settlement import recalculation_clauses
from .peaks import MonthPeak, month_peaks, peaks_chart
from .phrases import Page
from .rendering import render
from .sections import by_charge, contract_facts, energy, interpretations, summaries


def bill_page(
    point: OdberneMiesto,
    period: Span | None = None,
    *,
    odvody: Odvody | None = None,
    lang: Language = "en",
    explain: bool = False,
    rulebooks: Rulebooks | None = None,
    annex_to: str | None = None,
    warnings: Sequence[Message | str] = (),
) -> str:
    """Bills the point, and returns the page. `explain` opens every line; `rulebooks` summarise clauses."""

    def billed(choices: Mapping[str, str]) -> list[Faktura]:
        return interpreted(point, choices).bill(period, odvody=odvody)

    _require_known(point, lang, rulebooks)
    require("explain", explain, bool)
    invoices = point.bill(period, odvody=odvody)
    days = _span(invoices)
    # A short bill is drawn among the months that lead up to it.
    year = Period(min(days.from_, add_months(days.to.replace(day=1), -11)), days.to)
    months = [
        evolve(each, earlier=each.month < days.from_.replace(day=1)) for each in month_peaks(point, year)
    ]
    measured = any(each.peak is not None and not each.earlier for each in months)
    return _invoices_page(
        point,
        invoices,
        billed,
        months if measured else [],
        rulebooks,
        lang,
        explain=explain,
        **_heading(Page.invoice if len(invoices) == 1 else Page.statement, annex_to, warnings),
        facts={Page.point: point.id},
        terms=contract_facts(point, days, lang) | {Page.energy: energy(point, days)},
        energies=[energy(point, faktura.period) for faktura in invoices],
        peaks_title=Page.peaks if any(each.rk is not None for each in months) else Page.peaks_alone,
    )


def traction_page(
    group: TrakcnaSkupina,
    peaks: Sequence[Odpocet],
    *,
    lang: Language = "en",
    explain: bool = False,
    rulebooks: Rulebooks | None = None,
    annex_to: str | None = None,
) -> str:
    """Bills a traction group on its coincident peaks, and returns the page."""

    def billed(choices: Mapping[str, str]) -> list[Faktura]:
        return TrakcnaSkupina(tuple(interpreted(point, choices) for point in group.points)).bill(peaks)

    def peak(days: Period) -> MonthPeak:
        found = readings.peak(readings.covering(readings.to_readings(peaks), days), Label.max_kw)
        return MonthPeak(days.from_.replace(day=1), found.value)

    require("group", group, TrakcnaSkupina)
    _require_known(group.points[0], lang, rulebooks)
    invoices = group.bill(peaks)
    return _invoices_page(
        group.points[0],
        invoices,
        billed,
        [peak(faktura.period) for faktura in invoices],
        rulebooks,
        lang,
        explain=explain,
        **_heading(Page.traction, annex_to),
        facts={Page.points: list(group.contracts)},
        terms={},
        energies=[None] * len(invoices),
        peaks_title=Page.coincident,
    )


def settle_page(
    point: OdberneMiesto,
    year: int,
    *,
    as_sadzba: str | None = None,
    period: Span | None = None,
    lang: Language = "en",
    explain: bool = False,
    rulebooks: Rulebooks | None = None,
    annex_to: str | None = None,
    warnings: Sequence[Message | str] = (),
) -> str:
    """Settles the year, and returns the page."""

    def net_under(choices: Mapping[str, str]) -> Decimal:
        return interpreted(point, choices).settle(year, as_sadzba=as_sadzba, period=period).trace.value

    _require_known(point, lang, rulebooks)
    require("as_sadzba", as_sadzba, str, optional=True)
    settlement = point.settle(year, as_sadzba=as_sadzba, period=period)
    days, net = settlement.period, settlement.trace.value
    billed = [row.billed for row in settlement.recalculations]
    redone = [row.recalculated for row in settlement.recalculations]
    cited = [*settlement.clauses, *(clause for line in billed + redone for clause in line.clauses)]
    rates = unique([point.era_on(part.from_).zmluva.sadzba for part in days.cut(e.since for e in point.eras)])
    facts = {Page.point: point.id, Word.period: days, Word.sadzba: rates, Word.decision: settlement.decisions}
    return render(
        "settlement.html",
        lang,
        explain=explain,
        **_heading(Page.settlement(year=settlement.year), annex_to, warnings),
        subject=point.id,
        decisions=decisions_of(point, settlement.decisions),
        facts=facts | contract_facts(point, days, lang) | {Page.energy: energy(point, days)},
        settlement=settlement,
        sides={Word.billed: by_charge(billed), Word.recalculated: by_charge(redone)},
        grounds=recalculation_clauses(settlement),
        sums=(sum_of(billed), sum_of(redone)),
        peaks=peaks_chart(month_peaks(point, days), lang),
        readings=list(interpretations(point.zmluva.vyklad, settlement.vyklad, net, net_under)),
        clauses=summaries(cited, rulebooks or Rulebooks.load()),
    )


def oprava_page(
    oprava: Oprava,
    point: OdberneMiesto,
    due_under: Callable[[Mapping[str, str]], list[Faktura]],
    lang: Language,
    explain: bool,
    rulebooks: Rulebooks | None,
) -> str:
    """`due_under` bills the correction's days under other interpretations."""
    _require_known(point, lang, rulebooks)
    sums = [sum_of(_lines(side)) for side in (oprava.billed, oprava.due)]
    relied_on = {name for faktura in oprava.due for name in faktura.vyklad}
    readings = interpretations(
        point.zmluva.vyklad, relied_on, sums[1], lambda other: sum_of(_lines(due_under(other)))
    )
    rates = unique([name for faktura in oprava.due for name in faktura.sadzby])
    cited = [clause for row in oprava.differences for clause in row.line.clauses]
    cited += [clause for cause in oprava.causes for clause in cause.grounds()[0]]
    return render(
        "correction.html",
        lang,
        explain=explain,
        title=Corrected.heading,
        subject=oprava.id,
        decisions=[each for each in point.sustava.rozhodnutia if each.number in oprava.decisions],
        facts={
            Page.point: oprava.id,
            Word.period: oprava.period,
            Word.sadzba: rates,
            Word.decision: oprava.decisions,
        },
        oprava=oprava,
        owed=owed(oprava),
        sums=sums,
        Corrected=Corrected,
        readings=list(readings),
        clauses=summaries(cited, rulebooks or Rulebooks.load()),
    )


def decisions_of(point: OdberneMiesto, numbers: Sequence[str]) -> list[Rozhodnutie]:
    return [decision for _, decision in point.sustava.reigns if decision.number in numbers]


def _invoices_page(
    point: OdberneMiesto,
    invoices: list[Faktura],
    billed: Callable[[Mapping[str, str]], list[Faktura]],
    months: list[MonthPeak],
    rulebooks: Rulebooks | None,
    lang: Language,
    *,
    facts: Mapping[Catalogue, object],
    terms: Mapping[Catalogue, object],
    **values: object,
) -> str:
    lines, vat = _lines(invoices), [line for faktura in invoices for line in faktura.vat]
    numbers = unique([number for faktura in invoices for number in faktura.decisions])
    rates = unique([name for faktura in invoices for name in faktura.sadzby])
    relied_on, net = {name for faktura in invoices for name in faktura.vyklad}, sum_of(lines)
    readings = interpretations(
        point.zmluva.vyklad, relied_on, net, lambda other: sum_of(_lines(billed(other)))
    )
    cited = [clause for faktura in invoices for clause in faktura.clauses]
    return render(
        "invoices.html",
        lang,
        subject=invoices[-1].id,
        decisions=decisions_of(point, numbers),
        facts={**facts, Word.period: _span(invoices), Word.sadzba: rates, Word.decision: numbers, **terms},
        invoices=invoices,
        net=net,
        gross=sum_of(lines + vat) if vat else None,
        costs=by_charge(lines),
        splits=[by_charge(faktura.lines) for faktura in invoices],
        peaks=peaks_chart(months, lang),
        readings=list(readings),
        clauses=summaries(cited, rulebooks or Rulebooks.load()),
        **values,
    )


def _heading(title: object, annex_to: str | None, warnings: Sequence[object] = ()) -> dict[str, object]:
    """An annex must not read as a second invoice."""
    require("annex_to", annex_to, str, optional=True)
    require("warnings", warnings, list, tuple)
    named = {"title": title} if annex_to is None else {"title": Page.annex(number=annex_to), "annex": True}
    return named | {"warnings": warnings}


def _require_known(point: object, lang: object, rulebooks: object) -> None:
    require("point", point, OdberneMiesto)
    require_language(lang)
    require("rulebooks", rulebooks, Rulebooks, optional=True)


def _lines(invoices: Sequence[Faktura]) -> list[Line]:
    return [line for faktura in invoices for line in faktura.lines]


def _span(invoices: Sequence[Faktura]) -> Period:
    return Period(invoices[0].period.from_, invoices[-1].period.to)
