"""A charge that a rulebook declares itself."""

import re
from collections.abc import Iterator, Sequence

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.values import to_text
from sadzobnik.domain.billing.due import Due, flat, priced
from sadzobnik.domain.billing.phrases import Remark
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.runs import energy_basis
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.contract.terms import PhaseRule
from sadzobnik.domain.sadzba import PER_AMP, PER_KW, PER_POINT, Sadzba
from sadzobnik.domain.trace import units
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.trace.phrases import Code, Declaration, Label, Measure
from sadzobnik.domain.trace.quantity import Quantity

from ..reading.keys import figure, keyed, plain, texts, word
from ..reading.phrases import Fault
from ..reading.place import Wording
from .access import ByTheMonth, for_kw, for_rk_in_amps
from .phrases import Why

_PER_KWH = "EUR/kWh"
_UNITS = (PER_POINT, _PER_KWH, PER_KW, PER_AMP)
_CODE = re.compile(r"[a-z][a-z0-9_-]{0,39}")


def _to_code(value: object) -> str:
    if not _CODE.fullmatch(code := to_text(value)):
        raise InputError(Fault.not_a_code(value=quoted(value)))
    if code in Code.__members__:
        raise InputError(Fault.code_taken(value=quoted(value), charge=Code[code]))
    return code


@keyed
class Fee(ByTheMonth):
    """A further charge under its own `code` and `label`: by the month, the kWh, or the RK's kW or amps."""

    SK = "Ďalšia položka s vlastným `code` a `label`: za mesiac, za kWh alebo za kW či ampér RK."
    code: str = plain(_to_code)
    label: Wording = plain(Wording.exactly)
    price: Quantity = figure(_UNITS, Label.price)
    # What else a scenario, or an invoice that is reconciled, may call it.
    synonyms: tuple[str, ...] = texts()
    # The charge that it follows on an invoice.
    after: str = word([code.name for code in Code if code is not Code.dph], Code.jalova_dodavka.name)

    def __post_init__(self) -> None:
        measure = Measure.energy if self._is(_PER_KWH) else Measure.months
        said = Declaration(self.code, self.label.en, self.label.sk, measure, self.synonyms, after=self.after)
        object.__setattr__(self, "CODE", Code.declare(said))

    def faults_on(self, sadzba: Sadzba) -> Iterator[Message]:
        if self._is(PER_AMP) and sadzba.level != "NN":
            yield Fault.amps_above_nn(rule=self.name)
        elif self._is(PER_AMP) and (sadzba.has_rk or sadzba.household) and not sadzba.all(PhaseRule):
            yield Fault.no_rule(kinds=["phases"])

    def basis(self, stretch: Stretch) -> object:
        return energy_basis(stretch) if self.CODE.measure is Measure.energy else super().basis(stretch)

    def charge(self, stretch: Stretch) -> Sequence[Due | Note]:
        if self.CODE.measure is Measure.months:
            return super().charge(stretch)
        if not stretch.readings:
            return [self.note(Remark.no_energy())]
        return [self._cited(priced(stretch.energy(), self.price))]

    def fee(self, plan: Plan) -> Due | Note:
        terms = plan.terms
        if self._is(PER_POINT):
            return self._cited(flat(self.price))
        # A household has no RK, but it has a breaker.
        if not (terms.sadzba.has_rk or (terms.sadzba.household and self._is(PER_AMP))):
            return self.note(Why.rate_without_rk(sadzba=terms.sadzba.name))
        if plan.group or terms.only_feeds_in:
            return Alert(Why.point_without_rk(charge=self.CODE), self.clauses)
        if self._is(PER_AMP) and not (plan.trial and plan.capacity):
            return self._cited(for_rk_in_amps(self.price, terms))
        return self._cited(for_kw(plan.reserved_kw(), self.price, terms))

    def _is(self, unit: str) -> bool:
        return not units.combine(self.price.unit, unit, -1)[0]

    def _cited(self, due: Due) -> Due:
        further = tuple(clause for clause in self.clauses if clause not in self.price.clauses)
        return due.citing(further) if further else due
