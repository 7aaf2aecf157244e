"""What changed from one decision to another."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from attrs import field, frozen

from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.trace import units
from sadzobnik.domain.trace.quantity import Quantity, constant
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.layout import row, table
from sadzobnik.rules.reading.rulebook import Rulebook

from .matching import matched
from .phrases import Word
from .prices import headed
from .titles import Title, title_of, worded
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
    name: Title | None = None
    # The key in the earlier decision, and the clause in each.
    old_key: str = ""
    old_clause: str = ""
    new_clause: str = ""
    # Whether the rulebook has the value in place of another that the decision prints.
    old_corrected: bool = False
    new_corrected: bool = False

    @property
    def clauses(self) -> str:
        return " → ".join(dict.fromkeys(filter(None, (self.old_clause, self.new_clause))))

    def sides(self, lang: Language) -> tuple[str, str]:
        old, new = (shown(worded(each), lang) for each in (self.old, self.new))
        return old + "*" * self.old_corrected, new + "*" * self.new_corrected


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

    # Of what was added or removed, by its key.
    names: Mapping[str, Title] = field(factory=dict)

    @property
    def has_corrections(self) -> bool:
        return any(each.old_corrected or each.new_corrected for each in (*self.prices, *self.rules))

    def text(self, lang: Language = "en") -> str:
        sides = [change.sides(lang) for change in self.prices]
        rows = [
            (c.key, old, "→", new, _signed(c.percent, lang))
            for c, (old, new) in zip(self.prices, sides, strict=True)
        ]
        prices = zip(self.prices, table(rows, right=(1, 3, 4), depth=1), strict=True)
        rules = [(c, f"  {c.key}: {' → '.join(c.sides(lang))}") for c in self.rules]
        moves = [f"{old}\u00a0→\u00a0{new}" for old, new in self.renumbered]
        sections = {
            Word.changed_prices: [each for c, line in prices for each in (*_named(c, lang), line)],
            Word.changed_rules: [
                each for c, line in rules for each in (*_named(c, lang), *row(line.strip(), depth=1))
            ],
            Word.added: [line for key in self.added for line in row(self.names[key].text(lang), key)],
            Word.removed: [line for key in self.removed for line in row(self.names[key].text(lang), key)],
            Word.renumbered: _listed(tuple(moves)),
        }
        lines = list(headed(sections, lang)) or [Word.same.text(lang)]
        return "\n".join(
            [f"{self.old} → {self.new}", *lines, *["", Word.was_corrected.text(lang)] * self.has_corrections]
        )


def diff(old: str, new: str, rulebooks: Rulebooks | None = None) -> Diff:
    """Rates are matched by name, rules by what they do and for whom, and a table's rows by order."""
    known = rulebooks or Rulebooks.load()
    first, second = known.book(old), known.book(new)
    shared = first.rozhodnutie.sadzby.keys() & second.rozhodnutie.sadzby.keys()
    before, after = _entries(first, shared), _entries(second, shared)
    twins = [(entry, entry) for entry in after if entry in before and not entry.startswith("rules.")]
    twins += [(f"rules.{one}", f"rules.{other}") for one, other in matched(first, second)]
    twins.sort(key=lambda pair: list(after).index(pair[1]))
    changes, moves = [], list[tuple[str, str]]()
    corrected = [{figure.key for figure in book.figures if figure.printed} for book in (first, second)]
    for one, other in twins:
        for key, a, b in _pairs(before[one], after[other]):
            moves += _moves(key, a, b)
            if _differs(key, a, b):
                change = Change(
                    other + key,
                    a,
                    b,
                    percent(a, b),
                    title_of(other + key, second),
                    one + key,
                    _clause(a, before[one]),
                    _clause(b, after[other]),
                    getattr(a, "source", None) in corrected[0],
                    getattr(b, "source", None) in corrected[1],
                )
                changes.append(change)
    olds, news = ({pair[side] for pair in twins} for side in (0, 1))
    added = {entry: title_of(entry, second) for entry in after if entry not in news}
    removed = {entry: title_of(entry, first) for entry in before if entry not in olds}
    return Diff(
        old=first.rozhodnutie.number,
        new=second.rozhodnutie.number,
        prices=tuple(change for change in changes if is_price(change.old or change.new)),
        rules=tuple(change for change in changes if not is_price(change.old or change.new)),
        added=tuple(added),
        removed=tuple(removed),
        renumbered=tuple(dict.fromkeys(moves)),
        names=removed | added,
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
        found[f"rules.{name}"] = own | _multiplied(settings(rule))
    return found


def _multiplied(keys: dict[str, Any]) -> dict[str, Any]:
    """A price or a table as it is billed, so that five times 1.8283 is not taken for 1.8283."""

    def scaled(figure: Quantity | None) -> Quantity | None:
        return figure and Quantity(
            "figure",
            (figure * keys["times"]).value,
            figure.unit,
            (),
            figure.name,
            figure.clauses,
            figure.source,
        )

    if not isinstance(keys.get("times"), Quantity) or keys.keys().isdisjoint(("price", "rows")):
        return keys
    found = {name: value for name, value in keys.items() if name != "times"}
    if "price" in keys:
        return found | {"price": scaled(keys["price"])}
    return found | {"rows": [row | {"kvarh": tuple(map(scaled, row["kvarh"]))} for row in keys["rows"]]}


def _pairs(before: dict[str, Any], after: dict[str, Any]) -> list[tuple[str, Any, Any]]:
    if "tiers" in before and "tiers" in after:
        # The last tier has no upper end, so it is what the other's further tiers are up against.
        size = max(len(before["tiers"]), len(after["tiers"]))
        before, after = (
            each | {"tiers": (each["tiers"] + each["tiers"][-1:] * size)[:size]} for each in (before, after)
        )
    old, new = dict(flattened(before, "")), dict(flattened(after, ""))
    return [(key, old.get(key), new.get(key)) for key in old | new]


def _clause(value: object, entry: dict[str, Any]) -> str:
    return str((ids(value.clauses) if isinstance(value, Quantity) and value.clauses else entry["clause"])[0])


def _named(change: Change, lang: Language) -> list[str]:
    return row(show(change.name, lang), change.clauses)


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
