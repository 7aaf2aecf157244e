"""Making the fingerprint of a decision whose text and rulebook are both at hand."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import frozen

from sadzobnik.rules.reading.extension import is_under

from .alignment import rate_before
from .figures import Sought
from .fingerprint import Fingerprint, Place, section_of
from .outline import Cut
from .text.decision import Decision
from .text.tokens import SLOT, number, same
from .text.units import other_unit


@frozen
class Spot:
    """The tokens that print a figure."""

    tokens: range
    times: int = 1
    echo: bool = False
    is_guessed: bool = False

    def other_unit(self, decision: Decision, cuts: Sequence[Cut], unit: str) -> str | None:
        clause = next(cut.span for cut in cuts if self.tokens.start in cut.span)
        return other_unit(decision.tokens, self.tokens[-1], clause, unit)


def spots(decision: Decision, span: range, value: str) -> Iterator[Spot]:
    """Wherever the value is printed among these tokens."""
    tokens = decision.tokens
    for n in (n for n in span if tokens[n].key == SLOT and not tokens[n].refers):
        after = tokens[n + 1] if n + 1 < span.stop else None
        if same(tokens[n].value, value):
            yield Spot(range(n, n + 1))
        elif (
            after and len(after.value) == 3 and after.gap.isspace() and tokens[n].value + after.value == value
        ):
            yield Spot(range(n, n + 2))
        elif after and after.key == "rok" and same(str((number(tokens[n].value) or 0) * 12), value):
            yield Spot(range(n, n + 1), times=12)


def candidates(
    decision: Decision, cuts: Sequence[Cut], figure: Sought, in_own_row: bool = False
) -> list[Spot]:
    """Every place in the figure's clause that may be its own.

    If they all change alike, it does not matter which one is. If they do not, the figure is left blank.
    With `in_own_row`, a rate's figure counts only after that rate's name.
    """
    by_id = {cut.id: cut for cut in cuts}
    for clause in () if figure.is_assumed else figure.clauses:
        under = [cut for cut in cuts if is_under(cut.id, clause)]
        if found := [(cut, spot) for cut in under for spot in spots(decision, cut.span, figure.value)]:
            named = [
                spot
                for cut, spot in found
                if rate_before(decision, by_id, spot.tokens.start, cut.id) in figure.rates
            ]
            return (
                named
                if named or (in_own_row and figure.steps[0] == "sadzby")
                else [spot for _, spot in found]
            )
    return []


def fingerprint_of(
    decision: Decision, number: str, cuts: Sequence[Cut], bound: Mapping[Sought, Sequence[Spot]]
) -> Fingerprint:
    by_id = {cut.id: cut for cut in cuts}
    made = [section_of(decision, cut.id, cut.label, cut.span) for cut in cuts]
    slots = {
        token: (section.id, passage, n)
        for section, spans in made
        for passage, span in enumerate(spans)
        for n, token in enumerate(token for token in span if decision.tokens[token].key == SLOT)
    }

    def place(figure: Sought, spot: Spot) -> Place:
        id, passage, n = slots[spot.tokens.start]
        rate = rate_before(decision, by_id, spot.tokens.start, id)
        rate *= rate in figure.rates
        return Place(id, passage, n, len(spot.tokens), rate, spot.times, spot.echo, spot.is_guessed)

    places = {figure.key: tuple(place(figure, spot) for spot in own) for figure, own in bound.items()}
    return Fingerprint(number, tuple(section for section, _ in made), places, decision.site)
