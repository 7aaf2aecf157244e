"""Invoices or a verdict, as a feature file that states them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from attrs import evolve, frozen

from sadzobnik.domain import events
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Catalogue, Language, show
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_day
from sadzobnik.domain.contract.verdict import Verdict
from sadzobnik.domain.faktura import Faktura, sum_of
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita
from sadzobnik.domain.trace.phrases import in_order
from sadzobnik.files.points import point_to_dict
from sadzobnik.reports.html.sections import by_charge
from sadzobnik.reports.layout import euros, printable

from ..language.names import Charge, Days, Key, Measured, Purpose, Reason, Report, Value
from ..language.notation import wording
from .transcript_phrases import Step

_SAID_APART = ("format", "rulebooks", "sustava", "sadzba", "since", "events", "readings")
_UNITS = {"kw": "kW", "kwh": "kWh", "kvarh": "kVArh"}
_DAYS = ("from", "to", "until", "connected", "earlier_connections")


@frozen
class Transcript:
    """The paths are as the feature file will name them."""

    lang: Language
    rules: str
    levies: str
    # Stores a point whose history no steps can say, and returns its path.
    store: Callable[[OdberneMiesto], str]

    def of_invoices(self, point: OdberneMiesto, period: Period | None, odvody: Odvody | None) -> str:
        invoices, words = point.bill(period, odvody=odvody), _Words(self.lang)
        days = Period(invoices[0].period.from_, invoices[-1].period.to)
        lines = [words.step(Step.levies, path=self.levies)] if odvody else []
        lines += [words.step(Step.bill, first=days.from_, last=days.to), *words.invoices(invoices)]
        return self._feature(point, Step.invoices_title(period=days), lines)

    def of_verdict(self, point: OdberneMiesto, event: events.Event) -> str:
        point, words = evolve(point, readings=()), _Words(self.lang)
        if not (asked := words.event(event, Step.when)):
            raise InputError(Step.unsaid())
        verdict = point.judge(event)
        title = Step.accepted_title if verdict.accepted else Step.refused_title
        return self._feature(
            point, Step.pending_title if verdict.pending else title, [*asked, *words.verdict(verdict)]
        )

    def _feature(self, point: OdberneMiesto, title: object, steps: list[str]) -> str:
        words = _Words(self.lang)
        given = words.point(point) or [words.step(Step.point_file, path=self.store(point))]
        if not all(decision.shipped for decision in point.sustava.rozhodnutia):
            given.insert(0, words.step(Step.rulebooks, path=self.rules))
        text = Step.feature(id=printable(point.id), title=title).text(self.lang)
        return text + "".join(f"    {line}\n" for line in words.joined([*given, *steps]))


def _flat(data: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in data.items():
        is_table = isinstance(value, dict) and value
        yield from ((f"{key}.{inner}", each) for inner, each in value.items()) if is_table else [(key, value)]


@frozen
class _Words:
    lang: Language

    def step(self, phrase: Step, **values: object) -> str:
        return phrase(**values).text(self.lang)

    def joined(self, lines: Iterable[str]) -> Iterator[str]:
        """With And for a keyword that repeats."""
        last = ""
        for line in lines:
            keyword, _, rest = line.partition(" ")
            yield f"{Step.and_.text(self.lang)} {rest}" if keyword and keyword == last else line
            last = keyword or last

    def point(self, point: OdberneMiesto) -> list[str] | None:
        """`None` if there is something that no step says."""
        data = point_to_dict(point)
        keys = {k: v for k, v in _flat(data) if k not in _SAID_APART}
        choices = {key: keys.pop(key) for key in list(keys) if key.startswith("vyklad.")}
        history = [self.event(event, Step.given) for event in point.events]
        has_words = all(key.replace(".", "__") in Key.__members__ for key in keys)
        if not (has_words and all(history) and " " not in point.sustava.name):
            return None
        zmluva = point.signed
        lines = [self.step(Step.point, sustava=point.sustava.name, sadzba=zmluva.sadzba, since=zmluva.since)]
        lines += self.table(
            [Key[key.replace(".", "__")], self.value(key, said)] for key, said in keys.items()
        )
        lines += [self.step(Step.vyklad, name=key.partition(".")[2], choice=v) for key, v in choices.items()]
        lines += [line for steps in history for line in steps]
        if readings := data.get("readings"):
            columns = [column for column in Measured if any(column.name in each for each in readings)]
            rows = [
                [self.value(key, each.get(key)) for key in ("from", "to", *(c.name for c in columns))]
                for each in readings
            ]
            lines += [self.step(Step.readings), *self.table([[Days.from_, Days.to, *columns], *rows])]
        return lines

    def event(self, event: events.Event, keyword: Step) -> list[str]:
        """Empty for a kind that it has no words for."""
        what: object
        match event:
            case events.ChangeRk():
                what = Step.rk(type=self.rk_type(event.rk, "asked"), value=self.rk(event.rk))
            case events.ChangeSadzba():
                what = Step.rate(sadzba=event.sadzba)
            case events.ChangeMrk() if event.mrk_kw:
                what = Step.mrk(kw=self.number(event.mrk_kw))
            case events.ChangeMrk() if event.istic:
                what = Step.breaker(istic=str(event.istic))
            case events.StartTrial():
                what = Step.trial
            case events.Terminate():
                return [self.step(Step.terminate, keyword=keyword, day=event.effective)]
            case _:
                return []
        parts = [Step.asks(keyword=keyword, day=event.requested, what=what)]
        if isinstance(event, events.ChangeSadzba | events.ChangeMrk) and event.rk:
            parts.append(Step.with_rk(type=self.rk_type(event.rk, "with"), value=self.rk(event.rk)))
        parts.append(Step.from_(day=event.effective))
        parts += [Step.until(day=event.until)] if isinstance(event, events.StartTrial) else []
        ends = [Reason[event.reason]] if isinstance(event, events.ChangeSadzba) and event.reason else []
        texts = [show(part, self.lang) for part in parts] + [wording(end, self.lang) for end in ends]
        if isinstance(event, events.StartTrial) and event.purpose:
            texts.append(wording(Purpose[event.purpose], self.lang))
        if isinstance(event, events.ChangeMrk) and event.istic and event.revizna_sprava:
            texts.append(wording(Report.revizna_sprava, self.lang))
        return [" ".join(" ".join(texts).split()), *[self.step(Step.grant, keyword=keyword)] * event.granted]

    def verdict(self, verdict: Verdict) -> Iterator[str]:
        if verdict.accepted:
            yield self.step(Step.accepted)
        elif verdict.pending:
            yield self.step(Step.pending)
        else:
            clauses = [citation.rpartition(" ")[2] for citation in verdict.clauses]
            yield self.step(Step.refused_under, clauses=clauses) if clauses else self.step(Step.refused)
            if verdict.earliest:
                yield self.step(Step.earliest, day=verdict.earliest)
            elif (found := verdict.prospect) and not found.pending:
                yield self.step(Step.file_again, first=found.ask_from, day=found.effective)
            elif not found:
                yield self.step(Step.never)

    def invoices(self, invoices: Sequence[Faktura]) -> Iterator[str]:
        charged = [by_charge(each.lines + each.vat) for each in invoices]
        codes = in_order(code for each in charged for code in each)
        rows = [
            [each.period.from_, each.period.to, *(self.euros(own.get(code)) for code in codes)]
            for each, own in zip(invoices, charged, strict=True)
        ]
        names = [wording(Charge[code.name], self.lang) if code.is_member else code.name for code in codes]
        if len(invoices) > 1 and codes:
            yield self.step(Step.invoices)
            yield from self.table([[Days.from_, Days.to, *names], *rows])
        else:
            for name, amount in zip(names, rows[0][2:], strict=True):
                yield self.step(Step.line, charge=name, amount=amount)
        yield self.step(Step.net, amount=self.euros(sum_of(line for each in invoices for line in each.lines)))

    def table(self, rows: Iterable[Sequence[object]]) -> list[str]:
        cells = [[self.cell(each) for each in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        return [f"  | {' | '.join(map(str.ljust, row, widths))} |" for row in cells]

    def cell(self, value: object) -> str:
        text = (
            wording(value, self.lang) if isinstance(value, Catalogue) else printable(show(value, self.lang))
        )
        return text.replace("\\", "\\\\").replace("|", "\\|")

    def value(self, key: str, value: object) -> object:
        if isinstance(value, list):
            return "; ".join(self.cell(self.value(key, each)) for each in value)
        if isinstance(value, bool):
            return Value.true if value else Value.false
        if value is None or key.endswith("id"):
            return value or ""
        if key in _DAYS:
            return to_day(value)
        units = [_UNITS[word] for word in re.split("[._]", key) if word in _UNITS]
        return Value.__members__.get(str(value)) or " ".join([self.number(value), *units])

    def number(self, value: object) -> str:
        """Every digit, and no mark between thousands."""
        text = f"{value:f}" if isinstance(value, Decimal) else str(value)
        return text.replace(".", ",") if self.lang == "sk" else text

    def euros(self, amount: Decimal | None) -> str:
        return "-" if amount is None else euros(amount, self.lang).replace("\u00a0", " ")

    def rk(self, rk: RezervovanaKapacita) -> str:
        return f"{self.number(rk.quantity().value)} {rk.quantity().unit}"

    def rk_type(self, rk: RezervovanaKapacita, case: str) -> object:
        return Step[f"{case}_months"](months=rk.months) if rk.months else ""
