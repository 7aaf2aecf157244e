"""The service described. Points and records take their shapes from the published record schema."""

import json
from collections.abc import Mapping
from importlib.resources import files
from typing import Annotated, Any

from fastapi import Path, Query

from .answers import ANSWERS, DAY, TEXT, Schema, ref, table
from .limits import MOST_OTHERS, MOST_READINGS, Limits
from .service import KEYS

PROBLEM = "application/problem+json"
Number = Annotated[str, Path(description="The decision, with dashes or slashes.", examples=["0162-2026-E"])]
Rate = Annotated[str | None, Query(description="Only this rate and its rules.", examples=["X2"])]

_RESULTS = {
    "bill": "BillRecord",
    "check": "Verdicts",
    "apply": "Applied",
    "hand_over": "HandedOver",
    "estimate": "WithReadings",
    "correct_readings": "WithReadings",
    "advances": "Advances",
    "balance": "Balance",
    "settle": "SettleRecord",
    "advise": "Advice",
    "correct": "CorrectionRecord",
    "replay": "Replayed",
    "health": "Health",
    "rulebooks": "Rulebooks",
    "rulebook": "Rulebook",
}
_BUSY = {503: "The queue is full, or the server is stopping. Send the request again."}
_OF_A_BODY = {
    400: "The body is not a JSON object.",
    408: "The body came too slowly.",
    413: "The body is too large.",
    422: "The input is unusable or over a limit, or a rule refuses the contract or one of its events.",
    **_BUSY,
}
_ERRORS: dict[str, Mapping[Any, str]] = {
    "health": {},
    "rulebooks": _BUSY,
    "rulebook": {404: "No such decision or rate.", "4XX": "Any other bad request.", **_BUSY},
}

_NUMBER: Schema = {"type": ["number", "string"], "minimum": 0, "description": "Read exactly, in either form."}
_PERIOD: Schema = {
    "description": "A year, a month or two days, both included. By default, all that was read.",
    "anyOf": [
        {"type": "integer"},
        {"type": "string", "pattern": r"^[0-9]{4}(-[0-9]{2})?$"},
        table({"from": DAY, "to": DAY}) | {"additionalProperties": False},
    ],
}
_KEYS: dict[str, Schema] = {
    "point": ref("PointInput"),
    "period": _PERIOD,
    "levies": ref("OdvodyInput"),
    "levy_places": ref("LevyPlaces"),
    "warnings": {"type": "array", "items": ref("MeterWarning")},
    "billed": {
        "description": "Records or invoices of one point, and every earlier correction of them.",
        "type": "array",
        "items": {"anyOf": [ref("BillRecord"), ref("CorrectionRecord"), ref("Invoice")]},
    },
    "event": ref("EventInput"),
    "first_day": DAY | {"description": "The new customer's first day."},
    "terms": ref("TermsInput"),
    "readings": {"type": "array", "items": ref("OdpocetInput")},
    "kwh": _NUMBER | {"description": "Expected in a whole year. By default, what was read before it."},
    "kwh_nt": _NUMBER | {"description": "The part of `kwh` in the low band."},
    "paid": {"type": "array", "items": _NUMBER, "description": "In euros, with VAT if the invoices have it."},
    "year": {"type": "integer"},
    "as_sadzba": TEXT | {"description": "Bill `period`, or the days on the last rate, again in this one."},
    "from": DAY | {"description": "Keep the history before this day."},
    "margin": _NUMBER | {"description": "Plan for peaks this many percent higher."},
}
_POINT = {
    "id": "hala-3",
    "sustava": "hydro-gen",
    "since": "2026-01-01",
    "sadzba": "X2",
    "mrk_kw": 500,
    "rk": {"kw": 400, "months": 12},
    "readings": [{"from": "2026-01-01", "to": "2026-01-31", "kwh": 120000, "max_kw": "430.5"}],
}
_EXAMPLE: Schema = {
    "point": _POINT,
    "period": "2026-01",
    "year": 2026,
    "event": {"type": "terminate", "effective": "2026-03-15"},
    "first_day": "2026-02-01",
    "terms": {"rk": {"kw": 300, "months": 12}},
}
_HOME = {"id": "dom", "sustava": "istrochem", "since": "2012-02-01", "sadzba": "D2", "istic": "3x25"}
_SPRING = {"from": "2012-02-01", "to": "2012-05-31", "kwh": 900}
_EXAMPLES: dict[str, Schema] = {
    "settle": {"point": _POINT, "year": 2026},
    "estimate": {"point": _HOME | {"readings": [_SPRING]}, "period": "2012-06"},
    "correct_readings": {"point": _HOME | {"readings": [_SPRING]}, "readings": [_SPRING | {"kwh": 850}]},
    "advances": {"point": _HOME, "year": 2012, "kwh": 2400},
}


def description(limits: Limits) -> str:
    return (
        "Slovak electricity distribution tariffs. Each route answers with the JSON of its command, and "
        f"keeps nothing. A body may have {limits.megabytes} MB, a period {limits.months} calendar months, "
        f"a list of readings {MOST_READINGS} entries and any other list of inputs {MOST_OTHERS}. "
        "The schemas give the usual spelling of inputs; whatever a point file accepts is read too."
    )


def operation(name: str) -> dict[str, Any]:
    """The arguments that describe a route to FastAPI."""
    errors = _ERRORS.get(name, _OF_A_BODY)
    responses = {200: _content("application/json", _RESULTS[name]) | {"description": "The result."}}
    responses |= {code: _content(PROBLEM, "Problem") | {"description": why} for code, why in errors.items()}
    body = {"required": True, **_content("application/json", _request(name))}
    extra = None if name in _ERRORS else {"requestBody": body}
    return {"operation_id": name, "summary": name, "responses": responses, "openapi_extra": extra}


def schemas() -> dict[str, Schema]:
    published = files("sadzobnik.audit").joinpath("record.schema.json").read_text("utf-8")
    record = json.loads(published.replace("#/$defs/", "#/components/schemas/"))
    found: dict[str, Schema] = record["$defs"] | ANSWERS | {"ReplayRequest": {"oneOf": record["oneOf"]}}
    for route, (required, optional) in KEYS.items():
        keys = {key: _KEYS[key] for key in required + optional}
        example = _EXAMPLES.get(route) or {key: value for key, value in _EXAMPLE.items() if key in keys}
        examples = [example] if example.keys() >= set(required) else []
        closed = {"additionalProperties": False, "examples": examples}
        found[_request(route)] = table(keys, optional) | closed
    for name in ("Point", "Odvody"):
        _as_input(ref(name), found)
    point = found["PointInput"]["properties"]
    others = ("format", "sustava", "rulebooks", "since", "events", "readings")
    terms = {key: value for key, value in point.items() if key not in others}
    return found | {"EventInput": point["events"]["items"], "TermsInput": table(terms, optional=terms)}


def _as_input(schema: Any, found: dict[str, Schema]) -> Any:
    """A record holds every decimal as text and always has a `format`; a request need not."""
    if isinstance(schema, list):
        return [_as_input(each, found) for each in schema]
    if not isinstance(schema, dict):
        return schema
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        found[f"{name}Input"] = _as_input(found[name], found)
        return ref(f"{name}Input")
    if str(schema.get("pattern")).startswith("^-?"):
        return _NUMBER
    loose = {key: _as_input(value, found) for key, value in schema.items()}
    return loose | (
        {"required": [key for key in loose["required"] if key != "format"]} if "required" in loose else {}
    )


def _request(route: str) -> str:
    return f"{route.title().replace('_', '')}Request"


def _content(media_type: str, name: str) -> dict[str, Any]:
    return {"content": {media_type: {"schema": ref(name)}}}
