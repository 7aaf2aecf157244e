"""Clauses as scenarios name them, held against the registers."""

import re
from collections.abc import Collection, Iterable

from sadzobnik.domain.basics.messages import nearest
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.extension import renumber, renumbering

from ..phrases import Say
from .failure import Failure

_TAG = re.compile(r"(\d+/\d{4}/[^:]+):(.+)")
# What was meant as a clause, even if its decision or its colon is missing.
_MEANT_AS_CLAUSE = re.compile(r"\d+[/-]\d{4}.*|([A-Z]|[IVX]+|\d+)(\.\w+)+")


def is_clause_tag(tag: str) -> bool:
    return bool(_MEANT_AS_CLAUSE.fullmatch(tag))


def tagged(tags: Iterable[str]) -> list[str]:
    """The citations among some tags."""
    return [f"{found[1]} {found[2]}" for tag in sorted(tags) if (found := _TAG.fullmatch(tag))]


def require_wellformed(tags: Iterable[str]) -> None:
    for tag in sorted(tags):
        if is_clause_tag(tag) and not _TAG.fullmatch(tag):
            raise Failure(Say.bad_tag(tag=f"@{tag}"))


def is_registered(citation: str, rulebooks: Rulebooks) -> bool:
    number, _, clause = citation.partition(" ")
    return number in rulebooks.books and clause in rulebooks.register(number)


def resolve(written: str, decisions: Collection[str], rulebooks: Rulebooks) -> set[str]:
    """The citations that a clause may mean: with no decision before it, its own in any of these."""
    number, _, clause = written.rpartition(" ")
    numbers = [rulebooks.decision(number).number] if number else list(decisions)
    if found := {f"{each} {clause}" for each in numbers if clause in rulebooks.register(each)}:
        return found
    meant = nearest(clause, [known for each in numbers for known in rulebooks.register(each)])
    say = Say.misspelt_clause if meant else Say.unknown_clause
    raise Failure(say(clause=clause, decision=numbers, meant=meant))


def citable_under(written: str, decisions: Collection[str], rulebooks: Rulebooks) -> set[str]:
    """A clause and those under it, as far as a rule of these decisions can cite them."""
    found = set()
    for number, _, clause in (each.partition(" ") for each in resolve(written, decisions, rulebooks)):
        cited = rulebooks.book(number).citations if number in decisions else ()
        found |= {f"{number} {id}" for id in cited if f"{id}.".startswith(f"{clause}.")}
    return found


def inherited(citations: Iterable[str], rulebooks: Rulebooks) -> set[str]:
    """The clauses of other decisions that these citations repeat, because a rulebook extends them."""
    found = set()
    for number, _, cited in (citation.partition(" ") for citation in citations):
        book, ids = rulebooks.book(number), {cited}
        while book.parent:
            moves, book = renumbering(book.data), book.parent
            ids = {id for id in book.citations if renumber(id, moves) in ids}
            found |= {f"{book.rozhodnutie.number} {id}" for id in ids}
    return found
