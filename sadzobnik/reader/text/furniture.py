"""Page numbers and running heads, which are no part of a decision."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

_PAGE_NUMBER = re.compile(
    r"[-–—\s]*(\d{1,3})(?:\s*(?:/|z|zo)\s*\d{1,3})?[-–—\s]*"
    r"|.{0,120}?\b(?:strana|str\.|page)\s*(?:č\.)?:?\s*(\d{1,3})(?:\s*(?:/|z|zo|of)\s*\d{1,3})?(?:\W.{0,80})?",
    re.IGNORECASE,
)
_DIGITS = re.compile(r"\d{1,9}")
# No page is shorter, so numbers that count up faster are a list or a table.
_SHORTEST_PAGE = 300
_EDGE_LINES, _LONGEST_LINE = 4, 220


def numbered_pages(text: str) -> list[str]:
    """A text with no page breaks, cut at the lines that count its pages."""
    runs: dict[str, dict[int, list[tuple[int, int]]]] = defaultdict(dict)
    for line in re.finditer(rf"^.{{1,{_LONGEST_LINE}}}$", text, re.MULTILINE):
        if found := _PAGE_NUMBER.fullmatch(line[0]):
            number, ending_in = int(found[1] or found[2]), runs[_DIGITS.sub("#", line[0].strip())]
            before = ending_in.get(number - 1, [])
            if (line.start() - before[-1][1] > _SHORTEST_PAGE) if before else number <= 2:
                ending_in.setdefault(number, [*before, line.span()])
    shapes = ((shape, run) for shape, each in runs.items() for run in each.values())
    # Bare numbers may count up by chance, so it takes more of them.
    spans = max((run for shape, run in shapes if len(run) > (2 if shape == "#" else 0)), key=len, default=[])
    if not spans:
        return [text]
    edges = [(0, 0), *spans, (len(text), len(text))]
    return [text[start:end] for (_, start), (end, _) in pairwise(edges)]


def bare_pages(pages: list[str]) -> list[str]:
    """Without the lines that most pages begin or end with: the same, but perhaps for the page's number."""
    split = [page.strip("\n").split("\n") for page in pages]
    for _ in range(_EDGE_LINES):
        for edge in (0, -1):
            for lines in split:
                while lines and not lines[edge].strip():
                    del lines[edge]
            forms = [set(_forms(lines[edge], n)) if lines else set() for n, lines in enumerate(split)]
            counts = Counter(form for each in forms for form in each)
            # Odd and even pages may each have a head of their own.
            usual = {form for form, count in counts.items() if count > max(1, len(pages) // 3)}
            for lines, own in zip(split, forms, strict=True):
                if own & usual:
                    del lines[edge]
    return ["\n".join(lines) for lines in split]


def _forms(line: str, page: int) -> Iterator[tuple[str, int | None]]:
    """The line itself, and the line with each of its numbers counted from the page."""
    if len(line := " ".join(line.split())) <= _LONGEST_LINE:
        yield line, None
        for number in _DIGITS.finditer(line):
            if abs(offset := int(number[0]) - page) < 4:
                yield f"{line[: number.start()]}#{line[number.end() :]}", offset
