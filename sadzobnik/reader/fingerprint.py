"""What is kept of a known decision: hashes of its wording, its numbers, and which number is which figure."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import accumulate, pairwise
from pathlib import Path

import msgspec
from msgspec import Struct

from .text.decision import LONGEST_PIECE, PIECE, Decision, hashed
from .text.tokens import SLOT, Token

FOLDER = Path(__file__).with_name("fingerprints")
# The parts of the operative text that have no number.
OPENING, CLOSING, CANCELLING = FRAME = ("opening", "closing", "cancelling")
# Ends the id of the paragraphs with which a clause goes on after its list.
TAIL = ".~"
_ABBREVIATIONS = {"resp", "max", "min", "tzn", "pism", "ods", "napr", "transf", "kompenz", "prip", "pozn"}
_COLUMN = re.compile(
    r"€(?: / \w+)*|%|(?:\d+ )?\w*mesacna\b|(?<=tarifa za )(?:distribuciu|straty)|(?<=za )\d+ a\b"
    r"|\b(?:pracu|vykon|prikon|vt|nt|jt|stare|nove|k[wv]\w*|m[wv]\w*|cent\w*|dph|rok|rocne)\b"
)
COLUMN_WORDS = {"vt", "nt", "mesacna", "zlozka", "mwh"}


class Passage(Struct, frozen=True, omit_defaults=True):
    """A sentence, or a part of a table. A figure is read only from a passage that is found unchanged."""

    # The hashes of its runs of a few words, with a mark in place of each number. The marks are repeated
    # after the hash, to say which run has which number.
    pieces: tuple[str, ...]
    numbers: tuple[str, ...] = ()
    # The earlier passages of the clause that give it its meaning, as a table's head does to a row.
    needs: tuple[int, ...] = ()
    # If it may head a table: what its columns hold, in order, and their units.
    columns: tuple[str, ...] = ()
    # After how many of its letters it sends to a footnote.
    stars: tuple[int, ...] = ()

    def counts(self) -> list[int]:
        return [piece.count(SLOT) for piece in self.pieces]


class Section(Struct, frozen=True, omit_defaults=True):
    """A clause, without those under it."""

    id: str
    passages: tuple[Passage, ...]
    # What is printed before it, which a scan may have lost or garbled.
    label: str = ""


class Place(Struct, frozen=True, omit_defaults=True):
    clause: str
    passage: int
    # Which of the passage's numbers, and how many of them: "10 775" in a table is two.
    number: int
    width: int = 1
    # The rate that must be the last one named before it.
    rate: str = ""
    # How many of the figure's units the printed number counts: 12 for years that are kept as months.
    times: int = 1
    # Whether it only repeats the figure, outside the figure's own clause.
    echo: bool = False
    # Whether it is known only because a typed figure has the same value.
    is_guessed: bool = False


class Fingerprint(Struct, frozen=True, omit_defaults=True):
    number: str
    sections: tuple[Section, ...]
    # By the figure's key. It has none if the text should print it, and does not.
    places: Mapping[str, tuple[Place, ...]]
    # The hash of the name of the premises, since one operator may run several networks.
    site: str = ""


@cache
def shipped(number: str) -> Fingerprint:
    return msgspec.json.decode((FOLDER / file_of(number)).read_bytes(), type=Fingerprint)


def file_of(number: str, ending: str = ".json") -> str:
    return number.replace("/", "-") + ending


def section_of(decision: Decision, id: str, label: str, span: range) -> tuple[Section, list[range]]:
    """With the tokens of each passage."""
    tokens, spans = decision.tokens, list[range]()
    passages: list[Passage] = []
    for sentence in _split(span, [n for n in span[1:] if _starts_sentence(tokens[n - 1], tokens[n])]):
        heads: list[int] = []
        for part in _split(sentence, [n for n in sentence[1:] if _starts_part(decision, n)]):
            own = tokens[part.start : part.stop]
            numbers = tuple(token.value for token in own if token.key == SLOT)
            is_row = any(t.is_decimal for t in own) and COLUMN_WORDS.isdisjoint(t.key for t in own)
            columns = () if is_row else columns_in(own)
            pieces = tuple(map(hashed, _pieces(own)))
            passages.append(Passage(pieces, numbers, tuple(heads), columns, stars_in(own)))
            spans.append(part)
            if columns:
                heads.append(len(passages) - 1)
    return Section(id, tuple(passages), label), spans


def columns_in(tokens: Sequence[Token]) -> tuple[str, ...]:
    keys = " ".join(token.value if token.value.isdecimal() else token.key for token in tokens)
    return tuple(found.replace(" ", "").removesuffix("iac") for found in _COLUMN.findall(keys))


def stars_in(tokens: Sequence[Token]) -> tuple[int, ...]:
    ends = accumulate(len(token.key) for token in tokens)
    return tuple(end for end, token in zip(ends, tokens, strict=True) if token.is_starred)


def _split(span: range, cuts: Sequence[int]) -> list[range]:
    return [range(*pair) for pair in pairwise([span.start, *cuts, span.stop])] if span else []


def _starts_sentence(before: Token, token: Token) -> bool:
    # The point in "[€/mes.]" would part a table's rows from its head.
    is_whole = len(before.key) > 1 and before.key not in _ABBREVIATIONS and not token.gap.startswith(".]")
    is_footnote = re.search(r"\n\* ?\Z", token.gap)
    return bool(is_footnote or (token.capital and is_whole and re.search(r"\.\W*\s", token.gap)))


def _starts_part(decision: Decision, n: int) -> bool:
    """A paragraph, a bullet, or a row of prices."""
    token, body = decision.tokens[n], decision.text.body
    if not token.starts_line or token.key in (SLOT, "-"):
        return False
    line = body[token.start : token.start + 300].partition("\n")[0]
    is_row = "\t" in line and re.search(r"\d,\d", line)
    is_rate = token.rate and any(each.key == "sadzba" for each in decision.tokens[n + 1 : n + 3])
    return bool(is_row or is_rate or re.search(r"\n *[-•] " + r"|\n\s*\n" * token.capital, token.gap))


def _pieces(tokens: Sequence[Token]) -> Iterator[str]:
    pieces = [""]
    for token in tokens:
        # Another text may print a compound as one word.
        is_full = len(pieces[-1]) >= PIECE and not re.search(r"[-']", token.gap.partition("\n")[0])
        if is_full or (pieces[-1] and len(pieces[-1] + token.key) > LONGEST_PIECE):
            pieces.append("")
        pieces[-1] += token.key
    # A short end would be found all over the text.
    if len(pieces) > 1 and len(pieces[-1]) < PIECE // 2 and len(pieces[-2] + pieces[-1]) <= LONGEST_PIECE:
        pieces[-2:] = [pieces[-2] + pieces[-1]]
    return iter(pieces)
