"""Reads each shipped decision from the other four: python tools/leave_one_out.py FOLDER [--all]

FOLDER has the texts, as for fingerprints.py. `--all` reads each against each of the others.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from sadzobnik import Rulebooks, reader
from sadzobnik.reader.figures import Sought, sought_in
from sadzobnik.reader.fingerprint import file_of
from sadzobnik.reader.proposal import Proposal
from sadzobnik.reader.text.tokens import same
from sadzobnik.rules.reading.rulebook import Rulebook


def twins(book: Rulebook, like: Rulebook, figure: Sought) -> list[Sought]:
    """The true figures: those under the same key, or else in the rules of that kind for the same rates."""
    true = sought_in(book)
    found = [each for each in true if each.steps == figure.steps]
    if found or figure.steps[0] != "rules":
        return found
    rule = like.rules[str(figure.steps[1])]
    rates = [name for name, rate in like.rozhodnutie.sadzby.items() if rule in rate.rules]
    own = (book.rozhodnutie.sadzby.get(name) for name in rates)
    names = {each.name for rate in own if rate for each in rate.rules if type(each) is type(rule)}
    return [each for each in true if each.steps[1] in names and each.steps[2:] == figure.steps[2:]]


def graded(proposal: Proposal, book: Rulebook) -> Iterator[tuple[str, str]]:
    for each in proposal.readings:
        true = twins(book, proposal.heir.parent, each.sought)
        if each.value is None:
            grade = "blank"
        elif not true:
            grade = "unused"
        elif any(same(each.value, one.value) and one.unit == each.sought.unit for one in true):
            grade = "right"
        else:
            grade = "as printed" if each.value.replace(".", ",") in [one.printed for one in true] else "wrong"
        yield grade, f"{each.sought.key} = {each.value} ({each.clause})"


if __name__ == "__main__":
    known = Rulebooks.load()
    print("decision     like         figures  right  blank  wrong  as printed  unused  to review")
    for number, book in known.books.items():
        others = {other: each for other, each in known.books.items() if other != number}
        for like in others if "--all" in sys.argv else [None]:
            proposal = reader.read(Path(sys.argv[1], file_of(number, ".txt")), Rulebooks(others), like=like)
            grades = list(graded(proposal, book))
            n = Counter(grade for grade, _ in grades)
            print(
                f"{number}  {proposal.like}  {len(sought_in(book)):7}  {n['right']:5}  {n['blank']:5}  "
                f"{n['wrong']:5}  {n['as printed']:10}  {n['unused']:6}  {len(proposal.review):9}"
            )
            print(
                *(f"    {grade}: {what}\n" for grade, what in grades if grade not in ("right", "blank")),
                end="",
            )
