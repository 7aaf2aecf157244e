"""The table that turns tg φ into a power factor and a surcharge."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity

from ..reading.keys import figure, keyed
from ..reading.phrases import Fault

PLACES = 3
_STEP = Decimal((0, (1,), -PLACES))


@keyed
class Band:
    """From one tg φ to another or, in the last row, all `above` one."""

    from_: Quantity | None = figure("", Label.tg_phi, None)
    to: Quantity | None = figure("", Label.tg_phi, None)
    above: Quantity | None = figure("", Label.tg_phi, None)
    cos_phi: Quantity | None = figure("", Label.cos_phi, None)
    surcharge: Quantity | None = figure("%", Label.surcharge, None)

    def __post_init__(self) -> None:
        if (self.from_ is None) == (self.above is None):
            raise InputError(Problem.exactly_one(keys=["from", "above"]))
        if self.to is not None and self.to.value < self.start:
            raise InputError(Problem.ends_before_start(first=self.start, last=self.to.value), "to")

    @property
    def start(self) -> Decimal:
        if self.from_ is not None:
            return self.from_.value
        assert self.above is not None
        return EXACT.add(self.above.value, _STEP)


def check_bands(bands: Sequence[Band]) -> None:
    for index, band in enumerate(bands):
        if (band.to is None) != (band is bands[-1]):
            raise InputError(Fault.open_end(), f"bands[{index}]")
        if band.surcharge is None and index and bands[index - 1].surcharge:
            raise InputError(Problem.missing(), f"bands[{index}].surcharge")
    for index, (before, band) in enumerate(pairwise(bands), start=1):
        if before.to and band.start != EXACT.add(before.to.value, _STEP):
            raise InputError(Fault.gap(begins=band.start, ends=before.to.value), f"bands[{index}]")


def upper_ends(bands: Sequence[Band]) -> list[Decimal]:
    """Bisecting them gives the place of a tg φ's band. Anything below the table falls in its first row."""
    return [band.to.value for band in bands if band.to]
