"""What a decision usually settles about a rate, and the rules that settle it."""

from collections.abc import Callable

from attrs import frozen

from sadzobnik.domain.rezervovana_kapacita import MONTHLY, QUARTERLY, YEARLY
from sadzobnik.domain.sadzba import Rule, Sadzba
from sadzobnik.domain.trace.phrases import Code

from ..changes.rk_bounds import FixedRk, RkBounds
from ..changes.rk_on_nn import RkWait
from ..changes.rk_windows import RkDeadline, RkTypeSwitch, RkValueTerm
from ..changes.sadzba_lock import RateTerms, RateWait
from ..charges.energy import Losses, ReactiveSupply
from ..charges.excess import MrkExcess, RkExcess
from ..charges.exemptions import OnRate
from ..charges.power_factor import SurchargeOnPeakAndEnergy, SurchargeOnShare


@frozen
class Subject:
    kinds: tuple[type[Rule], ...]
    # Whether the question can come up in a rate at all.
    arises: Callable[[Sadzba], bool]
    # The charge that it prices.
    code: Code | None = None

    def rules(self, sadzba: Sadzba) -> list[Rule]:
        return [rule for rule in sadzba.rules if isinstance(rule, self.kinds)]

    def exemptions(self, sadzba: Sadzba) -> list[Rule]:
        return [rule for rule in sadzba.all(OnRate) if self.code in rule.exempt]

    def unfinished(self, sadzba: Sadzba) -> list[str]:
        """The keys that its rules lack to settle it for this rate."""
        rules = self.rules(sadzba)
        if switches := [rule.from_months for rule in rules if isinstance(rule, RkTypeSwitch)]:
            return [f"from_months = {n}" for n in (MONTHLY, QUARTERLY, YEARLY) if n not in switches]
        return [
            f"rules.{rule.name}.shares.{sadzba.name}"
            for rule in rules
            if isinstance(rule, SurchargeOnShare) and sadzba.name not in rule.shares
        ]


def _has_rk(sadzba: Sadzba) -> bool:
    return sadzba.has_rk


def _is_metered(sadzba: Sadzba) -> bool:
    return sadzba.distribucia is not None


# Stored rulebooks hold these names, under `no_rule_for`.
SUBJECTS = {
    "rk_bounds": Subject((RkBounds, FixedRk), _has_rk),
    "rk_windows": Subject((RkValueTerm, RkWait, FixedRk), _has_rk),
    "rk_types": Subject((RkTypeSwitch, FixedRk), lambda sadzba: sadzba.pristup_12 is not None),
    "rk_deadline": Subject((RkDeadline, FixedRk), _has_rk),
    "rk_excess": Subject((RkExcess,), _has_rk, Code.prekrocenie_rk),
    "mrk_excess": Subject((MrkExcess,), _is_metered, Code.prekrocenie_mrk),
    "power_factor": Subject((SurchargeOnShare, SurchargeOnPeakAndEnergy), _is_metered, Code.ucinnik),
    "reactive_supply": Subject((ReactiveSupply,), _is_metered, Code.jalova_dodavka),
    "rate_lock": Subject((RateTerms, RateWait), lambda _: True),
    "losses": Subject((Losses,), _is_metered, Code.straty),
}
