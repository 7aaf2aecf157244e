"""The chart of monthly peaks against the RK and the MRK."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import count

from attrs import frozen
from markupsafe import Markup

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.trace.quantity import Quantity

from .rendering import render

# The plot within the picture, in the units of its view box.
_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 712, 12, 186
_WIDEST_BAR = Decimal(40)
_MOST_STEPS, _MOST_LABELS = 7, 14


@frozen
class MonthPeak:
    """One month in kW. What is `None` is not drawn."""

    month: date
    peak: Decimal | None
    rk: Decimal | None = None
    mrk: Decimal | None = None
    # Shown for comparison only, and so drawn faintly.
    earlier: bool = False


def month_peaks(point: OdberneMiesto, period: Period) -> list[MonthPeak]:
    """Each month's peak with the lowest RK and MRK in force in it, from the first peak that was read."""
    found: list[MonthPeak] = []
    for month in days.months() if (days := period & point.zmluva.period) else ():
        peak, terms = None, []
        # A month that was not read, or that no decision covers, is a gap in the chart.
        with suppress(InputError):
            peak = point.account.peak_of_month(month.from_).value
        with suppress(InputError):
            terms = [point.terms_on(month.to)]
            # Better, where the month was read: the terms as the rules adjust them for billing.
            terms = [stretch.terms for stretch in point.account.as_billed(month)]
        if found or peak is not None:
            limits = _lowest(Terms.rk, list(filter(_has_rk, terms))), _lowest(Terms.mrk, terms)
            found.append(MonthPeak(month.from_.replace(day=1), peak, *limits))
    return found


def _has_rk(terms: Terms) -> bool:
    rk = terms.zmluva.rk
    unknown = rk is not None and rk.awaits_order is not None and rk.imposed is None
    return terms.sadzba.has_rk and terms.zmluva.traction != "member" and not unknown


def _lowest(limit: Callable[[Terms], Quantity], terms: Sequence[Terms]) -> Decimal | None:
    try:
        return min((limit(each).to("kW") for each in terms), default=None)
    except InputError:
        return None


def peaks_chart(
    months: Sequence[MonthPeak], lang: Language = "en", plan: Mapping[date, Decimal] | None = None
) -> Markup:
    """An SVG with its legend, or nothing if there are no months. `plan` is an RK by first days of months."""
    if not months:
        return Markup()
    lines = {
        "mrk": [each.mrk for each in months],
        "rk": [each.rk for each in months],
        "plan": [(plan or {}).get(each.month) for each in months],
    }
    values = [*(each.peak for each in months), *(value for line in lines.values() for value in line)]
    with exactly():
        scale = _Scale(len(months), _ticks(max(filter(None, values), default=Decimal(1))))
        paths = {name: path for name, line in lines.items() if (path := scale.steps(line))}
    chart = render(
        "peaks.html",
        lang,
        months=[(each, _parts(each)) for each in months],
        kinds={kind for each in months for kind, _, _ in _parts(each)},
        scale=scale,
        paths=paths,
        levels={name: set(line) - {None} for name, line in lines.items()},
        every=-(-len(months) // _MOST_LABELS),
    )
    return Markup(chart)


def _parts(month: MonthPeak) -> list[tuple[str, Decimal, Decimal]]:
    """A bar from the bottom up, cut at each limit that it passes."""
    if month.peak is None:
        return []
    limits = (("above-rk", month.rk), ("above-mrk", month.mrk))
    cuts = [
        ("within", Decimal(0)),
        *((kind, kw) for kind, kw in limits if kw is not None and kw < month.peak),
    ]
    tops = [*(kw for _, kw in cuts[1:]), month.peak]
    return [(kind, low, high) for (kind, low), high in zip(cuts, tops, strict=True) if high > low]


def _ticks(highest: Decimal) -> list[Decimal]:
    """Round values from zero to a little above the highest, which leaves room for its label."""
    needed = highest * Decimal("1.06")
    steps = (digit * Decimal(10) ** power for power in count(-1) for digit in (1, 2, 5))
    step = next(step for step in steps if step * _MOST_STEPS > needed)
    return [step * n for n in range(int(needed // step) + 2)]


@frozen
class _Scale:
    months: int
    ticks: list[Decimal]
    left, right, bottom = _LEFT, _RIGHT, _BOTTOM

    @property
    def slot(self) -> Decimal:
        return Decimal(_RIGHT - _LEFT) / self.months

    @property
    def bar(self) -> Decimal:
        return min(self.slot * Decimal("0.62"), _WIDEST_BAR)

    def x(self, place: int) -> Decimal:
        return _LEFT + self.slot * place

    def y(self, kw: Decimal) -> Decimal:
        return _BOTTOM - (_BOTTOM - _TOP) * kw / self.ticks[-1]

    def steps(self, line: Sequence[Decimal | None]) -> str:
        """The path of a level that holds for a month at a time, broken where a month has none."""
        path = ""
        for place, kw in enumerate(line):
            if kw is not None:
                joined = place > 0 and line[place - 1] is not None
                path += "V" if joined else f"M{self.x(place):.1f} "
                path += f"{self.y(kw):.1f}H{self.x(place + 1):.1f}"
        return path
