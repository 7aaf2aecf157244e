"""A point's terms through time, and what can next be changed, as text and as JSON."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.contract.opportunities import Opportunity
from sadzobnik.domain.era import Era
from sadzobnik.domain.istic import UNKNOWN
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita
from sadzobnik.domain.rozhodnutie import Rozhodnutie
from sadzobnik.domain.zmluva import Zmluva

from .data import text_json, verdict_json
from .layout import RULE, cited, row, table
from .phrases import Word
from .verdicts import event_text
from .verdicts import rk_text as rk_text

_NONE = "–"


def timeline_text(point: OdberneMiesto, on: date | None = None, lang: Language = "en") -> str:
    rows = [*row(Word.terms(id=point.id).text(lang)), RULE, *table(terms_table(point, lang))]
    if pending := [each.event for each in point.verdicts if each.pending and each.event]:
        rows += ["", *row(Word.awaiting.text(lang)), RULE]
        rows += [line for event in pending for line in row(event_text(event, lang))]
    if on is not None:
        rows += ["", Word.next(day=on).text(lang), RULE, *_opportunities(point.opportunities(on), lang)]
    return "\n".join(rows)


def terms_table(point: OdberneMiesto, lang: Language) -> list[list[str]]:
    """The headings, and a row for each span of unchanged terms."""
    headings = [word.text(lang) for word in (Word.from_, Word.to, Word.decision, Word.sadzba)]
    cells = [[*headings, "MRK", "RK", ""]]
    for days, era, decision in _spans(point):
        cells.append(
            [
                show(days.from_, lang),
                "" if days.to == date.max else show(days.to, lang),
                decision.number if decision else Word.no_decision.text(lang),
                _sadzba(era, decision),
                _mrk_text(era.zmluva, lang),
                rk_text(era.zmluva.rk, lang),
                Word.trial.text(lang) if era.trial_on(days.from_) else "",
            ]
        )
    return cells


def timeline_json(point: OdberneMiesto, on: date | None = None) -> dict[str, object]:
    found: dict[str, object] = {"id": point.id, "terms": [_terms_json(*span) for span in _spans(point)]}
    if pending := [verdict_json(each) for each in point.verdicts if each.pending]:
        found["pending"] = pending
    if on is not None:
        found |= {"on": on, "next": list(map(_opportunity_json, point.opportunities(on)))}
    return found


def _spans(point: OdberneMiesto) -> Iterator[tuple[Period, Era, Rozhodnutie | None]]:
    point.history.require_none_refused()
    for days in point.zmluva.period.cut([*(era.since for era in point.eras), *point.sustava.turns]):
        yield days, point.era_on(days.from_), point.sustava.find(days.from_)


def _sadzba(era: Era, decision: Rozhodnutie | None) -> str:
    """The rate that is billed, where a decision has replaced the agreed one."""
    successor = decision and decision.successor(era.zmluva.sadzba)
    return successor.sadzba if successor else era.zmluva.sadzba


def _mrk_text(zmluva: Zmluva, lang: Language) -> str:
    if zmluva.istic == UNKNOWN:
        return Word.unknown_istic.text(lang)
    if zmluva.istic is not None:
        return f"{zmluva.istic}\u00a0A"
    return _NONE if zmluva.mrk_kw is None else f"{show(zmluva.mrk_kw, lang)}\u00a0kW"


def _opportunities(opportunities: list[Opportunity], lang: Language) -> Iterator[str]:
    headings = (Word.change, Word.takes_effect, Word.ask_from, Word.ask_by)
    possible = [each for each in opportunities if each.effective]
    cells = [[word.text(lang) for word in headings]]
    for each in possible:
        days = (each.effective, each.ask_from, each.ask_by)
        cells.append([each.what.text(lang), *(show(day, lang) if day else _NONE for day in days)])
    if possible:
        heading, *lines = table(cells)
        yield heading
        for line, each in zip(lines, possible, strict=True):
            yield line
            yield from row(cited(each.clauses), depth=2) if each.clauses else ()
    if closed := [each.what for each in opportunities if not each.effective]:
        yield from [*([""] if possible else []), *row(Word.not_open(changes=closed).text(lang))]


def _terms_json(days: Period, era: Era, decision: Rozhodnutie | None) -> dict[str, object]:
    zmluva, trial = era.zmluva, era.trial_on(days.from_)
    return {
        "from": days.from_,
        "to": None if days.to == date.max else days.to,
        "decision": decision.number if decision else None,
        "sadzba": _sadzba(era, decision),
        "mrk_kw": zmluva.mrk_kw,
        "istic": None if zmluva.istic is None else str(zmluva.istic),
        "rk": _rk_json(zmluva.rk) if zmluva.rk else None,
        "trial": {"until": trial.period.to, "purpose": trial.purpose} if trial else None,
    }


def _rk_json(rk: RezervovanaKapacita) -> dict[str, object]:
    if rk.awaits_order:
        return {"peak_of": {"from": rk.awaits_order.from_, "to": rk.awaits_order.to}, "months": rk.months}
    value = rk.quantity()
    return {value.unit.lower(): value.value, "months": rk.months}


def _opportunity_json(each: Opportunity) -> dict[str, object]:
    days = {"effective": each.effective, "ask_from": each.ask_from, "ask_by": each.ask_by}
    what = {"code": each.what.code, **each.what.values, "text": text_json(each.what)}
    return {**what, **days, "clauses": each.clauses}
