"""The advice as JSON."""

from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.trace.note import Note
from sadzobnik.files.points import point_to_dict
from sadzobnik.reports.data import text_json

from .advice import Advice
from .plan import Plan
from .summary import REACTIVE, notes


def advice_json(advice: Advice) -> dict[str, object]:
    """A value for `reports.data.encode`. Billing its `point` gives its `best`."""
    single, breaker = advice.single, advice.breaker
    with exactly():
        return {
            "id": advice.current.point.id,
            "from": advice.period.from_,
            "to": advice.period.to,
            "planned_from": advice.planned_from,
            "margin": advice.margin,
            "current": advice.current.cost(),
            "best": advice.best.cost(),
            "saving": advice.saving.amount,
            "months": _months(advice.best),
            "single": single and {"rk_kw": single.months()[-1].rk, **_priced(single)},
            "rates": [
                {
                    "sadzba": each.sadzba,
                    "billed": each.plan.cost(),
                    "total": each.total,
                    "passed": None if each.undecided else each.passed,
                    "undecided": each.undecided,
                    "needs": list(map(text_json, each.needs())),
                }
                for each in advice.offers
            ],
            "closed": [
                {"sadzba": each.sadzba, "reasons": list(map(_reason, each.reasons))} for each in advice.closed
            ],
            "break_even": [
                {"below": each.below, "above": each.above, "kwh": each.kwh.value, "trace": each.kwh}
                for each in advice.break_evens
            ],
            "breaker": breaker and {"istic": str(breaker.istic), "kw": breaker.kw, **_priced(breaker.plan)},
            "compensation": {code.name: advice.current.cost(code) for code in REACTIVE},
            "notes": [text_json(note) for note in notes(advice)],
            "point": point_to_dict(advice.best.point),
        }


def _priced(plan: Plan) -> dict[str, object]:
    return {"net": plan.cost(), "point": point_to_dict(plan.point)}


def _months(plan: Plan) -> list[dict[str, object]]:
    return [
        {
            "from": month.period.from_,
            "to": month.period.to,
            "peak_kw": month.peak,
            "rk_kw": month.rk,
            "rk_months": month.months,
            "net": month.net,
            "file_by": month.file_by,
        }
        for month in plan.months()
    ]


def _reason(note: Note) -> dict[str, object]:
    return {"text": text_json(note.message), "clauses": note.clauses}
