"""Makes the shipped fingerprints anew: python tools/fingerprints.py FOLDER [--show]

FOLDER has the text of each shipped decision, named like 0162-2026-E.txt. Run this after a change to a
shipped rulebook's figures or to the way that texts are split. `--show` prints the place of each figure.
"""

import sys
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import msgspec

from sadzobnik import Rulebooks
from sadzobnik.reader.binding import Spot, candidates, fingerprint_of, spots
from sadzobnik.reader.figures import Sought, sought_in
from sadzobnik.reader.fingerprint import CANCELLING, CLOSING, FOLDER, OPENING, TAIL, Fingerprint, file_of
from sadzobnik.reader.outline import Cut
from sadzobnik.reader.text.decision import Decision
from sadzobnik.reader.text.sources import text_of
from sadzobnik.rules.reading.extension import is_under

HINTS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def lines_of(decision: Decision) -> list[int]:
    return [decision.text.body.count("\n", 0, token.start) + 1 for token in decision.tokens]


def cuts_of(
    decision: Decision, ids: list[str], starts: dict[str, int], tails: Mapping[str, int]
) -> list[Cut]:
    """Each clause of the register begins at the next line that has its number, or at the line given."""
    tokens, lines = decision.tokens, lines_of(decision)
    found = [(OPENING, "", 0)]
    for id, line in tails.items():
        ids.insert(max(n for n, each in enumerate(ids) if is_under(each, id)) + 1, id + TAIL)
        starts[id + TAIL] = line
    for id in [*ids, *(id for id in (CLOSING, CANCELLING) if id in starts)]:
        later = (n for n in range(found[-1][2] + 1, len(tokens)) if tokens[n].starts_line)
        if id in starts:
            n = next(n for n in later if lines[n] == starts[id])
        else:
            n = next(n for n in later if f".{id}".endswith(f".{tokens[n].label}"))
        found.append((id, tokens[n].label, n))
    ends = [n for _, _, n in found[1:]] + [len(tokens)]
    return [
        Cut(id, label, range(n + bool(label), end)) for (id, label, n), end in zip(found, ends, strict=True)
    ]


def hinted(decision: Decision, figure: Sought, hints: Sequence[str]) -> Iterator[Spot]:
    """A hint is a line, then :n for the value's nth place in it, =text for a misprint, or ! for an echo."""
    lines = lines_of(decision)
    for hint in hints:
        where, _, printed = hint.rstrip("!").partition("=")
        line, _, nth = where.partition(":")
        span = range(lines.index(int(line)), len(lines) - lines[::-1].index(int(line)))
        span = span[bool(decision.tokens[span.start].label) :]
        spot = list(spots(decision, span, printed or figure.value))[int(nth or 1) - 1]
        yield Spot(spot.tokens, spot.times, hint.endswith("!"))


def made(number: str, folder: Path, show: bool = False) -> Fingerprint:
    rulebooks = Rulebooks.load()
    hints: dict[str, Any] = HINTS[number]
    decision = Decision.of(text_of(folder / file_of(number, ".txt")))
    cuts = cuts_of(decision, list(rulebooks.register(number)), dict(hints["starts"]), hints.get("tails", {}))
    places = hints.get("places", {})
    bound: dict[Sought, list[Spot]] = {}
    reached: dict[object, int] = {}
    for figure in sought_in(rulebooks.book(number)):
        if figure.key in places:
            found = list(hinted(decision, figure, places[figure.key]))
        elif figure.is_band or figure.printed or figure.key.partition("[")[0] in places:
            continue
        else:
            found = candidates(decision, cuts, figure)
            if any(isinstance(step, int) for step in figure.steps):
                # The cells of a table come in the order in which they are printed.
                found = [spot for spot in found if spot.tokens.start >= reached.get(figure.entry, 0)][:1]
        if found and any(isinstance(step, int) for step in figure.steps):
            reached[figure.entry] = found[0].tokens.stop
        bound[figure] = found
    lines = lines_of(decision)
    for figure, found in bound.items() if show else ():
        starts = [spot.tokens.start for spot in found]
        print(figure.key, figure.value, *(f"| {lines[n]}: {decision.words(n - 2, n + 3)}" for n in starts))
    return fingerprint_of(decision, number, cuts, {figure: found for figure, found in bound.items() if found})


def written(fingerprint: Fingerprint) -> bytes:
    """A line for each clause and each figure, so that a change shows as a short diff."""
    sections = b",\n".join(map(msgspec.json.encode, fingerprint.sections))
    places = b",\n".join(msgspec.json.encode({key: each})[1:-1] for key, each in fingerprint.places.items())
    return b'{"number":"%s","site":"%s",\n"sections":[\n%s\n],\n"places":{\n%s\n}}\n' % (
        fingerprint.number.encode(),
        fingerprint.site.encode(),
        sections,
        places,
    )


if __name__ == "__main__":
    for each in Rulebooks.load().books:
        (FOLDER / file_of(each)).write_bytes(written(made(each, Path(sys.argv[1]), "--show" in sys.argv)))
