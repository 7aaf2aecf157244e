"""What an heir takes from its parent without saying so."""

import re
from collections.abc import Iterator, Mapping
from datetime import date

from sadzobnik.domain.basics.errors import abridged
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.extension import renumber, renumbering, states
from sadzobnik.rules.reading.register import Clause
from sadzobnik.rules.reading.rulebook import Rulebook

from .comparing import comparable
from .findings import Said
from .phrases import Found
from .values import is_price, rates_under, settings, tariffs

# A price that moves this many times over is more likely in the wrong unit.
_SUSPECT_FACTOR = 10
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
    yield from _removed_rates(book, parent, rulebooks)
    yield from _suspect_prices(book, parent)


def remarks(book: Rulebook, parent: Rulebook, rulebooks: Rulebooks) -> Iterator[Said]:
    """What is usually right to inherit, but is worth holding against the decision."""
    if book.rozhodnutie.amends:
        return
    number = parent.rozhodnutie.number
    if not _is_stranger(book, parent):
        if kept := _kept_prices(book):
            yield "adopts" if "adopts" in book.own else "extends", Found.kept_prices(parent=number, **kept)
        yield from _transitions(book, parent)
    for name, rule in book.rules.items():
        for key, day in settings(rule).items():
            if isinstance(day, date) and not states(book.own, "rules", name, key):
                yield f"rules.{name}.{key}", Found.kept_day(day=day, parent=number)
    validity = parent.rozhodnutie.validity
    years = "|".join(str(year) for year in range(validity.from_.year, validity.to.year + 1))
    if dated := _naming(years, _inherited_register(book, rulebooks)):
        yield "register", Found.kept_years(clauses=dated, parent=number)


def _is_stranger(book: Rulebook, parent: Rulebook) -> bool:
    return book.rozhodnutie.sustava != parent.rozhodnutie.sustava and "adopts" not in book.own


def _kept_prices(book: Rulebook) -> dict[str, object]:
    kept = [steps for steps, _ in tariffs(book) if not _is_restated(book, *_whole(steps))]
    names = abridged(dict.fromkeys(str(steps[1]) for steps in kept), _NAMES_SHOWN)
    return {"count": len(kept), "names": names} if kept else {}


def _is_restated(book: Rulebook, *steps: str) -> bool:
    only_cited = states(book.own, *steps, "clause") and not states(book.own, *steps, "value")
    return states(book.own, *steps) and not only_cited


def _whole(steps: tuple[str | int, ...]) -> Iterator[str]:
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
    parent = book.parent
    for name, rule in book.rules.items():
        was_idle = parent and name in parent.rules and not rates_under(parent.rules[name], parent)
        if not (rates_under(rule, book) or was_idle):
            yield f"rules.{name}", Found.idle_rule(key=f"rules.{name}")


def _suspect_prices(book: Rulebook, parent: Rulebook) -> Iterator[Said]:
    before = {figure.key: figure.quantity for figure in parent.figures if is_price(figure.quantity)}
    after = {figure.key: figure.quantity for figure in book.figures}
    pairs = {key: (old, after[key]) for key, old in before.items() if comparable(old, after.get(key))}
    changed = {key: (old, new) for key, (old, new) in pairs.items() if old.value != new.to(old.unit)}
    for key, (old, new) in pairs.items():
        if key in changed:
            low, high = sorted((old, new))
            if low.value and (high / low).value >= _SUSPECT_FACTOR:
                yield key, Found.far_off(new=new, old=old, parent=parent.rozhodnutie.number)
            continue
        # Decisions repeat some prices, such as a rate's in the rule on its additional feeder.
        twins = (
            other for other, (was, _) in changed.items() if (was.value, was.unit) == (old.value, old.unit)
        )
        if twin := next(twins, None):
            yield key, Found.left_behind(value=old, twin=twin, new=changed[twin][1])
