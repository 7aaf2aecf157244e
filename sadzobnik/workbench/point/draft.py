"""A point that is being worked on: what the user has given so far, sound or not."""

import re
import shutil
from collections.abc import Sequence
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

from attrs import define, evolve, field
from starlette.datastructures import UploadFile

from sadzobnik import BilledLine, Odvody, load_levies
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.files.phrases import Say
from sadzobnik.files.points import point_from_dict, point_to_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.files.text import cause_of
from sadzobnik.invoicing.folder.names import LEVIES
from sadzobnik.meters import MeterData, MeterOptions, metered, read_meters

from ..folder import plain_name
from ..visit import Visit
from .form import Table

# For a point that neither the form nor a meter file names.
UNNAMED = "OM-1"


def stored(visit: Visit, upload: UploadFile) -> Path:
    """An upload as a file under its own name, which readers quote and may learn from."""
    name = plain_name(upload.filename or "")
    try:
        with (path := Path(mkdtemp(dir=visit.bench.scratch), name)).open("wb") as file:
            shutil.copyfileobj(upload.file, file)
    except OSError as error:
        raise InputError(Say.unwritable(cause=cause_of(error)), file=name) from None
    return path


@define(eq=False)
class Draft:
    # The keys of a point file.
    data: Table = field(factory=dict)
    meter_files: dict[str, Path] = field(factory=dict)
    # Fields of MeterOptions.
    answers: dict[str, Any] = field(factory=dict)
    days: Period | None = None
    with_levies: bool = False
    billed: Sequence[BilledLine] = ()
    # The name and the version of the file that it was last saved in.
    saved: tuple[str, str] | None = None
    _read: tuple[object, MeterData] | None = None

    @property
    def name(self) -> str:
        read = self._read[1].ids if self._read and self.meter_files else ()
        return str(self.data.get("id") or (read[0] if len(read) == 1 else UNNAMED))

    def file_name(self, ending: str) -> str:
        return plain_name((re.sub(r"\W+", "-", self.name)[:60].strip("-") or UNNAMED) + ending)

    def add_meter_files(self, visit: Visit) -> None:
        paths = [stored(visit, upload) for upload in visit.uploads("meters")]
        # Portals give every export one name, so only the same content is the same file.
        for path in paths:
            name, count = path.name, 1
            while name in self.meter_files and self.meter_files[name].read_bytes() != path.read_bytes():
                name = f"{path.stem} ({(count := count + 1)}){path.suffix}"
            self.meter_files[name] = path.rename(path.with_name(name))

    def meters(self) -> MeterData:
        asked = list(self.meter_files.values()), MeterOptions(**self.answers)
        if not (read := self._read) or read[0] != asked:
            self._read = None
            self._read = read = asked, read_meters(*asked)
        return read[1]

    def contract(self, rulebooks: Rulebooks) -> OdberneMiesto:
        """With the readings that were typed, and without those of meter files."""
        return point_from_dict(self.data | {"id": self.name}, rulebooks)

    def amend(self, rulebooks: Rulebooks, **keys: object) -> None:
        """Only if the point is sound with them."""
        sound = point_to_dict(evolve(self, data=self.data | keys).contract(rulebooks))
        self.data = self.data | {key: sound.get(key, []) for key in keys}

    def odvody(self, visit: Visit) -> Odvody | None:
        return load_levies(visit.folder.path(LEVIES), visit.rulebooks) if self.with_levies else None

    def point(
        self, rulebooks: Rulebooks, days: Period | None = None
    ) -> tuple[OdberneMiesto, tuple[Message, ...]]:
        """With all its readings, and the warnings of its meter files."""
        if not self.meter_files:
            return self.contract(rulebooks), ()
        data = self.meters()
        return metered(self.contract(rulebooks), data, self.days or days)
