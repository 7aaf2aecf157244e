"""A charge is cut only where something that it depends on changes: its basis."""

from collections.abc import Callable, Sequence

from ..basics.period import DAY, Period
from ..sadzba import Rule
from ..trace.phrases import Label
from ..trace.quantity import Quantity, total
from .stretch import Stretch


def runs(stretches: Sequence[Stretch], basis: Callable[[Stretch], object]) -> Sequence[Stretch]:
    """The stretches, with neighbours that have the same basis joined under the first one's terms."""
    if len(stretches) == 1:
        return stretches
    joined: list[Stretch] = []
    last = None
    for stretch in stretches:
        same, last = last == (now := basis(stretch)), now
        if joined and same and joined[-1].period.to + DAY == stretch.period.from_:
            run = joined.pop()
            read = run.readings + [each for each in stretch.readings if each not in run.readings[-1:]]
            stretch = run.over(Period(run.period.from_, stretch.period.to), read)
        joined.append(stretch)
    return joined


def energy_of(stretches: Sequence[Stretch], what: Label = Label.kwh) -> Quantity | None:
    """The energy as it is billed; `None` if none of them is metered."""
    parts = [run.energy_in(what) for run in runs(stretches, energy_basis) if run.readings]
    return total(parts) if parts else None


def energy_basis(stretch: Stretch) -> object:
    return bool(stretch.readings), size_of(stretch.plan.energy_losses)


def said_by(rule: Rule | None) -> object:
    """Equal for a rule and for its copy in a later decision, whatever they are called and cite."""
    if rule is None:
        return None
    keys = vars(rule).items()
    said = (value for key, value in keys if not key.endswith(("name", "clause", "clauses")))
    return type(rule), [size_of(value) if isinstance(value, Quantity) else value for value in said]


def size_of(quantity: Quantity | None) -> object:
    """Equal for the same figure, wherever it comes from."""
    return quantity and (quantity.value, quantity.unit)
