"""The meter exports of a folder. A file that cannot be read stops only those whom it may concern."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import define, field

from sadzobnik import InputError, meters
from sadzobnik.domain.basics.errors import abridged, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.tables.titles import fold_id

from ..phrases import Warn
from ..results import Failure
from .names import files_in
from .places import Account

_NO_METER_DATA = ("nothing_found", "not_meter_data", "no_values", "not_text")
_ID_COLUMNS = ("id", "meter_id", "odovzdavacie_miesto.id")


@define
class Exports:
    # Named in quotes, since only a folder that has exports should wait for polars to load.
    data: "meters.MeterData | None" = None
    warnings: list[Message] = field(factory=list)
    # By the file's path inside the folder.
    faults: dict[str, InputError] = field(factory=dict)

    def read(self, folder: Path, options: meters.MeterOptions) -> None:
        files = files_in(folder)
        paths = [folder] if files else []
        while paths and self.data is None:
            try:
                self.data = meters.read_meters(paths, options)
                self.warnings += self.data.warnings
            except InputError as error:
                bad = next((f for f in files if f"{error.file}/".startswith(f"{f}/")), None)
                if error.message.code in _NO_METER_DATA:
                    self.warnings.append(Warn.at(fault=error))
                elif bad:
                    self.faults[str(bad.relative_to(folder))] = error
                else:
                    raise
                paths = files = [file for file in files if bad and file != bad]

    def share(self, accounts: Sequence[Account], rows: Sequence[ListedPoint]) -> None:
        """Gives each point its data, and warns of what no point takes."""
        if not (data := self.data):
            return
        for place in (place for account in accounts for place in account.places):
            plant = place.point.zmluva.odovzdavacie_miesto
            place.meters = data.only(place.meter_id, plant.id if plant else None)
        used = {id for listed in rows for name in _ids(listed) for id in data.only(name).ids}
        if unused := [quoted(id) for id in data.ids if id not in used]:
            self.warnings.append(Warn.unused_meters(ids=abridged(unused, 5)))
        if unnamed := data.holdings.get(""):
            files = dict.fromkeys(origin.path for origin in unnamed.origins())
            self.warnings.append(Warn.unnamed_meters(files=abridged(files, 5)))

    def failures(self, accounts: Sequence[Account]) -> Iterator[Failure]:
        """A file is theirs whose point its name has. Any other may hold a part of anyone's data."""
        metered = [account for account in accounts if any(place.meters for place in account.places)]
        for name, fault in self.faults.items():
            named = [a for a in accounts if any(_names(name, place.listed) for place in a.places)]
            yield from [Failure(a.customer.id, fault) for a in named or metered] or [Failure(None, fault)]


def _ids(listed: ListedPoint) -> list[str]:
    return [name for key in _ID_COLUMNS if (name := listed.item.values.get(key))]


def _names(file: str, listed: ListedPoint) -> bool:
    """A short number, such as 1, is in any date."""
    ids = (fold_id(id) for id in _ids(listed) if len(id) > 4 or not id.isdecimal())
    return any(re.search(rf"(?<![^\W_]){re.escape(id)}(?![^\W_])", fold_id(file)) for id in ids)
