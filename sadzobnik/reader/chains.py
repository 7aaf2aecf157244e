"""The best way to find some things in a text in their own order."""

from collections.abc import Sequence

Span = tuple[int, int]


def best_chain(places: Sequence[Sequence[Span]], weights: Sequence[int] | None = None) -> dict[int, Span]:
    """For each thing that is found, one of its places. They do not overlap, and neighbours count double."""
    size = max((end for each in places for _, end in each), default=0) + 1
    # A Fenwick tree: the best chain that ends at or before each token, as its score and its last link.
    tree = [(0, -1)] * (size + 1)
    links: list[tuple[int, Span, int]] = []
    previous: dict[int, tuple[int, int]] = {}
    for thing, spans in enumerate(places):
        weight, ending = weights[thing] if weights else 1, dict[int, tuple[int, int]]()
        for start, end in spans:
            best, at = (0, -1), start
            while at > 0:
                best, at = max(best, tree[at]), at & (at - 1)
            # One token may lie between neighbours: the number of a clause.
            for score, link in filter(None, (previous.get(start), previous.get(start - 1))):
                best = max(best, (score + weight, link))
            ending[end] = best[0] + weight, len(links)
            links.append((thing, (start, end), best[1]))
        for at, reached in ending.items():
            while at <= size:
                if reached[0] > tree[at][0]:
                    tree[at] = reached
                at += at & -at
        previous = ending
    chain, link = {}, max(tree)[1]
    while link >= 0:
        thing, chain[thing], link = links[link]
    return dict(reversed(chain.items()))
