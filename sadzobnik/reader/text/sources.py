"""A PDF or a plain text, as one text that knows its pages."""

import logging
import re
import unicodedata
from bisect import bisect_right
from io import BytesIO

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.files.phrases import Say
from sadzobnik.files.rulebook_sources import Where, to_path
from sadzobnik.files.text import MEGABYTE, decode, read_bytes

from ..phrases import Unfit
from .furniture import bare_pages, numbered_pages

MEGABYTES, PAGES, CHARACTERS = 64, 300, 1_000_000
# A page with fewer letters holds no more than a stamp or its number.
_LETTERS = 5
_WORD = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf")
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")
_PLAIN = str.maketrans(
    dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u200a\u202f", " ")
    | dict.fromkeys("\r\u2028\u2029\x0b\x85", "\n")
    | dict.fromkeys("\u00ad\u2010\u2011\u2212", "-")
    | dict.fromkeys("\u200b\u2060\ufeff", "")
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄ"}
)
_MARKUP = re.compile(r"</?(?:b|i|u|sub|em|strong)/?>|(?<=\w-\n)-(?=\w)")
# A raised digit is no part of the number before it.
_APART = re.compile(r"</?(?:br|sup) ?/?>")
_HYPHENATED = re.compile(r"([^\W\d_]{2})-[ \t]*\n[ \t]*-?([^\W\d_]{2}\S*)[ \t]*\n?")


@frozen
class Text:
    body: str
    # Where each page starts in the body. A plain text may not say.
    starts: tuple[int, ...] = ()
    # The pages that are a picture and no text.
    unread: tuple[int, ...] = ()

    def page(self, offset: int) -> int | None:
        return bisect_right(self.starts, offset) or None


def text_of(source: Where | bytes, name: str = "") -> Text:
    """From a file or its bytes, which errors call by `name`. Page numbers and running heads are left out."""
    with located(file=name if isinstance(source, bytes) else str(source)):
        data = source if isinstance(source, bytes) else read_bytes(to_path(source), MEGABYTES)
        if len(data) > MEGABYTES * MEGABYTE:
            raise InputError(Say.too_large(megabytes=MEGABYTES))
        if data.startswith(_WORD):
            raise InputError(Unfit.not_plain_text())
        if data.startswith(_PICTURES):
            raise InputError(Unfit.no_numbers())
        is_pdf = b"%PDF-" in data[:1024]
        pages, unread = _pages_of_pdf(data) if is_pdf else (decode(data).split("\f"), ())
        if sum(map(len, pages)) > CHARACTERS:
            raise InputError(Unfit.long_text(most=CHARACTERS))
        if not any(re.search(r"\d", page) for page in pages):
            raise InputError(Unfit.no_numbers())
    pages = [_plain(page) for page in pages]
    if len(pages) == 1 and not is_pdf and len(pages := numbered_pages(pages[0])) == 1:
        return Text(pages[0])
    pages, starts = bare_pages(pages), [0]
    for page in pages[:-1]:
        starts.append(starts[-1] + len(page) + 1)
    return Text("\n".join(pages), tuple(starts), unread)


def _plain(page: str) -> str:
    text = unicodedata.normalize("NFC", page.replace("\r\n", "\n"))
    # A PDF may give every hyphen as a soft one, so only one inside a word goes.
    text = re.sub(r"(?<=[a-zá-ž])\u00ad(?=[a-zá-ž])", "", text).translate(_PLAIN)
    return _HYPHENATED.sub(_rejoined, _MARKUP.sub("", _APART.sub(" ", text)))


def _rejoined(found: re.Match[str]) -> str:
    """The rest of the word goes up a line. In "Hydro-Gen" the hyphen is the word's own."""
    is_own = found[1].islower() and found[2][0].isupper()
    return f"{found[1]}{'-' * is_own}{found[2]}\n"


def _pages_of_pdf(data: bytes) -> tuple[list[str], tuple[int, ...]]:
    try:
        import pypdf
    except ImportError:
        raise InputError(Unfit.needs_pdf()) from None
    # Or its remarks on a file that it can read all the same would go to the terminal.
    if not (log := logging.getLogger("pypdf")).handlers:
        log.addHandler(logging.NullHandler())
    texts: list[str] = []
    try:
        pages = pypdf.PdfReader(BytesIO(data)).pages
        for page in pages if len(pages) <= PAGES else ():
            texts.append(page.extract_text() if "/Contents" in page else "")
            if sum(map(len, texts)) > CHARACTERS:
                break
        empty = [n for n, text in enumerate(texts) if sum(map(str.isalpha, text)) < _LETTERS]
        drawn = tuple(n + 1 for n in empty if "/XObject" in pages[n].get("/Resources", {}))
    except pypdf.errors.FileNotDecryptedError:
        raise InputError(Unfit.locked()) from None
    except Exception as error:  # A damaged file raises nearly anything.
        raise InputError(Unfit.bad_pdf(cause=quoted(str(error)))) from None
    if len(pages) > PAGES:
        raise InputError(Unfit.long_pdf(most=PAGES))
    if 2 * (blank := len({*drawn, *(n for n, text in enumerate(texts, 1) if not text.strip())})) > len(texts):
        raise InputError(Unfit.scanned(empty=blank, pages=len(texts)))
    return texts, drawn
