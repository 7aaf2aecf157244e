"""Our own decimal context, so that the host's never touches a figure."""

from contextlib import AbstractContextManager
from decimal import ROUND_HALF_UP, Context, DivisionByZero, InvalidOperation, Overflow, localcontext


def context(digits: int) -> Context:
    # Every field is given, because an omitted one is copied from the host's DefaultContext.
    traps = [InvalidOperation, DivisionByZero, Overflow]
    return Context(digits, ROUND_HALF_UP, Emin=-999, Emax=999, capitals=1, clamp=0, flags=[], traps=traps)


EXACT = context(40)


def exactly() -> AbstractContextManager[Context]:
    """For code that must use Decimal's operators, or a library that does."""
    return localcontext(EXACT)
