"""Reading a decision: the rulebook that it proposes, and what a person must review."""

import re
from collections.abc import Mapping, Sequence
from datetime import date

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY
from sadzobnik.files.rulebook_sources import Where
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.register import Clause
from sadzobnik.rules.reading.rulebook import Rulebook

from . import quoting
from .figures import sought_in
from .fingerprint import CANCELLING, OPENING
from .heir import Heir
from .pairing import likeness
from .phrases import Doubt, Unfit, field_of
from .placing import Reading, read_all
from .rates import NewRate, gone_rates, new_rates
from .review import Item, review_of
from .templates import Template, decision_in, files_beside, template_of
from .text.decision import Decision
from .text.tokens import squeezed, unaccented

# In percent. A text that gives no number of its own must be at least so like a known decision.
_RECOGNISABLE = 30
# Reading a rulebook's text takes a second, so only so many of the newest are tried.
_OWN_TRIED = 3


@frozen(kw_only=True, eq=False)
class Proposal:
    # By the keys of a rulebook's heading. None is a blank.
    heading: Mapping[str, str | date | None]
    heir: Heir
    likeness: int
    readings: Sequence[Reading]
    came: Sequence[NewRate]
    review: Sequence[Item]
    # The parent's clauses.
    register: Mapping[str, Clause]
    # Whether a rulebook of this number is there already.
    is_known: bool

    @property
    def like(self) -> str:
        return self.heir.parent.rozhodnutie.number


def propose(source: Where | bytes, rulebooks: Rulebooks, like: str | None, sustava: str | None) -> Proposal:
    known = quoting(rulebooks)
    decision = decision_in(source, known)
    with located(file="" if isinstance(source, bytes) else str(source)):
        _require_tariffs(decision)
        score, template = _most_like(decision, known, like)
        if not decision.heading.number and score < _RECOGNISABLE:
            raise InputError(Unfit.not_a_decision())
    book, lined, sought = template.book, template.line_up(decision), sought_in(template.book)
    heir = Heir(book, lined, gone_rates(lined, book, sought))
    came = new_rates(lined, book, sought)
    readings = list(read_all(lined, [each for each in sought if not heir.is_removed(each.key)], heir.gone))
    readings += [each for rate in came for each in rate.readings]
    heading, doubts = _heading(decision, heir, known, sustava)
    doubts += [(OPENING, doubt) for doubt in _passed_over(book, heading, known)]
    if decision.bands.rows and not any(each.sought.is_band for each in readings):
        doubts.append((OPENING, Doubt.unused_bands()))
    register = known.quoted(book.rozhodnutie.number)
    return Proposal(
        heading=heading,
        heir=heir,
        likeness=score,
        readings=readings,
        came=came,
        review=review_of(heir, register, readings, came, doubts),
        register=register,
        is_known=decision.heading.number in known.books,
    )


def _passed_over(like: Rulebook, heading: Mapping[str, object], known: Rulebooks) -> list[Message]:
    """What the network's last rulebook added or dropped by hand is not in an heir of another one."""
    own = (
        known.book(each.number) for each in reversed(known.decisions) if each.sustava == heading["sustava"]
    )
    last = next((book for book in own if book.rozhodnutie.number != heading["number"]), like)
    if last is like or last.rozhodnutie.shipped or not (names := sorted({*last.rules} ^ {*like.rules})):
        return []
    return [Doubt.passed_over(number=last.rozhodnutie.number, like=like.rozhodnutie.number, rules=names)]


def _require_tariffs(decision: Decision) -> None:
    words = "".join(token.key for token in decision.tokens)
    is_priced = "€" in words and any("." in token.value for token in decision.tokens)
    if not (is_priced and all(word in words for word in ("tarif", "distribuc", "elektrin", "sadzb"))):
        raise InputError(Unfit.not_a_decision())


def _most_like(decision: Decision, known: Rulebooks, like: str | None) -> tuple[int, Template]:
    """Of two that are as like, the later one."""
    books = [known.book(each.number) for each in reversed(known.decisions)]
    own = [
        book
        for book in books
        if not book.rozhodnutie.shipped
        and book.rozhodnutie.number != decision.heading.number
        and any(files_beside(book, known))
    ]
    tried = [known.book(like)] if like else [*own[:_OWN_TRIED], *(b for b in books if b.rozhodnutie.shipped)]
    templates = list(filter(None, (template_of(book, known) for book in tried)))
    if not templates:
        raise InputError(Unfit.no_template(number=like))
    return max(((likeness(decision, each.fingerprint), each) for each in templates), key=lambda each: each[0])


def _heading(
    decision: Decision, heir: Heir, known: Rulebooks, sustava: str | None
) -> tuple[dict[str, str | date | None], list[tuple[str, Message]]]:
    said, parent = decision.heading, heir.parent.rozhodnutie
    own = {
        number: book.rozhodnutie.sustava
        for number, book in known.books.items()
        if not book.rozhodnutie.shipped
    }
    network = (
        sustava
        or own.get(said.cancels or "")
        or _network(said.operator, [*reversed(own), parent.number, *known.books], known)
    )
    is_ordered = not (said.first and said.last) or said.first <= said.last
    heading: dict[str, str | date | None] = {
        "number": said.number,
        "extends": parent.number,
        "sustava": network,
        "operator": said.operator,
        "from": said.first if is_ordered else None,
        "to": said.last if is_ordered else None,
    }
    doubts = [(OPENING, Doubt.not_stated(what=field_of(key))) for key, value in heading.items() if not value]
    if own and not sustava and network and all(each.sustava != network for each in known.decisions):
        doubts.append((OPENING, Doubt.new_network(sustava=network, known=sorted(set(own.values())))))
    is_elsewhere = decision.site and heir.lined.like.site not in ("", decision.site)
    if is_elsewhere and not sustava and network == parent.sustava:
        doubts.append((OPENING, Doubt.other_site(site=said.site, like=parent.number, sustava=network)))
    # A part or an article, and not just a clause.
    if said.amends and (left_out := [id for id in heir.dropped if re.fullmatch(r"[A-Z.]+|\d(\.\d)?", id)]):
        doubts.append((OPENING, Doubt.amendment(number=said.amends, parts=left_out)))
    if not said.is_whole:
        doubts.append((OPENING, Doubt.not_whole()))
    home = CANCELLING if CANCELLING in heir.lined.cuts else OPENING
    if said.cancels and said.cancels in known.books and known.decision(said.cancels).sustava != network:
        doubts.append((home, Doubt.cancels_elsewhere(number=said.cancels)))
    elif said.cancels and said.cancels != said.number:
        heading["cancels"] = said.cancels
        if (
            said.cancels in known.books
            and said.first
            and said.cancels_on not in (None, said.first - DAY, said.first)
        ):
            doubts.append((home, Doubt.cancels_on(number=said.cancels, day=said.cancels_on)))
    return heading, doubts


def _network(operator: str | None, numbers: Sequence[str], known: Rulebooks) -> str | None:
    """The operator's known network, or a new one named after it."""
    if not operator:
        return None
    for decision in map(known.decision, numbers):
        if squeezed(decision.operator) == squeezed(operator):
            return decision.sustava
    words = re.findall(r"[a-z0-9]+", re.split(r",| (?:spol|[asvkj])\.", unaccented(operator))[0].lower())
    name, taken = "-".join(words), {book.rozhodnutie.sustava for book in known.books.values()}
    return name if name not in taken else f"{name}-2"
