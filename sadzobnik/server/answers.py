"""JSON Schemas of the answers that are not audit records. A later release may add keys to them."""

from collections.abc import Collection, Mapping
from typing import Any

Schema = dict[str, Any]


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def table(properties: Mapping[str, Schema], optional: Collection[str] = ()) -> Schema:
    required = [key for key in properties if key not in optional]
    return {"type": "object", "properties": dict(properties), "required": required}


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _map(values: Schema) -> Schema:
    return {"type": "object", "additionalProperties": values}


def _or_null(schema: Schema) -> Schema:
    return {"anyOf": [schema, {"type": "null"}]}


TEXT: Schema = {"type": "string"}
DAY: Schema = {"type": "string", "format": "date"}
_FLAG, _COUNT = {"type": "boolean"}, {"type": "integer"}
_DECIMAL = {"type": "string", "pattern": r"^-?\d+(\.\d+)?(E[+-]\d+)?$"}
_TEXTS, _WORDS, _DAYS = _list(TEXT), ref("Text"), {"from": DAY, "to": DAY}
_FIGURE = table({"value": _DECIMAL, "unit": TEXT, "key": _or_null(TEXT), "clauses": _TEXTS})
_PRICED = {"net": _DECIMAL, "point": ref("Point")}

_VERDICT = {
    "event": {"type": "object", "description": "Absent from the verdict on the opening contract."},
    "accepted": _FLAG,
    "pending": _FLAG | {"description": "Neither accepted nor refused: no known decision covers its day."},
    "clauses": _TEXTS,
    "earliest": DAY,
    "prospect": table(
        {"effective": DAY, "ask_from": DAY, "ask_by": DAY, "pending": _FLAG}, optional=("ask_by", "pending")
    )
    | {"description": "The first day from which a refused request would apply, and when to file it."},
    "text": _WORDS,
    "reasons": _list(ref("Note")),
    "notes": _list(ref("Note")),
    "connection_fee_waived": _FLAG,
    "conflict": {
        "type": "object",
        "description": "The event, accepted before, that this one would make fail.",
    },
    "grantable": _FLAG | {"description": "With `granted`, the refused event or contract would be accepted."},
    "vyklad": _map(TEXT),
}
_FINDINGS = _list(table({"check": TEXT, "place": TEXT, "about": TEXT, "code": TEXT, "text": _WORDS}))
_REPLAY = {
    "line": {"type": "null"},
    "id": TEXT,
    "ok": _FLAG,
    "outcome": {"enum": ["same", "edited", "billed_differently", "not_recomputed"]},
    "changed": _list({"enum": ["record", "rulebook", "engine"]}),
    "remarks": _list(table({"code": TEXT, "text": _WORDS})),
    "findings": _FINDINGS,
    "differences": _FINDINGS,
}
_DECISION = {
    **dict.fromkeys(("number", "sustava", "operator"), TEXT),
    "validity": table(_DAYS),
    "in_force": _or_null(table(_DAYS)),
    **dict.fromkeys(("extends", "amends", "cancels", "file"), _or_null(TEXT)),
    "sadzby": _TEXTS,
}
_RATE = {"name": TEXT, "level": TEXT, "household": _FLAG, "clauses": _TEXTS, "prices": _map(_FIGURE)}
_RULE = {"name": TEXT, "kind": TEXT, "summary": _WORDS, "clauses": _TEXTS, "sadzby": _TEXTS, "keys": _map({})}
_RULEBOOK = {
    "decision": ref("Decision"),
    "sadzby": _list(table(_RATE)),
    "abolished": _list(table({"name": TEXT, "becomes": TEXT, "since": DAY, "clauses": _TEXTS})),
    "corrections": _list({"type": "object", "description": "A figure that differs from the printed one."}),
    "rules": _list(table(_RULE)),
    "quotes": _map(table({"words": TEXT, "page": _or_null(_COUNT)})),
}
_MONTH = {
    **_DAYS,
    **dict.fromkeys(("peak_kw", "rk_kw"), _or_null(_DECIMAL)),
    "rk_months": _or_null(_COUNT),
    "net": _DECIMAL,
    "file_by": _or_null(DAY),
}
_OFFER = {
    "sadzba": TEXT,
    **dict.fromkeys(("billed", "total"), _DECIMAL),
    "passed": _or_null(_FLAG),
    "undecided": _FLAG,
    "needs": _list(_WORDS),
}
_ADVICE = {
    "id": TEXT,
    **_DAYS,
    "planned_from": _or_null(DAY),
    **dict.fromkeys(("margin", "current", "best", "saving"), _DECIMAL),
    "months": _list(table(_MONTH)),
    "single": _or_null(table({"rk_kw": _or_null(_DECIMAL), **_PRICED})),
    "rates": _list(table(_OFFER)),
    "closed": _list(table({"sadzba": TEXT, "reasons": _list(table({"text": _WORDS, "clauses": _TEXTS}))})),
    "break_even": _list(table({"below": TEXT, "above": TEXT, "kwh": _DECIMAL, "trace": ref("Node")})),
    "breaker": _or_null(table({"istic": TEXT, "kw": _DECIMAL, **_PRICED})),
    "compensation": _map(_DECIMAL),
    "notes": _list(_WORDS),
    "point": ref("Point"),
}
_ADVANCES = {
    "id": TEXT,
    **_DAYS,
    "total": _DECIMAL,
    "clauses": _TEXTS,
    "payments": _list(table({**_DAYS, "amount": _DECIMAL, "trace": ref("Node")})),
    "kwh": ref("Node"),
    "reading": ref("Odpocet"),
    "invoices": _list(ref("Invoice")),
    "notes": _list(ref("Note")),
}
_PROBLEM = {
    **dict.fromkeys(("type", "title", "detail"), TEXT),
    "status": _COUNT,
    "code": TEXT | {"description": "The stable code of the error, such as invalid_input or refused."},
    "text": _WORDS,
    "place": TEXT,
    **dict.fromkeys(("cause", "file"), TEXT),
    "verdict": ref("Verdict"),
}

ANSWERS = {
    "Verdict": table(
        _VERDICT,
        optional=(
            "event",
            "pending",
            "earliest",
            "prospect",
            "connection_fee_waived",
            "conflict",
            "grantable",
        ),
    ),
    "Verdicts": table({"id": TEXT, "verdicts": _list(ref("Verdict"))}),
    "Applied": table({"verdict": ref("Verdict"), "point": ref("Point")}),
    "HandedOver": table({"ended": ref("Point"), "started": ref("Point")}),
    "WithReadings": table({"point": ref("Point")}),
    "Advances": table(_ADVANCES),
    "Balance": table(
        {**dict.fromkeys(("billed", "paid", "due"), _DECIMAL), "warnings": _list(_WORDS)}, ["warnings"]
    ),
    "Replayed": table(
        {
            "ok": _FLAG,
            **dict.fromkeys(("replayed", "different", "skipped"), _COUNT),
            "records": _list(table(_REPLAY)),
        }
    ),
    "Health": table({"status": {"const": "ok"}, "version": TEXT, "running": _COUNT, "waiting": _COUNT}),
    "Decision": table(_DECISION),
    "Rulebooks": table({"decisions": _list(ref("Decision"))}),
    "Rulebook": table(_RULEBOOK),
    "Advice": table(_ADVICE),
    "Problem": table(_PROBLEM, optional=("cause", "file", "verdict")),
}
