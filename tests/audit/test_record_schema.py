"""Makes the published schema from the classes it describes. Run it to rewrite the shipped file."""

import json
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import get_args, get_origin

import attrs
import msgspec

from sadzobnik.audit import record
from sadzobnik.audit.inputs import INPUTS
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.events import EVENTS
from sadzobnik.domain.facts import Facts
from sadzobnik.domain.istic import Istic
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.zmluva import Zmluva
from sadzobnik.files.objects import keys_of
from sadzobnik.reports import shapes

SHIPPED = Path(record.__file__).with_name("record.schema.json")
TEXT, DAY, ONE = {"type": "string"}, {"type": "string", "format": "date"}, {"const": 1}
NUMBER = {"type": "string", "pattern": r"^-?\d+(\.\d+)?(E[+-]\d+)?$"}
LEAVES = {
    str: TEXT,
    Istic: TEXT,
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    date: DAY,
    Decimal: NUMBER,
    Facts: {"type": "object", "additionalProperties": {"anyOf": [{"type": "boolean"}, NUMBER]}},
    Period: {"type": "string", "pattern": r"^\d{4}-\d\d$"},
}


def table(properties, required):
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def listed(items):
    return {"type": "array", "items": items}


def ref(name):
    return {"$ref": f"#/$defs/{name}"}


def defined(kind, defs, needed=None, optional=None):
    """Describes an attrs class as its file holds it, with any further keys."""
    fields, needed = keys_of(kind), needed or {}
    properties = {}
    for key, field in fields.items():
        held = next(iter(get_args(field.type)), field.type)
        one = LEAVES.get(held) or defined(held, defs)
        properties[key] = listed(one) if get_origin(field.type) is tuple else one
    required = [key for key, field in fields.items() if field.default is attrs.NOTHING]
    name = "Point" if kind is Zmluva else kind.__name__
    defs[name] = table(needed | properties | (optional or {}), [*needed, *required])
    return ref(name)


def tightened(schema):
    """msgspec describes what it would read; a record holds less: no nulls, and decimals as digits."""
    if isinstance(schema, list):
        return list(map(tightened, schema))
    if not isinstance(schema, dict):
        return schema
    if schema.get("format") == "decimal":
        return NUMBER
    if {"type": "null"} in schema.get("anyOf", ()):
        return tightened(next(each for each in schema["anyOf"] if each != {"type": "null"}))
    return {key: tightened(value) for key, value in schema.items() if key != "title"}


def made():
    defs = tightened(msgspec.json.schema_components([*get_args(shapes.Result), shapes.MeterWarning])[1])
    invoices = defs.pop("Invoices")
    results = {"settle": defs.pop("Settlement"), "correction": defs.pop("Correction")}
    events = [defined(kind, defs, {"type": {"const": name}}) for name, kind in EVENTS.items()]
    readings = listed(defined(Odpocet, defs))
    history = {"rulebooks": listed(TEXT), "events": listed({"oneOf": events}), "readings": readings}
    point = defined(Zmluva, defs, {"format": ONE, "sustava": TEXT}, history)
    inputs = {
        "point": point,
        "period": table({"from": DAY, "to": DAY}, ["from", "to"]),
        "levies": defined(Odvody, defs, {"format": ONE}),
        "levy_places": ref("LevyPlaces"),
        "corrects": listed(TEXT) | {"description": "The checksums of the records that are corrected."},
        "year": LEAVES[int],
        "as_sadzba": TEXT,
        "points": listed(point),
        "peaks": readings,
        "warnings": listed(ref("MeterWarning")),
    }
    defs["LevyPlaces"] = table(dict.fromkeys(("levies", "vat"), listed(LEAVES[int])), []) | {
        "description": "Where the recorded entries stood in the levy file. Traces name them by these places."
    }
    copy = TEXT | {"description": f"Base64 of the JSON object of {', '.join(record.HEAD)}."}
    checksum = {"type": "string", "pattern": "^[0-9a-f]{64}$"}
    defs["Seal"] = table({"copy": copy, "sha256": checksum}, ["copy", "sha256"])
    for kind, (required, optional) in INPUTS.items():
        result = results.get(kind, invoices)
        head = {
            "format": ONE,
            "kind": {"const": kind},
            "engine": TEXT | {"description": "The version of Sadzobník that made the record."},
            "rulebooks": {
                "description": "The digest of each rulebook of the network, by its decision.",
                "type": "object",
                "additionalProperties": TEXT,
            },
            "inputs": table({key: inputs[key] for key in required + optional}, list(required)),
        }
        properties = head | result["properties"] | {"seal": ref("Seal")}
        defs[f"{kind.title()}Record"] = table(properties, [*head, *result["required"], "seal"])
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Sadzobník audit record, format 1",
        "oneOf": [ref(f"{kind.title()}Record") for kind in INPUTS],
        "$defs": defs,
    }


def test_the_shipped_schema_is_current():
    assert json.loads(SHIPPED.read_text("utf-8")) == json.loads(json.dumps(made()))


if __name__ == "__main__":
    SHIPPED.write_text(json.dumps(made(), indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
