"""What the commands share: their options, their way in and out, and their exit status."""

from __future__ import annotations

import errno
import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from glob import glob
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import msgspec
import typer
from typer.core import TyperGroup

from sadzobnik.domain.basics.errors import InputError, SadzobnikError, located, quoted
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import one_of, ordered, to_day, to_period
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.vyklad import CHOICES
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of, replacing
from sadzobnik.reports.layout import printable, printable_lines

from .phrases import Usage

if TYPE_CHECKING:
    from sadzobnik.domain.odberne_miesto import OdberneMiesto
    from sadzobnik.domain.odvody import Odvody
    from sadzobnik.files.points import Unjudged
    from sadzobnik.files.rulebooks import Rulebooks
    from sadzobnik.meters import MeterOptions

REFUSED, UNUSABLE, PIPE_CLOSED = 1, 2, 141
LANGUAGE = "SADZOBNIK_LANG"


def _option(flag: str, takes: str, text: str) -> Any:
    return typer.Option(flag, metavar=takes, help=text, show_default=False)


PointFile = Annotated[Path, typer.Argument(metavar="POINT", help="A point file, TOML or JSON.")]
Format = Annotated[
    Literal["text", "json"], typer.Option("--format", case_sensitive=False, help="For a person or a program.")
]
FormatOrPage = Annotated[
    Literal["text", "json", "html"],
    typer.Option("--format", case_sensitive=False, help="For a terminal, a program or a browser."),
]
Lang = Annotated[
    Language,
    typer.Option("--lang", case_sensitive=False, envvar=LANGUAGE, help="The language of the output."),
]
Explain = Annotated[bool, typer.Option("--explain", help="Unfold every amount down to its inputs.")]
Out = Annotated[Path | None, _option("--out", "FILE", "Write to this file, whole or not at all.")]
Rules = Annotated[list[Path] | None, _option("--rules", "DIR", "A folder of your rulebooks; repeatable.")]
Levies = Annotated[Path | None, _option("--levies", "FILE", "Levies and VAT to add.")]
Meters = Annotated[list[Path] | None, _option("--meter", "FILE...", "Meter files, folders or zips.")]
Vyklady = Annotated[list[str] | None, _option("--vyklad", "NAME=CHOICE", "An interpretation; repeatable.")]
WholePeriod = Annotated[str | None, _option("--period", "2026|2026-03", "A year or a month.")]
From = Annotated[str | None, _option("--from", "DAY", "The first day, with --to.")]
To = Annotated[str | None, _option("--to", "DAY", "The last day, with --from.")]


class Commands(TyperGroup):
    """Lets one `--meter` take several files, as a shell's wildcard gives them."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spread: list[str] = []
        for word in _expanded(args) if sys.platform == "win32" else args:
            follows_a_meter = spread[-2:-1] == ["--meter"] or "".join(spread[-1:]).startswith("--meter=")
            # A point file after the meter files is the command's own argument.
            is_meter = not word.startswith("-") and not word.lower().endswith((".toml", ".json", ".jsonl"))
            spread += ["--meter", word] if follows_a_meter and is_meter else [word]
        _spare_inputs(spread)
        return super().parse_args(ctx, spread)


def _expanded(args: Sequence[str]) -> Iterator[str]:
    """Windows leaves wildcards to the program. The pattern of `--feed-in-file` is ours to match."""
    for flag, word in zip(["", *args], args, strict=False):
        is_pattern = flag == "--feed-in-file" or word.startswith("-")
        path = os.path.expandvars(os.path.expanduser(word))  # noqa: PTH111 - leaves other words alone
        yield from [word] if is_pattern else sorted(glob(path, recursive=True)) or [path]  # noqa: PTH207


def _spare_inputs(args: Sequence[str]) -> None:
    """No command may write over a file that it reads, or over a kind of file that people write."""
    words = [part for word in args for part in (word.split("=", 1) if word.startswith("--") else [word])]
    for place, (flag, name) in enumerate(pairwise(words), start=1):
        if flag in ("--out", "--html", "--junit") and os.path.isfile(name):  # noqa: PTH113 - never raises
            others = [word for word in words[:place] + words[place + 1 :] if os.path.isfile(word)]  # noqa: PTH113
            if name.lower().endswith((".feature", ".toml")) or any(map(Path(name).samefile, others)):
                raise InputError(Usage.overwrites_input(), flag, name)


# --- In


def rulebooks_of(rules: Sequence[Path] | None) -> Rulebooks:
    from sadzobnik.files.rulebooks import Rulebooks

    return Rulebooks.load(*rules or ())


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


# --- Out


def emit(output: str | bytes, out: Path | None = None) -> None:
    """Prints the result of a command, or writes it to `--out`."""
    text = (output if isinstance(output, str) else output.decode()).rstrip("\n") + "\n"
    if out is not None:
        with replacing(out) as scratch:
            scratch.write_bytes(text.encode(errors="backslashreplace"))
        return
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        # Or the interpreter would try to flush the rest, and complain, on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno in (errno.EPIPE, errno.EINVAL):  # Windows says the latter
            raise typer.Exit(PIPE_CLOSED) from None
        raise InputError(Say.unwritable(cause=cause_of(error)), file="stdout") from None


def emit_json(value: object, out: Path | None = None) -> None:
    """Prints a JSON-ready value, or bytes that are JSON already, indented."""
    from sadzobnik.reports.data import encode

    emit(msgspec.json.format(value if isinstance(value, bytes) else encode(value)), out)


def warn(warnings: Iterable[Message], lang: Language) -> None:
    for warning in warnings:
        print(printable(Usage.warning(text=warning).text(lang)), file=sys.stderr)


def run(command: Callable[[], object], words: Sequence[str]) -> int:
    """The one place where an error becomes a message and an exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        command()
    except SadzobnikError as error:
        flags = [word.lower() for word in (*words, *map("=".join, pairwise(words)))]
        asked = next((flag[7:] for flag in flags if flag.startswith("--lang=")), os.environ.get(LANGUAGE, ""))
        lang: Language = "sk" if asked.lower() == "sk" else "en"
        print(printable_lines(error.text(lang)), file=sys.stderr)
        return REFUSED if isinstance(error, Refusal) else UNUSABLE
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    return 0
