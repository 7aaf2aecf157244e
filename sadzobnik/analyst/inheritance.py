"""What an heir takes from its parent without saying so."""

import re
from collections.abc import Iterator, Mapping
from datetime import date

from sadzobnik.domain.basics.errors import abridged
from sadzobnik.domain.sadzba import LEVELS
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.charges.energy import Losses
from sadzobnik.rules.reading.extension import renumber, renumbering, states
from sadzobnik.rules.reading.register import Clause
from sadzobnik.rules.reading.rulebook import Rulebook

from .comparing import comparable
from .findings import Said
from .phrases import Found
from .values import Steps, rates_under, settings, tariffs

_NAMES_SHOWN = 30


def doubts(book: Rulebook, parent: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    own, above = book.rozhodnutie, parent.rozhodnutie
    if own.operator != above.operator and own.sustava == above.sustava:
        yield "sustava", Found.same_network(sustava=own.sustava, operator=above.operator)
    if own.sustava != above.sustava and not states(book.own, "operator"):
        yield "operator", Found.same_operator(operator=own.operator, parent=above.number)
    if _is_stranger(book, parent):
        if kept := _kept_prices(book):
            yield "extends", Found.foreign_prices(operator=above.operator, parent=above.number, **kept)
        for key, say in _transitions(book, parent):
            yield key, Found.foreign_transition(said=say, key=key)
    else:
        yield from _overlooked(book, parent)
    yield from _removed_rates(book, parent, rulebooks)
    yield from _left_behind(book, parent)


def remarks(book: Rulebook, parent: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    """What is usually right to inherit, but is worth holding against the decision."""
    if book.rozhodnutie.amends:
        return
    number = parent.rozhodnutie.number
    if not _is_stranger(book, parent):
        if kept := _kept_prices(book):
            yield "adopts" if "adopts" in book.own else "extends", Found.kept_prices(parent=number, **kept)
        yield from _transitions(book, parent)
    elif inherited := book.rules.keys() & parent.rules.keys():
        yield "rules", Found.kept_rules(count=len(inherited), parent=number)
    for name, rule in book.rules.items():
        for key, day in settings(rule).items():
            if isinstance(day, date) and not states(book.own, "rules", name, key):
                yield f"rules.{name}.{key}", Found.kept_day(day=day, parent=number)
    validity = parent.rozhodnutie.validity
    years = "|".join(str(year) for year in range(validity.from_.year, validity.to.year + 1))
    if dated := _naming(years, _inherited_register(book, rulebooks)):
        yield "register", Found.kept_years(clauses=dated, parent=number)
    # A summary calls the operator by the first word of its name.
    name = parent.rozhodnutie.operator.split()[0].rstrip(",")
    named = _naming(re.escape(name), _inherited_register(book, rulebooks))
    if named and name not in book.rozhodnutie.operator:
        yield "register", Found.kept_operator(clauses=named, operator=parent.rozhodnutie.operator)


def _is_stranger(book: Rulebook, parent: Rulebook) -> bool:
    return book.rozhodnutie.sustava != parent.rozhodnutie.sustava and "adopts" not in book.own


def _kept(book: Rulebook) -> list[Steps]:
    """The inherited prices that some rate can still be billed."""
    found = (steps for steps, _ in tariffs(book) if not _is_restated(book, *_whole(steps)))
    return [steps for steps in found if steps[0] == "sadzby" or _is_in_use(book, steps)]


def _is_in_use(book: Rulebook, steps: Steps) -> bool:
    rates = rates_under(book.rules[str(steps[1])], book)
    # A table of prices is by rate or by level.
    if steps[-1] in (*book.names_of_rates(), *LEVELS):
        return any(steps[-1] in (name, book.rozhodnutie.sadzby[name].level) for name in rates)
    return bool(rates)


def _kept_prices(book: Rulebook) -> dict[str, object]:
    kept = _kept(book)
    names = abridged(dict.fromkeys(str(steps[1]) for steps in kept), _NAMES_SHOWN)
    return {"count": len(kept), "names": names} if kept else {}


def _is_restated(book: Rulebook, *steps: str) -> bool:
    only_cited = states(book.own, *steps, "clause") and not states(book.own, *steps, "value")
    return states(book.own, *steps) and not only_cited


def _whole(steps: Steps) -> Iterator[str]:
    """The steps as far as a list, which an heir gives whole or not at all."""
    for step in steps:
        if isinstance(step, int):
            return
        yield step


def _transitions(book: Rulebook, parent: Rulebook) -> Iterator[Said]:
    for old, new in book.rozhodnutie.successors.items():
        if not states(book.own, "abolished", old):
            said = Found.kept_transition(
                old=old, new=new.sadzba, day=new.since, parent=parent.rozhodnutie.number
            )
            yield f"abolished.{old}", said


def _inherited_register(book: Rulebook, rulebooks: Rulebooks) -> dict[str, Clause]:
    register = rulebooks.register(book.rozhodnutie.number)
    return {id: clause for id, clause in register.items() if not states(book.own, "register", id)}


def _naming(pattern: str, register: Mapping[str, Clause]) -> list[str]:
    # A hyphen goes on with a name: X2-S is not X2.
    word = re.compile(rf"(?<![\w/-])(?:{pattern})(?![\w/-])")
    return [id for id, clause in register.items() if word.search(f"{clause.text('en')} {clause.text('sk')}")]


def _removed_rates(book: Rulebook, parent: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    register, moves = _inherited_register(book, rulebooks), renumbering(book.own)
    for name in (name for name in parent.rozhodnutie.sadzby if name not in book.rozhodnutie.sadzby):
        cited = (id for id, keys in parent.citations.items() if f"sadzby.{name}.clause" in keys)
        orphans = [
            new for id in cited if (new := renumber(id, moves)) in register and new not in book.citations
        ]
        if stale := list(dict.fromkeys([*orphans, *_naming(re.escape(name), register)])):
            yield "register", Found.stale_summary(sadzba=name, clauses=stale, first=stale[0])


def idle_rules(book: Rulebook) -> Iterator[Said]:
    """A rule that the parent had no use for either is not this rulebook's concern."""
    parent, left = book.parent, []
    for name in (name for name, rule in book.rules.items() if not rates_under(rule, book)):
        if parent is None or name not in parent.rules or states(book.own, "rules", name, "applies_to"):
            yield f"rules.{name}", Found.idle_rule(key=f"rules.{name}")
        elif rates_under(parent.rules[name], parent):
            left.append(f'"rules.{name}"')
    if left:
        yield "remove", Found.idle_inherited(keys=left)


def _overlooked(book: Rulebook, parent: Rulebook) -> Iterator[Said]:
    """Where most prices of the rates and of losses are given anew, the rest were likely missed."""
    main = {
        steps: price
        for steps, price in tariffs(book)
        if steps[0] == "sadzby" or isinstance(book.rules[str(steps[1])], Losses)
    }
    kept = [main[steps] for steps in _kept(book) if steps in main]
    for price in kept if 2 * len(kept) < len(main) else ():
        yield price.source or "", Found.overlooked(value=price, parent=parent.rozhodnutie.number)


def _left_behind(book: Rulebook, parent: Rulebook) -> Iterator[Said]:
    """Decisions repeat some prices, such as a rate's in the rule on its additional feeder."""
    before, after = dict(tariffs(parent)), dict(tariffs(book))
    changed = [
        (old, after[steps])
        for steps, old in before.items()
        if comparable(old, after.get(steps)) and old.value != after[steps].to(old.unit)
    ]
    for kept in (after[steps] for steps in _kept(book)):
        twins = (new for old, new in changed if (old.value, old.unit) == (kept.value, kept.unit))
        if twin := next(twins, None):
            yield kept.source or "", Found.left_behind(value=kept, twin=twin.source, new=twin)
