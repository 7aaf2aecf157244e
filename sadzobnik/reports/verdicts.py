"""The verdicts on a point's history, as text."""

from collections.abc import Iterator, Sequence

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.values import to_month
from sadzobnik.domain.contract.phrases import Ruling
from sadzobnik.domain.contract.verdict import Verdict
from sadzobnik.domain.equipment import OdovzdavacieMiesto
from sadzobnik.domain.events import Event, Terminate
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita
from sadzobnik.domain.zmluva import Zmluva
from sadzobnik.files.points import event_to_dict

from .invoice import note_rows, vyklad_rows
from .layout import RULE, cited, row
from .phrases import Detail, EventName, Word
from .plain_phrases import Choice

_DAYS = ("effective", "until", "requested")


def verdicts_text(zmluva: Zmluva, verdicts: Sequence[Verdict], lang: Language = "en") -> str:
    rows = [*row(zmluva.id), RULE]
    for place, verdict in enumerate(verdicts):
        if verdict.event:
            title = f"events[{place - 1}]  {event_text(verdict.event, lang)}"
        else:
            title = (
                f"{Word.opening.text(lang)}: {zmluva.sadzba}, {Word.effective(day=zmluva.since).text(lang)}"
            )
        rows += row(title, answer(verdict).text(lang))
        rows += [*_grounds(verdict, lang), ""]
    vyklad = {name: choice for verdict in verdicts for name, choice in verdict.vyklad.items()}
    return "\n".join([*rows[:-1], *vyklad_rows(vyklad, lang)])


def answer(verdict: Verdict) -> Word:
    return Word.accepted if verdict.accepted else Word.pending if verdict.pending else Word.refused


def _grounds(verdict: Verdict, lang: Language) -> Iterator[str]:
    yield from note_rows(verdict.reasons + verdict.notes, lang, explain=False)
    if verdict.accepted:
        checked = Word.checked(clauses=cited(verdict.clauses)).text(lang)
        yield from row(checked, depth=1) if verdict.clauses else ()
    elif outlook := verdict.outlook():
        yield from row(" ".join(each.text(lang) for each in outlook), depth=1)
    if verdict.grantable:
        yield from row(Ruling.how_to_grant.text(lang), depth=1)


def event_text(event: Event, lang: Language) -> str:
    details = []
    words = {"effective": "until"} if isinstance(event, Terminate) else {}
    days = [
        Word[words.get(key, key)](day=day).text(lang) for key in _DAYS if (day := getattr(event, key, None))
    ]
    for key, written in event_to_dict(event).items():
        value = getattr(event, key, None)
        if key == "rk":
            details.append(f"RK {rk_text(value, lang)}")
        elif key == "sadzba":
            details.append(written)
        elif key == "month":
            details.append(Detail.month(value=f"{to_month(written).to:%m/%Y}").text(lang))
        elif isinstance(value, OdovzdavacieMiesto):
            details.append(_plant_text(value, lang))
        elif key in ("reason", "purpose", "what"):
            details.append(Detail[f"{key}_{value}"].text(lang))
        elif key not in ("type", *_DAYS):
            said = Detail[key](value=written if key == "istic" else value)
            details.append((Detail.without(what=said) if value is False else said).text(lang))
    return f"{EventName[event.TYPE].text(lang)}: {'; '.join(details + days)}"


def _plant_text(plant: OdovzdavacieMiesto, lang: Language) -> str:
    figures = {Detail.installed_kw: plant.installed_kw, Detail.mrk_kw: plant.mrk_kw}
    source = [Choice[f"source_{plant.source}"]] * (plant.source != "other")
    said = [*source, *(words(value=kw) for words, kw in figures.items() if kw is not None)]
    return Detail.odovzdavacie_miesto(value=said).text(lang)


def rk_text(rk: RezervovanaKapacita | None, lang: Language) -> str:
    if rk is None:
        return "–"
    value = Word.rk_of_peak(month=f"{rk.awaits_order.to:%m/%Y}") if rk.awaits_order else rk.quantity()
    return (Word.rk_type(value=value, months=rk.months) if rk.months else value).text(lang)
