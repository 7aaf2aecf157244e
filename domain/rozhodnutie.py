"""A price decision, and the decisions of one network through time."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from itertools import combinations

from attrs import field, frozen

from .basics.errors import InputError, NoDecisionError, RulebookError, quoted, unknown
from .basics.period import DAY, Period
from .basics.phrases import Problem
from .sadzba import Sadzba
from .trace.phrases import Code, in_order


@frozen
class Successor:
    """What an abolished rate turns into."""

    sadzba: str
    since: date
    clauses: tuple[str, ...]


@frozen(kw_only=True)
class Rozhodnutie:
    number: str
    # Of the rulebook's content, so two decisions are equal when their rulebooks say the same.
    digest: str = field(repr=False)
    sustava: str = field(eq=False)
    operator: str = field(eq=False)
    validity: Period = field(eq=False)
    cancels: str | None = field(default=None, eq=False)
    # The decision that this one interrupts, and that returns when this one ends.
    amends: str | None = field(default=None, eq=False)
    # False for a user's rulebook, whatever it says.
    shipped: bool = field(default=False, eq=False)
    sadzby: Mapping[str, Sadzba] = field(eq=False, repr=False)
    successors: Mapping[str, Successor] = field(factory=dict, eq=False, repr=False)
    # The names under which a contract states the facts that this rulebook declares.
    facts: tuple[str, ...] = field(default=(), eq=False, repr=False)

    def sadzba(self, name: str) -> Sadzba:
        """The rate of that name, or the one that replaced it."""
        if found := self.sadzby.get(name):
            return found
        if successor := self.successor(name):
            return self.sadzby[successor.sadzba]
        for known, found in self.sadzby.items():
            if folded(known) == folded(name):
                return found
        raise InputError(
            Problem.unknown_sadzba(decision=self.number, cause=unknown(name, self.sadzby)), "sadzba"
        )

    def successor(self, name: str) -> Successor | None:
        if name in self.sadzby:
            return None
        return next((found for old, found in self.successors.items() if folded(old) == folded(name)), None)


def declared_in(decisions: Iterable[Rozhodnutie]) -> tuple[Code, ...]:
    """The charges that rulebooks add to the members of `Code`. Of two with one code, the later counts."""
    rates = (sadzba for decision in decisions for sadzba in decision.sadzby.values())
    found = {code: code for sadzba in rates for code in sadzba.charges if not code.is_member}
    return tuple(in_order(found.values()))


def folded(name: str) -> str:
    """Only its letters and digits, without case and accents."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", name.lower()) if letter.isalnum())


@frozen
class Sustava:
    """A network. A later decision takes over on its first day, and only an amendment hands back."""

    name: str
    rozhodnutia: tuple[Rozhodnutie, ...] = field(converter=tuple[Rozhodnutie, ...], repr=False)
    # In order of time. An amended decision has one before the amendment and one after it.
    reigns: tuple[tuple[Period, Rozhodnutie], ...] = field(init=False, eq=False, repr=False)

    @reigns.default
    def _reigns(self) -> tuple[tuple[Period, Rozhodnutie], ...]:
        lines = {decision.number: _amended(decision, self.rozhodnutia) for decision in self.rozhodnutia}
        claims = [(_claim(lines[d.number], self.rozhodnutia), d) for d in self.rozhodnutia]
        for (days, one), (other_days, other) in combinations(claims, 2):
            day = one.validity.from_
            related = one in lines[other.number] or other in lines[one.number]
            # A decision that is cancelled from its first day is no rival, whichever one cancels it.
            rivals = days.days > 0 and other_days.days > 0 and not related
            if day == other.validity.from_ and (
                rivals or (one.cancels, other.cancels) == (other.number, one.number)
            ):
                raise RulebookError(Problem.same_first_day(first=one.number, second=other.number, day=day))
        reigns: list[tuple[Period, Rozhodnutie]] = []
        for days, decision in sorted(claims, key=lambda claim: (claim[0].from_, len(lines[claim[1].number]))):
            if days.days > 0:
                around = (Period(date.min, days.from_ - DAY), Period(days.to + DAY, date.max))
                reigns = [(rest, d) for held, d in reigns for side in around if (rest := held & side)]
                reigns.append((days, decision))
        return tuple(sorted(reigns, key=lambda reign: reign[0].from_))

    # The days on which a decision begins or ceases to be in force.
    turns: tuple[date, ...] = field(init=False, eq=False, repr=False)
    # The charges of its decisions that are no members of `Code`, as the latest names them.
    declared: tuple[Code, ...] = field(init=False, eq=False, repr=False)

    @turns.default
    def _turns(self) -> tuple[date, ...]:
        return tuple(day for days, _ in self.reigns for day in (days.from_, days.to + DAY))

    @declared.default
    def _declared(self) -> tuple[Code, ...]:
        return declared_in(decision for _, decision in self.reigns)

    def find(self, day: date) -> Rozhodnutie | None:
        for days, decision in self.reigns:
            if days.from_ <= day <= days.to:
                return decision
        return None

    def on(self, day: date) -> Rozhodnutie:
        if decision := self.find(day):
            return decision
        known = [Problem.reign(number=decision.number, days=days) for days, decision in self.reigns]
        raise NoDecisionError(Problem.no_decision(sustava=self.name, day=day, known=known))

    def nearest(self, day: date) -> Rozhodnutie:
        """The last decision to begin by that day, or else the first of all."""
        return next((d for days, d in reversed(self.reigns) if days.from_ <= day), self.reigns[0][1])

    def require_facts(self, stated: Iterable[str]) -> None:
        """A misspelt fact would leave the one that was meant unstated, and so taken to hold."""
        for name in stated:
            known = sorted({fact for decision in self.rozhodnutia for fact in decision.facts})
            if name not in known:
                said = (
                    unknown(name, known) if known else Problem.no_facts(word=quoted(name), sustava=self.name)
                )
                raise InputError(said, "facts")

    def first_day_from(self, day: date) -> date:
        """The first day, from that one on, that a known decision covers; that day itself if none does."""
        for days, _ in self.reigns:
            if day <= days.to:
                return max(day, days.from_)
        return day


def _amended(decision: Rozhodnutie, decisions: Sequence[Rozhodnutie]) -> list[Rozhodnutie]:
    """The decision, the one that it amends, and so on up to one that stands by itself."""
    above = next((other for other in decisions if other.number == decision.amends), None)
    return [decision, *(_amended(above, decisions) if above else ())]


def _claim(line: Sequence[Rozhodnutie], decisions: Sequence[Rozhodnutie]) -> Period:
    """The days of a decision, with those of its amendments. An amendment ends with what it amends."""
    own, whole = line[0], line[-1]
    numbers = [each.number for each in line]
    takeovers = [
        other.validity.from_ - DAY
        for other in decisions
        if (other.cancels in numbers and other not in line)
        or (
            not other.amends and other.validity.from_ > whole.validity.from_ and whole.cancels != other.number
        )
    ]
    return Period(own.validity.from_, min([own.validity.to, *takeovers]))
