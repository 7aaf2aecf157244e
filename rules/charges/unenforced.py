"""A clause that a decision has and the engine does not apply."""

from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days
from sadzobnik.domain.trace.note import Alert

from ..reading.keys import keyed
from ..reading.phrases import Fault


@keyed
class Unenforced(Adjustment):
    """The clause is not applied, and every invoice of these rates says so."""

    SK = "Ustanovenie sa neuplatňuje a každá faktúra týchto sadzieb na to upozorňuje."

    def adjust(self, plan: Plan, days: Days) -> None:
        plan.notes.append(Alert(Fault.not_applied(clause=self.clauses[0]), self.clauses))
