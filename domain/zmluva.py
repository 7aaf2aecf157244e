"""The contract of a point: what was agreed, and the facts that the decisions ask about."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Literal

from attrs import evolve, field, fields_dict, frozen

from .basics import arguments
from .basics.errors import InputError
from .basics.ids import is_eic as is_eic
from .basics.period import Period
from .basics.phrases import Problem
from .basics.values import (
    Number,
    checked,
    each,
    instance_of,
    naming,
    one_of,
    ordered,
    to_day,
)
from .equipment import AgreedPrices, OdovzdavacieMiesto, Transformer
from .facts import NO_FACTS, Facts, to_facts
from .istic import UNKNOWN, Istic, to_istic, to_istic_or_unknown
from .rezervovana_kapacita import RezervovanaKapacita
from .vyklad import Vyklad

METERING = ("A", "B", "C")
# Facts that a rate may require. Left unstated they are taken to hold, and the verdict says so.
FACTS = ("two_band_meter", "electric_heating", "charging_only", "unmetered")


class AfterContractError(InputError):
    """The day is after the contract's last."""


def _istic(value: Istic | str | None) -> Istic:
    return to_istic(value)


def _istic_or_unknown(value: Istic | str | None) -> Istic | Literal["unknown"]:
    return to_istic_or_unknown(value)


def _facts(value: Mapping[str, bool | Number] | str) -> Facts:
    return to_facts(value)


def _days(values: Sequence[arguments.Day]) -> tuple[date, ...]:
    return each(to_day)(values)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Zmluva:
    id: str = field(converter=arguments.id_)
    since: date = field(converter=arguments.day)
    until: date | None = field(default=None, converter=arguments.maybe_day)
    sadzba: str = field(converter=arguments.text)
    metering: str | None = checked(one_of(METERING), None)

    mrk_kw: Decimal | None = field(default=None, converter=arguments.maybe_positive)
    istic: Istic | Literal["unknown"] | None = field(default=None, converter=_istic_or_unknown)
    fallback_istic: Istic | None = field(default=None, converter=_istic)
    unsealed_istic: Istic | None = field(default=None, converter=_istic)
    single_phase: bool = field(default=False, converter=arguments.flag)
    rk: RezervovanaKapacita | None = checked(instance_of(RezervovanaKapacita), None)

    vulnerable: bool = field(default=False, converter=arguments.flag)
    nadstandard: bool = field(default=False, converter=arguments.flag)
    nadstandard_prices: AgreedPrices | None = checked(instance_of(AgreedPrices), None)
    traction: str | None = checked(one_of(("member", "unqualified")), None)
    agreed_cos_phi: Decimal | None = field(default=None, converter=arguments.maybe_positive)
    transformer: Transformer | None = checked(instance_of(Transformer), None)
    odovzdavacie_miesto: OdovzdavacieMiesto | None = checked(instance_of(OdovzdavacieMiesto), None)
    storage: bool = field(default=False, converter=arguments.flag)
    charger: bool = field(default=False, converter=arguments.flag)
    installed_w: Decimal | None = field(default=None, converter=arguments.maybe_number)
    occasional: bool = field(default=False, converter=arguments.flag)
    connected: date | None = field(default=None, converter=arguments.maybe_day)
    earlier_connections: tuple[date, ...] = field(default=(), converter=_days)

    two_band_meter: bool | None = field(default=None, converter=arguments.maybe_flag)
    electric_heating: bool | None = field(default=None, converter=arguments.maybe_flag)
    charging_only: bool | None = field(default=None, converter=arguments.maybe_flag)
    unmetered: bool | None = field(default=None, converter=arguments.maybe_flag)
    facts: Facts = field(default=NO_FACTS, converter=_facts)
    permanent_connection: bool | None = field(default=None, converter=arguments.maybe_flag)

    # The operator concluded it although a clause is against it.
    granted: bool = field(default=False, converter=arguments.flag)
    vyklad: Vyklad = checked(instance_of(Vyklad), Vyklad())

    def __attrs_post_init__(self) -> None:
        if self.until is not None:
            ordered(self.since, self.until, "until")
        if self.istic == UNKNOWN and self.fallback_istic is None:
            raise InputError(Problem.missing(), "fallback_istic")
        if self.istic != UNKNOWN and self.fallback_istic is not None:
            raise InputError(Problem.fallback_unused(), "fallback_istic")
        if self.istic is not None and self.mrk_kw is not None:
            raise InputError(Problem.exactly_one(keys=["mrk_kw", "istic"]), "mrk_kw")
        if self.nadstandard_prices and not self.nadstandard:
            raise InputError(Problem.missing(), "nadstandard")
        if self.agreed_cos_phi is not None and self.agreed_cos_phi > 1:
            raise InputError(Problem.above(value=self.agreed_cos_phi, most=1), "agreed_cos_phi")

    @property
    def period(self) -> Period:
        return Period(self.since, self.until or date.max)

    @property
    def has_mrk(self) -> bool:
        return self.mrk_kw is not None or self.istic is not None

    def claims(self) -> list[str]:
        """The arrangements in this contract that exist only where a decision provides for them."""
        found = [key for key in ("nadstandard", "traction", "agreed_cos_phi") if getattr(self, key)]
        own_use = self.odovzdavacie_miesto is not None and self.odovzdavacie_miesto.own_use
        return [*found, "own_use"] if own_use else found

    def circumstances(self) -> list[str]:
        """The facts in this contract that matter only where a decision gives them an effect."""
        keys = ("vulnerable", "transformer", "unsealed_istic", "occasional")
        found = [key for key in keys if getattr(self, key)]
        return [*found, "nested"] if self.odovzdavacie_miesto and self.odovzdavacie_miesto.nested else found

    def handed_over(self, since: date, terms: Mapping[str, object]) -> "Zmluva":
        """The next customer's contract. The connection stays, and what was personal does not."""
        for key in terms:
            one_of([name for name in fields_dict(Zmluva) if name != "since"])(key)
        given = {key.lower(): value for key, value in terms.items()}
        if self.rk and self.rk.awaits_order and "rk" not in given:
            raise InputError(Problem.rk_not_agreed(), "rk")
        kept = {"rk": self.rk and self.rk.as_agreed(), "connected": self.connected or self.since}
        fresh = {"since": since, "until": None, "vulnerable": False, "granted": False}
        return evolve(self, **{**kept, **fresh, **given})  # type: ignore[arg-type]

    def require_within(self, day: date, place: str) -> None:
        if day not in self.period:
            raise self._outside(day, place)

    def cut_to_contract(self, period: Period, place: str = "") -> Period:
        if self.until is None and self.since <= period.from_:
            return period
        if (inside := period & self.period) is None:
            raise self._outside(period, place)
        return inside

    def _outside(self, what: date | Period, place: str) -> InputError:
        if self.until is None:
            return InputError(Problem.before_contract(what=what, since=self.since), place)
        late = (what if isinstance(what, date) else what.from_) > self.until
        kind = AfterContractError if late else InputError
        return kind(Problem.outside_contract(what=what, contract=self.period), place)
