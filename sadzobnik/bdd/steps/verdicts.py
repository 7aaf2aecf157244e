"""Then: the answer to the opening contract or to the last request."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from sadzobnik.domain import events
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.contract.phrases import Ruling
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.rules.changes.phrases import Answer

from ..language.notation import tidy
from ..phrases import Say
from ..running.failure import Failure
from ..running.result import Result
from ..running.world import World
from .comparing import expect
from .terms import rk_in

# What a check may call the request that it speaks of.
_ABOUT: dict[str, tuple[type[events.Event], ...]] = {
    "rk": (events.ChangeRk,),
    "mrk": (events.ChangeMrk,),
    "breaker": (events.ChangeMrk,),
    "rate": (events.ChangeSadzba,),
    "trial": (events.StartTrial, events.ExtendTrial),
    "extend": (events.ExtendTrial,),
    "waive": (events.Waive,),
    "terminate": (events.Terminate,),
}
_CAUSES = {
    "late": (Answer.late,),
    "early": (
        *(Answer.rate_term_runs, Answer.rate_too_young, Answer.rate_asked_too_soon, Answer.rk_term_runs),
        *(Answer.rk_type_too_young, Answer.decrease_too_soon, Answer.change_too_soon),
    ),
    "below_minimum": (Answer.rk_below_minimum,),
    "above_mrk": (Answer.rk_above_mrk,),
    "too_long": (Answer.trial_too_long, Answer.extension_too_long, Answer.temporary_too_long),
    "unreported": (Answer.report_needed,),
}


def _is_about(world: World, event: events.Event | None, matter: str) -> bool:
    if matter in _ABOUT:
        return isinstance(event, _ABOUT[matter]) and bool(
            matter != "breaker" or getattr(event, "istic", None)
        )
    if not isinstance(event, events.ChangeRk | events.ChangeMrk):
        return False
    point = world.point()
    before = point.terms_on(max(event.effective - DAY, point.zmluva.since))
    if isinstance(event, events.ChangeRk):
        held, asked = rk_in(before, event.rk.a is not None).value, event.rk.quantity().value
    elif event.istic:
        held, asked = before.breaker().total().value, event.istic.rating("istic").total().value
    else:
        former = before.mrk() if event.mrk_kw else before.feed_mrk()
        held, asked = former.value if former else Decimal(0), event.mrk_kw or event.feed_mrk_kw or Decimal(0)
    return asked < held if matter == "lower" else asked > held


def _verdict(
    world: World, subject: str = "request", about: Sequence[str] = (), *, accepted: bool | None
) -> Verdict:
    """`None` stands for pending."""
    if subject == "contract":
        world.uses.read(world.own("contract"))
        try:
            point = world.build({**world.data, "events": []})
            world.require_claims(point)
            verdict = point.verdicts[0]
        except Refusal as refusal:
            verdict = refusal.verdict
    elif world.verdict is None:
        raise Failure(Say.no_request())
    else:
        world.uses.read(Verdict)
        verdict, world.unseen_refusal = world.verdict, None
    if not all(_is_about(world, verdict.event, each) for each in about):
        raise Failure(Say.other_request())
    world.answer(verdict)
    words = {True: Say.accepted, False: Say.refused, None: Say.pending}
    found = None if verdict.pending else verdict.accepted
    expect(words[accepted], words[found], verdict.reasons or verdict.notes)
    return verdict


def accepted(
    world: World,
    clauses: Sequence[str] = (),
    effective: date | None = None,
    during: Period | None = None,
    **which: Any,
) -> None:
    verdict = _verdict(world, **which, accepted=True)
    if during:
        expect(during, (trial := world.point().era_on(during.to).trial) and trial.period)
    if effective:
        world.see(Period(effective, effective))
        expect(
            effective,
            getattr(verdict.event, "effective", None) if verdict.event else world.point().zmluva.since,
        )
    world.require_cited(clauses, Result.of_verdict(verdict).clauses, verdict.notes)


def refused(
    world: World,
    clauses: Sequence[str] = (),
    cause: str = "",
    share: Decimal | None = None,
    wait: int | None = None,
    **which: Any,
) -> None:
    verdict = _verdict(world, **which, accepted=False)
    world.require_cited(clauses, verdict.clauses, verdict.reasons)
    if cause:
        found = [each.message for each in verdict.reasons if each.message.phrase in _CAUSES[cause]]
        if share is not None:
            found = [each for each in found if f" {share} %" in tidy(each.text("sk"))]
        if not any(wait in (None, each.values.get("months")) for each in found):
            raise Failure(Say.other_cause(), details=verdict.reasons)


def refused_only(world: World, clauses: Sequence[str], **which: Any) -> None:
    refused(world, clauses, **which)
    verdict = _verdict(world, **which, accepted=False)
    if set(verdict.clauses).difference(*map(world.meanings, clauses)):
        raise Failure(Say.wrong_clauses(), clauses, verdict.clauses, verdict.reasons)


def not_provided(world: World, subject: str) -> None:
    verdict = _verdict(world, subject, accepted=False)
    if all(reason.message.phrase is not Ruling.not_provided for reason in verdict.reasons):
        raise Failure(Say.differs(), Say.not_provided, verdict.clauses, verdict.reasons)


def earliest(world: World, day: date | None) -> None:
    verdict = _verdict(world, accepted=False)
    if not isinstance(verdict.event, events.Request):
        raise Failure(Say.no_day_to_move())
    expect(day, verdict.earliest, verdict.reasons)


def pending(world: World) -> None:
    _verdict(world, accepted=None)


def file_again(world: World, requested: date, effective: date) -> None:
    verdict = _verdict(world, accepted=False)
    found = verdict.prospect if verdict.prospect and not verdict.prospect.pending else None
    expect(requested, found and found.ask_from, verdict.reasons)
    expect(effective, found and found.effective, verdict.reasons)


def ask_by(world: World, day: date) -> None:
    verdict = _verdict(world, accepted=False)
    expect(day, verdict.prospect and verdict.prospect.ask_by, verdict.reasons)


def no_earliest(world: World) -> None:
    earliest(world, None)


def fee_waived(world: World, *, waived: bool = True) -> None:
    verdict = _verdict(world, about=["mrk"], accepted=True)
    expect(waived, bool(verdict.connection_fee_waived), verdict.notes)


def fee_not_waived(world: World) -> None:
    fee_waived(world, waived=False)
