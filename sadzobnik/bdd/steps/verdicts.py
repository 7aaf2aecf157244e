"""Then: the answer to the opening contract or to the last request."""

from collections.abc import Sequence
from datetime import date

from sadzobnik.domain.contract.phrases import Ruling
from sadzobnik.domain.contract.verdict import Refusal, Verdict

from ..phrases import Say
from ..running.failure import Failure
from ..running.result import Result
from ..running.world import World
from .comparing import expect


def _verdict(world: World, subject: str, *, accepted: bool) -> Verdict:
    if subject == "contract":
        try:
            verdict = world.build({**world.data, "events": []}).verdicts[0]
        except Refusal as refusal:
            verdict = refusal.verdict
    elif world.verdict is None:
        raise Failure(Say.no_request())
    else:
        verdict, world.unseen_refusal = world.verdict, None
    world.answer(verdict)
    words = {True: Say.accepted, False: Say.refused}
    expect(words[accepted], words[verdict.accepted], verdict.reasons or verdict.notes)
    return verdict


def accepted(world: World, subject: str, clauses: Sequence[str] = ()) -> None:
    verdict = _verdict(world, subject, accepted=True)
    world.require_cited(clauses, Result.of_verdict(verdict).clauses, verdict.notes)


def refused(world: World, subject: str, clauses: Sequence[str] = ()) -> None:
    verdict = _verdict(world, subject, accepted=False)
    world.require_cited(clauses, verdict.clauses, verdict.reasons)


def refused_only(world: World, subject: str, clauses: Sequence[str]) -> None:
    refused(world, subject, clauses)
    verdict = _verdict(world, subject, accepted=False)
    if set(verdict.clauses).difference(*map(world.meanings, clauses)):
        raise Failure(Say.wrong_clauses(), clauses, verdict.clauses, verdict.reasons)


def not_provided(world: World, subject: str) -> None:
    verdict = _verdict(world, subject, accepted=False)
    if all(reason.message.phrase is not Ruling.not_provided for reason in verdict.reasons):
        raise Failure(Say.differs(), Say.not_provided, verdict.clauses, verdict.reasons)


def earliest(world: World, day: date | None) -> None:
    verdict = _verdict(world, "request", accepted=False)
    expect(day, verdict.earliest, verdict.reasons)


def no_earliest(world: World) -> None:
    earliest(world, None)


def fee_waived(world: World, *, waived: bool = True) -> None:
    verdict = _verdict(world, "request", accepted=True)
    expect(waived, bool(verdict.connection_fee_waived), verdict.notes)


def fee_not_waived(world: World) -> None:
    fee_waived(world, waived=False)
