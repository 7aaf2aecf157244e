"""What each phrase does: a function of its name, which takes the world and the phrase's values.

A `table` or `text` parameter takes what stands under the step, and is optional if it has a default.
"""

from collections.abc import Callable
from functools import cache
from inspect import Parameter, signature

from sadzobnik.domain.basics.messages import Catalogue

from ..language import vocabulary
from . import calculations, facts, grounds, invoices, payments, requests, settlements, terms, usage, verdicts

_MODULES = {
    vocabulary.Contract: facts,
    vocabulary.Usage: usage,
    vocabulary.Prices: facts,
    vocabulary.Requests: requests,
    vocabulary.Calculations: calculations,
    vocabulary.Verdicts: verdicts,
    vocabulary.TermsOnADay: terms,
    vocabulary.Invoices: invoices,
    vocabulary.Advances: payments,
    vocabulary.Corrections: payments,
    vocabulary.Settlements: settlements,
    vocabulary.Grounds: grounds,
}


def action_of(phrase: Catalogue) -> Callable[..., None]:
    action: Callable[..., None] = getattr(_MODULES[type(phrase)], phrase.name)
    return action


@cache
def attachment_of(phrase: Catalogue) -> tuple[str | None, bool]:
    """What may stand under a step, `table` or `text`, and whether it must."""
    parameters = signature(action_of(phrase)).parameters
    name = next((name for name in ("table", "text") if name in parameters), None)
    return name, name is not None and parameters[name].default is Parameter.empty
