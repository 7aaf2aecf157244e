"""An era of the contract, read under one decision, and the rules that say how large its connection is."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Self

from attrs import define, field

from ..basics.errors import InputError
from ..basics.exact import EXACT
from ..basics.phrases import Problem
from ..era import Era
from ..istic import Istic, Rating
from ..rezervovana_kapacita import RezervovanaKapacita
from ..rozhodnutie import Rozhodnutie
from ..sadzba import Rule, Sadzba
from ..skusobna_prevadzka import SkusobnaPrevadzka
from ..trace.note import Alert
from ..trace.phrases import Label
from ..trace.quantity import Quantity, given
from ..zmluva import Zmluva
from .phrases import Ruling

_PHASE_KV = Decimal("0.23")


@define
class Terms:
    era: Era
    zmluva: Zmluva
    rozhodnutie: Rozhodnutie
    sadzba: Sadzba
    # Every month on these terms asks for them, several times.
    _rk: Quantity | None = field(default=None, init=False, eq=False, repr=False)
    _mrk: Quantity | None = field(default=None, init=False, eq=False, repr=False)

    @classmethod
    def of(cls, era: Era, rozhodnutie: Rozhodnutie) -> Self:
        return cls(era, era.zmluva, rozhodnutie, rozhodnutie.sadzba(era.zmluva.sadzba))

    def amended(self, **changes: object) -> Self:
        return self.of(self.era.amended(**changes), self.rozhodnutie)

    def with_rk_of(self, value: Quantity, months: int | None = None) -> Self:
        """With an RK that a clause imposes, of the agreed type unless another is given."""
        held = self.zmluva.rk
        return self.amended(rk=RezervovanaKapacita.unagreed(months or (held and held.months) or None, value))

    @property
    def trial(self) -> SkusobnaPrevadzka | None:
        return self.era.trial_on(self.era.since)

    @property
    def seeks_rk(self) -> bool:
        """Whether a new point is in the trial that is to find its first RK."""
        return self.zmluva.rk is None and (trial := self.trial) is not None and trial.finds_first_rk

    @property
    def on_nn(self) -> bool:
        return self.sadzba.level == "NN"

    @property
    def metering(self) -> str:
        return self.zmluva.metering or ("C" if self.on_nn else "A")

    @property
    def only_feeds_in(self) -> bool:
        zmluva = self.zmluva
        return (
            zmluva.odovzdavacie_miesto is not None
            and not (zmluva.has_mrk or zmluva.rk)
            and self.sadzba.has_rk
        )

    @property
    def rk_is_breaker(self) -> bool:
        """Whether no RK is agreed apart from the breaker."""
        rk = self.zmluva.rk
        return self.on_nn and (rk is None or (rk.a is not None and rk.a == self.breaker().amps.value))

    def require_complete(self) -> None:
        """Raises unless the contract gives what its rate is billed on."""
        zmluva, sadzba = self.zmluva, self.sadzba
        if not self.on_nn and zmluva.istic is not None:
            raise InputError(Problem.not_on_level(level=sadzba.level, other="mrk_kw"), "istic")
        if not self.on_nn and zmluva.rk and zmluva.rk.a is not None:
            raise InputError(Problem.not_on_level(level=sadzba.level, other="rk.kw"), "rk.a")
        if zmluva.rk and zmluva.rk.months is None and sadzba.pristup_12:
            raise InputError(Problem.needed_by_rate(sadzba=sadzba.name), "rk.months")
        if (sadzba.needs_breaker or sadzba.has_rk) and not self.only_feeds_in:
            self.size()

    def doubts(self) -> Iterator[Alert]:
        """What no clause forbids in these terms, but is unlikely to be meant."""
        transformer, rate = self.zmluva.transformer, self.sadzba
        if transformer and transformer.level not in (None, rate.level):
            sides = {"kv": transformer.kv, "own": transformer.level, "level": rate.level}
            yield Alert(Ruling.transformer_level(sadzba=rate.name, **sides))

    def breaker(self) -> Rating:
        for rule in self.sadzba.all(BreakerRule):
            if rating := rule.rating(self):
                return rating
        if isinstance(self.zmluva.istic, Istic):
            return self.zmluva.istic.rating(f"{self.era.mrk_source}istic")
        raise InputError(Problem.needed_by_rate(sadzba=self.sadzba.name), "istic")

    def size(self) -> Quantity:
        """The MRK in a form that needs no conversion: amps of all phases on NN, else kW."""
        return self.breaker().total() if self.on_nn else self.mrk()

    def rough_kw(self) -> Decimal | None:
        """About what the connection carries, for telling a plausible reading. Never for an amount."""
        zmluva = self.zmluva
        istic = zmluva.istic if isinstance(zmluva.istic, Istic) else zmluva.fallback_istic
        return EXACT.multiply(istic.amps, EXACT.multiply(istic.phases, _PHASE_KV)) if istic else zmluva.mrk_kw

    def kw_per_amp(self) -> Quantity:
        return self.sadzba.one(PowerConversion).kw_per_amp(self.breaker().phases, self)

    def exact_mrk(self) -> Quantity:
        """The MRK in kW before any clause rounds it."""
        if self.zmluva.mrk_kw is not None:
            return given(self.zmluva.mrk_kw, "kW", Label.mrk, f"{self.era.mrk_source}mrk_kw")
        if not self.on_nn:
            raise InputError(Problem.needed_by_rate(sadzba=self.sadzba.name), "mrk_kw")
        return (self.breaker().amps * self.kw_per_amp()).named(Label.mrk)

    def mrk(self) -> Quantity:
        if self._mrk is None:
            exact = self.exact_mrk()
            self._mrk = exact if self.zmluva.mrk_kw else self.sadzba.one(PowerConversion).mrk_of(exact)
        return self._mrk

    def rk(self) -> Quantity:
        """The RK in kW. On NN, and in a trial that seeks one, it is the MRK unless a lower one is agreed."""
        if self._rk is None:
            self._rk = self._rk_in_kw()
        return self._rk

    def _rk_in_kw(self) -> Quantity:
        if self.zmluva.rk is None:
            if not (self.on_nn or self.seeks_rk):
                raise InputError(Problem.needed_by_rate(sadzba=self.sadzba.name), "rk")
            return self.mrk().named(Label.rk)
        agreed = self.zmluva.rk.quantity()
        return (agreed * self.kw_per_amp()).named(Label.rk) if agreed.unit == "A" else agreed

    def feed_mrk(self) -> Quantity | None:
        feed = self.zmluva.odovzdavacie_miesto
        if feed is None or feed.mrk_kw is None:
            return None
        return given(feed.mrk_kw, "kW", Label.feed_mrk, self.era.feed_mrk_source)

    def installed(self) -> Quantity | None:
        feed = self.zmluva.odovzdavacie_miesto
        if feed is None or feed.installed_kw is None:
            return None
        return given(feed.installed_kw, "kW", Label.installed, f"{self.era.feed_source}installed_kw")


class BreakerRule(Rule):
    def rating(self, terms: Terms) -> Rating | None:
        """The breaker to bill, where this clause and not the installed one decides it."""
        raise NotImplementedError


class PhaseRule(Rule):
    def amps_billed(self, rating: Rating) -> Quantity:
        raise NotImplementedError

    def equal_rk_clauses(self) -> tuple[str, ...]:
        """What makes an RK in kW that equals the MRK pay by the amp, if anything does."""
        raise NotImplementedError


class PowerConversion(Rule):
    def kw_per_amp(self, phases: int, terms: Terms) -> Quantity:
        raise NotImplementedError

    def mrk_of(self, converted: Quantity) -> Quantity:
        """The converted breaker, as far as it is rounded before a peak is held against it."""
        raise NotImplementedError
