"""The rates that went from a decision, and those that came."""

from collections.abc import Iterator, Sequence

from attrs import evolve, frozen

from sadzobnik.rules.charges.energy import Losses
from sadzobnik.rules.reading.rulebook import Rulebook

from .alignment import Alignment, occurrences
from .figures import Sought
from .fingerprint import COLUMN_WORDS, Place
from .outline import owner_of
from .placing import Reading
from .text.decision import Decision
from .text.tokens import SLOT, Token, number, squeezed

# A rate's first price comes within so many tokens of its name.
_REACH = 160


@frozen
class NewRate:
    name: str
    clause: str
    # The known rate whose row or clause is worded the same, and its figures as this one has them.
    like: str | None = None
    readings: tuple[Reading, ...] = ()


def gone_rates(lined: Alignment, book: Rulebook, sought: Sequence[Sought]) -> list[str]:
    """Those that no longer head a price anywhere, and are no longer named in their own clause."""
    tokens = lined.decision.tokens
    priced = {squeezed(tokens[span.start].rate) for span in _price_lists(lined)}
    gone = []
    for name in book.rozhodnutie.sadzby:
        home = next(each for each in sought if each.steps[:2] == ("sadzby", name)).clauses[-1]
        named = {tokens[n].key for n in lined.whole(lined.pairs.get(home, "-"))}
        is_legible = any(place.rate == name for places in lined.like.places.values() for place in places)
        is_listed = squeezed(name) in named | priced
        if not is_listed and (is_legible or home not in lined.pairs):
            gone.append(name)
    return gone


def new_rates(lined: Alignment, book: Rulebook, sought: Sequence[Sought]) -> list[NewRate]:
    tokens, known = lined.decision.tokens, {squeezed(name) for name in book.rozhodnutie.sadzby}
    familiar = {n for found in lined.found.values() for span in found.values() for n in range(*span)}
    found: dict[str, NewRate] = {}
    for span in _price_lists(lined):
        token = tokens[span.start]
        if token.key not in known and token.key not in found and span.start not in familiar:
            id = next(cut.id for cut in lined.cuts.values() if span.start in cut.span)
            found[token.key] = _by_example(lined, NewRate(token.rate, owner_of(id)), span, book, sought)
    return list(found.values())


def _price_lists(lined: Alignment) -> Iterator[range]:
    """From each rate's name to the next rate's, where a price comes soon after the name."""
    tokens = lined.decision.tokens
    names = [n for n, token in enumerate(tokens) if token.rate]
    names = [
        n
        for at, n in enumerate(names)
        if not at or tokens[names[at - 1]].key != tokens[n].key or n - names[at - 1] > 9
    ]
    for start, end in zip(names, [*names[1:], len(tokens)], strict=False):
        near = tokens[start : min(end, start + _REACH)]
        is_subject = "sadzba" in {token.key for token in tokens[max(start - 1, 0) : start + 3]}
        is_priced = any(number(token.value) and len(token.value.partition(".")[2]) > 2 for token in near)
        if is_priced and (is_subject or tokens[start].starts_line):
            yield range(start, end)


def _by_example(
    lined: Alignment, rate: NewRate, span: range, book: Rulebook, sought: Sequence[Sought]
) -> NewRate:
    """Reads the new rate as a known one, if its wording is the same but for the name."""
    near = lined.decision.tokens[max(span.start - 1, 0) : min(span.stop, span.start + 2 * _REACH)]
    for name in book.rozhodnutie.sadzby:
        renamed = [evolve(token, key=squeezed(name)) if token.rate == rate.name else token for token in near]
        excerpt = evolve(lined.decision, tokens=renamed)
        prices = [each for each in sought if each.steps[:2] == ("sadzby", name) and each.is_price]
        tokens = [token for each in prices if (token := _in_excerpt(lined, excerpt, each, rate, name))]
        if len(tokens) < len(prices):
            continue
        found: dict[Sought, Token | None] = {
            evolve(each, steps=("sadzby", rate.name, *each.steps[2:])): token
            for each, token in zip(prices, tokens, strict=True)
        }
        # Where the known rate's row has a price of losses, the new one's may have another.
        for each in (
            each for each in sought if each.entry in _losses(book, name) and _place(lined, each, name)
        ):
            found[evolve(each, steps=("rules", losses_rule(rate.name), "price"))] = _in_excerpt(
                lined, excerpt, each, rate, name
            )
        readings = (
            Reading(
                sought=each,
                value=token.value if token else None,
                clause=rate.clause,
                page=excerpt.text.page(token.start) if token else None,
                token=token,
            )
            for each, token in found.items()
        )
        return evolve(rate, like=name, readings=tuple(readings))
    return rate


def losses_rule(rate: str) -> str:
    return f"losses_{squeezed(rate)}"


def _losses(book: Rulebook, rate: str) -> list[str]:
    return [f"rules.{rule.name}" for rule in book.rozhodnutie.sadzby[rate].all(Losses)]


def _place(lined: Alignment, price: Sought, rate: str) -> Place | None:
    return next(
        (each for each in lined.like.places.get(price.key, ()) if each.rate == rate and each.width == 1), None
    )


def _in_excerpt(lined: Alignment, excerpt: Decision, price: Sought, rate: NewRate, like: str) -> Token | None:
    if not (place := _place(lined, price, like)):
        return None
    passages, everywhere = lined.sections[place.clause].passages, range(len(excerpt.tokens))
    found = next(occurrences(excerpt, passages[place.passage], everywhere), None)
    # The row stands in the known table, under its unchanged head, or has the same head of its own.
    is_headed = all(
        (
            lined.pairs.get(place.clause) == rate.clause
            and lined.is_firm(place.clause, n)
            and not COLUMN_WORDS & _new_words(lined, place.clause)
        )
        or any(occurrences(excerpt, passages[n], everywhere))
        for n in passages[place.passage].needs
    )
    if not (found and is_headed) or any(
        each.is_decimal or each.key in ("€", "/") for each in excerpt.tokens[found[1] :][:1]
    ):
        return None
    token = [each for each in excerpt.tokens[slice(*found)] if each.key == SLOT][place.number]
    return token if number(token.value) else None


def _new_words(lined: Alignment, old: str) -> set[str]:
    return {lined.decision.tokens[n].key for run in lined.strange(old) for n in run}
