"""What a number format makes of a number, where that changes what its reader takes it for."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .cells import Broken, Dressed, Stored
from .numbers import scaled

_BUILT_IN = {2: "0.00", 9: "0%", 10: "0.00%"}
_LONGEST_CODE = 255
# Quoted or escaped text; padding, a colour or a locale; or any other character.
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]<>=]*]|(.)')
_UNIT = re.compile(r"[km]?(w|var)h?", re.IGNORECASE)
_DIGIT = "\0"


class Look(NamedTuple):
    unit: str = ""
    # The power of ten by which the number is shown.
    power: int = 0
    # For a whole number: text, with a mark for each digit, and the fewest digits that are shown.
    mask: str = ""
    digits: int = 0
    places: int = 0

    def of(self, number: str) -> str:
        if self.unit:
            return Stored(f"{scaled(Decimal(number), self.power):f} {self.unit}")
        if self.power:
            return Broken(number)
        whole, point, part = number.partition(".")
        if self.mask and number.isdigit():
            text = self._masked(number.zfill(self.digits))
        else:
            text = whole.zfill(self.digits) + point + part.ljust(self.places, "0") if point else number
        if text == number:
            return number
        dressed = Dressed(number)
        dressed.shown = text
        return dressed

    def _masked(self, digits: str) -> str:
        """Digits fill the mask from the right, and its first mark takes all that are left."""
        text, *rest = self.mask.split(_DIGIT)
        for after in range(len(rest) - 1, -1, -1):
            cut = max(len(digits) - after, 0)
            text, digits = text + digits[:cut] + rest[-after - 1], digits[cut:]
        return text.strip()


def looks_by_style(styles: Iterable[int], formats: Mapping[int, str]) -> dict[int, Look]:
    """`styles` are the numbers of their formats."""
    looks = {number: _look(code[:_LONGEST_CODE]) for number, code in {**_BUILT_IN, **formats}.items()}
    return {style: look for style, number in enumerate(styles) if (look := looks.get(number))}


@lru_cache(maxsize=256)
def _look(code: str) -> Look | None:
    signs = written = mask = ""
    for text, escaped, sign in _TOKEN.findall(code):
        if sign == ";":
            break
        signs, written = signs + sign, written + text + escaped
        mask += _DIGIT if sign in ("0", "#") else text + escaped + sign
    if "%" in signs:
        return Look("%", 2)
    power = -3 * len(found[1]) if (found := re.search(r"[0#](,+)(?![,0#?])", signs)) else 0
    if _UNIT.fullmatch(written.strip()):
        return Look(written.strip(), power)
    if power:
        return Look(power=power)
    if re.fullmatch(r"[0# ()/-]*0[ ()/-]*", signs) and mask.strip() != _DIGIT:
        return Look(mask=mask, digits=signs.count("0"))
    found = re.fullmatch(r"(0+)\.(00+)", signs)
    return Look(digits=len(found[1]), places=len(found[2])) if found else None


def look_shown(value: str, text: str) -> Look | None:
    """From the text that a cell shows for its value, where a file keeps that."""
    if text == value or len(text) > _LONGEST_CODE:
        return None
    digits, (whole, point, part) = re.sub(r"\D", "", text), value.partition(".")
    if found := re.fullmatch(r"-?\d[\d\s.,]*(\D*)", text):
        if whole.isdigit() and len(digits) < len(whole) > 3:
            return Look(power=-3)
        if _UNIT.fullmatch(found[1]):
            return Look(found[1])
    if value.isdigit() and digits.lstrip("0") == value and (digits[0] == "0" or text[0].isalpha()):
        return Look(mask=re.sub(r"\d", _DIGIT, text), digits=len(digits))
    if point and (found := re.fullmatch(rf"{re.escape(whole)}[.,]({re.escape(part)}0+)", text)):
        return Look(places=len(found[1]))
    return None
