"""Where a decision differs from the one that it was read against, and what a person made of that."""

from collections.abc import Mapping
from typing import Any

from attrs import NOTHING, evolve

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_text

from .extension import extended, states
from .keys import attempt, key, keyed, listed, plain, structure, table, word
from .phrases import Fault
from .place import Gathered, Place, Wording, to_clause
from .register import Clause
from .rulebook import Faults, Rulebook, read_rulebook

CHANGES = ("reworded", "added", "dropped", "figure")
OPEN, AGREES, MENDED, UNENFORCED = VERDICTS = ("open", "agrees", "mended", "unenforced")
_TEXTS = listed(lambda value, _: to_text(value))


@keyed
class Item:
    # Not `clause`, which would cite it: a dropped clause is no longer in the register.
    at: str = plain(to_clause)
    change: str = word(CHANGES)
    words: str = plain(to_text, "")
    # The rates and rules that hang on the clause, by their keys.
    rules: tuple[str, ...] = key(_TEXTS, ())
    # The figures that were left blank. Deleting such a line must not bring back the parent's.
    figures: tuple[str, ...] = key(_TEXTS, ())
    # The rates whose invoices say so, if the clause is not enforced.
    applies_to: tuple[str, ...] = key(_TEXTS, ("business", "household"))
    settled: str = word(VERDICTS, OPEN)


def read_reviewed(own: Mapping[str, Any], file: str, parent: Rulebook | None, shipped: bool) -> Rulebook:
    """As `read_rulebook`, and each item of the review that is not settled is a fault too."""
    if "review" not in own:
        return read_rulebook(own, file, parent, shipped)
    top = Place(Gathered("", file, ()))
    items, faults = review_of(own, top), top.gathered.faults
    for n, item in enumerate(items):
        if item.settled == OPEN:
            top.at("review").at(n).report(Fault.unsettled(clause=item.at), "settled")
    try:
        book = read_rulebook(_with_unenforced(own, items), file, parent, shipped)
    except Faults as found:
        raise Faults(faults + found.faults) from None
    inherited = extended(parent.data, {"renumbered": own.get("renumbered", {})}, top) if parent else {}
    for n, item in enumerate(items):
        if item.settled == MENDED and not _is_mended(item, book, inherited):
            top.at("review").at(n).report(Fault.not_mended(clause=item.at), "settled")
        for name in item.figures:
            steps = name.split(".")
            if states(book.data, *steps) and not states(own, *steps):
                top.at(name).report(Fault.not_restated(clause=item.at))
    if faults:
        raise Faults(faults)
    return evolve(book, own=own)


def review_of(own: Mapping[str, Any], top: Place | None = None) -> tuple[Item, ...]:
    found = attempt(listed(_item), own.get("review", []), (top or Place(Gathered("", "", ()))).at("review"))
    return () if found is NOTHING else found


def _item(value: object, place: Place) -> Item:
    given = {"at" if name.lower() == "clause" else name: item for name, item in table(value).items()}
    if "at" not in given:
        raise InputError(Problem.missing(), "clause")
    return structure(Item, given, place)


def _with_unenforced(own: Mapping[str, Any], items: tuple[Item, ...]) -> dict[str, Any]:
    """A clause that is not enforced becomes a rule, so that invoices say so and heirs inherit it."""
    data = {name: item for name, item in own.items() if name != "review"}
    for item in items:
        if item.settled == UNENFORCED and isinstance(rules := data.get("rules", {}), Mapping):
            rule = {"kind": "unenforced", "clause": item.at, "applies_to": list(item.applies_to)}
            data["rules"] = {**rules, f"unenforced_{item.at.replace('.', '_')}": rule}
    return data


def _is_mended(item: Item, book: Rulebook, inherited: Mapping[str, Any]) -> bool:
    """Whether any rate or rule that hangs on the clause differs from the parent's."""
    owners = [name.split(".")[:2] for name in (*item.rules, *book.citations.get(item.at, ())) if "." in name]
    is_changed = any(inherited.get(a, {}).get(b) != book.data.get(a, {}).get(b) for a, b in owners)
    return is_changed or item.change not in ("reworded", "added")


def as_reviewed(register: Mapping[str, Clause], items: tuple[Item, ...]) -> dict[str, Clause]:
    """The register's entries for new and reworded clauses, whose words replace the parent's summary."""
    found = {}
    for item in (item for item in items if item.words and item.change in ("reworded", "added")):
        old = register.get(item.at) if item.change == "reworded" else None
        status, why = (old.status, old.why) if old else ("no_effect", _said(Fault.needs_no_rule))
        if item.settled == UNENFORCED:
            status, why = "in_part", _said(Fault.not_enforced)
        elif item.settled == MENDED:
            status, why = "enforced", None
        found[item.at] = Clause(item.at, status, Wording(item.words, item.words), why)
    return found


def _said(phrase: Fault) -> Wording:
    return Wording(phrase.en, phrase.sk)
