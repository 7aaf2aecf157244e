"""From the options of a command to its rulebooks, levies, period and point."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import one_of, ordered, to_day, to_period
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.vyklad import CHOICES

from .outputs import warn
from .phrases import Usage

if TYPE_CHECKING:
    from sadzobnik.domain.odberne_miesto import OdberneMiesto
    from sadzobnik.domain.odvody import Odvody
    from sadzobnik.files.points import Unjudged
    from sadzobnik.files.rulebooks import Rulebooks
    from sadzobnik.meters import MeterOptions


def rulebooks_of(rules: Sequence[Path] | None) -> Rulebooks:
    from sadzobnik.files.rulebooks import Rulebooks
    from sadzobnik.reader import quoting

    return quoting(Rulebooks.load(*rules or ()))


def levies_of(path: Path | None, rulebooks: Rulebooks) -> Odvody | None:
    from sadzobnik.files.levies import load_levies

    return load_levies(path, rulebooks) if path else None


def period_of(period: str | None, from_: str | None, to: str | None) -> Period | None:
    if from_ is None and to is None:
        with located("--period"):
            return None if period is None else to_period(period)
    if period is not None:
        raise InputError(Usage.period_twice())
    if from_ is None or to is None:
        raise InputError(Usage.half_a_period(), "--to" if to is None else "--from")
    with located("--from"):
        first = to_day(from_)
    with located("--to"):
        return ordered(first, to_day(to))


def choices_of(vyklad: Sequence[str] | None) -> dict[str, str]:
    """The interpretations that `--vyklad` picks."""
    choices = {}
    with located("--vyklad"):
        for written in vyklad or ():
            name, equals, choice = written.partition("=")
            if not equals:
                raise InputError(Usage.not_a_choice(value=quoted(written)))
            name = one_of(CHOICES)(name)
            choices[name] = one_of(CHOICES[name])(choice)
    return choices


@contextmanager
def about(path: Path) -> Iterator[None]:
    """Names the point file in what goes wrong with its point."""
    try:
        with located(file=str(path)):
            yield
    except Refusal as refusal:
        refusal.place = ": ".join(filter(None, (str(path), refusal.place)))
        raise


def unjudged_of(path: Path, rulebooks: Rulebooks, vyklad: Sequence[str] | None = None) -> Unjudged:
    from sadzobnik.files.points import load_unjudged

    choices = choices_of(vyklad)
    return load_unjudged(path, rulebooks).interpreted(choices)


def point_of(path: Path, rulebooks: Rulebooks, vyklad: Sequence[str] | None = None) -> OdberneMiesto:
    unjudged = unjudged_of(path, rulebooks, vyklad)
    with about(path):
        return unjudged.point()


def with_meters(
    point: OdberneMiesto,
    paths: Sequence[Path] | None,
    options: MeterOptions,
    within: Period | None,
    lang: Language,
) -> OdberneMiesto:
    return with_meters_and_warnings(point, paths, options, within, lang)[0]


def with_meters_and_warnings(
    point: OdberneMiesto,
    paths: Sequence[Path] | None,
    options: MeterOptions,
    within: Period | None,
    lang: Language,
) -> tuple[OdberneMiesto, tuple[Message, ...]]:
    """The point with the readings of any meter files. Warns of what they leave out."""
    if not paths:
        return point, ()
    from sadzobnik.meters import metered, read_meters

    point, warnings = metered(point, read_meters(paths, options), within)
    warn(warnings, lang)
    return point, warnings
