"""The names of points. One that looks like an EIC must be one."""

import re

from .errors import InputError, quoted
from .phrases import Problem
from .values import to_text

_EIC = re.compile(r"24Z[0-9A-Z-]{13}")


def is_eic(text: str) -> bool:
    return bool(_EIC.fullmatch(text.upper()))


def to_id(value: object) -> str:
    text = to_text(value)
    if is_eic(text):
        from stdnum.eu import eic  # Only now, because it imports ssl.

        if not eic.is_valid(text.upper()):
            raise InputError(Problem.bad_eic(value=quoted(text)))
    return text
