"""Prices and files that are valid as they stand, and most likely not meant."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import combinations, pairwise
from pathlib import Path

from sadzobnik import Odvody, RulebookError, Rulebooks, load_levies
from sadzobnik.domain.basics.errors import quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.lists.book import Book
from sadzobnik.files.lists.forms import READINGS
from sadzobnik.files.tables.titles import fold

from ..documents import Operator
from ..phrases import Fault, Warn
from .names import LEVIES, RULES, SETTINGS, TEMPLATES
from .own_lines import ONCE, OwnLine
from .settings import load_settings

_OWN = ("name", "dic", "iban", "bic", "email", "registry", "quality_url")
_NUMBER = re.compile(rb"""^(?:\xef\xbb\xbf)?number\s*=\s*["'](\d+/\d+/\w+)""", re.MULTILINE)
_YEAR = re.compile(r"\W*\b20\d\d\b")
# Two prices of one thing this far apart are likely in different units.
_FAR = 100
# In €/MWh. A levy outside these is likely per kWh, or has lost its decimal comma.
_LEAST_LEVY, _MOST_LEVY = Decimal("0.1"), 100


def leftovers(operator: Operator, odvody: Odvody) -> Iterator[Message]:
    """The made-up values of `init` in a folder that has become a real operator's."""
    sample = load_settings(TEMPLATES / SETTINGS).operator
    if operator.ico == sample.ico:
        return
    if keys := [key for key in _OWN if getattr(operator, key) == getattr(sample, key)]:
        yield Warn.made_up(file=SETTINGS, keys=keys)
    prices = {(levy.code, levy.eur_per_mwh) for levy in load_levies(TEMPLATES / LEVIES).levies}
    if codes := [levy.code for levy in odvody.levies if (levy.code, levy.eur_per_mwh) in prices]:
        yield Warn.made_up(file=LEVIES, keys=codes)


def misplaced(path: Path, rulebooks: Rulebooks) -> Iterator[Message]:
    """A rulebook beside its folder or below it is not loaded, and the old prices would go on."""
    for file in sorted([*path.glob("*.toml*"), *(path / RULES).glob("*/*.toml*")]):
        with suppress(OSError), file.open("rb") as opened:
            if (found := _NUMBER.search(opened.read(2**16))) and found[1].decode() not in rulebooks.books:
                yield Warn.misplaced(file=file.relative_to(path).as_posix(), folder=RULES)


def unlike_their_text(path: Path, rulebooks: Rulebooks, since: date) -> Iterator[tuple[date, RulebookError]]:
    """The first day and the first fault of each rulebook that fails against the decision beside it."""
    if not any(file.suffix.lower() in (".pdf", ".txt") for file in (path / RULES).glob("*")):
        return
    # Slow to load, and most folders have no text.
    from sadzobnik.analyst import check

    for each in rulebooks.decisions:
        if not each.shipped and each.validity.to >= since:
            report = check(each.number, rules=[path / RULES])
            if report.compared and report.faults:
                first = report.faults[0]
                said = Fault.unlike_text(fault=first.message, count=len(report.faults))
                yield each.validity.from_, RulebookError(said, first.key, first.file)


def odd_figures(rulebooks: Rulebooks, since: date = date.min) -> Iterator[Message]:
    """The prices in the operator's own rulebooks that look like a wrong unit."""
    for number, book in rulebooks.books.items():
        if not book.rozhodnutie.shipped and book.rozhodnutie.validity.to >= since:
            from sadzobnik.analyst.hosting import odd_sizes, title_of

            for key, said in odd_sizes(book):
                yield Warn.about(subject=[number, title_of(key, book)], text=said)


def second_sheets(book: Book) -> Iterator[Message]:
    """A backup of a sheet is read like the sheet. Readings may well be kept a year to a sheet."""
    first: dict[str, str] = {}
    for header in (each for each in book.headers if each.form is not READINGS):
        if (sheet := first.setdefault(header.form.sheet, header.table.sheet)) != header.table.sheet:
            yield Warn.second_sheet(first=quoted(sheet), second=quoted(header.table.sheet))


def unused_networks(rulebooks: Rulebooks, used: Collection[str]) -> Iterator[Message]:
    """A new decision that extends another network's changes no invoice."""
    names = set(map(fold, used))
    for own in (book.rozhodnutie for book in rulebooks.books.values() if not book.rozhodnutie.shipped):
        if names and fold(own.sustava) not in names:
            yield Warn.of_no_point(decision=own.number, sustava=own.sustava)


def odd_levies(odvody: Odvody, ids: Collection[str | None]) -> Iterator[Message]:
    if unknown := sorted({id for levy in odvody.levies for id in levy.ids if id not in ids}):
        yield Warn.levy_of_nobody(file=LEVIES, ids=unknown)
    for levy in odvody.levies:
        if levy.eur_per_mwh and not _LEAST_LEVY <= levy.eur_per_mwh <= _MOST_LEVY:
            yield Warn.about(subject=f"{LEVIES}, {levy.code}", text=Warn.odd_levy(price=levy.eur_per_mwh))
    general = (levy for levy in odvody.levies if not levy.narrowness())
    for one, other in combinations(general, 2):
        if one.code == other.code and _are_far(one.eur_per_mwh, other.eur_per_mwh):
            far = Warn.far_prices(first=one.eur_per_mwh, second=other.eur_per_mwh)
            yield Warn.about(subject=f"{LEVIES}, {one.code}", text=far)


def odd_lines(lines: Iterable[OwnLine]) -> Iterator[Message]:
    alike = defaultdict(list)
    for line in lines:
        alike[_YEAR.sub("", line.key), line.per, line.points].append(line)
    for one, other in (pair for own in alike.values() if own[0].per != ONCE for pair in pairwise(own)):
        if one.key != other.key and one.days & other.days:
            yield Warn.at(fault=other.row.error(Warn.both_charged(row=one.row.row), "name"))
        elif _are_far(one.price, other.price):
            yield Warn.at(
                fault=other.row.error(Warn.far_prices(first=one.price, second=other.price), "price")
            )


def _are_far(*prices: Decimal) -> bool:
    return 0 < min(prices) * _FAR <= max(prices)
