"""The words of a command before Typer parses them: wildcards, and outputs that name an input."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from glob import glob
from itertools import pairwise
from pathlib import Path
from typing import Any

from typer.core import TyperGroup

from sadzobnik.domain.basics.errors import InputError

from .phrases import Usage

# What people write, and an operator's workbook, ledger and issued documents.
_IRREPLACEABLE = re.compile(
    r"\.(feature|toml|sqlite)$|^sustava\.xlsx$|^\d{10}(\.pdf|\.xml|-priloha-)|^uctovnictvo-"
)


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
            if _IRREPLACEABLE.search(Path(name).name.lower()) or any(map(Path(name).samefile, others)):
                raise InputError(Usage.overwrites_input(), flag, name)
