"""Every kind of rule, under the name by which a rulebook picks it."""

import re
from types import MappingProxyType

from sadzobnik.domain.questions import Rule

from .changes import after_trial, eligibility, mrk, rk_bounds, rk_on_nn, rk_windows, sadzba_lock, trial
from .charges import (
    breaker,
    energy,
    excess,
    exemptions,
    feed_in,
    feeder,
    periods,
    power_factor,
    power_factor_relief,
    traction,
    transformer,
    trial_capacity,
    waivers,
)
from .year_end import consumption, seasonal, utilisation

_MODULES = (
    *(periods, breaker, energy, excess, power_factor, power_factor_relief, exemptions, waivers),
    *(transformer, feeder, feed_in, traction, trial_capacity),
    *(eligibility, sadzba_lock, rk_bounds, rk_windows, rk_on_nn, mrk, trial, after_trial),
    *(seasonal, utilisation, consumption),
)


def _is_kind(cls: object, module: str) -> bool:
    """A class that other kinds build on is not a kind itself."""
    return (
        isinstance(cls, type)
        and issubclass(cls, Rule)
        and cls.__module__ == module
        and not cls.__subclasses__()
    )


# `RkExcess` is `rk_excess`. Stored rulebooks hold these names, so a test pins them.
KINDS: MappingProxyType[str, type[Rule]] = MappingProxyType(
    {
        re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower(): cls
        for module in _MODULES
        for name, cls in vars(module).items()
        if _is_kind(cls, module.__name__)
    }
)
