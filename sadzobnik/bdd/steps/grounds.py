"""Then: what the last result rests on, and input that should not be accepted."""

import re
from collections.abc import Sequence
from decimal import Context, Decimal, localcontext

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.causes import span
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.oprava import Oprava
from sadzobnik.domain.trace.note import Alert, Note, unique
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity

from ..language.notation import LANGUAGES, fold, tidy
from ..phrases import Say
from ..running import citations
from ..running.failure import Failure
from ..running.result import Result
from ..running.world import Billing, World
from .comparing import expect, stated

_MOST_PLACES = 12
_Figure = tuple[Decimal, str | None, bool]


def cites(world: World, clauses: Sequence[str]) -> None:
    world.require_cited(clauses, world.last(Result).clauses)


def does_not_cite(world: World, clauses: Sequence[str]) -> None:
    """Nor any clause under it."""
    cited = world.last(Result).clauses
    for clause in clauses:
        if not (citable := citations.citable_under(clause, world.decisions(), world.rulebooks)):
            raise Failure(Say.never_cited(clause=clause))
        if found := [each for each in cited if each in citable]:
            raise Failure(Say.wrong_clauses(), Say.anything_but(what=clause), found)


def relies(world: World, vyklad: str) -> None:
    if vyklad not in world.last(Result).vyklad:
        raise Failure(Say.differs(), vyklad, world.last(Result).vyklad)


def does_not_rely(world: World, vyklad: str) -> None:
    if vyklad in world.last(Result).vyklad:
        raise Failure(Say.differs(), Say.anything_but(what=vyklad), world.last(Result).vyklad)


def figure(world: World, label: Label, quantity: _Figure) -> None:
    _require_figure(label, quantity, _named(world.last(Result), label))


def each_figure(world: World, label: Label, quantity: _Figure) -> None:
    """Of several invoices, each that has a figure of this name."""
    for found in list(filter(None, (_named(each, label) for each in _results(world)))) or [[]]:
        _require_figure(label, quantity, found)


def power_factor(world: World, cos: Decimal) -> None:
    """From the tg φ, rounded as written."""
    for found in list(filter(None, (_named(each, Label.tg_phi) for each in _results(world)))) or [[]]:
        _require_figure(Label.cos_phi, (cos, None, True), [stated(_cosine(it.value), "") for it in found])


def energy_billed(world: World, kwh: Decimal) -> None:
    for each in _results(world):
        found = _named(each, Label.with_losses) or _named(each, Label.kwh)
        _require_figure(Label.kwh, (kwh, "kWh", False), found)


def origin(world: World, origin: str, year: int | None = None) -> None:
    world.last(Result)
    newest = list(world.results.values())[-1]
    kinds = {
        "request": Result,
        "bill": Billing | Oprava | Settlement,
        "correct": Oprava,
        "settle": Settlement,
    }
    days = span(it.period for it in newest.invoices) if isinstance(newest, Billing) else None
    # In Slovak the invoice that closes a year, a contract or the advances is a “vyúčtovanie” too.
    closes = days and (world.paid or days.to in (Period.year(days.to.year).to, world.point().until))
    if origin == "incoming":
        fits = not days or days.from_ >= world.point().zmluva.since
    else:
        fits = isinstance(newest, kinds[origin]) or bool(origin == "settle" and closes)
    if not fits:
        raise Failure(Say.other_result())
    if year:
        days = days or getattr(newest, "period", None)
        expect(
            Period.year(year),
            days and Period(Period.year(days.from_.year).from_, Period.year(days.to.year).to),
        )


def _results(world: World) -> list[Result]:
    whole, newest = world.last(Result), list(world.results.values())[-1]
    return (
        [Result.of_invoices([each]) for each in newest.invoices] if isinstance(newest, Billing) else [whole]
    )


def _named(result: Result, label: Label) -> list[Quantity]:
    return [node for node in result.quantities() if node.name is label]


def _require_figure(label: Label, quantity: _Figure, found: list[Quantity]) -> None:
    """One of them has that value: exactly or, after `…`, when rounded as written."""
    value, unit, rounded = quantity
    places = min(len(f"{value:f}".partition(".")[2]), _MOST_PLACES)

    def agrees(node: Quantity) -> bool:
        try:
            actual = stated(node.to(unit or node.unit), "")
        except TypeError:
            return False
        return (actual.rounded(places) if rounded else actual).value == value

    if not any(map(agrees, found)):
        distinct = {stated(node.value, node.unit): node for node in found}
        details = [node for node in distinct.values() if node.args]
        raise Failure(Say.differs_in(what=label), stated(value, unit or ""), list(distinct.values()), details)


def _cosine(tangent: Decimal) -> Decimal:
    with localcontext(Context(prec=_MOST_PLACES)):
        return 1 / (1 + tangent * tangent).sqrt()


def _says(source: Note | InputError, words: str) -> bool:
    return any(fold(tidy(words)) in fold(tidy(source.text(lang))) for lang in LANGUAGES)


def notes(world: World, words: str) -> None:
    found = world.last(Result).notes + world.warnings
    if not any(_says(note, words) for note in found):
        raise Failure(Say.differs(), words, None, found)


def _alerts(world: World) -> list[Note]:
    return [*(note for note in world.last(Result).notes if isinstance(note, Alert)), *world.warnings]


def warns(world: World, words: str = "", clauses: Sequence[str] = ()) -> None:
    alerts = _alerts(world)
    if not (found := [alert for alert in alerts if _says(alert, words)]):
        raise Failure(Say.differs(), words or Say.a_warning, None, alerts)
    world.require_cited(clauses, unique([clause for alert in found for clause in alert.grounds()[0]]), found)


def does_not_warn(world: World) -> None:
    if alerts := _alerts(world):
        raise Failure(Say.differs(), None, Say.a_warning, alerts)


def _rejection(world: World, expected: str) -> InputError:
    # Any step so far may have a part in the fault.
    world.uses.waiting.clear()
    if world.unseen_error:
        (error, _), world.unseen_error = world.unseen_error, None
        return error
    try:
        # A rulebook can be wrong with no point at all.
        if world.rulebooks and world.points:
            world.point()
    except InputError as error:
        return error
    raise Failure(Say.differs(), expected, Say.input_accepted)


def rejected_at(world: World, place: str) -> None:
    """The place is the error's whole place, such as `events[0].rk`, or one of the keys in it."""
    error = _rejection(world, place)
    if place not in (error.place, *re.split(r"\W+", error.place)):
        raise Failure(Say.differs(), place, error)


def rejected_with(world: World, words: str) -> None:
    error = _rejection(world, words)
    if not _says(error, words):
        raise Failure(Say.differs(), words, error)
