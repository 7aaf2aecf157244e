"""Where a command's point comes from: a point file, or a row of the workbook in an operator's folder."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem

from . import inputs
from .phrases import Usage

if TYPE_CHECKING:
    from sadzobnik.domain.odberne_miesto import OdberneMiesto
    from sadzobnik.domain.odvody import Odvody
    from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
    from sadzobnik.files.points import Unjudged
    from sadzobnik.files.rulebooks import Rulebooks
    from sadzobnik.meters import MeterData, MeterOptions

Where = Annotated[Path, typer.Argument(metavar="POINT", help="A point file, or a folder with --point.")]
Point = Annotated[str | None, typer.Option("--point", metavar="ID", help="A point of the folder's workbook.")]
Customer = Annotated[
    str | None, typer.Option("--customer", metavar="ID", help="Whose contract of that point.")
]


class PointFile:
    def __init__(
        self, path: Path, rulebooks: Rulebooks, vyklad: Sequence[str] | None, lang: Language
    ) -> None:
        self.path, self.rulebooks, self.vyklad, self.lang = path, rulebooks, vyklad, lang

    def about(self) -> AbstractContextManager[None]:
        """Names the source in what goes wrong with its point."""
        return inputs.about(self.path)

    def unjudged(self) -> Unjudged:
        return inputs.unjudged_of(self.path, self.rulebooks, self.vyklad)

    def point(self) -> OdberneMiesto:
        return inputs.point_of(self.path, self.rulebooks, self.vyklad)

    def levies(self, path: Path | None) -> Odvody | None:
        return inputs.levies_of(path, self.rulebooks)

    def traction(
        self, others: Sequence[Path], paths: Sequence[Path] | None, options: MeterOptions, days: Period | None
    ) -> tuple[TrakcnaSkupina, MeterData, dict[str, list[Period]]]:
        """Its group with the other point files, their meter data, and each meter's days."""
        from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
        from sadzobnik.meters import read_meters

        if not paths:
            raise InputError(Problem.missing(), "--meter")
        points = (inputs.point_of(path, self.rulebooks, self.vyklad) for path in (self.path, *others))
        group = TrakcnaSkupina(tuple(points))
        return group, read_meters(paths, options), group.contracts

    def metered(
        self, paths: Sequence[Path] | None, options: MeterOptions, days: Period | None
    ) -> tuple[OdberneMiesto, tuple[Message, ...]]:
        """The point with the readings of its meter files, and the warnings that it has printed."""
        point = self.point()
        with self.about():
            return inputs.with_meters_and_warnings(point, paths, options, days, self.lang)


def source_of(
    path: Path,
    point: str | None,
    customer: str | None,
    rules: Sequence[Path] | None,
    vyklad: Sequence[str] | None,
    lang: Language,
    days: Period | None = None,
) -> PointFile:
    """`days` choose among the contracts that a point of a workbook has had."""
    if point is not None and path.is_dir():
        from .folder_points import FolderPoint

        return FolderPoint(path, point, customer, rules, vyklad, lang, days)
    if path.is_dir():
        raise InputError(Usage.which_point(), file=str(path))
    if point is not None or customer is not None:
        raise InputError(Usage.needs_folder(), "--customer" if point is None else "--point", str(path))
    return PointFile(path, inputs.rulebooks_of(rules), vyklad, lang)
