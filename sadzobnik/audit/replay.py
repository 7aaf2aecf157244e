"""Replaying a record: its seal, its own arithmetic, and its result computed again."""

import re
from base64 import b64decode, b64encode
from collections.abc import Iterator, Mapping
from typing import Any, Literal

import msgspec
from attrs import frozen

from sadzobnik import version
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.files.documents import check_format, parse_json, shallow
from sadzobnik.files.objects import Table
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.files.text import decode
from sadzobnik.reports.data import encode, text_json
from sadzobnik.reports.shapes import Invoices, Settlement

from . import arithmetic
from .arithmetic import Faults
from .findings import Check, Finding, Place, difference, differences, finding, shown
from .phrases import Found
from .recomputation import Result, outcomes_compared, recompute
from .record import FORMAT, HEAD, checksum

DEEPEST = 200
Cause = Literal["record", "rulebook", "engine"]


@frozen
class Replay:
    id: str
    findings: tuple[Finding, ...]
    # What is not as it was when the record was made, and the same in words. A rulebook or the
    # engine may have changed and still give the same result.
    changed: tuple[Cause, ...]
    remarks: tuple[Message, ...]

    @property
    def ok(self) -> bool:
        return not self.findings

    def text(self, lang: Language = "en") -> str:
        outcome = f"{self.id}: {(Found.same if self.ok else Found.not_same).text(lang)}"
        said = [each.text(lang) for each in self.remarks] + [each.text(lang) for each in self.findings]
        return "\n".join([outcome, *said])


def replay(record: bytes | str | Mapping[str, Any], rulebooks: Rulebooks | None = None) -> Replay:
    """Checks a record, given as JSON or parsed. Raises `InputError` only if it is not a record at all."""
    data = _parsed(record)
    rulebooks = rulebooks or Rulebooks.load()
    head = {key: data[key] for key in HEAD if key in data}
    result, malformed = _result(data)
    sealed, broken = _seal(data.get("seal"), head, result)
    faults: dict[Check, list[tuple[Place, Message]]] = {"seal": broken + malformed}
    faults["arithmetic"] = list(arithmetic.faults(result)) if result else []
    # Where the seal vouches for it, the copy is the better witness of what made the record.
    witness = sealed or head
    changes: dict[Cause, list[Message]] = {
        "record": [Found.record_changed()] if faults["seal"] else [],
        "rulebook": list(_rulebook_changes(witness, rulebooks)),
        "engine": [] if witness.get("engine") == version.VERSION else [_engine_change(witness)],
    }
    # Another release or rulebook may word or trace the same result differently, and that is no fault.
    in_full = sealed is None or not any(changes.values())
    faults["recomputation"] = list(_recomputed(data, result, rulebooks, in_full))
    findings = [finding(check, data, *fault) for check, found in faults.items() for fault in found]
    remarks = [message for messages in changes.values() for message in messages]
    return Replay(
        str(shown(data.get("id", ""))),
        tuple(sorted(findings, key=lambda each: each.place == "seal.sha256")),
        tuple(cause for cause, messages in changes.items() if messages),
        tuple(remarks or ([Found.unexplained()] if findings else [])),
    )


def replay_json(replayed: Replay) -> dict[str, object]:
    findings = [
        {"check": each.check, "place": each.place, "about": each.about, "code": each.message.code}
        | {"text": text_json(each.message)}
        for each in replayed.findings
    ]
    remarks = [{"code": remark.code, "text": text_json(remark)} for remark in replayed.remarks]
    outcome = {"id": replayed.id, "ok": replayed.ok, "changed": replayed.changed}
    return {**outcome, "remarks": remarks, "findings": findings}


def _parsed(record: bytes | str | Mapping[str, Any]) -> Table:
    if isinstance(record, bytes | str):
        data = parse_json(decode(record) if isinstance(record, bytes) else record, DEEPEST)
    else:
        data = shallow(dict(record) if isinstance(record, Mapping) else record, DEEPEST)
    if not data.keys() & {"inputs", "seal"}:
        raise InputError(Found.not_a_record())
    check_format(data, FORMAT)
    try:
        encode(data)
    except (TypeError, ValueError):
        raise InputError(Found.not_a_record()) from None
    return data


def _body(record: Table) -> Table:
    return {key: value for key, value in record.items() if key not in HEAD and key != "seal"}


def _result(record: Table) -> tuple[Result | None, list[tuple[Place, Message]]]:
    try:
        return _shaped(record), []
    except msgspec.ValidationError as error:
        cause, _, path = str(error).partition(" - at `$")
        place = [name or int(index) for name, index in re.findall(r"\.(\w+)|\[(\d+)\]", path)]
        return None, [(tuple(place) or ("$",), Found.malformed(cause=shown(cause)))]


def _shaped(record: Table) -> Result:
    body = _body(record)
    return msgspec.convert(body, Invoices) if "invoices" in body else msgspec.convert(body, Settlement)


def _seal(seal: Any, head: Table, result: Result | None) -> tuple[Table | None, list[tuple[Place, Message]]]:
    """The head as it was sealed, if the checksum holds, and what the seal shows to be wrong."""
    try:
        copy = b64decode(seal["copy"])
        if seal.keys() != {"copy", "sha256"} or b64encode(copy).decode() != seal["copy"]:
            raise ValueError
        sealed = shallow(msgspec.json.decode(copy), DEEPEST)
    except (LookupError, TypeError, ValueError, RecursionError, msgspec.DecodeError, InputError):
        return None, [(("seal",), Found.bad_seal())]
    faults = [
        (place, Found.unsealed(found=shown(found), sealed=shown(due)))
        for place, found, due in differences(head, sealed)
    ]
    # Encoded afresh, so that spacing and the order of keys do not matter.
    if result and checksum(copy, encode(result)) == seal["sha256"]:
        return sealed, faults
    return None, [*faults, (("seal", "sha256"), Found.bad_checksum())]


def _engine_change(head: Table) -> Message:
    return Found.engine_changed(then=shown(head.get("engine")), now=version.VERSION)


def _rulebook_changes(head: Table, rulebooks: Rulebooks) -> Iterator[Message]:
    then = head["rulebooks"] if isinstance(head.get("rulebooks"), dict) else {}
    loaded = {decision.number: decision for decision in rulebooks.decisions}
    for number, digest in then.items():
        if number not in loaded:
            yield Found.rulebook_absent(number=shown(number))
        elif loaded[number].digest != digest:
            yield Found.rulebook_changed(number=number)
    networks = {loaded[number].sustava for number in then if number in loaded}
    for number, decision in loaded.items():
        if decision.sustava in networks and number not in then:
            yield Found.rulebook_added(number=number)


def _recomputed(record: Table, result: Result | None, rulebooks: Rulebooks, in_full: bool) -> Faults:
    try:
        fresh = recompute(record, rulebooks)
    except SadzobnikError as error:
        yield ("inputs",), Found.not_recomputed(cause=error)
        return
    due = _shaped(fresh)
    outcomes = list(outcomes_compared(result, due)) if result and type(result) is type(due) else []
    yield from outcomes
    if in_full or type(result) is not type(due):
        named = {place for place, _ in outcomes}
        for place, found, other in differences(_body(record), _body(fresh)):
            if place not in named:
                yield place, difference(found, other)
