"""polars, for every module that needs it: on a processor that it cannot run on, an error and not a crash."""

import warnings

from sadzobnik.domain.basics.errors import InputError

from .phrases import Say

__all__ = ["pl"]

with warnings.catch_warnings():
    # polars warns, and then loads the code that dies of an illegal instruction.
    warnings.filterwarnings("error", "Missing required CPU features", RuntimeWarning)
    try:
        import polars as pl
    except RuntimeWarning:
        raise InputError(Say.old_processor()) from None
