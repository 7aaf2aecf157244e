"""What a rulebook says, as plain values that can be shown and compared."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

import attrs

from sadzobnik.domain.basics.messages import Catalogue, Language, Message, show
from sadzobnik.domain.contract.questions import Rule
from sadzobnik.domain.istic import Istic
from sadzobnik.domain.sadzba import Sadzba
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.rules.kinds import KINDS
from sadzobnik.rules.reading.place import Wording
from sadzobnik.rules.reading.rates import Rate
from sadzobnik.rules.reading.rulebook import Rulebook
from sadzobnik.rules.reading.shapes import keys_of, shape_of

from .phrases import Word

# The way to a value: keys, and places in lists.
Steps = tuple[str | int, ...]
KIND_NAMES = {cls: name for name, cls in KINDS.items()}


def kind_of(rule: Rule) -> str:
    return KIND_NAMES[type(rule)]


def rates_under(rule: Rule, book: Rulebook) -> tuple[str, ...]:
    return tuple(name for name, sadzba in book.rozhodnutie.sadzby.items() if rule in sadzba.rules)


def is_price(value: object) -> bool:
    return isinstance(value, Quantity) and value.unit.startswith("EUR")


def tariffs(book: Rulebook) -> Iterator[tuple[Steps, Quantity]]:
    """What each decision sets anew: its prices, and the shares of them on which a surcharge is paid."""
    for section, entries in (("sadzby", book.rozhodnutie.sadzby), ("rules", book.rules)):
        for name, entry in entries.items():
            for steps, value in leaves(settings(entry), (section, name)):
                if is_tariff(value):
                    yield steps, value


def is_tariff(value: object) -> bool:
    return is_price(value) or (isinstance(value, Quantity) and value.name is Label.energy_share)


def ids(citations: tuple[str, ...]) -> tuple[str, ...]:
    """Clauses without the number of their decision."""
    return tuple(citation.rpartition(" ")[2] for citation in citations)


def settings(entry: object) -> dict[str, Any]:
    """The keys of a rate, a rule or a row that hold something, defaults included."""
    found: dict[str, Any] = {}
    for name, field in keys_of(Rate if isinstance(entry, Sadzba) else type(entry)).items():
        value, shape = getattr(entry, field.name, None), shape_of(field.metadata["read"])
        if value is None or value is False or (isinstance(value, tuple) and not value):
            continue
        if shape.row:
            found[name] = [settings(row) for row in value]
        elif shape.name == "clause":
            found[name] = ids(value)
        elif shape.many == "list":
            found[name] = tuple(item.name if isinstance(item, Code) else item for item in value)
        else:
            found[name] = f"{value.phases}x{value.amps}" if isinstance(value, Istic) else value
    return found


def leaves(value: object, steps: Steps) -> Iterator[tuple[Steps, Any]]:
    if isinstance(value, Mapping):
        for name, item in value.items():
            yield from leaves(item, (*steps, name))
    elif isinstance(value, list) or (isinstance(value, tuple) and any(_is_cell(item) for item in value)):
        for index, item in enumerate(value):
            yield from leaves(item, (*steps, index))
    elif value is not None:
        yield steps, value


def flattened(value: object, key: str) -> Iterator[tuple[str, Any]]:
    """Each value under its whole key, such as `rules.power_factor.bands[3].to`."""
    for steps, item in leaves(value, ()):
        yield key + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps), item


def _is_cell(value: object) -> bool:
    return value is None or isinstance(value, Quantity)


def shown(value: object, lang: Language) -> str:
    if isinstance(value, tuple):
        return ("; " if any(isinstance(item, Quantity) for item in value) else ", ").join(
            shown(item, lang) for item in value
        )
    return "–" if value is None else Word.yes.text(lang) if value is True else show(value, lang)


def to_json(value: object) -> Any:
    """A result as dicts, lists and strings: decimals and days as text, sentences in both languages."""
    match value:
        case Quantity():
            number, clauses = f"{value.value:f}", list(value.clauses)
            return {"value": number, "unit": value.unit, "key": value.source, "clauses": clauses}
        case Message():
            return {"code": value.code, "en": value.text("en"), "sk": value.text("sk")}
        case Catalogue() | Wording():
            return {"en": value.text("en"), "sk": value.text("sk")}
        case Decimal():
            return f"{value:f}"
        case date():
            return value.isoformat()
        case Mapping():
            return {name: to_json(item) for name, item in value.items()}
        case list() | tuple():
            return [to_json(item) for item in value]
    if getattr(value, "IS_WORDS", False):
        return {"en": show(value, "en"), "sk": show(value, "sk")}
    if attrs.has(cls := type(value)):
        return {field.name.rstrip("_"): to_json(getattr(value, field.name)) for field in attrs.fields(cls)}
    return value
