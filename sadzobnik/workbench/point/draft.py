"""A point that is being worked on: what the user has given so far, sound or not."""

import re
import shutil
from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path
from tempfile import mkdtemp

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
from sadzobnik.meters import metered

from ..folder import plain_name
from ..visit import Visit
from .exports import Exports
from .form import Table
from .phrases import Said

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
    exports: Exports = field(factory=Exports)
    days: Period | None = None
    with_levies: bool = False
    # The operator's invoice, and the name of its file.
    billed: Sequence[BilledLine] = ()
    billed_in: str = ""
    # The name and the version of the file that it was last saved in.
    saved: tuple[str, str] | None = None

    @property
    def name(self) -> str:
        if "id" in self.data:
            return str(self.data["id"])
        return ids[0] if len(ids := self.exports.ids()) == 1 else UNNAMED

    @property
    def version(self) -> str:
        return sha256(ascii(self.data).encode()).hexdigest()[:16]

    def require_seen(self, visit: Visit) -> None:
        """A form from another tab, or one sent twice, would undo or repeat what its user has not seen."""
        if visit["seen"] not in ("", self.version):
            raise InputError(Said.changed())

    def file_name(self, ending: str) -> str:
        return plain_name((re.sub(r"\W+", "-", self.name)[:60].strip("-") or UNNAMED) + ending)

    def contract(self, rulebooks: Rulebooks) -> OdberneMiesto:
        """With the readings that were typed, and without those of meter files."""
        return point_from_dict(self.data | {"id": self.name}, rulebooks)

    def amend(self, rulebooks: Rulebooks, **keys: object) -> None:
        """Only if the point is sound with them."""
        sound = point_to_dict(evolve(self, data=self.data | keys).contract(rulebooks))
        self.data = self.data | {key: sound.get(key, []) for key in keys}

    def odvody(self, visit: Visit) -> Odvody | None:
        return load_levies(visit.folder.path(LEVIES), visit.rulebooks) if self.with_levies else None

    def point(self, rulebooks: Rulebooks, days: Period | None) -> tuple[OdberneMiesto, tuple[Message, ...]]:
        """With its readings for those days or for all, and the warnings of its meter files."""
        if not self.exports.paths:
            return self.contract(rulebooks), ()
        return metered(self.contract(rulebooks), self.exports.data(), days)
