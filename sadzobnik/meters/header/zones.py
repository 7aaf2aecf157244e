"""What a table says of the clock that its times are on."""

import re

from sadzobnik.files.tables.titles import fold

from .layouts import Body, Sheet
from .vocabulary import TIMES

# Windows names the local zone "UTC+01:00", and others mean winter time by it.
AHEAD = "UTC+1"
_ZONE = re.compile(r"(?<![a-z])(?:utc|gmt)(?![a-z])(?P<ahead> ?\+ ?0?[1-9])?", re.IGNORECASE)
_ABOUT_TIMES = re.compile(r"\b(?:pasmo|zon[ae]|timezone|tz|casy|times|timestamps|cas (?:je )?v|time in)\b")


def clock_of(sheet: Sheet, body: Body) -> str | None:
    """`utc` or `AHEAD`, from the title of a time, a line about the times, or a column of zones."""
    lines = (" ".join(row.cells) for row in (*sheet.preamble, *body.remarks))
    texts = [
        *map(sheet.header.cell, sheet.columns(*TIMES)),
        *(line for line in lines if _ABOUT_TIMES.search(fold(line))),
        *(cell for row in body.asides[:1] for cell in row.cells if _ZONE.match(cell)),
    ]
    # Parted at humps, since a title may be "StartUTC".
    found = filter(None, (_ZONE.search(re.sub("(?<=[a-z])(?=[A-Z])", " ", text)) for text in texts))
    return next((AHEAD if zone["ahead"] else "utc" for zone in found), None)
