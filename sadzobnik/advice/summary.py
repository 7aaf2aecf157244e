"""The advice as headings, sentences and tables, for the terminal and the page alike."""

from collections.abc import Iterator
from decimal import Decimal

from attrs import frozen

from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language, Message, show
from sadzobnik.domain.events import Change
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.reports.layout import RULE, cited, euros, row, table

from .advice import Advice
from .phrases import Tip
from .plan import Plan
from .rates import Offer

REACTIVE = (Code.ucinnik, Code.jalova_dodavka)


@frozen
class Section:
    heading: str
    # A header and its rows, with the places of the columns of numbers.
    rows: list[list[str]]
    numbers: tuple[int, ...]
    # Each with its clauses.
    sentences: list[tuple[str, str]]


def sections(advice: Advice, lang: Language) -> list[Section]:
    """The saving first."""

    def section(
        heading: object, rows: list[list[object]], numbers: tuple[int, ...], *said: object
    ) -> Section:
        cells = [["" if cell is None else show(cell, lang) for cell in each] for each in rows]
        pairs = [each if isinstance(each, tuple) else (each, "") for each in said]
        return Section(show(heading, lang), cells, numbers, [(show(text, lang), by) for text, by in pairs])

    with exactly():
        closed = [(f"{c.sadzba}: {r.text(lang)}", cited(r.clauses)) for c in advice.closed for r in c.reasons]
        needed = [f"{each.sadzba}: {said.text(lang)}" for each in advice.offers for said in each.needs()]
        crossings = [Tip.break_even(below=b.below, above=b.above, kwh=b.kwh) for b in advice.break_evens]
        found = [
            section(_headline(advice, lang), _options(advice, lang), (1, 2), *_cheaper_rate(advice, lang)),
            section(Tip.plan, _months(advice, lang), (1, 2, 4)),
            section(Tip.rates, _offers(advice, lang), (1, 2, 3), *needed, *crossings),
            section(Tip.closed, [], (), *closed),
            section(Tip.compensation, _compensation(advice, lang), (1, 2)),
            section(Tip.notes, [], (), *notes(advice)),
        ]
    return [each for each in found if each.rows or each.sentences]


def advice_text(advice: Advice, lang: Language = "en") -> str:
    lines = [*row(Tip.title(id=advice.current.point.id).text(lang), advice.period.text(lang)), RULE]
    for section in sections(advice, lang):
        lines += [*row(section.heading), *table(section.rows, section.numbers, depth=1)]
        lines += [line for text, clauses in section.sentences for line in row(text, clauses, depth=1)]
        lines.append("")
    return "\n".join(lines)


def notes(advice: Advice) -> list[Message]:
    start = Tip.free_opening() if advice.planned_from is None else Tip.kept(day=advice.planned_from)
    unplanned = [Tip.nothing_planned()] if _is_unplanned(advice) else []
    margin = [Tip.margin(margin=advice.margin)] if advice.margin else []
    return [
        Tip.hindsight(),
        start,
        *unplanned,
        *_beyond_the_period(advice),
        *margin,
        *[Tip.breaker_caveat()] * bool(advice.breaker),
        Tip.without_levies(),
    ]


def _beyond_the_period(advice: Advice) -> Iterator[Message]:
    """The saving is the period's alone, so each later request that the plan may cost is named."""
    planned = advice.best.point.events
    for verdict in advice.current.point.verdicts if planned != advice.current.point.events else ():
        if isinstance(event := verdict.event, Change) and event.effective > advice.period.to:
            if event not in planned:
                yield Tip.replaces_later(day=event.effective)
            elif verdict.pending:
                yield Tip.beside_pending(day=event.effective)


def _is_unplanned(advice: Advice) -> bool:
    """Whether the kept history leaves no month to choose for."""
    first = advice.planned_from
    return first is not None and first > advice.period.to.replace(day=1) and not advice.saving.amount


def _headline(advice: Advice, lang: Language) -> Message:
    if _is_unplanned(advice):
        return Tip.no_plan()
    saving = advice.saving.amount
    if saving > 0:
        return Tip.saving(saving=euros(saving, lang), share=round(100 * saving / advice.current.cost(), 1))
    if saving and (failed := _failed_now(advice)):
        return Tip.must_move(old=failed.sadzba, new=_rate(advice.best), cost=euros(-saving, lang))
    if saving:
        return Tip.margin_costs(cost=euros(-saving, lang))
    if advice.best_offer.failed:
        return Tip.no_saving_on_failed(sadzba=_rate(advice.best))
    return Tip.no_sure_saving() if any(each.undecided for each in advice.offers) else Tip.no_saving()


def _failed_now(advice: Advice) -> Offer | None:
    """The present rate, if the plan leaves it because it fails its test."""
    held = _rate(advice.current)
    return next((x for x in advice.offers if x.sadzba == held != _rate(advice.best) and x.failed), None)


def _rate(plan: Plan) -> str:
    return plan.invoices[-1].sadzby[-1]


def _kw(value: Decimal | None) -> Decimal | None:
    return value and (round(value) if value == int(value) else round(value, 2)) + Decimal(0)


def _options(advice: Advice, lang: Language) -> list[list[object]]:
    best = Tip.best_but_failed if advice.best_offer.failed else Tip.best
    plans = [] if _is_unplanned(advice) else [(best(sadzba=_rate(advice.best)), advice.best)]
    if advice.single:
        plans.append((Tip.single(rk=_kw(advice.single.months()[-1].rk)), advice.single))
    if breaker := advice.breaker:
        plans.append((Tip.breaker(istic=breaker.istic, kw=breaker.kw, peak=_kw(breaker.peak)), breaker.plan))
    now = advice.current.cost()
    return [
        [Tip.terms, Tip.cost, Tip.saved],
        [Tip.current(sadzba=_rate(advice.current)), euros(now, lang), None],
        *([what, euros(plan.cost(), lang), euros(now - plan.cost(), lang)] for what, plan in plans),
    ]


def _cheaper_rate(advice: Advice, lang: Language) -> list[Message]:
    best = advice.best_offer
    cheaper = [each for each in advice.offers if each.total < best.total]
    sure = [
        (Tip.cheaper_rate if c.is_tested else Tip.cheaper_untested)(
            sadzba=c.sadzba, saving=euros(best.total - c.total, lang)
        )
        for c in cheaper
        if c.passed
    ]
    open = [Tip.hangs(sadzba=each.sadzba) for each in (best, *cheaper) if each.undecided]
    return sure[:1] + open


def _months(advice: Advice, lang: Language) -> list[list[object]]:
    months = advice.best.months()
    if not (advice.single or any(month.file_by for month in months)):
        return []
    rows: list[list[object]] = [[Tip.month, Tip.peak, Tip.rk, Tip.type, Tip.cost, Tip.file_by]]
    for month in months:
        kind = Tip.months(months=month.months) if month.months else None
        peak = month.peak and round(month.peak, 2)
        rows.append([month.period.from_, peak, _kw(month.rk), kind, euros(month.net, lang), month.file_by])
    return rows


def _offers(advice: Advice, lang: Language) -> list[list[object]]:
    rows: list[list[object]] = [[Tip.sadzba, Tip.billed, Tip.settled, Tip.total, Tip.test]]
    for each in advice.offers:
        amounts = (each.plan.cost(), each.total - each.plan.cost(), each.total)
        rows.append([each.sadzba, *(euros(amount, lang) for amount in amounts), _outcome(each)])
    return rows


def _outcome(offer: Offer) -> Message | None:
    if offer.undecided:
        return Tip.untested(cause=offer.untested) if offer.untested else Tip.undecided()
    if offer.failed:
        return Tip.failed()
    return Tip.passed() if offer.is_tested else None


def _compensation(advice: Advice, lang: Language) -> list[list[object]]:
    plans = (advice.current, advice.best)
    rows: list[list[object]] = [
        [code, *(euros(plan.cost(code), lang) for plan in plans)]
        for code in REACTIVE
        if advice.current.cost(code)
    ]
    return [[None, Tip.as_it_is, Tip.under_plan], *rows] if rows else []
