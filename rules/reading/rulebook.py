"""From the data of a rulebook to the decision that it describes."""

import json
import re
from collections.abc import Mapping
from datetime import date
from hashlib import sha256
from typing import Any

from attrs import NOTHING, evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError, RulebookError, located, quoted
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import one_of, ordered, to_day, to_text
from sadzobnik.domain.rozhodnutie import Rozhodnutie, Successor
from sadzobnik.domain.sadzba import LEVELS, Rule, Sadzba

from ..changes.special_rates import DeclaredFact
from ..charges.access import ACCESS
from ..charges.energy import DISTRIBUTION
from ..kinds import KINDS
from .declared import clashes, declaring
from .extension import extended
from .keys import attempt, keyed, known_keys, listed, plain, structure, table
from .phrases import Fault
from .place import Figure, Gathered, Place, Reported
from .rates import Abolished, Rate, gaps
from .register import read_register
from .shapes import Reader

FORMAT = 1
_NUMBER = re.compile(r"[A-Z0-9]+(/[A-Z0-9-]+)+")
# Besides its name, a rate answers to its level and to one of these.
_GROUPS = ("business", "household")
_SECTIONS = ("sadzby", "abolished", "rules")
_READ_ELSEWHERE = ("format", "remove", "renumbered", "register")
_PARENT_KEYS = ("extends", "adopts", "amends")
_FAULTS_SHOWN = 10


def to_decision_number(value: object) -> str:
    if not _NUMBER.fullmatch(number := to_text(value).strip().upper()):
        raise InputError(Fault.not_a_number_of_decision(value=quoted(value)))
    return number


def parent_named(own: Mapping[str, Any]) -> tuple[str, str] | None:
    """The key by which a rulebook names the one that it inherits from, and that one's number."""
    found: list[tuple[str, str]] = []
    for key in (key for key in _PARENT_KEYS if key in own):
        with located(key):
            found.append((key, to_decision_number(own[key])))
            if found[-1][1] != found[0][1]:
                raise InputError(Fault.two_parents(key=found[0][0], other=found[0][1]))
    return found[0] if found else None


@keyed
class Heading:
    number: str = plain(to_decision_number)
    sustava: str = plain(lambda name: to_text(name).strip().lower())
    operator: str = plain(to_text)
    from_: date = plain(to_day)
    to: date = plain(to_day)
    extends: str | None = plain(to_decision_number, None)
    adopts: str | None = plain(to_decision_number, None)
    amends: str | None = plain(to_decision_number, None)
    cancels: str | None = plain(to_decision_number, None)

    def __post_init__(self) -> None:
        ordered(self.from_, self.to, "to")
        if self.cancels == self.number:
            raise InputError(Fault.cancels_itself(), "cancels")
        if self.amends and self.amends == self.cancels:
            raise InputError(Fault.amends_or_cancels(), "cancels")

    def check_against(self, parent: Rozhodnutie) -> None:
        if self.adopts and self.sustava == parent.sustava:
            raise InputError(Fault.adopts_itself(sustava=self.sustava), "sustava")
        if self.amends and self.sustava != parent.sustava:
            elsewhere = Fault.cancels_elsewhere(other=parent.number, theirs=parent.sustava, ours=self.sustava)
            raise InputError(elsewhere, "amends")
        for key, day in (("from", self.from_), ("to", self.to)) if self.amends else ():
            if day not in parent.validity:
                raise InputError(Fault.outside_amended(other=parent.number, days=parent.validity), key)


class Faults(RulebookError):
    """Every fault of some rulebooks. It reads as the first."""

    def __init__(self, faults: list[RulebookError]) -> None:
        super().__init__(faults[0].message, faults[0].place, faults[0].file)
        self.args, self.faults = (faults,), faults

    def text(self, lang: Language = "en") -> str:
        lines = [fault.text(lang) for fault in self.faults[:_FAULTS_SHOWN]]
        more = len(self.faults) - len(lines)
        return "\n".join([*lines, Fault.more(count=more).text(lang)] if more else lines)


@frozen(kw_only=True, eq=False)
class Rulebook:
    file: str
    rozhodnutie: Rozhodnutie
    parent: "Rulebook | None" = field(repr=False)
    # What its own file says. With its ancestors, that gives the same digest again.
    own: Mapping[str, Any] = field(repr=False)
    # All that the rulebook says, with what it inherits.
    data: Mapping[str, Any] = field(repr=False)
    rules: Mapping[str, Rule] = field(repr=False)
    # For each rate, the subjects on which the decision is said to be silent.
    no_rule_for: Mapping[str, tuple[str, ...]] = field(repr=False)
    figures: tuple[Figure, ...] = field(repr=False)
    # For each clause id, the keys that cite it.
    citations: Mapping[str, list[str]] = field(repr=False)

    def names_of_rates(self) -> list[str]:
        """The rates of its ancestors, which an inherited rule may still name, and then its own."""
        return [*(self.parent.names_of_rates() if self.parent else ()), *self.rozhodnutie.sadzby]


def read_rulebook(
    own: Mapping[str, Any], file: str, parent: Rulebook | None = None, shipped: bool = False
) -> Rulebook:
    """`own` is what the file says, with its outermost keys in lower case. Raises `Faults`."""
    gathered = Gathered(to_decision_number(own["number"]), file, ())
    top = Place(gathered)
    data = extended(parent.data, own, top) if parent else own
    for name in ("remove", "renumbered"):
        if name in own and not parent:
            top.at(name).report(Fault.needs_extends())
    attempt(lambda value, _: read_register(value), own.get("register", {}), top)
    heading = attempt(lambda value, at: structure(Heading, value, at, _SECTIONS + _READ_ELSEWHERE), data, top)
    if parent and heading is not NOTHING:
        attempt(lambda other, _: heading.check_against(other), parent.rozhodnutie, top)

    def section(name: str, read: Reader) -> dict[str, Any]:
        entries = attempt(_entries, data.get(name, {}), top.at(name))
        items = {} if entries is NOTHING else entries
        found = {entry: attempt(read, item, top.at(name).at(entry)) for entry, item in items.items()}
        return {entry: item for entry, item in found.items() if item is not NOTHING}

    rates = section("sadzby", lambda value, at: structure(Rate, value, at))
    for name in rates:
        if name.lower() in _GROUPS or name.upper() in LEVELS:
            top.at("sadzby").at(name).report(Fault.reserved_name())
    if data.get("sadzby", {}) == {}:
        top.at("sadzby").report(Problem.missing())
    if not data.get("sadzby") or not isinstance(data["sadzby"], Mapping):
        raise Faults(gathered.faults)
    # A rate of its own goes last, so that its spelling wins over an ancestor's.
    gathered.sadzby = tuple(
        dict.fromkeys([*(parent.names_of_rates() if parent else ()), *map(str, data["sadzby"])])
    )
    abolished = section("abolished", lambda value, at: structure(Abolished, value, at))
    # Other rules may name these charges. Their own faults are reported below, so here they go nowhere.
    aside = Place(Gathered(gathered.number, file, gathered.sadzby))
    early = [attempt(_read_rule, entry, aside) for entry in declaring(data.get("rules"))]
    gathered.declared = tuple(entry.rule.CODE for entry in early if entry is not NOTHING)
    scoped = section("rules", _read_rule)
    for rule, clash in clashes(entry.rule for entry in scoped.values()):
        top.at("rules").at(rule.name).report(clash)
    sadzby = {name: _with_rules(rate.sadzba(name, gathered.number), scoped) for name, rate in rates.items()}
    if not gathered.faults:
        _check_whole(sadzby, abolished, top)
    if gathered.faults:
        raise Faults(gathered.faults)
    rules = {name: entry.rule for name, entry in scoped.items()}
    decision = Rozhodnutie(
        number=heading.number,
        digest=_digest(data),
        sustava=heading.sustava,
        operator=heading.operator,
        validity=Period(heading.from_, heading.to),
        cancels=heading.cancels,
        amends=heading.amends,
        shipped=shipped,
        sadzby=sadzby,
        facts=tuple(sorted({rule.fact for rule in rules.values() if isinstance(rule, DeclaredFact)})),
        successors={old: Successor(new.becomes, new.since, new.clauses) for old, new in abolished.items()},
    )
    return Rulebook(
        file=file,
        rozhodnutie=decision,
        parent=parent,
        own=own,
        data=data,
        rules=rules,
        no_rule_for={name: rate.no_rule_for for name, rate in rates.items()},
        figures=tuple(gathered.figures),
        citations=gathered.citations,
    )


def _entries(value: object, place: Place) -> dict[str, Any]:
    """The rates or rules of a section, whose names differ in more than letter case."""
    return known_keys(value, place, [to_text(name) for name in table(value)])


@frozen
class _Scoped:
    rule: Rule
    applies_to: tuple[str, ...]
    excepted: tuple[str, ...]

    def covers(self, sadzba: Sadzba) -> bool:
        names = {sadzba.name, "household"} if sadzba.household else {sadzba.name, sadzba.level, "business"}
        in_scope = not names.isdisjoint(self.applies_to) and names.isdisjoint(self.excepted)
        return in_scope and (sadzba.has_rk or not self.rule.NEEDS_RK)


def _read_rule(value: object, place: Place) -> _Scoped:
    given = {name.lower(): item for name, item in table(value).items()}
    if "kind" not in given:
        raise InputError(Problem.missing(), "kind")
    scope = listed(lambda name, _: one_of([*_GROUPS, *LEVELS, *place.gathered.sadzby])(name))
    kind = attempt(lambda name, _: KINDS[one_of(KINDS)(name)], given["kind"], place.at("kind"))
    applies_to = attempt(scope, given.get("applies_to", list(_GROUPS)), place.at("applies_to"))
    excepted = attempt(scope, given.get("except", []), place.at("except"))
    if kind is NOTHING:
        raise Reported
    rule = structure(
        kind, value, place, ("kind", "applies_to", "except"), name=place.key.removeprefix("rules.")
    )
    if NOTHING in (applies_to, excepted):
        raise Reported
    return _Scoped(rule, applies_to, excepted)


def _with_rules(sadzba: Sadzba, scoped: Mapping[str, _Scoped]) -> Sadzba:
    """A rate's own prices are the figures of two rules that no rulebook has to name."""
    named = (entry.rule for entry in scoped.values() if entry.covers(sadzba))
    return evolve(sadzba, rules=(ACCESS, DISTRIBUTION, *named))


def _check_whole(sadzby: Mapping[str, Sadzba], abolished: Mapping[str, Abolished], top: Place) -> None:
    for name, sadzba in sadzby.items():
        for gap in gaps(sadzba):
            top.at("sadzby").at(name).report(gap)
    for name in abolished.keys() & sadzby.keys():
        top.at("abolished").at(name).report(Fault.still_priced())
    # Only a scope may name a rate that was removed; a rate that points are moved to must exist.
    targets = {f"abolished.{old}.becomes": new.becomes for old, new in abolished.items()}
    for rule in (rule for sadzba in sadzby.values() for rule in sadzba.rules):
        if target := getattr(rule, "sadzba", None):
            targets[f"rules.{rule.name}.sadzba"] = target
            if rule.NEEDS_RK and target in sadzby and not sadzby[target].has_rk:
                top.at(f"rules.{rule.name}.sadzba").report(Fault.no_rk(sadzba=target))
    for key, target in targets.items():
        attempt(lambda name, _: one_of(sadzby)(name), target, top.at(key))


def _digest(data: Mapping[str, Any]) -> str:
    """Of the content, so that comments, layout and encoding do not change it."""
    content = {name: item for name, item in data.items() if name not in _READ_ELSEWHERE}
    return sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()
