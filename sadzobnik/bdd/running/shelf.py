"""The rulebooks of a run, loaded once for all the scenarios that use the same ones."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from attrs import define, field

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.rozhodnutie import declared_in
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.documents import parse_toml
from sadzobnik.files.rulebooks import Rulebooks


@define
class Shelf:
    folders: tuple[Path, ...] = ()
    # Sees every path that a step names, and may raise `InputError`.
    admit: Callable[[Path], object] = field(default=lambda _: None, kw_only=True)
    _loaded: dict[tuple[tuple[Path, ...], tuple[str, ...]], Rulebooks] = field(factory=dict)

    def rulebooks(self, folders: tuple[Path, ...] = (), texts: tuple[str, ...] = ()) -> Rulebooks:
        """The shipped rulebooks and the run's, with a scenario's own folders and texts."""
        if (folders, texts) not in self._loaded:
            found = Rulebooks.load(*self.folders, *folders)
            self._loaded[folders, texts] = found.adding(map(_document, texts)) if texts else found
        return self._loaded[folders, texts]

    def charges(self, folders: tuple[Path, ...] = (), texts: tuple[str, ...] = ()) -> tuple[Code, ...]:
        """Those that the same rulebooks add to the members of `Code`."""
        has_own = self.folders or folders or texts
        return declared_in(self.rulebooks(folders, texts).decisions) if has_own else ()

    def admitted(self, folder: Path, written: str) -> Path:
        """A path as a step writes it, from the folder of its feature file."""
        path = folder / written.replace("\\", "/")
        self.admit(path)
        return path


def _document(text: str) -> tuple[str, dict[str, Any]]:
    with located(file="rulebook"):
        return "rulebook", parse_toml(text)
