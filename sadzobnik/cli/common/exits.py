"""How a command ends: its exit status, and the message of its error."""

import io
import os
import sys
from collections.abc import Callable, Sequence
from itertools import pairwise

from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.reports.layout import printable_lines

from .options import LANGUAGE

REFUSED, UNUSABLE, PIPE_CLOSED = 1, 2, 141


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
