"""A point that was typed in or opened from a point file: what the user has given so far, sound or not."""

from collections.abc import Sequence
from hashlib import sha256
from typing import ClassVar

from attrs import define, evolve, field, frozen

from sadzobnik import InputError, OdberneMiesto, Odpocet, Period, point_from_dict, point_to_dict
from sadzobnik.domain.basics.messages import Message
from sadzobnik.meters import metered

from ..fields import Table
from ..folder import Folder
from ..visit import Visit
from .exports import Exports
from .phrases import Said
from .subject import UNNAMED, Subject


@frozen
class Saved:
    name: str
    version: str
    # That of the draft when its file was opened or written.
    state: object
    readings: Sequence[Odpocet] = ()
    # Why some of the meter files' days are not in the file.
    left_out: Sequence[InputError] = ()


@define(eq=False)
class Draft(Subject):
    IS_LISTED: ClassVar = False

    # The keys of a point file.
    data: Table = field(factory=dict)
    exports: Exports = field(factory=Exports)
    saved: Saved | None = None

    @property
    def name(self) -> str:
        if "id" in self.data:
            return str(self.data["id"])
        return ids[0] if len(ids := self.exports.ids()) == 1 else UNNAMED

    @property
    def version(self) -> str:
        return sha256(ascii(self.data).encode()).hexdigest()[:16]

    @property
    def state(self) -> object:
        """All that a save takes in."""
        return self.version, self.exports.state

    def is_saved(self, folder: Folder) -> bool:
        """Whether the file on the disk was made from the draft as it is now."""
        saved = self.saved
        return saved is not None and (saved.state, saved.version) == (self.state, folder.version(saved.name))

    def require_seen(self, visit: Visit) -> None:
        """A form from another tab, or one sent twice, would undo or repeat what its user has not seen."""
        if visit["seen"] not in ("", self.version):
            raise InputError(Said.changed())

    def contract(self, visit: Visit) -> OdberneMiesto:
        return point_from_dict(self.data | {"id": self.name}, visit.rulebooks)

    def amend(self, visit: Visit, **keys: object) -> None:
        """Only if the point is sound with them."""
        sound = point_to_dict(evolve(self, data=self.data | keys).contract(visit))
        self.data = self.data | {key: sound.get(key, []) for key in keys}

    def point(self, visit: Visit, days: Period | None) -> tuple[OdberneMiesto, Sequence[Message]]:
        if not self.exports.paths:
            return self.contract(visit), ()
        return metered(self.contract(visit), self.exports.data(), days)
