"""NREL PySAM's Utilityrate5: energy, a fixed fee for the RK, and a demand tier above the RK."""

from collections.abc import Sequence

from PySAM import Utilityrate5

from ..x2 import PRICES

_QUARTER_HOURS, _UNLIMITED = 35_040, 1e38


class PySam:
    """One model, used again for each point, which is its fastest way."""

    def __init__(self, rk_kw: int) -> None:
        price = {code: float(text) for code, text in PRICES.items()}
        one_period = [[1] * 24 for _ in range(12)]
        days = ("weekday", "weekend")
        tiers = ((1, rk_kw, 0), (2, _UNLIMITED, price["prekrocenie_rk"]))
        rates = {
            "en_electricity_rates": 1,
            "rate_escalation": [0],
            "ur_metering_option": 4,
            "ur_monthly_fixed_charge": rk_kw * price["pristup"],
            "ur_ec_tou_mat": [[1, 1, _UNLIMITED, 0, price["distribucia"] + price["straty"], 0]],
            "ur_dc_enable": 1,
            "ur_dc_tou_mat": [[1, 1, _UNLIMITED, 0]],
            "ur_dc_flat_mat": [[month, *tier] for month in range(12) for tier in tiers],
            **{f"ur_{charge}_sched_{day}": one_period for charge in ("ec", "dc") for day in days},
        }
        self._model = Utilityrate5.new()
        self._model.assign(
            {
                "Lifetime": {"analysis_period": 1, "system_use_lifetime_output": 0, "inflation_rate": 0},
                "SystemOutput": {"degradation": [0], "gen": [0.0] * _QUARTER_HOURS},
                "ElectricityRates": rates,
            }
        )

    def months(self, kw: Sequence[float]) -> tuple[float, ...]:
        self._model.Load.load = kw
        self._model.execute(0)
        return tuple(self._model.Outputs.year1_monthly_utility_bill_w_sys)
