"""Levies and VAT. No decision prices them, so they are dated inputs."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import TypeVar

from attrs import field, frozen

from .basics.errors import InputError, MissingDataError
from .basics.period import Period
from .basics.phrases import Problem
from .basics.values import (
    checked,
    each,
    instance_of,
    naming,
    one_of,
    ordered,
    to_day,
    to_number,
    to_text,
)
from .trace.phrases import Code

LEVIES = tuple(code for code in Code if code.declaration.levy)


def _to_charge(value: object) -> str:
    """The code of a charge, which may be one that only a rulebook knows. The file's reader checks that."""
    return str(to_text(value)).strip().lower()


@frozen(kw_only=True, field_transformer=naming)
class _Dated:
    from_: date = field(converter=to_day)
    to: date = field(converter=to_day)
    # Where the user has the figure from; shown in the trace.
    reference: str | None = field(default=None, converter=to_text)

    def __attrs_post_init__(self) -> None:
        ordered(self.from_, self.to, "to")

    def narrowness(self) -> int:
        raise NotImplementedError


@frozen(kw_only=True, field_transformer=naming)
class Odvod(_Dated):
    """A levy's price. One limited to a network, rates or points wins over a general one."""

    code: str = checked(one_of([code.name for code in LEVIES]))
    eur_per_mwh: Decimal = field(converter=to_number)
    sustava: str | None = field(default=None, converter=to_text)
    sadzby: tuple[str, ...] = checked(each(to_text), ())
    ids: tuple[str, ...] = checked(each(to_text), ())

    def serves(self, sustava: str, sadzba: str, id: str) -> bool:
        return (
            self.sustava in (None, sustava)
            and (not self.sadzby or sadzba in self.sadzby)
            and (not self.ids or id in self.ids)
        )

    def narrowness(self) -> int:
        return 4 * bool(self.ids) + 2 * bool(self.sadzby) + bool(self.sustava)


@frozen(kw_only=True, field_transformer=naming)
class Dph(_Dated):
    """A VAT rate. One that lists the codes of its lines wins over a general one."""

    percent: Decimal = field(converter=to_number)
    codes: tuple[str, ...] = checked(each(_to_charge), ())

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        if self.percent > 100:
            raise InputError(Problem.above(value=self.percent, most=100), "percent")
        if 0 < self.percent < 1:
            raise InputError(Problem.fraction_for_percent(value=self.percent), "percent")

    def narrowness(self) -> int:
        return bool(self.codes)


D = TypeVar("D", bound=_Dated)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Odvody:
    levies: tuple[Odvod, ...] = checked(each(instance_of(Odvod)), ())
    vat: tuple[Dph, ...] = checked(each(instance_of(Dph)), ())
    file: str = field(default="", init=False, eq=False)

    def serving(self, code: Code, sustava: str, sadzba: str, id: str) -> dict[int, Odvod]:
        """The prices of a levy that can apply to a point, by their places."""
        levies = enumerate(self.levies)
        return {n: levy for n, levy in levies if levy.code == code and levy.serves(sustava, sadzba, id)}

    def vat_percent(self, code: str | None, day: date | str) -> Decimal:
        """The rate of VAT on a charge, or the general one, on a day."""
        return self.vat[self.vat_entry(None if code is None else _to_charge(code), to_day(day))].percent

    def vat_entry(self, code: str | None, day: date) -> int:
        rates = {n: rate for n, rate in enumerate(self.vat) if not rate.codes or code in rate.codes}
        return self.in_force(rates, Period(day, day), f"vat ({code})" if code else "vat", "vat")

    def in_force(self, entries: Mapping[int, D], days: Period, what: str, place: str) -> int:
        """The place of the narrowest entry for the first of these days."""
        current = {
            n: entry.narrowness() for n, entry in entries.items() if entry.from_ <= days.from_ <= entry.to
        }
        if not current:
            raise MissingDataError(Problem.no_levy(what=what, period=days), place, self.file)
        narrowest, *rivals = (n for n, narrowness in current.items() if narrowness == max(current.values()))
        if rivals:
            raise InputError(
                Problem.levies_overlap(what=what, day=days.from_), f"{place}[{rivals[0]}]", self.file
            )
        return narrowest
