"""The user's folder. Every path that is read or written there is made here, and stays inside."""

import os
import re
import unicodedata
from collections.abc import Iterator
from datetime import datetime
from hashlib import file_digest, sha256
from io import BytesIO
from itertools import chain, count, islice
from pathlib import Path
from threading import Lock
from typing import BinaryIO

from attrs import define, field

from sadzobnik import Rulebooks
from sadzobnik.domain.basics.errors import InputError, RulebookError, quoted
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import MEGABYTE, cause_of, replacing
from sadzobnik.invoicing.desk import RULES, rule_folders, survey_rulebooks

from .phrases import Trouble

FEATURES, POINTS, ASIDE = "features", "points", "aside"
# Notepad adds the second ending, and Explorer hides it.
FEATURE_ENDINGS, RULEBOOK_ENDINGS = (".feature", ".feature.txt"), (".toml", ".toml.txt")
# The version of a file that does not exist.
ABSENT = ""
# Someone may open their whole home folder.
_MOST_FOLDERS = 2000
_LONGEST_NAME = 200
_FORBIDDEN = re.compile(r'[\\/:*?"<>|\x00-\x1f\x7f]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)


def plain_name(name: str) -> str:
    """A name for a new file that every system takes, and that names no folder."""
    name = _FORBIDDEN.sub("_", unicodedata.normalize("NFC", re.split(r"[\\/]", name)[-1])).strip(". ")
    # Cut at the front, since the ending tells what the file is.
    name = name.encode(errors="replace")[-_LONGEST_NAME:].decode(errors="ignore").lstrip(". ")
    return f"_{name}" if not name or _DEVICE.match(name) else name


def _real(path: Path) -> Path:
    return path.resolve()


@define(eq=False)
class Folder:
    """Files are known by their names: paths from the root, with forward slashes."""

    root: Path = field(converter=_real)
    _saving: Lock = field(factory=Lock, init=False)

    def path(self, name: str) -> Path:
        """Refuses a name that leads out of the folder, by its words or through a link, and a hidden one."""
        odd = (not part or part.startswith(".") or re.search(r"[\\\0]", part) for part in name.split("/"))
        if any(odd) or not self._holds(path := self.root / name):
            raise InputError(Trouble.outside(name=quoted(name)))
        return path

    def name_of(self, path: Path | str) -> str:
        return Path(path).relative_to(self.root).as_posix()

    def has(self, name: str) -> bool:
        return os.path.isfile(self.path(name))  # noqa: PTH113 - never raises

    def unused(self, under: str, name: str, mark: str = "-{}") -> str:
        """A name in that folder, as like this one as may be, that nothing has yet."""
        stem, ending = os.path.splitext(name := plain_name(name))  # noqa: PTH122 - not a path
        names = chain([name], (plain_name(stem + mark.format(number) + ending) for number in count(2)))
        return next(f"{under}/{each}" for each in names if not os.path.lexists(self.path(under) / each))

    def find(self, under: str = "", endings: tuple[str, ...] = ("",)) -> list[str]:
        """The visible files at any depth, less those that are links to the outside."""
        found = []
        for folder, folders, files in islice(
            os.walk(self.path(under) if under else self.root), _MOST_FOLDERS
        ):
            folders[:] = sorted(name for name in folders if not name.startswith("."))
            named = (name for name in files if name.lower().endswith(endings) and name[0] not in ".~")
            found += [path for name in named if self._holds(path := Path(folder, name)) and path.is_file()]
        return sorted(map(self.name_of, found), key=str.casefold)

    def require_sealed(self, *names: str) -> None:
        """Before a library is let into these files and folders: no link in them may lead outside."""
        seen: set[str] = set()
        for name in names:
            self._require_no_way_out(self.path(name), seen)

    def admit(self, path: Path) -> None:
        """For a file or folder that a scenario names."""
        if not self._holds(path):
            raise InputError(Trouble.outside(name=quoted(path.name)))
        if inside := Path(os.path.realpath(path)).relative_to(self.root).parts:
            self.require_sealed("/".join(inside))
        else:
            self._require_no_way_out(self.root, set())

    def rule_folders(self) -> tuple[Path, ...]:
        self.require_sealed(RULES)
        return tuple(rule_folders(self.root))

    def rulebooks(self) -> tuple[Rulebooks, list[RulebookError]]:
        """Those that can be used, and the faults of the others."""
        self.require_sealed(RULES)
        return survey_rulebooks(self.root)

    def version(self, name: str) -> str:
        """What `save` must be shown, to know that its caller has seen the file as it is."""
        if not self.has(name):
            return ABSENT
        try:
            with self.path(name).open("rb") as file:
                return file_digest(file, "sha256").hexdigest()
        except OSError as error:
            raise InputError(Say.unreadable(cause=cause_of(error)), file=name) from None

    def save(self, name: str, content: BinaryIO, version: str) -> str:
        """Whole or not at all, and only over the version that the user saw. Returns the new version."""
        path, digest = self.path(name), sha256()
        if version == ABSENT and any(part != plain_name(part) for part in self._new_parts(path)):
            raise InputError(Trouble.bad_name(name=quoted(name)))
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists() and not path.is_file():
                raise InputError(Trouble.exists(), file=name)
        except OSError as error:
            raise InputError(Say.unwritable(cause=cause_of(error)), file=name) from None
        with self._saving, replacing(path) as scratch:
            with scratch.open("xb") as file:
                while chunk := content.read(MEGABYTE):
                    file.write(chunk)
                    digest.update(chunk)
                file.flush()
                os.fsync(file.fileno())
            # Last of all, to leave another program the least time to write in between.
            if self.version(name) != version:
                raise InputError(Trouble.exists() if version == ABSENT else Trouble.changed(), file=name)
        return digest.hexdigest()

    def replace(self, name: str, content: bytes, version: str) -> str:
        """As `save`, but what is replaced is first copied aside."""
        if version not in (ABSENT, sha256(content).hexdigest()) and version == self.version(name):
            try:
                with self.path(name).open("rb") as file:
                    self.save(self._aside(name), file, ABSENT)
            except OSError as error:
                raise InputError(Say.unreadable(cause=cause_of(error)), file=name) from None
        return self.save(name, BytesIO(content), version)

    def set_aside(self, name: str) -> None:
        """The workbench deletes nothing."""
        if not self.has(name):
            raise InputError(Trouble.no_file(), file=name)
        try:
            with self._saving:
                (target := self.path(self._aside(name))).parent.mkdir(parents=True, exist_ok=True)
                self.path(name).rename(target)
        except OSError as error:
            raise InputError(Say.unwritable(cause=cause_of(error)), file=name) from None

    def kept_aside(self) -> dict[str, datetime]:
        """With the time at which each was put there, the latest first."""
        times = {name: self.path(name).stat().st_ctime for name in self.find(ASIDE)}
        return {name: datetime.fromtimestamp(times[name]) for name in sorted(times, key=lambda n: -times[n])}

    def _aside(self, name: str) -> str:
        """Under the same folders, since those may say whose it is."""
        return self.unused(f"{ASIDE}/{name}".rpartition("/")[0], name, " ({})")

    def _require_no_way_out(self, top: Path, seen: set[str]) -> None:
        for link in self._links(top, seen):
            if not self._holds(link):
                raise InputError(Trouble.outside(name=quoted(self.name_of(link))))

    def _holds(self, path: Path) -> bool:
        # By its words first, since on Windows even resolving a path can reach for another machine.
        return all(
            Path(whole(path)).is_relative_to(self.root) for whole in (os.path.abspath, os.path.realpath)
        )

    def _new_parts(self, path: Path) -> list[str]:
        return [each.name for each in (path, *path.parents) if not os.path.lexists(each)]

    def _links(self, top: Path, seen: set[str]) -> Iterator[Path]:
        """Follows a link to a folder only after it was yielded, so the caller can stop in time."""
        for folder, folders, files in os.walk(top, followlinks=True):
            if (real := os.path.realpath(folder)) in seen:
                folders.clear()
                continue
            seen.add(real)
            # A Windows junction is no symbolic link, so every folder counts.
            yield from (Path(folder, name) for name in folders)
            yield from (path for name in files if (path := Path(folder, name)).is_symlink())
