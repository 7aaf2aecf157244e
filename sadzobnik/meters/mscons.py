"""OKTE's MSCONS messages in XML, laid out as a table for the general reader."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.tables.archives import Source
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row, Stored, Table
from sadzobnik.files.text import decode

LARGEST_XML, DEEPEST_XML = 64, 32
# CPS15 and SHA15 are parts of PS15, and so are not read.
_PRODUCTS = {"PS15": "draw", "PM15": "feed-in"}
_UNITS = {"KWT": "kW", "KWH": "kWh", "MAW": "MW", "MWH": "MWh"}
# EDIFACT's quantity qualifiers.
_STATUSES = {"136": "", "220": "", "67": "substituted", "99": "estimated"}
_START, _END = "158", "159"
_HEADER = ["EIC", "start", "end", "direction", "unit", "value", "status"]


def mscons_table(source: Source) -> Table | None:
    """`None` for XML of some other kind."""
    head = source.head().replace(b"\0", b"").upper()
    if b"MSCONS" not in head and b"<!ENTITY" not in head:
        return None
    root = _parse(source)
    rows = [Row(number, cells) for number, cells in enumerate([_HEADER, *_quantities(root)])]
    return Table(str(source), rows.__iter__)


def _parse(source: Source) -> Element:
    try:
        root: Element = ElementTree.fromstring(decode(source.read(LARGEST_XML)).lstrip())
    except DefusedXmlException:
        raise InputError(Flaw.entities()) from None
    except ParseError as error:
        raise InputError(FileSay.bad_syntax(syntax="XML", cause=str(error))) from None
    level = [root]
    for _ in range(DEEPEST_XML):
        for element in level:
            element.tag = element.tag.rpartition("}")[2].upper()
        level = [child for element in level for child in element]
    if level:
        raise InputError(FileSay.too_deep(depth=DEEPEST_XML))
    return root


def _text(element: Element, path: str) -> str:
    return element.findtext(path, "").strip()


def _quantities(root: Element) -> Iterator[list[str]]:
    for place in root.iter("LOC"):
        for line in place.iter("LIN"):
            if (direction := _PRODUCTS.get(_text(line, "ITEM_NUMBER"))) is None:
                continue
            unit = _UNITS.get(_text(line, "MEA/MEASURMENT_UNIT_QUALIFIER"), "")
            for quantity in line.iter("QTY"):
                times = {_text(time, "DATUMQUALIFIER"): _text(time, "DATUM") for time in quantity.iter("DTM")}
                status = _text(quantity, "QUANTITY_QUALIFIER")
                yield [
                    _text(place, "PLACE_ID"),
                    times.get(_START, ""),
                    times.get(_END, ""),
                    direction,
                    unit,
                    Stored(_text(quantity, "QUANTITY")),
                    _STATUSES.get(status, status),
                ]
