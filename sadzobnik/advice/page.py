"""The advice as a page, with the plan drawn over the peaks."""

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.note import unique
from sadzobnik.reports.html.pages import decisions_of
from sadzobnik.reports.html.peaks import month_peaks, peaks_chart
from sadzobnik.reports.html.phrases import Page
from sadzobnik.reports.html.rendering import render
from sadzobnik.reports.html.sections import contract_facts
from sadzobnik.reports.phrases import Word

from .advice import Advice
from .phrases import Tip
from .summary import sections


def advice_page(advice: Advice, lang: Language = "en") -> str:
    point, days = advice.current.point, advice.period
    numbers = unique([number for faktura in advice.current.invoices for number in faktura.decisions])
    plan = {month.period.from_.replace(day=1): month.rk for month in advice.best.months() if month.rk}
    facts = {Page.point: point.id, Word.period: days, Word.decision: numbers}
    return render(
        "advice.html",
        lang,
        title=Tip.page,
        subject=point.id,
        decisions=decisions_of(point, numbers),
        facts=facts | contract_facts(point, days, lang),
        saved=(Tip.saved, advice.saving.amount),
        sections=sections(advice, lang),
        peaks=peaks_chart(month_peaks(point, days), lang, plan if advice.single else None),
    )
