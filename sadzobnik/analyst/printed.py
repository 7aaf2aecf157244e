"""The figures of a rulebook, held against the text of its decision."""

import logging
import re
from collections.abc import Iterator
from decimal import Decimal
from io import BytesIO

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.phrases import Say
from sadzobnik.files.rulebook_sources import Where, to_path
from sadzobnik.files.text import MEGABYTE, decode, read_bytes

from .phrases import Found

MEGABYTES = 64
PAGES = 300
_WORD = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*", re.ASCII)
# "146 100 146 100" may be one number, two or four, so it is read from each of its groups.
_THOUSANDS = re.compile(
    r"(?<![\d.,])(?=(\d{1,3})((?:[ \u00a0\u202f\u2009]\d{3}(?!\d)){1,3})([.,]\d+)?)", re.ASCII
)
_OTHER_SCALE = {"/kW": "/MW", "/MW": "/kW", "/kVAr": "/MVAr", "/MVAr": "/kVAr"}
_LONGEST_NUMBER = 40


def numbers_in(source: Where | bytes) -> frozenset[Decimal]:
    """From a PDF or a plain text, given as a file or as its bytes."""
    with located(file="--text" if isinstance(source, bytes) else str(source)):
        data = source if isinstance(source, bytes) else read_bytes(to_path(source), MEGABYTES)
        if len(data) > MEGABYTES * MEGABYTE:
            raise InputError(Say.too_large(megabytes=MEGABYTES))
        if data.startswith(_WORD):
            raise InputError(Found.not_plain_text())
        text = _text_of_pdf(data) if b"%PDF-" in data[:1024] else decode(data)
        written = {number.replace(",", ".") for number in _written(text)}
        if not written:
            raise InputError(Found.no_numbers())
    # What has two separators is a date or a clause.
    return frozenset(
        Decimal(each) for each in written if each.count(".") < 2 and len(each) <= _LONGEST_NUMBER
    )


def _text_of_pdf(data: bytes) -> str:
    try:
        import pypdf
    except ImportError:
        raise InputError(Found.needs_pdf()) from None
    # Or its remarks on a file that it can read all the same would go to the terminal.
    if not (log := logging.getLogger("pypdf")).handlers:
        log.addHandler(logging.NullHandler())
    try:
        pages = pypdf.PdfReader(BytesIO(data)).pages
        # As laid out on the page, so that the cells of a table do not run together.
        texts = [
            page.extract_text(extraction_mode="layout", layout_mode_strip_rotated=False)
            if "/Contents" in page
            else ""
            for page in (pages if len(pages) <= PAGES else ())
        ]
    except Exception as error:  # A damaged file raises nearly anything.
        raise InputError(Found.bad_pdf(cause=quoted(str(error)))) from None
    if len(pages) > PAGES:
        raise InputError(Found.long_pdf(most=PAGES))
    if 2 * (empty := sum(not text.strip() for text in texts)) > len(texts):
        raise InputError(Found.scanned(empty=empty, pages=len(texts)))
    return "\n".join(texts)


def _written(text: str) -> Iterator[str]:
    yield from _NUMBER.findall(text)
    for first, rest, decimals in _THOUSANDS.findall(text):
        groups = rest.split()
        yield from (first + "".join(groups[:count]) for count in range(1, len(groups) + 1))
        yield first + "".join(groups) + decimals


def converted(price: Quantity) -> Quantity | None:
    """A price per kW, kWh or kVArh as the price per thousand of them, or the other way round."""
    for ours, theirs in _OTHER_SCALE.items():
        if ours in price.unit:
            unit = price.unit.replace(ours, theirs)
            return Quantity("figure", price.to(unit), unit)
    return None
