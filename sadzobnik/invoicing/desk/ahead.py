"""What the coming weeks bring: prices that run out, and the last days to ask for an RK or a rate."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date

from attrs import frozen

from sadzobnik import Code, OdberneMiesto, Opportunity, Period, SadzobnikError, load_levies, point_to_dict
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY

from ..folder.names import LEVIES
from ..results import Progress, unwatched
from .contracts import Network
from .phrases import Todo

# How far ahead the end of a price is announced, and a deadline.
NOTICE, SOON = 92 * DAY, 62 * DAY


@frozen
class Deadline:
    ask_by: date
    effective: date
    changes: tuple[Message, ...]
    points: tuple[str, ...]
    # No known decision covers the day, so the nearest one's rules stand in.
    undecided: bool = False


def running_out(network: Network, on: date) -> Iterator[Message]:
    """Only on days that some contract still has."""
    ahead = Period(on, on + NOTICE)
    wanted: dict[str, date] = {}
    for contract in network.contracts:
        if days := contract.days & ahead:
            name = contract.cell("sustava")
            wanted[name] = max(days.to, wanted.get(name, on))
    for name, last in wanted.items():
        with suppress(SadzobnikError):
            covered = [days for days, _ in network.rulebooks.sustava(name).reigns]
            if day := _first_gap(covered, Period(on, last)):
                yield Todo.no_decision(sustava=name, day=day)
    with suppress(SadzobnikError):
        odvody = load_levies(network.root / LEVIES, network.rulebooks)
        priced: dict[Code, list[Period]] = {}
        for code, entry in [
            *((Code[each.code], each) for each in odvody.levies),
            *((Code.dph, each) for each in odvody.vat),
        ]:
            priced.setdefault(code, []).append(Period(entry.from_, entry.to))
        gaps: dict[date, list[Code]] = {}
        for code, covered in priced.items() if wanted else ():
            if day := _first_gap(covered, Period(on, max(wanted.values()))):
                gaps.setdefault(day, []).append(code)
        yield from (Todo.no_levy(levies=codes, day=day) for day, codes in gaps.items())


def _first_gap(covered: Sequence[Period], days: Period) -> date | None:
    """The first day of the first gap that touches `days`, even if it began before them."""
    day = max((each.to + DAY for each in covered if each.to < days.from_), default=days.from_)
    for each in sorted(covered, key=lambda each: each.from_):
        if each.from_ <= max(day, days.from_) <= each.to:
            day = min(each.to, days.to) + DAY
    return day if day <= days.to else None


def deadlines(
    network: Network,
    on: date,
    *,
    known: dict[str, list[Opportunity]] | None = None,
    progress: Progress = unwatched,
) -> list[Deadline]:
    """The soonest first. Points that have the same changes open on the same days share a line.

    Each different contract takes a search, which a caller can save by passing one dict as `known` each time.
    """
    known = {} if known is None else known
    rules = [each.digest for each in network.rulebooks.decisions]
    lines: dict[tuple[date, date, tuple[Message, ...], bool], list[str]] = {}
    running = [each for each in network.contracts if on in each.days]
    for done, contract in enumerate(running):
        progress("checking", done, len(running))
        try:
            point = contract.terms()
            if (terms := repr((point_to_dict(point) | {"id": ""}, on, rules))) not in known:
                known[terms] = _open_to(point, on)
        except SadzobnikError:
            continue
        changes: dict[tuple[date, date], list[Message]] = {}
        for each in known[terms]:
            if each.ask_by and each.effective and on <= each.ask_by <= on + SOON:
                changes.setdefault((each.ask_by, each.effective), []).append(each.what)
        for days, found in changes.items():
            lines.setdefault((*days, tuple(found), not point.sustava.find(days[1])), []).append(contract.id)
    found_lines = (Deadline(*line[:3], tuple(points), line[3]) for line, points in lines.items())
    return sorted(found_lines, key=lambda each: (each.ask_by, each.effective))


def _open_to(point: OdberneMiesto, on: date) -> list[Opportunity]:
    others = ("next_trial", "next_smaller_istic", "next_larger_istic")
    # The last day to ask for next year's rate often comes before next year's decision does.
    found = point.opportunities(on, undecided=not point.sustava.find(on + 2 * SOON))
    return [each for each in found if each.what.code not in others]
