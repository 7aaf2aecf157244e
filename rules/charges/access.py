"""Charges by the month: `pristup`, and what it shares with a rulebook's own monthly fees."""

from collections.abc import Sequence

from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.billing.due import ONE, Due, flat, priced, trimmed
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Charge, Proration
from sadzobnik.domain.billing.runs import said_by, size_of
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.contract.terms import PhaseRule, Terms
from sadzobnik.domain.rezervovana_kapacita import MONTHLY, QUARTERLY
from sadzobnik.domain.sadzba import PER_AMP, PER_POINT, Sadzba
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, constant

ONE_MONTH = constant(1, "month", Label.months)


class ByTheMonth(Charge):
    """A monthly fee, of which part of a month pays what the decision's proration says."""

    def fee(self, plan: Plan) -> Due | Note | None:
        """For a whole month, or why there is none."""
        raise NotImplementedError

    def basis(self, stretch: Stretch) -> object:
        fee = None if self.CODE in stretch.plan.exemptions else stretch.plan.once(self.fee)
        size = size_of(fee.amount) if isinstance(fee, Due) else fee
        return size, said_by(stretch.terms.sadzba.one(Proration))

    def charge(self, stretch: Stretch) -> Sequence[Due | Note]:
        plan, terms, proration = stretch.plan, stretch.terms, stretch.terms.sadzba.one(Proration)
        if proration.is_one_month(stretch.period, terms):
            return plan.once(self._for_one_month)
        if not isinstance(fee := plan.once(self.fee), Due):
            return [fee] if fee else []
        monthly = fee.amount.named(Label.fee)
        amount = proration.prorate(monthly, stretch.period, terms)
        months = EXACT.divide(amount.value, monthly.value) if monthly.value else ONE
        return [Due(amount, fee.size, fee.price, trimmed(months))]

    def _for_one_month(self, plan: Plan) -> Sequence[Due | Note]:
        if not isinstance(fee := self.fee(plan), Due):
            return [fee] if fee else []
        return [Due(fee.amount.named(Label.fee) * ONE_MONTH, fee.size, fee.price, ONE)]


class Access(ByTheMonth):
    """The rate's price for the point, for its breaker or for its RK."""

    CODE = Code.pristup

    def basis(self, stretch: Stretch) -> object:
        return super().basis(stretch), bool(stretch.plan.group)

    def fee(self, plan: Plan) -> Due | Note | None:
        terms, group = plan.terms, plan.group
        if (capacity := plan.capacity) is None:
            if group or terms.only_feeds_in:
                return group.note if group else None
            fee = agreed_fee(plan.prices, terms)
        else:
            kw, price, factor = capacity.kw, capacity.price, capacity.factor
            fee = priced(kw, price) if price else fee_for(plan.prices, kw, capacity.months, terms)
            fee = Due(fee.amount * factor, fee.size, fee.price and fee.price * factor) if factor else fee
            fee = group.beside(fee) if group else fee
        if fee and plan.fee_losses:
            monthly = fee.amount.named(Label.fee)
            return flat(monthly + monthly * plan.fee_losses)
        return fee


ACCESS = Access(name=Code.pristup.name, clauses=())


def agreed_fee(prices: Sadzba, terms: Terms) -> Due | None:
    """The monthly fee for the capacity in the contract."""
    price, rk = prices.pristup, terms.zmluva.rk
    if price is not None and price.unit == PER_POINT:
        return flat(price)
    if price is not None and price.unit == PER_AMP:
        return for_rk_in_amps(price, terms, prices.pristup_kw)
    return fee_for(prices, terms.rk(), rk.term if rk else MONTHLY, terms) if prices.has_rk else None


def fee_for(prices: Sadzba, kw: Quantity, months: int, terms: Terms) -> Due:
    """The monthly fee for so many kW of that type of RK."""
    typed = {MONTHLY: prices.pristup_1, QUARTERLY: prices.pristup_3}.get(months, prices.pristup_12)
    price = typed or prices.pristup_kw or prices.pristup
    assert price is not None, "only a rate with an RK is asked"
    return for_kw(kw, price, terms)


def for_kw(kw: Quantity, price: Quantity, terms: Terms) -> Due:
    """At a price for each kW, or for each of the amps that they convert to."""
    if price.unit == PER_AMP:
        return _for_amps((kw / terms.kw_per_amp()).named(Label.rk), price, terms)
    return priced(kw, price)


def for_rk_in_amps(price: Quantity, terms: Terms, per_kw: Quantity | None = None) -> Due:
    """The breaker, or a lower RK. One that is agreed in kW pays `per_kw`, if there is such a price."""
    rk = terms.zmluva.rk
    if rk is None or rk.quantity().unit == "A":
        return _for_amps(terms.breaker().amps if rk is None else rk.quantity(), price, terms)
    clauses = terms.sadzba.one(PhaseRule).equal_rk_clauses()
    if clauses and terms.rk().value == terms.mrk().value:
        return _for_amps(terms.breaker().amps, price, terms).citing(clauses)
    return for_kw(terms.rk(), per_kw or price, terms)


def _for_amps(amps: Quantity, price: Quantity, terms: Terms) -> Due:
    return priced(terms.sadzba.one(PhaseRule).amps_billed(terms.breaker().at(amps)), price)
