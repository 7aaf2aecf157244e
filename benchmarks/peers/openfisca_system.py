"""OpenFisca: a variable for each charge, dated parameters, and a simulation for each invoice."""

import json
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import numpy
from openfisca_core import entities, parameters, periods, simulations, taxbenefitsystems, variables

from ..x2 import CHARGES, PRICES, SHARE_OF_DISTRIBUTION, SURCHARGES, Amounts, Month

_MONTH = periods.period("2026-01")
# From the month's values by name, and the parameters in force.
_Formula = Callable[[Callable[[str], Any], Any], Any]


def _rounded(values: Any, places: int = 2) -> Any:
    return numpy.floor(values * 10**places + 0.5) / 10**places


def _excess(limit: str, price: str) -> _Formula:
    return lambda of, law: _rounded((of("max_kw") - of(limit)).clip(0) * law[price])


def _priced(quantity: str, price: str) -> _Formula:
    return lambda of, law: _rounded(of(quantity) * law[price])


_FORMULAS: dict[str, _Formula] = {
    "pristup": _priced("rk_kw", "pristup"),
    "distribucia": _priced("kwh", "distribucia"),
    "straty": _priced("kwh", "straty"),
    "jalova_dodavka": _priced("kvarh_cap", "jalova_dodavka"),
    "prekrocenie_rk": _excess("rk_kw", "prekrocenie_rk"),
    "prekrocenie_mrk": _excess("mrk_kw", "prekrocenie_mrk"),
    "tg_phi": lambda of, _: _rounded(of("kvarh_ind") / of("kwh"), 3),
    "surcharge": lambda of, law: law.surcharges.calc(of("tg_phi")),
    "ucinnik": lambda of, law: _rounded((of("pristup") + of("distribucia") * law.share) * of("surcharge")),
    "net": lambda of, _: sum(map(of, CHARGES)),
}


def _law() -> Any:
    def in_force(value: str | float) -> dict[str, Any]:
        return {"values": {"2026-01-01": {"value": float(value)}}}

    # A bracket begins between two rounded values, where a 32-bit float cannot land on the wrong side.
    starts = [0, *(float(edge) + 0.0005 for edge in SURCHARGES)]
    brackets = [
        {"threshold": in_force(start), "amount": in_force(share)}
        for start, share in zip(starts, SURCHARGES.values(), strict=False)
    ]
    figures = {name: in_force(value) for name, value in (PRICES | {"share": SHARE_OF_DISTRIBUTION}).items()}
    scale = {"brackets": brackets, "metadata": {"type": "single_amount"}}
    return parameters.ParameterNode("", data=figures | {"surcharges": scale})


def _variable(name: str, entity: Any) -> type:
    def formula(point: Any, month: Any, law: Any) -> Any:
        return _FORMULAS[name](lambda other: point(other, month), law(month))

    traits = {"entity": entity, "value_type": float, "definition_period": periods.DateUnit.MONTH}
    return type(name, (variables.Variable,), traits | ({"formula": formula} if name in _FORMULAS else {}))


class OpenFisca:
    def __init__(self) -> None:
        entity = entities.build_entity("point", "points", "Supply point", is_person=True)
        self._system = taxbenefitsystems.TaxBenefitSystem([entity])
        self._system.parameters = _law()
        self._system.add_variables(*(_variable(name, entity) for name in (*Month._fields, *_FORMULAS)))

    @staticmethod
    def arrays(month: Month) -> dict[str, Any]:
        return {name: numpy.array([value]) for name, value in month._asdict().items()}

    def traced_json(self, arrays: dict[str, Any]) -> str:
        simulation = simulations.SimulationBuilder.build_default_simulation(self._system)
        simulation.trace = True
        for name, array in arrays.items():
            simulation.set_input(name, _MONTH, array)
        simulation.calculate("net", _MONTH)
        return json.dumps(simulation.tracer.get_serialized_flat_trace())

    def amounts(self, month: Month) -> Amounts:
        trace = json.loads(self.traced_json(self.arrays(month)), parse_float=Decimal)
        return {code: trace[f"{code}<{_MONTH}>"]["value"][0] for code in (*CHARGES, "net")}
