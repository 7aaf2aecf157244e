"""A table of rates against subjects, and its holes."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Literal

from attrs import frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.sadzba import Sadzba
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.layout import row, table
from sadzobnik.rules.reading.extension import states
from sadzobnik.rules.reading.rulebook import Rulebook
from sadzobnik.rules.reading.subjects import SUBJECTS

from .findings import Said
from .phrases import Column, Found, Lack, Legend, Word
from .values import KIND_NAMES

Status = Literal["ruled", "exempt", "meant", "usual", "hole"]
MARKS: Mapping[Status, str] = {"ruled": "✓", "exempt": "0", "meant": "–", "usual": "·", "hole": "!"}


@frozen
class Cell:
    # With no rule it is "meant" if the rulebook says so, "usual" if like rates have none, or a "hole".
    status: Status
    rules: tuple[str, ...] = ()


@frozen
class Completeness:
    number: str
    # By rate, and then by subject.
    sadzby: Mapping[str, Mapping[str, Cell]]

    def lines(self, lang: Language) -> list[str]:
        heads = zip(*(Column[name].text(lang).partition(" ")[::2] for name in SUBJECTS), strict=True)
        rows = [[name, *(MARKS[cell.status] for cell in own.values())] for name, own in self.sadzby.items()]
        used = {cell.status for own in self.sadzby.values() for cell in own.values()}
        legend = [f"{mark} {Legend[status].text(lang)}" for status, mark in MARKS.items() if status in used]
        return [
            *row(Word.of_decision(number=self.number).text(lang)),
            *table([*(["", *each] for each in heads), *rows]),
            *row("   ".join(each.replace(" ", "\u00a0") for each in legend)),
            "",
        ]


def completeness(book: Rulebook) -> Completeness:
    cells = {
        name: {subject: _cell(subject, sadzba, book) for subject in SUBJECTS}
        for name, sadzba in book.rozhodnutie.sadzby.items()
    }
    return Completeness(book.rozhodnutie.number, cells)


def holes(book: Rulebook, found: Completeness) -> Iterator[Said]:
    for name, cells in found.sadzby.items():
        # An heir that adds a rule need not take back what its parent said.
        denied = book.no_rule_for[name] if states(book.own, "sadzby", name, "no_rule_for") else ()
        for subject, cell in cells.items():
            if cell.status == "hole":
                keys = SUBJECTS[subject].unfinished(book.rozhodnutie.sadzby[name])
                kinds = [KIND_NAMES[kind] for kind in SUBJECTS[subject].kinds]
                say = Found.unfinished if keys else Found.hole
                yield f"sadzby.{name}", say(lack=Lack[subject], subject=subject, keys=keys, kinds=kinds)
            elif cell.status == "ruled" and subject in denied:
                yield f"sadzby.{name}.no_rule_for", Found.has_rule(subject=subject, rules=cell.rules)


def _cell(subject: str, sadzba: Sadzba, book: Rulebook) -> Cell:
    if settled := _settled(subject, sadzba):
        return settled
    if not SUBJECTS[subject].arises(sadzba) or not _is_usual(subject, _likeness(sadzba)):
        return Cell("usual")
    is_meant = subject in book.no_rule_for[sadzba.name] or _lacked_as_shipped(subject, sadzba, book)
    return Cell("meant" if is_meant else "hole")


def _settled(name: str, sadzba: Sadzba) -> Cell | None:
    subject = SUBJECTS[name]
    if not subject.arises(sadzba):
        return None
    if exempting := subject.exemptions(sadzba):
        return Cell("exempt", tuple(rule.name for rule in exempting))
    if (rules := subject.rules(sadzba)) and not subject.unfinished(sadzba):
        return Cell("ruled", tuple(rule.name for rule in rules))
    return None


def _likeness(sadzba: Sadzba) -> tuple[bool, ...]:
    return sadzba.household, sadzba.level == "NN", sadzba.has_rk


@cache
def _is_usual(subject: str, likeness: tuple[bool, ...]) -> bool:
    """Whether most like rates in the shipped decisions have it settled."""
    rates = (sadzba for decision in Rulebooks.load().decisions for sadzba in decision.sadzby.values())
    like = [each for each in rates if _likeness(each) == likeness and SUBJECTS[subject].arises(each)]
    return 2 * sum(bool(_settled(subject, each)) for each in like) > len(like)


def _lacked_as_shipped(subject: str, sadzba: Sadzba, book: Rulebook) -> bool:
    """Whether the rate comes from a shipped decision that leaves just as much open."""
    if not book.rozhodnutie.shipped:
        return book.parent is not None and _lacked_as_shipped(subject, sadzba, book.parent)
    first = book.rozhodnutie.sadzby.get(sadzba.name)
    return first is not None and _likeness(first) == _likeness(sadzba) and not _settled(subject, first)
