"""Printing a result or a warning."""

import errno
import os
import sys
from collections.abc import Iterable
from pathlib import Path

import msgspec
import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of, replacing
from sadzobnik.reports.layout import printable

from .exits import PIPE_CLOSED
from .phrases import Usage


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
