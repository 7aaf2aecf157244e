"""Names, addresses and the numbers of a Slovak party, checked on the way in."""

import re
from collections.abc import Callable, Iterator, Mapping

from stdnum import bic, iban

from sadzobnik import InputError
from sadzobnik.domain.basics.errors import located, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.values import to_text

from ..documents import Operator
from ..outputs.phrases import Lacks
from ..phrases import Fault
from .names import SETTINGS

# A VAT group's number is the group's, and not its member's DIČ.
_VAT_GROUP = "SK7"
_LONGEST_FOOTER = 1000


def _compact(text: str) -> str:
    return re.sub(r"[\s-]", "", text).upper()


def _line(value: object) -> str:
    return " ".join(to_text(str(value) if type(value) is int else value).split())


def _footer(value: object) -> str:
    """The only text that keeps its lines."""
    if not isinstance(value, str) or len(value) > _LONGEST_FOOTER:
        raise InputError(Lacks.bad_footer(most=_LONGEST_FOOTER))
    return "\n".join(" ".join(line.split()) for line in value.splitlines() if line.strip())


def _ico(text: str) -> str:
    # A spreadsheet drops the leading zeros of an old IČO.
    if re.fullmatch(r"[0-9]{6,8}", digits := _compact(text)):
        digits = digits.zfill(8)
        weighed = sum(int(digit) * (8 - place) for place, digit in enumerate(digits[:7]))
        if (11 - weighed % 11) % 10 == int(digits[7]):
            return digits
    raise InputError(Fault.bad_ico(value=quoted(text)))


def _is_dic(digits: str) -> bool:
    return bool(re.fullmatch(r"[1-9][0-9]{9}", digits)) and int(digits) % 11 == 0


def _dic(text: str) -> str:
    if not _is_dic(digits := _compact(text)):
        raise InputError(Fault.bad_dic(value=quoted(text)))
    return digits


def _ic_dph(text: str) -> str:
    if not ((number := _compact(text)).startswith("SK") and _is_dic(number[2:])):
        raise InputError(Fault.bad_ic_dph(value=quoted(text)))
    return number


def _postcode(text: str) -> str:
    if not re.fullmatch(r"[0-9]{4,5}", digits := _compact(text)):
        raise InputError(Fault.bad_postcode(value=quoted(text)))
    return f"{digits[:-2].zfill(3)} {digits[-2:]}"


def _iban(text: str) -> str:
    if not iban.is_valid(text):
        raise InputError(Fault.bad_iban(value=quoted(text)))
    return iban.compact(text)


def _bic(text: str) -> str:
    if not bic.is_valid(text):
        raise InputError(Fault.bad_bic(value=quoted(text)))
    return bic.compact(text)


_CHECKS: dict[str, Callable[[str], str]] = {
    "ico": _ico,
    "dic": _dic,
    "ic_dph": _ic_dph,
    "postcode": _postcode,
    "iban": _iban,
    "bic": _bic,
}


def party_fields(values: Mapping[str, object]) -> dict[str, str]:
    """The fields of a party in their proper forms. An error's place is the key."""
    fields = {}
    for key, value in values.items():
        if value != "":
            with located(key):
                fields[key] = _footer(value) if key == "footer" else _CHECKS.get(key, str)(_line(value))
    for key in ("name", "postcode", "city"):
        if key not in fields:
            raise InputError(Fault.needed_on_invoice(), key)
    ic_dph = fields.get("ic_dph")
    if ic_dph and not ic_dph.startswith(_VAT_GROUP) and fields.setdefault("dic", ic_dph[2:]) != ic_dph[2:]:
        raise InputError(Fault.dic_differs(ic_dph=ic_dph, dic=fields["dic"]), "ic_dph")
    if (ic_dph or "ico" in fields) and "dic" not in fields:
        raise InputError(Fault.no_dic(), "dic")
    return fields


def shortcomings(operator: Operator) -> Iterator[Message]:
    """What the documents will lack. None of it changes an amount, so none of it stops them."""
    if not operator.street:
        yield Lacks.own_street(file=SETTINGS)
    if not operator.registry:
        yield Lacks.registry(file=SETTINGS)
    if not operator.iban.startswith("SK"):
        yield Lacks.foreign_iban(file=SETTINGS)
    if not operator.bic:
        yield Lacks.bic(file=SETTINGS)
    elif operator.bic[4:6] != operator.iban[:2]:
        yield Lacks.odd_bic(bic=operator.bic, file=SETTINGS)
