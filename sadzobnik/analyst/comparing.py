"""What changed from one decision to another."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from attrs import frozen

from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.trace import units
from sadzobnik.domain.trace.quantity import Quantity, constant
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.layout import row, table
from sadzobnik.rules.reading.rulebook import Rulebook

from .phrases import Word
from .prices import headed
from .values import flattened, ids, is_price, kind_of, rates_under, settings, shown

_HUNDRED = constant(100)


@frozen
class Change:
    """`old` is None where the key is new, and `new` where it is gone."""

    key: str
    old: Any
    new: Any
    # Rounded half-up to two places, for a price that was not zero and is still per the same thing.
    percent: Decimal | None = None


@frozen(kw_only=True)
class Diff:
    old: str
    new: str
    prices: tuple[Change, ...]
    rules: tuple[Change, ...]
    # Whole rates and rules, by their keys.
    added: tuple[str, ...]
    removed: tuple[str, ...]
    # Pairs of an old and a new clause that the same rate, rule or figure cites.
    renumbered: tuple[tuple[str, str], ...]

    def text(self, lang: Language = "en") -> str:
        prices = [
            (c.key, shown(c.old, lang), "→", shown(c.new, lang), _signed(c.percent, lang))
            for c in self.prices
        ]
        rules = [f"{c.key}: {shown(c.old, lang)} → {shown(c.new, lang)}" for c in self.rules]
        moves = [f"{old}\u00a0→\u00a0{new}" for old, new in self.renumbered]
        sections = {
            Word.changed_prices: table(prices, right=(1, 3, 4)),
            Word.changed_rules: [line for change in rules for line in row(change)],
            Word.added: _listed(self.added),
            Word.removed: _listed(self.removed),
            Word.renumbered: _listed(tuple(moves)),
        }
        lines = list(headed(sections, lang)) or [Word.same.text(lang)]
        return "\n".join([f"{self.old} → {self.new}", *lines])


def diff(old: str, new: str, rulebooks: Rulebooks | None = None) -> Diff:
    """Rates and rules are matched by name, and the rows of a table by their order."""
    known = rulebooks or Rulebooks.load()
    first, second = known.book(old), known.book(new)
    shared = first.rozhodnutie.sadzby.keys() & second.rozhodnutie.sadzby.keys()
    before, after = _entries(first, shared), _entries(second, shared)
    pairs = [
        pair for entry in after if entry in before for pair in _pairs(entry, before[entry], after[entry])
    ]
    changes = [Change(key, a, b, percent(a, b)) for key, a, b in pairs if _differs(key, a, b)]
    return Diff(
        old=first.rozhodnutie.number,
        new=second.rozhodnutie.number,
        prices=tuple(change for change in changes if is_price(change.old or change.new)),
        rules=tuple(change for change in changes if not is_price(change.old or change.new)),
        added=tuple(entry for entry in after if entry not in before),
        removed=tuple(entry for entry in before if entry not in after),
        renumbered=tuple(dict.fromkeys(move for key, a, b in pairs for move in _moves(key, a, b))),
    )


def comparable(old: object, new: object) -> bool:
    return (
        isinstance(old, Quantity)
        and isinstance(new, Quantity)
        and not units.combine(old.unit, new.unit, -1)[0]
    )


def percent(old: Any, new: Any) -> Decimal | None:
    if not (is_price(old) and comparable(old, new) and old.value):
        return None
    change: Quantity = (new - old) / old * _HUNDRED
    # So large a rise has more digits than the arithmetic keeps.
    return change.rounded(2).value if change.value.adjusted() < 30 else None


def _entries(book: Rulebook, shared: set[str]) -> dict[str, dict[str, Any]]:
    """A rule's scope is taken among the `shared` rates, or one new rate would change every rule."""
    found = {}
    for name, rate in book.rozhodnutie.sadzby.items():
        found[f"sadzby.{name}"] = {"clause": ids(rate.clauses), **settings(rate)}
    for name, new in book.rozhodnutie.successors.items():
        found[f"abolished.{name}"] = {"clause": ids(new.clauses), "becomes": new.sadzba, "since": new.since}
    for name, rule in book.rules.items():
        scope = tuple(sorted(shared.intersection(rates_under(rule, book)))) or None
        own = {"kind": kind_of(rule), "clause": ids(rule.clauses), "applies_to": scope}
        found[f"rules.{name}"] = own | settings(rule)
    return found


def _pairs(entry: str, before: object, after: object) -> list[tuple[str, Any, Any]]:
    old, new = dict(flattened(before, entry)), dict(flattened(after, entry))
    return [(key, old.get(key), new.get(key)) for key in old | new]


def _differs(key: str, old: Any, new: Any) -> bool:
    if comparable(old, new):
        return bool(old.value != new.to(old.unit))
    if key.endswith("clause"):
        # Some rules do more where a clause is given.
        return (old is None) != (new is None)
    return set(old) != set(new) if isinstance(old, tuple) and isinstance(new, tuple) else bool(old != new)


def _moves(key: str, old: Any, new: Any) -> Iterator[tuple[str, str]]:
    if isinstance(old, Quantity) and isinstance(new, Quantity):
        old, new = ids(old.clauses), ids(new.clauses)
    elif not (key.endswith("clause") and old and new):
        return
    pairs = zip(old, new, strict=True) if len(old) == len(new) else [(" + ".join(old), " + ".join(new))]
    yield from ((one, other) for one, other in pairs if one != other)


def _signed(change: Decimal | None, lang: Language) -> str:
    return "" if change is None else f"{'+' if change > 0 else ''}{show(change, lang)}\u00a0%"


def _listed(names: tuple[str, ...]) -> list[str]:
    return row(", ".join(names)) if names else []
