"""`operator.toml`: who issues, and how."""

from pathlib import Path

from attrs import frozen

from sadzobnik import InputError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_count
from sadzobnik.files.documents import read_document
from sadzobnik.files.objects import Table, file_table, reader
from sadzobnik.meters import MeterOptions

from ..documents import Operator
from .identifiers import party_fields

FORMAT = 1
_KEYS = (*Operator.__struct_fields__, "due_days", "first_number", "meters", "format")
_REQUIRED = ("name", "postcode", "city", "ico", "iban")


@frozen
class Settings:
    operator: Operator
    due_days: int
    # Where each year's numbers begin, to keep clear of the operator's other invoices.
    first_number: int
    meters: MeterOptions


def load_settings(path: Path) -> Settings:
    with located(file=str(path)):
        table = file_table(read_document(path), FORMAT, _KEYS, _REQUIRED)
        due_days, first = _count(table, "due_days", 14, 365), _count(table, "first_number", 1, 900_001)
        with located("meters"):
            meters = reader(MeterOptions)(table.pop("meters", {}))
        fields = party_fields(table)
        if lacking := next((key for key in _REQUIRED if key not in fields), None):
            raise InputError(Problem.missing(), lacking)
        return Settings(Operator(**fields), due_days, first, meters)


def _count(table: Table, key: str, default: int, most: int) -> int:
    with located(key):
        if (count := to_count(table.pop(key, default))) > most:
            raise InputError(Problem.above(value=count, most=most))
        return count
