"""Cutting a text into its numbered clauses.

A known decision helps: within words that it has too, nothing is a clause's number, and where one of its
clauses begins, one begins here, even if a scan has lost the number.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import count, pairwise

from attrs import define, frozen

from .chains import Span, best_chain
from .fingerprint import FRAME, OPENING, TAIL, Fingerprint, Section
from .text.decision import Decision
from .text.tokens import Token

_ROMAN = [tens + unit for tens in ("", "X") for unit in ",I,II,III,IV,V,VI,VII,VIII,IX".split(",")]  # noqa: SIM905
# A number after or before one of these words is a part of its sentence.
_BEFORE = {"ods", "§", "c", "do", "k", "od", "po", "na", "az", "typu", "ako", "strane", "/", "=", "-"}
_AFTER = re.compile(r"zlozka|d|kalendarn|pracovn|regulacneho|tohto|bod|pism|clanku|%|€")
_LONGEST_JUMP, _DEEPEST = 3, 8


@frozen
class Cut:
    id: str
    label: str
    # Its own tokens, without its label and the clauses under it.
    span: range


@define
class _Open:
    """A clause that the next one may follow or stand under."""

    id: str
    style: str
    rank: int
    # Its id in the known decision.
    known: str | None
    is_rate: bool = False


def parent_of(id: str) -> str:
    return id.rpartition(".")[0]


def owner_of(id: str) -> str:
    return id.removesuffix(TAIL)


def outline(decision: Decision, like: Fingerprint | None = None) -> list[Cut]:
    tokens = decision.tokens
    starts, covered = _known_starts(decision, like.sections if like else ())
    found, stack, used = [(OPENING, "", 0)], list[_Open](), {OPENING}
    for n, token in enumerate(tokens):
        known = starts.get(n)
        if known and known.id in FRAME:
            found.append((known.id, "", n))
            stack.clear()
        elif known and known.id.endswith(TAIL):
            if (depth := _known_depth(stack, known)) and (id := stack[depth - 1].id + TAIL) not in used:
                found.append((id, "", n))
                used.add(id)
        elif known or (n not in covered and _may_number(tokens, n)):
            label = token.label if n not in covered and (not known or _is_label(tokens, n, known)) else ""
            if opened := _opened(stack, tokens[n : n + 3], label, known):
                ids = (opened.id + "x" * again for again in count())
                opened.id = next(id for id in ids if id not in used)
                used.add(opened.id)
                found.append((opened.id, label, n))
    ends = [n for _, _, n in found[1:]] + [len(tokens)]
    return [
        Cut(id, label, range(n + bool(label), end)) for (id, label, n), end in zip(found, ends, strict=True)
    ]


def _is_label(tokens: Sequence[Token], n: int, known: Section) -> bool:
    return bool(known.label) or _may_number(tokens, n)


def _may_number(tokens: Sequence[Token], n: int) -> bool:
    token = tokens[n]
    if (
        not token.label
        or n + 1 == len(tokens)
        or (_AFTER.fullmatch(tokens[n + 1].key) and not tokens[n + 1].capital)
    ):
        return False
    if n and tokens[n - 1].key in _BEFORE and token.gap.count("\n") < 2 and "." not in token.gap:
        return False
    if token.label.islower() and tokens[n + 1].gap == ".":
        return False
    if token.label.isupper() and not (tokens[n + 1].capital and tokens[n - 1].key not in ("a", "alebo")):
        return False
    return token.starts_line or bool(
        re.match(r"\W*[.:;,][^\w(]*\s\(?\Z", token.gap) and tokens[n - 1].key != "ods"
    )


def _known_starts(decision: Decision, sections: Sequence[Section]) -> tuple[dict[int, Section], set[int]]:
    """The tokens at which the known clauses begin, with their labels, and the tokens of known wording."""
    tokens = decision.tokens
    pieces = [[piece for passage in each.passages for piece in passage.pieces] for each in sections]
    chain = best_chain([decision.windows.get(piece, ()) for each in pieces for piece in each])
    chain = dict(_with_neighbours(chain))
    covered = {n for span in chain.values() for n in range(*span)}
    starts: dict[int, Section] = {}
    first = 0
    for section, own in zip(sections, pieces, strict=True):
        before, here = chain.get(first - 1), chain.get(first)
        rest = [chain[n] for n in range(first, first + len(own)) if n in chain]
        first += len(own)
        if section.id == OPENING:
            continue
        if (
            here
            and section.id not in FRAME
            and not section.id.endswith(TAIL)
            and tokens[here[0] - 1].label
            and here[0] - 1 not in covered
        ):
            starts[here[0] - 1] = section
        elif (
            here
            and before
            and before[1] == here[0]
            and (tokens[here[0]].starts_line or not _is_legible(section))
        ):
            starts[here[0]] = section
        elif not _is_legible(section) and (start := _lost_start(tokens, covered, before, rest)) is not None:
            starts.setdefault(start, section)
    return starts, covered


def _with_neighbours(chain: dict[int, Span]) -> Iterator[tuple[int, Span]]:
    """A few words that are found with nothing around them may be there by chance."""
    for (one, first), (other, second) in pairwise(chain.items()):
        if other - one <= 3 and second[0] - first[1] <= (1 if other - one == 1 else 12):
            yield from ((one, first), (other, second))


def _is_legible(section: Section) -> bool:
    return f".{section.id}".endswith(f".{section.label}")


def _lost_start(
    tokens: Sequence[Token], covered: set[int], before: Span | None, rest: list[Span]
) -> int | None:
    """Where a clause with no number begins, when its first words or the last ones before it have changed."""
    if rest:
        start = rest[0][0]
        while start and start - 1 not in covered and not re.search(r"\n\s*[\n•-]|\.\s", tokens[start].gap):
            start -= 1
        return start - (
            start - 1 not in covered and bool(tokens[start - 1].label) and tokens[start - 1].starts_line
        )
    if before and before[1] < len(tokens) and before[1] not in covered:
        return before[1] if tokens[before[1]].starts_line and not tokens[before[1]].label else None
    return None


def _style(label: str, bracketed: bool) -> tuple[str, int]:
    """The kind of list that a label belongs to, and its rank there."""
    last = label.rpartition(".")[2]
    if last.isdecimal():
        return "1" * (label.count(".") + 1), int(last)
    if (label.isupper() or bracketed or len(label) > 1) and label.upper() in _ROMAN:
        return "I" if label.isupper() else "i", _ROMAN.index(label.upper())
    return "A" if label.isupper() else "a", ord(label[0].lower()) - ord("a") + 1


def _name(style: str, rank: int) -> str:
    if style in "Ii" and rank < len(_ROMAN):
        return _ROMAN[rank] if style == "I" else _ROMAN[rank].lower()
    return chr(ord(style) + rank - 1) if style in "Aa" and 0 < rank <= 26 else str(rank)


def _opened(stack: list[_Open], tokens: Sequence[Token], label: str, known: Section | None) -> _Open | None:
    """Puts a clause on the stack at the depth where it fits best, if it fits."""
    is_lost = known is not None and (not label or (label == known.label and not _is_legible(known)))
    printed = (
        (known.label if _is_legible(known) else known.id.rpartition(".")[2]) if known and is_lost else label
    )
    style, rank = _style(printed, tokens[0].gap.endswith("("))
    is_rate = any(token.rate for token in tokens)
    depth = _known_depth(stack, known)
    if depth is None:
        depth = _fitting_depth(stack, style, rank, is_rate, sure=known is not None or tokens[0].starts_line)
    if depth is None and known:
        depth = min(known.id.count("."), len(stack))
    if depth is None:
        return None
    if is_lost and depth < len(stack):
        style, rank = stack[depth].style, stack[depth].rank + 1
    elif is_lost:
        rank = 1
    name = _name(style, rank) if is_lost else label.rpartition(".")[2]
    id = f"{stack[depth - 1].id}.{name}" if depth else name if is_lost else label
    stack[depth:] = [_Open(id, style, rank, known.id if known else None, is_rate)]
    return stack[-1]


def _known_depth(stack: list[_Open], known: Section | None) -> int | None:
    above = parent_of(known.id) if known else ""
    return next((n + 1 for n, each in enumerate(stack) if each.known == above), None)


def _fitting_depth(stack: list[_Open], style: str, rank: int, is_rate: bool, sure: bool) -> int | None:
    if style in "AI":
        depth = int(style == "I" and bool(stack) and stack[0].style == "A")
        last = stack[depth].rank if depth < len(stack) and stack[depth].style == style else 0
        return depth if 0 < rank - last <= _LONGEST_JUMP else None
    # The nearest list that it goes on, but a rate's heading goes on the list of such headings.
    alike = [n for n in reversed(range(len(stack))) if stack[n].style == style]
    alike.sort(key=lambda n: not (is_rate and stack[n].is_rate))
    for jump in range(1, _LONGEST_JUMP + 1 if sure else 2):
        for depth in alike:
            if rank == stack[depth].rank + jump:
                return depth
        if rank == jump and (jump == 1 or not alike) and len(stack) < _DEEPEST:
            return len(stack)
    # A clause was put in, and the others were not numbered anew.
    return next((depth for depth in alike if sure and rank == stack[depth].rank), None)
