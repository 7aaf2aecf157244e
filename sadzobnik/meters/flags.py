"""A flag is honoured or refused. One that some file needed or agreed with is no fault of the others."""

import unicodedata
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase

from sadzobnik.domain.basics.errors import InputError, abridged, quoted
from sadzobnik.domain.basics.messages import Message

from .options import MeterOptions
from .phrases import Say, Word
from .series.runs import FED, Holding, Origin

_FEED_IN = {"feed_kw", "feed_max_kw", FED, "kvar_cap", "kvarh_cap"}


def is_named(origin: Origin, patterns: Iterable[str]) -> bool:
    """Whether a pattern fits the file's name, or the end of its path, in any case."""
    parts = _plain(origin.path).split("/")
    tails = ["/".join(parts[at:]) for at in range(len(parts))]
    for pattern in map(_plain, patterns):
        names = tails if "/" in pattern else parts[-1:]
        if any(name == pattern or fnmatchcase(name, pattern) for name in names):
            return True
    return False


def _plain(name: str) -> str:
    # macOS writes a letter and its accent apart.
    return unicodedata.normalize("NFC", name.casefold()).replace("\\", "/").removeprefix("./")


def check_flags(holdings: Sequence[Holding], options: MeterOptions) -> list[Message]:
    """Refuses a flag that the files contradict or cannot use; returns warnings."""
    origins = list(dict.fromkeys(origin for holding in holdings for origin in holding.origins()))
    # What could not be read may be what the flag was meant for, and has its own error.
    if options == MeterOptions() or any(holding.faults for holding in holdings):
        return []
    heeded = {option for origin in origins for option in origin.heeded}
    for origin in origins:
        for option, said in origin.overruled.items():
            if option not in heeded:
                flag = f"--{option} {getattr(options, option)}"
                raise InputError(Say.contradicted(flag=flag, said=said), file=origin.path)
    for pattern in options.feed_in_files:
        named = [origin for origin in origins if is_named(origin, [pattern])]
        if not named:
            names = abridged(dict.fromkeys(origin.name for origin in origins), 5)
            raise InputError(Say.no_such_file(pattern=quoted(pattern), names=names), "--feed-in-file")
        if not any(_FEED_IN.intersection(origin.columns.values()) for origin in named):
            flag = f"--feed-in-file {quoted(pattern)}"
            raise InputError(Say.contradicted(flag=flag, said=Word.says(value="draw")), file=named[0].path)
    return _check_schedule(origins) if options.nt else []


def _check_schedule(origins: Sequence[Origin]) -> list[Message]:
    held = [set(origin.columns.values()) for origin in origins]
    if any("kw" in keys and not origin.banded for origin, keys in zip(origins, held, strict=True)):
        return []
    if any(origin.banded or "kwh_nt" in keys for origin, keys in zip(origins, held, strict=True)):
        return [Say.schedule_unneeded()]
    raise InputError(Say.schedule_unusable(), "--nt")
