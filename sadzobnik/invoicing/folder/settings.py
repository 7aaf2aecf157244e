"""`operator.toml`: who issues, and how."""

from datetime import date
from pathlib import Path

from attrs import frozen

from sadzobnik import InputError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import each, to_count, to_day, to_text
from sadzobnik.files.documents import read_document
from sadzobnik.files.objects import Table, file_table, reader
from sadzobnik.meters import MeterOptions

from ..documents import Operator
from .identifiers import party_fields

FORMAT = 1
_KEYS = (
    *Operator.__struct_fields__,
    "due_days",
    "first_number",
    "advance_documents_from",
    "intake",
    "meters",
    "format",
)
_REQUIRED = ("name", "postcode", "city", "ico", "iban")


@frozen
class Settings:
    operator: Operator
    due_days: int
    # Where each year's numbers begin, to keep clear of the operator's other invoices.
    first_number: int
    meters: MeterOptions
    # Advances that are paid from this day on bear their own VAT.
    advance_documents_from: date | None = None
    # The ids of the meters through which the network takes in.
    intake: tuple[str, ...] = ()


def load_settings(path: Path) -> Settings:
    with located(file=str(path)):
        table = file_table(read_document(path), FORMAT, _KEYS, _REQUIRED)
        due_days, first = _count(table, "due_days", 14, 365), _count(table, "first_number", 1, 900_001)
        with located("meters"):
            meters = reader(MeterOptions)(table.pop("meters", {}))
        with located("advance_documents_from"):
            since = to_day(table.pop("advance_documents_from")) if "advance_documents_from" in table else None
        with located("intake"):
            intake = each(to_text)(table.pop("intake", ()))
        fields = party_fields(table)
        if lacking := next((key for key in _REQUIRED if key not in fields), None):
            raise InputError(Problem.missing(), lacking)
        return Settings(Operator(**fields), due_days, first, meters, since, intake)


def _count(table: Table, key: str, default: int, most: int) -> int:
    with located(key):
        if (count := to_count(table.pop(key, default))) > most:
            raise InputError(Problem.above(value=count, most=most))
        return count
