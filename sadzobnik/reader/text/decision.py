"""A decision's text, made ready to be compared."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from hashlib import blake2b

from attrs import frozen

from .bands import Bands, without_bands
from .heading import Heading, heading_of, impersonal
from .sources import Text
from .tokens import SLOT, Token, squeezed, tokens_of, unaccented

# In characters: a piece of a fingerprint is closed at the first, and never passes the second.
PIECE, LONGEST_PIECE = 18, 56
# A piece that occurs more often says nothing of where it is.
_MOST_PLACES = 400
_FOOTNOTE = re.compile(r"^[ \t]*(\d\d?) ?\)?\s{0,3}(?:§|[A-Z][a-z]|[AKOSUVZ] [a-z]{3})", re.MULTILINE)
_MARKUP = re.compile(r"^[ \t]*(?:#+|-(?= ))|\*\*(?=\S)(.+?)\*\*|\.{4,}|-{2,}|\$", re.MULTILINE)


def hashed(keys: str) -> str:
    return blake2b(keys.encode(errors="replace"), digest_size=5).hexdigest() + SLOT * keys.count(SLOT)


@frozen(slots=False, eq=False)
class Decision:
    text: Text
    heading: Heading
    # Of the operative part, without the rows of `bands`.
    tokens: Sequence[Token]
    bands: Bands

    @classmethod
    def of(cls, text: Text, operators: Iterable[str] = ()) -> "Decision":
        """`operators` are names to pass over, beside the one that the text gives."""
        plain = unaccented(text.body)
        heading = heading_of(text.body, plain)
        names = {unaccented(name) for name in (*operators, heading.operator) if name and len(name) > 5}
        tokens = tokens_of(impersonal(plain, heading, sorted(names)), heading.start, heading.end)
        return cls(text, heading, *without_bands(tokens))

    @cached_property
    def windows(self) -> Mapping[str, list[tuple[int, int]]]:
        """Every short run of tokens, by its hash. Spaces do not count, so a split word is still found."""
        found: dict[str, list[tuple[int, int]]] = defaultdict(list)
        keys = [token.key for token in self.tokens]
        for start in range(len(keys)):
            joined = ""
            for end in range(start, len(keys)):
                if len(joined := joined + keys[end]) > LONGEST_PIECE and end > start:
                    break
                if len(places := found[hashed(joined)]) < _MOST_PLACES:
                    places.append((start, end + 1))
        return dict(found)

    @cached_property
    def footnotes(self) -> tuple[str, ...]:
        """The digits with which a line begins as a footnote does."""
        return tuple({found[1] for found in _FOOTNOTE.finditer(unaccented(self.text.body))})

    @property
    def site(self) -> str:
        return hashed(squeezed(self.heading.site)) if self.heading.site else ""

    @cached_property
    def has_stars(self) -> bool:
        return any(token.is_starred for token in self.tokens)

    def words(self, start: int, end: int) -> str:
        """What the decision prints from one token up to another, on one line."""
        if start >= end:
            return ""
        body, first = self.text.body, self.tokens[start]
        stop = self.tokens[end].start if end < len(self.tokens) else self.heading.end
        opening = re.search(r"[(\[„]*\Z", first.gap[-3:])
        printed = body[first.start - len(opening[0] if opening else "") : stop]
        joined = re.sub(r"(?<=[^\W\d_])-[ \t]*\n\s*(?=[a-zá-ž]{2})", "", printed)
        return " ".join(_MARKUP.sub(r" \1", joined).split()).rstrip(" -•*#([„")

    def page(self, token: int) -> int | None:
        return self.text.page(self.tokens[min(token, len(self.tokens) - 1)].start) if self.tokens else None
