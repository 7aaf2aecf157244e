"""Which clause of a text is which clause of a known decision."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from .fingerprint import FRAME, Fingerprint
from .outline import Cut, parent_of
from .text.decision import Decision

# How alike two clauses must be, in percent: anywhere, and under headings that are a pair.
_ANYWHERE, _IN_PLACE = 50, 20
_Pair = tuple[str, str]


def likeness(decision: Decision, like: Fingerprint) -> int:
    """In percent: how much of each text the other has too."""
    pieces = [piece for each in like.sections for passage in each.passages for piece in passage.pieces]
    found = [decision.windows[piece] for piece in pieces if piece in decision.windows]
    covered = {n for spans in found for span in spans for n in range(*span)}
    known, own = 100 * len(found) // max(len(pieces), 1), 100 * len(covered) // max(len(decision.tokens), 1)
    return 2 * known * own // max(known + own, 1)


def paired(decision: Decision, cuts: Sequence[Cut], like: Fingerprint) -> dict[str, str]:
    """For each known clause that is still there, its id in the text."""
    own, whole = _scores(decision, cuts, like)

    def worth(pair: _Pair) -> int:
        above = parent_of(pair[0]), parent_of(pair[1])
        around = 100 if above == ("", "") else whole.get(above, 0)
        return 10 * (own.get(pair, 0) + whole[pair]) + 5 * around + (_last(pair[0]) == _last(pair[1]))

    ids = {cut.id for cut in cuts}
    pairs = {each.id: each.id for each in like.sections if each.id in FRAME and each.id in ids}
    taken = set(pairs)
    ranked = sorted((pair for pair in whole if set(pair).isdisjoint(FRAME)), key=worth, reverse=True)

    def take(old: str, new: str) -> bool:
        is_free = old not in pairs and new not in taken
        if is_free:
            pairs[old] = new
            taken.add(new)
        return is_free

    def is_in_place(old: str, new: str) -> bool:
        return pairs.get(parent_of(old), None if "." in old else "") == parent_of(new)

    def is_alike(old: str, new: str) -> bool:
        score = (own.get((old, new), 0) + whole[old, new]) // 2
        return score >= (_IN_PLACE if is_in_place(old, new) else _ANYWHERE)

    while sum(take(*pair) for pair in ranked if is_alike(*pair)):
        pass
    # A clause that was written anew is still the one that has its number.
    for section in like.sections:
        above = pairs.get(parent_of(section.id), "")
        if (new := f"{above}.{_last(section.id)}".lstrip(".")) in ids and is_in_place(section.id, new):
            take(section.id, new)
    return pairs


def _last(id: str) -> str:
    return id.rpartition(".")[2]


def _lineage(id: str) -> Iterator[str]:
    while id:
        yield id
        id = parent_of(id)


def _scores(
    decision: Decision, cuts: Sequence[Cut], like: Fingerprint
) -> tuple[dict[_Pair, int], dict[_Pair, int]]:
    """In percent, for the clauses by themselves and with all that is under them."""
    starts = [cut.span.start for cut in cuts]
    # For each pair, how many of the known pieces are found, and how many tokens they cover.
    hits: tuple[dict[_Pair, list[int]], ...] = defaultdict(lambda: [0, 0]), defaultdict(lambda: [0, 0])
    old_sizes, new_sizes = (Counter[str](), Counter[str]()), (Counter[str](), Counter[str]())
    for cut in cuts:
        new_sizes[0][cut.id] = len(cut.span)
        new_sizes[1].update(dict.fromkeys(_lineage(cut.id), len(cut.span)))
    for section in like.sections:
        above = list(_lineage(section.id))
        for piece in (piece for passage in section.passages for piece in passage.pieces):
            old_sizes[0][section.id] += 1
            old_sizes[1].update(above)
            spans = decision.windows.get(piece, ())
            within = {cuts[bisect_right(starts, start) - 1].id: end - start for start, end in spans}
            under = {heading: size for id, size in within.items() for heading in _lineage(id)}
            for found, olds, news in zip(hits, (above[:1], above), (within, under), strict=True):
                for pair, size in (((old, new), size) for old in olds for new, size in news.items()):
                    found[pair][0] += 1
                    found[pair][1] += size
    own, whole = (
        {
            (old, new): min(100 * pieces // olds[old], 100 * tokens // max(news[new], 1))
            for (old, new), (pieces, tokens) in found.items()
        }
        for found, olds, news in zip(hits, old_sizes, new_sizes, strict=True)
    )
    return own, whole
