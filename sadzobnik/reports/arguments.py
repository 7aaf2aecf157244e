"""A host's arguments, checked where they come in, so that a wrong type is our error and not a traceback."""

from typing import get_args

from sadzobnik.domain.basics.errors import InputError, quoted, unknown
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.phrases import Problem


def require(name: str, value: object, *kinds: type, optional: bool = False) -> None:
    if not isinstance(value, kinds) and not (optional and value is None):
        expected = ", ".join(kind.__name__ for kind in kinds)
        raise InputError(Problem.wrong_type(value=quoted(value), expected=expected), name)


def require_language(lang: object) -> None:
    if lang not in get_args(Language):
        raise InputError(unknown(lang, get_args(Language)), "lang")
