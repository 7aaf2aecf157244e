"""Replaying a record: its seal, its own arithmetic, and its result computed again."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from attrs import frozen

from sadzobnik import version
from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.faktura import added
from sadzobnik.files.objects import Table
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.arguments import require
from sadzobnik.reports.data import plain, text_json
from sadzobnik.rules.reading.rulebook import Rulebook

from . import arithmetic
from .archive import Archive, as_recorded
from .comparison import compared
from .findings import ABSENT, Check, Fault, Finding, difference, differences, finding, shown
from .opening import Opened, Stored, body
from .phrases import Found
from .recomputation import recompute

Cause = Literal["record", "rulebook", "engine"]
Outcome = Literal["same", "edited", "billed_differently", "not_recomputed"]


@frozen
class Replay:
    id: str
    findings: tuple[Finding, ...]
    # What is not as it was when the record was made, and the same in words. A rulebook or the
    # engine may have changed and still give the same result.
    changed: tuple[Cause, ...]
    remarks: tuple[Message, ...]
    # What another engine or rulebook cites, notes or traces differently. These fail nothing.
    differences: tuple[Finding, ...] = ()
    outcome: Outcome = "same"

    @property
    def ok(self) -> bool:
        return not self.findings

    @property
    def edited(self) -> bool:
        return self.outcome == "edited"

    def text(self, lang: Language = "en") -> str:
        return "\n".join(self.rows(lang))

    def rows(self, lang: Language, most: int | None = None) -> list[str]:
        """With at most so many findings, and so many other differences."""
        said = [f"{self.id}: {(Found.same if self.ok else Found.not_same).text(lang)}"]
        said += [each.text(lang) for each in self.remarks]
        said += _abridged(self.findings, most, lang)
        if self.ok and self.differences:
            said += [Found.other_differences.text(lang), *_abridged(self.differences, most, lang)]
        return said


def replay(
    record: Stored,
    rulebooks: Rulebooks | None = None,
    *,
    as_issued: bool = False,
    archive: Archive | None = None,
) -> Replay:
    """Checks a record, given as JSON or parsed. Raises `InputError` only if it is not a record at all.

    As issued, which an `archive` implies, only the rulebooks that the record was made with are used.
    """
    require("rulebooks", rulebooks, Rulebooks, optional=True)
    require("as_issued", as_issued, bool)
    require("archive", archive, Mapping, optional=True)
    opened, rulebooks, missing = Opened.of(record), rulebooks or Rulebooks.load(), list[str]()
    if as_issued := as_issued or archive is not None:
        books, missing = as_recorded(opened.digests, rulebooks, archive or {})
        rulebooks = _together(*books)
    changes: dict[Cause, list[Message]] = {
        "record": [Found.record_changed()] if opened.broken else [],
        "rulebook": [] if missing else list(_rulebook_changes(opened.digests, rulebooks)),
        "engine": list(_engine_changes(opened.witness)),
    }
    changed = tuple(cause for cause, messages in changes.items() if messages)
    fresh: Table | None = None
    failing: list[Fault] = [(("rulebooks", number), Found.not_archived()) for number in missing]
    listed: list[Fault] = []
    try:
        if not missing:
            remade = recompute(opened.data, rulebooks)
            fresh = body(remade)
            failing, listed = _compared(opened, fresh, in_full=opened.sealed is None or not changed)
            # A record that names none of its network's rulebooks could not have been made.
            if "rulebook" not in changed and opened.digests.keys().isdisjoint(remade["rulebooks"]):
                failing.append((("rulebooks",), difference(ABSENT, ", ".join(remade["rulebooks"]))))
    except SadzobnikError as error:
        failing = [(("inputs",), Found.not_recomputed(cause=error))]
    faults: dict[Check, list[Fault]] = {
        "seal": opened.broken,
        "arithmetic": list(arithmetic.faults(opened.result)) if opened.result else [],
        "recomputation": failing,
    }
    findings = [finding(check, opened.data, *fault) for check, found in faults.items() for fault in found]
    # Without one of the record's rulebooks, another result says nothing of how it is billed today.
    recomputed = fresh is not None and opened.digests.keys() <= rulebooks.books.keys()
    outcome = _outcome(findings, explained=bool(changed or missing), recomputed=recomputed)
    remarks = [message for messages in changes.values() for message in messages]
    remarks += _conclusion(outcome, changed, opened, fresh)
    if (
        as_issued
        and "engine" in changed
        and outcome in ("billed_differently", "not_recomputed")
        and not missing
    ):
        remarks.append(Found.needs_its_engine(then=shown(opened.witness.get("engine"))))
    return Replay(
        str(shown(opened.data.get("id", ""))),
        tuple(sorted(findings, key=lambda each: each.place == "seal.sha256")),
        changed,
        tuple(remarks),
        tuple(finding("recomputation", opened.data, *fault) for fault in listed),
        outcome,
    )


def replay_json(replayed: Replay) -> dict[str, object]:
    def described(findings: tuple[Finding, ...]) -> list[dict[str, object]]:
        return [
            {"check": each.check, "place": each.place, "about": each.about, "code": each.message.code}
            | {"text": text_json(each.message)}
            for each in findings
        ]

    return {
        "id": replayed.id,
        "ok": replayed.ok,
        "outcome": replayed.outcome,
        "changed": replayed.changed,
        "remarks": [{"code": remark.code, "text": text_json(remark)} for remark in replayed.remarks],
        "findings": described(replayed.findings),
        "differences": described(replayed.differences),
    }


def _abridged(findings: tuple[Finding, ...], most: int | None, lang: Language) -> list[str]:
    said = [each.text(lang) for each in findings[:most]]
    more = len(findings) - len(said)
    return [*said, Found.more(count=more).text(lang)] if more else said


@lru_cache(maxsize=64)
def _together(*books: Rulebook) -> Rulebooks:
    return Rulebooks({book.rozhodnutie.number: book for book in books})


def _compared(opened: Opened, fresh: Table, in_full: bool) -> tuple[list[Fault], list[Fault]]:
    """In full, where no other release or rulebook can account for a difference, even in a word."""
    recorded = plain(opened.result) if opened.result else {}
    alike = bool(recorded) and all(
        (key in recorded) == (key in fresh) for key in ("invoices", "due", "final")
    )
    failing, listed = compared(recorded, fresh) if alike and recorded != fresh else ([], [])
    if alike and not in_full:
        return failing, listed
    named = {place for place, _ in failing}
    others = differences(body(opened.data), fresh)
    return [*failing, *((at, difference(found, due)) for at, found, due in others if at not in named)], []


def _outcome(findings: list[Finding], explained: bool, recomputed: bool) -> Outcome:
    if not findings:
        return "same"
    # No release bills another point than the one in the inputs.
    if not explained or any(each.check != "recomputation" or each.place.endswith("id") for each in findings):
        return "edited"
    return "billed_differently" if recomputed else "not_recomputed"


def _conclusion(
    outcome: Outcome, changed: tuple[Cause, ...], opened: Opened, fresh: Table | None
) -> Iterator[Message]:
    if outcome == "edited" and "record" not in changed:
        yield Found.resealed() if changed else Found.unexplained()
    elif outcome == "not_recomputed":
        yield Found.intact_but_not_recomputed()
    elif outcome == "billed_differently" and fresh is not None:
        then, now = _net(plain(opened.result)), _net(fresh)
        yield Found.billed_differently(then=then, now=now) if then != now else Found.same_total()


def _net(result: Table) -> Decimal:
    return added(Decimal(each["net"]) for each in result.get("invoices", [result]))


def _engine_changes(head: Table) -> Iterator[Message]:
    if head.get("engine") != version.VERSION:
        yield Found.engine_changed(then=shown(head.get("engine")), now=version.VERSION)


def _rulebook_changes(then: Mapping[str, str], rulebooks: Rulebooks) -> Iterator[Message]:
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
