"""Results to plain dicts and back."""

from collections.abc import Mapping
from typing import Any, TypeVar

import msgspec

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.contract.verdict import Verdict
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.oprava import Oprava
from sadzobnik.domain.zalohy import Zalohy
from sadzobnik.files.phrases import Say

from . import shapes
from .arguments import require
from .data import plain
from .mappings import INVOICE, RESULTS

R = TypeVar("R", Faktura, Settlement, Oprava, Zalohy, Verdict)
S = TypeVar("S", bound=shapes.Shape)


def result_to_dict(result: Faktura | Settlement | Oprava | Zalohy | Verdict) -> dict[str, Any]:
    """A result as JSON-safe data, in the shape that the commands print."""
    require("result", result, *RESULTS)
    mapping = next(mapping for kind, mapping in RESULTS.items() if isinstance(result, kind))
    return dict(plain(mapping.write(result)))


def result_from_dict(kind: type[R], data: Mapping[str, Any]) -> R:
    """The result that `result_to_dict` wrote. Nothing is computed again; `replay` does that."""
    if not isinstance(kind, type) or kind not in RESULTS:
        expected = ", ".join(each.__name__ for each in RESULTS)
        raise InputError(Problem.wrong_type(value=quoted(kind), expected=expected), "kind")
    result: R = from_shape(shaped(data, RESULTS[kind].shape))
    return result


def shaped(data: Mapping[str, Any], shape: type[S]) -> S:
    try:
        return msgspec.convert(data, shape)
    except (msgspec.ValidationError, ValueError, RecursionError) as error:
        raise InputError(Say.bad_syntax(syntax=shape.__name__, cause=str(error))) from None


def from_shape(value: shapes.Shape) -> Any:
    if isinstance(value, shapes.Invoices):
        return tuple(map(INVOICE.read, value.invoices))
    return next(mapping.read(value) for mapping in RESULTS.values() if isinstance(value, mapping.shape))
