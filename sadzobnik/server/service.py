"""What each route does: from a parsed body to the JSON that the command of the same name prints."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from attrs import frozen

from sadzobnik.advice import advise
from sadzobnik.advice.data import advice_json
from sadzobnik.audit.corrections import Billed, Correcting
from sadzobnik.audit.inputs import INPUTS, levies_of, period_from_dict, warnings_of
from sadzobnik.audit.record import bill_record, settle_record
from sadzobnik.audit.replay import replay, replay_json
from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_count, to_day, to_number, to_period, to_text
from sadzobnik.domain.billing import readings
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.objects import Table, read_list, reader, with_keys
from sadzobnik.files.points import Unjudged, point_to_dict, unjudged_from_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.data import advances_json, encode, verdicts_json

from .life import applied, balance, terms_of
from .limits import Limits, require_few, require_few_lines

T = TypeVar("T")
# By route: the keys that a body must have, and those that it may. A record's `inputs` are such a body.
KEYS = {
    "bill": INPUTS["bill"],
    "settle": INPUTS["settle"],
    "check": (("point",), ()),
    "advise": (("point",), ("period", "from", "margin")),
    "correct": (("point", "billed"), ("period", "levies")),
    "apply": (("point", "event"), ()),
    "hand_over": (("point", "first_day"), ("terms",)),
    "estimate": (("point", "period"), ()),
    "correct_readings": (("point", "readings"), ()),
    "advances": (("point", "year"), ("kwh", "kwh_nt", "levies")),
    "balance": (("billed", "paid"), ()),
}
ROUTES = (*KEYS, "replay")


@frozen
class Service:
    rulebooks: Rulebooks
    limits: Limits

    def bill(self, body: Table) -> bytes:
        """Bill a point for a period, or for all that was read."""
        inputs = _inputs(body, "bill")
        point, period = self._point(inputs), _optional(inputs, "period", _period)
        self.limits.require_short(period or readings.span(point.readings), "period")
        odvody = levies_of(inputs, self.rulebooks)
        return bill_record(point, period, odvody=odvody, warnings=warnings_of(inputs))

    def check(self, body: Table) -> bytes:
        """Judge the opening contract and every event. A refusal is an answer, with status 200."""
        unjudged = self._unjudged(_inputs(body, "check"))
        with located("point"):
            return encode(verdicts_json(unjudged.zmluva.id, unjudged.verdicts()))

    def apply(self, body: Table) -> bytes:
        """File one more event, such as a request or a termination. A refusal leaves the point as it was."""
        inputs = _inputs(body, "apply")
        return encode(applied(self._point(inputs), inputs["event"]))

    def hand_over(self, body: Table) -> bytes:
        """Change the customer: end the contract, and start another on the same terms but for `terms`."""
        inputs = _inputs(body, "hand_over")
        terms = _optional(inputs, "terms", terms_of) or {}
        ended, started = self._point(inputs).hand_over(inputs["first_day"], **terms)
        return encode({"ended": point_to_dict(ended), "started": point_to_dict(started)})

    def settle(self, body: Table) -> bytes:
        """Test whether the point earned its rate that year, and price the outcome."""
        inputs = _inputs(body, "settle")
        year, as_sadzba = _year(inputs), _optional(inputs, "as_sadzba", to_text)
        if period := _optional(inputs, "period", _period):
            self.limits.require_short(period, "period")
        point, warnings = self._point(inputs), warnings_of(inputs)
        return settle_record(point, year, as_sadzba=as_sadzba, period=period, warnings=warnings)

    def estimate(self, body: Table) -> bytes:
        """Add readings for days that could not be read, made from the last like period."""
        inputs = _inputs(body, "estimate")
        with located("period"):
            period = _period(inputs["period"])
        self.limits.require_short(period, "period")
        return encode({"point": point_to_dict(self._point(inputs).with_estimate(period))})

    def correct_readings(self, body: Table) -> bytes:
        """Put readings in the place of those of the same days, such as an estimate."""
        inputs = _inputs(body, "correct_readings")
        right = read_list(reader(Odpocet), inputs["readings"], "readings")
        return encode({"point": point_to_dict(self._point(inputs).with_corrected_readings(right))})

    def advances(self, body: Table) -> bytes:
        """Estimate a year's advances, from past consumption or from the `kwh` expected of a whole year."""
        inputs = _inputs(body, "advances")
        kwh, kwh_nt = (_optional(inputs, key, to_number) for key in ("kwh", "kwh_nt"))
        zalohy = self._point(inputs).advances(
            _year(inputs), kwh=kwh, kwh_nt=kwh_nt, odvody=levies_of(inputs, self.rulebooks)
        )
        return encode(advances_json(zalohy))

    def balance(self, body: Table) -> bytes:
        """Settle the advances paid against invoices and their corrections. A refund is negative."""
        inputs = _inputs(body, "balance")
        require_few_lines(inputs["billed"])
        return encode(balance(Billed.of(inputs["billed"]), inputs["paid"]))

    def correct(self, body: Table) -> bytes:
        """Bill the days of stored records again, and give the difference by line with its cause."""
        inputs = _inputs(body, "correct")
        require_few_lines(inputs["billed"])
        billed, period = Billed.of(inputs["billed"]), _optional(inputs, "period", _period)
        self.limits.require_short(billed.days(period), "period")
        return Correcting.of(self._point(inputs), billed, period, levies_of(inputs, self.rulebooks)).record()

    def advise(self, body: Table) -> bytes:
        """Find the cheapest terms that the rules allow for what was read."""
        inputs = _inputs(body, "advise")
        point, period = self._point(inputs), _optional(inputs, "period", _period)
        # The advice takes whole every reading that the period touches.
        used = [each for each in point.readings if period is None or each.period & period]
        for days in filter(None, (period, readings.span(used))):
            self.limits.require_short(days, "period")
        first, margin = _optional(inputs, "from", to_day), _optional(inputs, "margin", to_number)
        return encode(advice_json(advise(point, period=period, from_=first, margin=margin or 0)))

    def replay(self, body: Table) -> bytes:
        """Check one record's seal and arithmetic, and compute it again. A difference has status 200."""
        require_few(body.get("inputs"))
        require_few_lines(body.get("billed"))
        for days in self._recorded_spans(body.get("inputs")):
            self.limits.require_short(days, "inputs")
        replayed = replay(body, self.rulebooks)
        counts = {"replayed": 1, "different": int(not replayed.ok), "skipped": 0}
        return encode({"ok": replayed.ok, **counts, "records": [{"line": None, **replay_json(replayed)}]})

    def _unjudged(self, inputs: Table) -> Unjudged:
        with located("point"):
            return unjudged_from_dict(inputs["point"], self.rulebooks)

    def _point(self, inputs: Table) -> OdberneMiesto:
        unjudged = self._unjudged(inputs)
        with located("point"):
            return unjudged.point()

    def _recorded_spans(self, recorded: object) -> Iterator[Period]:
        """The days that a replay would bill. Inputs that cannot be read are replay's to report."""
        with suppress(InputError):
            inputs = with_keys(recorded, [key for keys in INPUTS.values() for some in keys for key in some])
            if "period" in inputs:
                yield _period(inputs["period"])
            elif "peaks" in inputs:
                yield readings.span(readings.to_readings(read_list(reader(Odpocet), inputs["peaks"], "")))
            elif "point" in inputs and "year" not in inputs:
                yield readings.span(readings.to_readings(self._unjudged(inputs).readings))


def _inputs(body: Table, route: str) -> Table:
    required, optional = KEYS[route]
    inputs = with_keys(body, required + optional, required)
    require_few({key: value for key, value in inputs.items() if key != "billed"})
    return inputs


def _optional(inputs: Table, key: str, read: Callable[[Any], T]) -> T | None:
    with located(key):
        return None if inputs.get(key) is None else read(inputs[key])


def _year(inputs: Table) -> int:
    with located("year"):
        return to_period(to_count(inputs["year"])).from_.year


def _period(value: object) -> Period:
    return period_from_dict(value) if isinstance(value, dict) else to_period(value)
