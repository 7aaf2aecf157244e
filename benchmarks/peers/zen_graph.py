"""GoRules ZEN: a decision graph of expressions, a table of surcharges, and expressions again."""

import json
from decimal import Decimal
from itertools import pairwise
from typing import Any

import zen

from ..x2 import CHARGES, PRICES, SHARE_OF_DISTRIBUTION, SURCHARGES, Amounts, Month

_QUANTITIES = {
    "pristup": "rk_kw",
    "distribucia": "kwh",
    "straty": "kwh",
    "prekrocenie_rk": "max([max_kw - rk_kw, 0])",
    "prekrocenie_mrk": "max([max_kw - mrk_kw, 0])",
    "jalova_dodavka": "kvarh_cap",
}


def _formulas(formulas: dict[str, str]) -> dict[str, Any]:
    rows = [{"id": key, "key": key, "value": formula} for key, formula in formulas.items()]
    return {"type": "expressionNode", "content": {"expressions": rows, "passThrough": True}}


def _graph() -> str:
    lines = {code: f"round({_QUANTITIES[code]} * {price}, 2)" for code, price in PRICES.items()}
    base = f"rk_kw * {PRICES['pristup']} + kwh * {PRICES['distribucia']} * {SHARE_OF_DISTRIBUTION}"
    table = {
        "inputs": [{"id": "tg", "name": "tg", "field": "tg_phi"}],
        "outputs": [{"id": "share", "name": "share", "field": "surcharge"}],
        "rules": [{"_id": edge, "tg": f"<= {edge}", "share": share} for edge, share in SURCHARGES.items()],
        "hitPolicy": "first",
        "passThrough": True,
    }
    closing = {"ucinnik": f"round(({base}) * surcharge, 2)", "net": " + ".join([*PRICES, "$.ucinnik"])}
    steps: dict[str, dict[str, Any]] = {
        "month": {"type": "inputNode"},
        "charges": _formulas(lines | {"tg_phi": "round(kvarh_ind / kwh, 3)"}),
        "power_factor": {"type": "decisionTableNode", "content": table},
        "total": _formulas(closing),
        "invoice": {"type": "outputNode"},
    }
    nodes = [{"id": name, "name": name, **step} for name, step in steps.items()]
    edges = [{"id": f"{one}-{next}", "sourceId": one, "targetId": next} for one, next in pairwise(steps)]
    return json.dumps({"nodes": nodes, "edges": edges})


class Zen:
    def __init__(self) -> None:
        self._decision = zen.ZenEngine().create_decision(_graph())

    def traced(self, context: dict[str, int]) -> Any:
        return self._decision.evaluate(context, {"trace": True})

    def traced_json(self, context: dict[str, int]) -> str:
        return json.dumps(self.traced(context))

    def amounts(self, month: Month) -> Amounts:
        result = json.loads(self.traced_json(month._asdict()), parse_float=Decimal)["result"]
        return {code: Decimal(result[code]) for code in (*CHARGES, "net")}
