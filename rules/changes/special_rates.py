"""What a rulebook itself lays down for a rate: the facts that it needs, and the hours of its low band."""

from collections.abc import Iterator

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_text
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days
from sadzobnik.domain.contract.questions import Condition
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.facts import to_fact_name
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, given
from sadzobnik.domain.zmluva import FACTS

from ..reading.keys import figure, keyed, plain
from ..reading.phrases import Fault
from ..reading.place import Wording
from ..schedule import Schedule
from .phrases import Answer


@keyed
class DeclaredFact(Condition):
    """The rate needs a `fact` that the rulebook names, or a power of `at_least`. Unstated, it is assumed."""

    SK = (
        "Sadzba má vlastnú podmienku `fact`, prípadne s výkonom `at_least`. Neuvedená sa považuje za splnenú."
    )
    fact: str = plain(to_fact_name)
    means: Wording = plain(Wording.read)
    at_least: Quantity | None = figure("kW", Label.limit, None, positive=True)

    def __post_init__(self) -> None:
        if self.fact in FACTS:
            raise InputError(Fault.built_in_fact(fact=self.fact), "fact")

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        stated, key = terms.zmluva.facts.get(self.fact), f"facts.{self.fact}"
        values = {"sadzba": terms.sadzba.name, "fact": self.means}
        if stated is None:
            yield self.note(Answer.declared_assumed(key=key, **values))
        elif stated is False:
            yield self.breach(Answer.declared_denied(**values))
        elif self.at_least is None:
            if stated is not True:
                raise InputError(Problem.not_a_flag(value=stated), key)
        elif stated is True:
            raise InputError(Problem.fact_in_kw(least=self.at_least), key)
        elif (power := given(stated, "kW", Label.installed, key)) < self.at_least:
            low = Answer.declared_too_low(power=power, least=self.at_least, **values)
            yield self.breach(low, power, self.at_least)


@keyed
class NtSchedule(Adjustment):
    """The low band runs in the `hours` given, such as "fri 15:00 - mon 06:00", at every point."""

    SK = "Nízke pásmo platí na každom mieste v čase `hours`, napríklad „pi 15:00 - po 06:00“."
    hours: str = plain(lambda text: Schedule.parse(to_text(text)).text)

    @property
    def schedule(self) -> Schedule:
        return Schedule.parse(self.hours)

    def adjust(self, plan: Plan, days: Days) -> None:
        plan.cite([Code.distribucia], self.clauses)
