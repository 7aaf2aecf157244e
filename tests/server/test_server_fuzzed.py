"""Generated requests, sent to the app in this process. The Hypothesis profile is seeded."""

import copy
import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

pytest.importorskip("fastapi")
schemathesis = pytest.importorskip("schemathesis")

from schemathesis.specs.openapi.checks import negative_data_rejection, positive_data_acceptance  # noqa: E402

from sadzobnik.server.app import create_app  # noqa: E402

APP = create_app()
CONFIG = schemathesis.Config.from_dict(
    {
        "seed": 1,
        "generation": {"max-examples": 15, "database": "none"},
        "phases": {"coverage": {"enabled": False}},
    }
)
SCHEMA = schemathesis.openapi.from_asgi("/openapi.json", APP, config=CONFIG)
# A point of the right shape may still break a rule, and replay reports a malformed record as a finding.
NOT_PROMISED = [positive_data_acceptance, negative_data_rejection]
ODD = [
    None,
    True,
    0,
    -1,
    10**11,
    1e-20,
    "",
    "\ud800",
    "\0",
    "X2-S",
    "1900-01-01",
    "2199-12-31",
    [],
    [[]],
    {},
    {"\ud800": 1},
]


def test_the_description_is_valid_openapi():
    SCHEMA.validate()


@SCHEMA.parametrize()
@settings(suppress_health_check=list(HealthCheck))
def test_every_answer_is_as_described(case):
    case.call_and_validate(excluded_checks=NOT_PROMISED)


def places(value, path=()):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield (*path, key)
        if isinstance(item, dict | list):
            yield from places(item, (*path, key))


@pytest.mark.parametrize("route", ["bill", "check", "settle", "advise", "replay", "apply", "hand-over"])
def test_a_good_request_with_one_odd_value(route):
    """Requests made from the schema alone seldom get past the first check; these reach the rules."""
    schemas = APP.openapi()["components"]["schemas"]
    [good] = schemas["BillRequest" if route == "replay" else f"{route.title().replace('-', '')}Request"][
        "examples"
    ]
    if route == "replay":
        good = SCHEMA["/v1/bill"]["POST"].Case(body=good).call().json()
    operation = SCHEMA[f"/v1/{route}"]["POST"]
    assert operation.Case(body=good).call().status_code == 200

    @settings(max_examples=60)
    @given(st.sampled_from(list(places(good))), st.sampled_from(ODD))
    def check(place, value):
        inner = body = copy.deepcopy(good)
        for key in place[:-1]:
            inner = inner[key]
        inner[place[-1]] = value
        case = operation.Case(body=json.dumps(body).encode(), media_type="application/json")
        case.call_and_validate(excluded_checks=NOT_PROMISED)

    check()
