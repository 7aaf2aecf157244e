"""The levy file: dated prices of the levies, and VAT rates."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from attrs import evolve

from sadzobnik.domain.errors import located
from sadzobnik.domain.odvody import Odvody

from .documents import read_document
from .tables import file_table, keys_of, reader, writer

FORMAT = 1


def levies_from_dict(data: Mapping[str, Any]) -> Odvody:
    """Levies and VAT from the keys of a levy file."""
    return reader(Odvody)(file_table(data, FORMAT, [*keys_of(Odvody), "format"]))


def levies_to_dict(odvody: Odvody) -> dict[str, Any]:
    return {"format": FORMAT, **writer(Odvody)(odvody)}


def load_levies(path: str | PathLike[str]) -> Odvody:
    """Levies and VAT from a TOML or JSON file."""
    with located(file=str(path)):
        return evolve(levies_from_dict(read_document(Path(path))), file=str(path))
