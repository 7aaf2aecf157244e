"""A meter reading."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import lru_cache
from operator import attrgetter
from typing import Any

from attrs import field, frozen

from .basics import arguments
from .basics.errors import InputError
from .basics.exact import EXACT
from .basics.period import Period
from .basics.phrases import Problem
from .basics.values import naming, ordered, to_day
from .trace.phrases import Label
from .trace.quantity import Quantity, constant

UNITS = {
    Label.kwh: "kWh",
    Label.kwh_vt: "kWh",
    Label.kwh_nt: "kWh",
    Label.max_kw: "kW",
    Label.feed_max_kw: "kW",
    Label.kvarh_ind: "kVArh",
    Label.kvarh_cap: "kVArh",
    Label.kvarh_offset: "kVArh",
}
_MOMENTS = {Label.max_kw: "max_at", Label.feed_max_kw: "feed_max_at"}
_Getter = Callable[["Odpocet"], Any]


@lru_cache(maxsize=4096)
def _leaf(first_day: date, what: Label) -> tuple[_Getter, str, _Getter | None, str]:
    """How to get a value, its unit, how to get the moment of a peak, and the key that a trace names."""
    moment = attrgetter(_MOMENTS[what]) if what in _MOMENTS else None
    return attrgetter(what.name), UNITS[what], moment, f"readings[{first_day}].{what.name}"


@frozen(slots=False, field_transformer=naming)
class Odpocet:
    """What was measured from one day to another, both included. `None` is "not measured"."""

    from_: date = field(converter=arguments.day)
    to: date = field(converter=arguments.day)
    kwh: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    kwh_vt: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    kwh_nt: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    max_kw: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    kvarh_ind: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    kvarh_cap: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    feed_max_kw: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    # The reactive draw that compensation out of service would have covered.
    kvarh_offset: Decimal | None = field(default=None, converter=arguments.maybe_number, kw_only=True)
    estimated: bool = field(default=False, converter=arguments.flag, kw_only=True)
    # The days from which an estimate was made, in words.
    estimated_from: str | None = field(default=None, converter=arguments.maybe_text, kw_only=True)
    # Where a meter file is the source: its name, the quarter-hours of the peaks, and how many
    # quarter-hours the operator filled in.
    file: str | None = field(default=None, converter=arguments.maybe_text, kw_only=True)
    max_at: str | None = field(default=None, converter=arguments.maybe_text, kw_only=True)
    feed_max_at: str | None = field(default=None, converter=arguments.maybe_text, kw_only=True)
    substituted: int = field(default=0, converter=arguments.count, kw_only=True)

    def __attrs_post_init__(self) -> None:
        if self.to < self.from_:
            ordered(self.from_, self.to, "to")
        if self.estimated_from and not self.estimated:
            raise InputError(Problem.missing(), "estimated")
        if self.kwh_vt is not None and self.kwh_nt is not None:
            both = EXACT.add(self.kwh_vt, self.kwh_nt)
            if self.kwh is not None and self.kwh != both:
                raise InputError(Problem.bands_disagree(kwh=self.kwh, both=both), "kwh")
        elif self.kwh_vt is not None or self.kwh_nt is not None:
            raise InputError(Problem.one_band_only(), "kwh_nt" if self.kwh_nt is None else "kwh_vt")

    @property
    def period(self) -> Period:
        return Period(self.from_, self.to)

    def active_kwh(self) -> Decimal | None:
        if self.kwh is None and self.kwh_vt is not None and self.kwh_nt is not None:
            return EXACT.add(self.kwh_vt, self.kwh_nt)
        return self.kwh

    def falls_short_of_its_peak(self) -> bool:
        """Whether a quarter-hour at the peak is more than all the energy, as when MWh are typed for kWh."""
        active, peak = self.active_kwh(), self.max_kw
        # One kWh more, as a register shows whole ones.
        return active is not None and peak is not None and peak > EXACT.fma(active, 4, 4)

    def peak_day(self, what: Label) -> date | None:
        """The day of a peak, where the reading gives its moment."""
        with suppress(InputError):
            return to_day((getattr(self, _MOMENTS[what]) or "")[:10])
        return None

    def measured(self, what: Label) -> Quantity | None:
        """One of the values, as a leaf of a trace."""
        read, unit, moment, source = _leaf(self.from_, what)
        if (value := read(self)) is None:
            return self._both_bands() if self.kwh_vt is not None and what is Label.kwh else None
        detail = self.file
        if moment and (at := moment(self)):
            detail = f"{detail}, {at}" if detail else at
        return Quantity("input", value, unit, (), what, (), source, detail)

    def gave(self, leaf: Quantity) -> bool:
        """Whether a leaf of a trace is one of its values."""
        return any(leaf.source == _leaf(self.from_, what)[-1] for what in UNITS)

    def share(self, what: Label, period: Period) -> Quantity | None:
        """The energy that falls in a period, split by days if the reading reaches outside it."""
        whole = self.measured(what)
        if whole is None or (period.from_ <= self.from_ and self.to <= period.to):
            return whole
        inside = self.period & period
        days = constant(inside.days if inside else 0, "day", Label.days)
        part = whole * days / constant(self.period.days, "day", Label.days_read)
        return part.named(Label.share_of_reading)

    def _both_bands(self) -> Quantity | None:
        high, low = self.measured(Label.kwh_vt), self.measured(Label.kwh_nt)
        return (high + low).named(Label.kwh) if high and low else None
