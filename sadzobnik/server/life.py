"""A point through its life. The server keeps nothing, so each answer holds the point to store."""

from collections.abc import Mapping
from typing import Any, get_args

import attrs

from sadzobnik.audit.corrections import Billed
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.money import to_amount
from sadzobnik.domain.basics.values import each
from sadzobnik.domain.billing.causes import lines_of
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.faktura import added, sum_of
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.oprava import standing
from sadzobnik.domain.zmluva import Zmluva
from sadzobnik.files.objects import Table, keys_of, reader, with_keys
from sadzobnik.files.points import event_from_dict, point_to_dict
from sadzobnik.reports.data import text_json, verdict_json


def applied(point: OdberneMiesto, event: object) -> Table:
    with located("event"):
        try:
            point = point.apply(event_from_dict(event))
            verdict = point.verdicts[-1]
        except Refusal as refusal:
            verdict = refusal.verdict
    return {"verdict": verdict_json(verdict), "point": point_to_dict(point)}


def balance(billed: Billed, paid: object) -> Table:
    with located("billed"):
        billed.require_one_contract()
        billed.require_whole_chain()
        charged = sum_of(lines_of(standing(billed.issued)))
    with located("paid"):
        advances = added(each(to_amount)(paid))
    found = {"billed": charged, "paid": advances, "due": EXACT.subtract(charged, advances)}
    return {**found, "warnings": list(map(text_json, doubts))} if (doubts := billed.doubts()) else found


def terms_of(data: object) -> Table:
    """Keys of a point file, as the arguments that a contract takes."""
    fields = {key: field for key, field in keys_of(Zmluva).items() if key != "since"}
    terms = with_keys(data, fields)
    for key, value in terms.items():
        kind: Any = next(iter(get_args(fields[key].type)), fields[key].type)
        if isinstance(value, Mapping) and attrs.has(kind):
            with located(key):
                terms[key] = reader(kind)(value)
    return terms
