"""The fields of the forms, and what was typed into them. A field is named as its key in a file."""

from collections.abc import Collection, Iterable, Mapping
from copy import deepcopy
from decimal import Decimal
from typing import Any, Literal

from attrs import field, frozen

from sadzobnik import InputError, SadzobnikError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.domain.basics.values import doubtful_mark, require_unambiguous, to_day
from sadzobnik.reports.plain import title_of
from sadzobnik.reports.plain_phrases import Plain

from .phrases import Help
from .visit import Visit

Table = dict[str, Any]


@frozen
class Field:
    # Dotted, as errors name it.
    key: str
    # A flag that is left out is false, and an answer that is left out says nothing.
    kind: Literal["text", "lines", "number", "date", "flag", "answer", "choice", "list"] = "number"
    options: Mapping[str, object] = field(factory=dict)
    # What it means to choose nothing.
    blank: object = "–"

    @property
    def label(self) -> Catalogue | str:
        return title_of(self.key.rpartition("].")[2]) or self.key

    @property
    def help(self) -> Catalogue | None:
        name = self.key.replace(".", "_")
        return Help.__members__.get(name) or Help.__members__.get(f"{name}_")

    def read(self, stored: str) -> object:
        """A day or a number of a sound file, to be shown."""
        return to_day(stored) if self.kind == "date" else Decimal(stored)


def keyed(*fields: Field) -> dict[str, Field]:
    return {each.key: each for each in fields}


def filled(visit: Visit, fields: Iterable[Field]) -> Table:
    """What was typed, by dotted keys. An empty field states nothing."""
    return {each.key: each.kind == "flag" or visit[each.key] for each in fields if visit[each.key]}


def meant(visit: Visit, fields: Collection[Field], held: Mapping[str, Any] | None = None) -> Table:
    """What was typed, as a file has it."""
    found = filled(visit, fields)
    for each in (each for each in fields if each.key in found):
        typed = visit[key := each.key]
        if each.kind == "answer":
            found[key] = typed == "yes"
        elif key == "istic" and typed.lower() == Plain.is_unknown.sk:
            found[key] = Plain.is_unknown.en
        elif each.kind == "list":
            found[key] = [part.strip() for part in typed.split(";") if part.strip()]
        elif each.kind == "number" and visit.lang == "sk" and typed != (held or {}).get(key):
            found[key] = _slovak_number(typed, key)
    return found


def _slovak_number(typed: str, key: str) -> str:
    """In Slovak 1,200 is a fraction, and 1.200 may well be a thousand."""
    with located(key):
        require_unambiguous(typed, decimal=",")
    return typed.replace(",", ".") if doubtful_mark(typed) else typed


def flat(data: Mapping[str, Any]) -> Table:
    found: Table = {}
    for key, value in data.items():
        is_table = isinstance(value, dict) and value
        found |= {f"{key}.{inner}": item for inner, item in value.items()} if is_table else {key: value}
    return found


def nested(values: Mapping[str, Any]) -> Table:
    found: Table = {}
    for key, value in deepcopy(values).items():
        table, dot, inner = key.partition(".")
        found[table] = {**found.get(table, {}), inner: value} if dot else value
    return found


def blamed(error: SadzobnikError | None, keys: Collection[str]) -> str | None:
    """The field that an error is about."""
    if not isinstance(error, InputError) or error.file or not error.place:
        return None
    named = error.place, error.field
    return next((key for key in keys if key in named or key.partition(".")[0] in named), None)
