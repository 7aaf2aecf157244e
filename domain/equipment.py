"""What can stand at a point besides its breaker."""

from collections.abc import Sequence
from decimal import Decimal

from attrs import field, frozen

from .basics import arguments
from .basics.errors import InputError
from .basics.phrases import Problem
from .basics.values import Number, checked, each, naming, one_of, to_number

PLECHY = ("stare", "nove")
SOURCES = (
    *("solar", "wind", "hydro", "pumped_hydro", "biomass", "biogas", "gas", "cogeneration"),
    *("storage", "ancillary", "traction", "other"),
)


def _numbers(values: Sequence[Number]) -> tuple[Decimal, ...]:
    return each(to_number)(values)


@frozen(kw_only=True, field_transformer=naming)
class Transformer:
    """The customer's transformer, with the meter on its secondary side."""

    losses_pct: Decimal | None = field(default=None, converter=arguments.maybe_number)
    kva: Decimal | None = field(default=None, converter=arguments.maybe_positive)
    kv: Decimal | None = field(default=None, converter=arguments.maybe_positive)
    plechy: str | None = checked(one_of(PLECHY), None)
    compensated: bool = field(default=False, converter=arguments.flag)
    # The capacitor's current as measured in each phase.
    capacitor_a: tuple[Decimal, ...] = field(default=(), converter=_numbers)
    operator_owned: bool = field(default=False, converter=arguments.flag)

    @property
    def level(self) -> str | None:
        """The voltage level of its primary side, if `kv` is given."""
        return None if self.kv is None else "NN" if self.kv <= 1 else "VN" if self.kv < 52 else "VVN"


@frozen(kw_only=True, field_transformer=naming)
class OdovzdavacieMiesto:
    """Feed-in at the same connection. Without `mrk_kw` it has no connection contract."""

    # The plant's own EIC, under which meter files give its feed-in. It is only matched against
    # those files, so its check character is not tested.
    id: str | None = field(default=None, converter=arguments.maybe_text)
    mrk_kw: Decimal | None = field(default=None, converter=arguments.maybe_number)
    installed_kw: Decimal | None = field(default=None, converter=arguments.maybe_number)
    source: str = checked(one_of(SOURCES), "other")
    # The producer draws only what its own generation needs.
    own_use: bool = field(default=False, converter=arguments.flag)
    # The plant stands in a further local network, which is connected at this point.
    nested: bool = field(default=False, converter=arguments.flag)

    def __attrs_post_init__(self) -> None:
        if self.mrk_kw is None and self.installed_kw is None:
            raise InputError(Problem.at_least_one(keys=["mrk_kw", "installed_kw"]))
        if self.nested and self.installed_kw is None:
            raise InputError(Problem.missing(), "installed_kw")


@frozen(kw_only=True, field_transformer=naming)
class AgreedPrices:
    """Prices of an additional feeder, where the decision leaves them to the parties."""

    pristup: Decimal = field(converter=arguments.number)  # EUR/kW/month
    distribucia: Decimal | None = field(default=None, converter=arguments.maybe_number)  # EUR/kWh
