"""Reading each figure of a known rulebook from its own place in a new text."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby, pairwise

from attrs import evolve, frozen

from sadzobnik.domain.basics.messages import Message

from .alignment import Alignment, occurrences
from .figures import Sought, Steps
from .fingerprint import TAIL, Passage, Place, columns_in
from .outline import owner_of
from .phrases import Doubt
from .text.tokens import Token, number, same
from .text.units import other_unit

# A figure that is so many times more or less than the known one may have lost its comma.
_FAR = 10


@frozen(kw_only=True)
class Reading:
    sought: Sought
    # None is a blank.
    value: str | None = None
    # Where it was read, or where a person should look for it.
    clause: str = ""
    page: int | None = None
    token: Token | None = None
    # False for a figure that the known text does not print as a number, and whose clause is unchanged.
    is_read: bool = True
    # Whether its place is known only from a typed figure.
    is_guessed: bool = False
    doubt: Message | None = None
    # For a blank: what stands in about its place.
    perhaps: str | None = None
    # The other places that print the same figure, and with another value.
    rivals: tuple["Reading", ...] = ()


def read_all(lined: Alignment, sought: Sequence[Sought], gone: Sequence[str]) -> Iterator[Reading]:
    for (_, is_band), figures in groupby(sought, lambda each: (each.entry, each.is_band)):
        if is_band:
            yield from read_bands(lined, list(figures))
        else:
            yield from (read_figure(lined, each, gone) for each in figures)


def read_figure(lined: Alignment, sought: Sought, gone: Sequence[str] = ()) -> Reading:
    """`gone` are the rates whose rows need not repeat the figure."""
    places = [place for place in lined.like.places.get(sought.key, ()) if place.rate not in gone]
    own = [place for place in places if not place.echo]
    home = owner_of(own[0].clause) if own else sought.clauses[0]
    blank = Reading(sought=sought, clause=lined.pairs.get(home, ""))
    found = [_at(lined, place, blank) for place in own]
    if not found or any(each.value is None for each in found):
        is_lost = lined.like.places.get(sought.key) == ()
        is_kept = not own and not is_lost and not (sought.is_price and not _is_itself(lined))
        if is_kept and (sought.is_assumed or _is_unchanged(lined, home)):
            return evolve(blank, value=sought.value, is_read=False)
        if doubt := next((each.doubt for each in found if each.doubt), _other_unit(lined, sought, own)):
            return evolve(blank, doubt=doubt)
        hints = (_at(lined, each, blank).value or _hint(lined, each, sought) for each in places)
        return evolve(blank, perhaps=next(filter(None, hints), None))
    first = found[0]
    if len(values := _distinct([each.value or "" for each in found])) > 1:
        rivals = tuple(evolve(each, doubt=Doubt.conflict(values=values)) for each in found)
        return evolve(rivals[0], value=None, rivals=rivals)
    rivals = tuple(
        evolve(each, doubt=Doubt.echo(value=each.value, other=first.value, clause=first.clause))
        for each in (_at(lined, place, blank) for place in places if place.echo)
        if each.value and not same(each.value, values[0])
    )
    return evolve(_vetted(lined, first, _printed(lined, own[0])), rivals=rivals)


def _other_unit(lined: Alignment, sought: Sought, places: Sequence[Place]) -> Message | None:
    """A price in another unit must not be offered for the blank."""
    runs = [run for place in places if place.clause in lined.pairs for run in lined.strange(place.clause)]
    columns = (each for run in runs for each in columns_in(lined.decision.tokens[run.start : run.stop]))
    units = {each.replace("€", "eur").replace("/mes", "/month") for each in columns if "€/" in each}
    is_other = sought.is_price and units and sought.unit.lower() not in units
    return Doubt.other_unit(unit=sought.unit) if is_other else None


def _distinct(values: list[str]) -> list[str]:
    return [each for n, each in enumerate(values) if not any(same(each, other) for other in values[:n])]


def _is_itself(lined: Alignment) -> bool:
    return lined.decision.heading.number == lined.like.number


def _is_unchanged(lined: Alignment, old: str) -> bool:
    return old in lined.sections and all(
        lined.is_same(id) for id in (old, old + TAIL) if id in lined.sections
    )


def _printed(lined: Alignment, place: Place) -> str:
    numbers = lined.sections[place.clause].passages[place.passage].numbers
    return _scaled("".join(numbers[place.number : place.number + place.width]), place)


def _scaled(value: str, place: Place) -> str:
    return str(Decimal(value) * place.times) if place.times != 1 and number(value) else value


def _vetted(lined: Alignment, reading: Reading, before: str) -> Reading:
    sought, value = reading.sought, reading.value or ""
    if same(value, before) and not same(before, sought.value):
        if _is_itself(lined):
            return evolve(reading, value=sought.value)
        doubt = Doubt.misprint(printed=value, like=lined.like.number, value=sought.value)
        return evolve(reading, value=None, doubt=doubt)
    old, new = number(sought.value), number(value)
    if old and new is not None and not old / _FAR < new < old * _FAR:
        return evolve(reading, doubt=Doubt.far_off(value=value, before=sought.value))
    before = max(before, sought.value, key=_places)
    if "." in before and value.partition(".")[2][_places(before) :].strip("0"):
        return evolve(reading, doubt=Doubt.longer(value=value, before=before))
    return (
        evolve(reading, doubt=Doubt.guessed(key=sought.key, value=value)) if reading.is_guessed else reading
    )


def _places(value: str) -> int:
    return len(value.partition(".")[2])


def _at(lined: Alignment, place: Place, blank: Reading) -> Reading:
    if not (at := lined.at(place)):
        return blank
    tokens = [lined.decision.tokens[n] for n in at]
    value = "".join(token.value for token in tokens)
    if tokens[0].refers or not _keeps_its_cells(lined, place):
        return blank
    # The known text may have lost a digit that its rulebook has.
    before = max(_printed(lined, place), blank.sought.value, key=_places)
    if not _fits(value, blank.sought) or _may_end_in_a_mark(lined, tokens[-1], before):
        printed = lined.decision.text.body[tokens[0].start : tokens[-1].end]
        return evolve(blank, doubt=Doubt.unclear(printed=printed))
    return evolve(
        blank,
        value=_scaled(value, place),
        clause=owner_of(lined.pairs[place.clause]),
        page=lined.decision.page(at[0]),
        token=tokens[0],
        is_guessed=place.is_guessed,
    )


def _fits(value: str, sought: Sought) -> bool:
    if sought.kind == "day":
        return bool(re.fullmatch(r"\d{4}-\d\d-\d\d", value))
    # "1,512 kWh" may be thousands, and "022" has lost its comma.
    is_doubtful = (
        "." not in sought.value and sought.unit not in ("", "%") and re.fullmatch(r"[1-9]\d*\.\d{3}", value)
    )
    is_whole = sought.kind != "count" or "." in sought.value or value.isdecimal()
    return number(value) is not None and is_whole and not is_doubtful and not re.match(r"0\d", value)


def _may_end_in_a_mark(lined: Alignment, token: Token, before: str) -> bool:
    """A PDF runs a footnote's raised digit into the number before it."""
    has_grown = len(token.value.rpartition(".")[2]) > len(before.rpartition(".")[2])
    is_closed = lined.decision.text.body.startswith(")", token.end)
    return has_grown and (is_closed or token.value.endswith(lined.decision.footnotes))


def _keeps_its_cells(lined: Alignment, place: Place) -> bool:
    """Only their lengths tell the cells in "997 1 461" apart, so none may grow or shrink."""
    before = lined.sections[place.clause].passages[place.passage].numbers
    at = lined.numbers(lined.found[place.clause][place.passage])
    values = [lined.decision.tokens[n].value for n in at]
    is_grouped = place.width > 1 or any(
        at[n] + 1 == at[n + 1] and re.fullmatch(r"\d{1,3} \d{3}", f"{each[n]} {each[n + 1]}")
        for each in (before, values)
        for n in range(len(at) - 1)
    )
    pairs = zip(before, values, strict=True)
    return not is_grouped or all(len(old) == len(new) for old, new in pairs if old.isdecimal())


def _hint(lined: Alignment, place: Place, sought: Sought) -> str | None:
    """What stands in about the figure's place, unless it is plainly something else."""
    if (at := _nearby(lined, place)) is None:
        return None
    decision, cut = lined.decision, lined.cuts[lined.pairs[place.clause]]
    token = decision.tokens[at]
    is_other = (
        not _fits(token.value, sought)
        or place.rate not in ("", lined.rate_before(at, cut.id))
        or (sought.is_price and not decision.text.body[token.start].isdigit())
        or other_unit(decision.tokens, at, cut.span, sought.unit)
    )
    return None if is_other else _scaled(token.value, place)


def _nearby(lined: Alignment, place: Place) -> int | None:
    """The number among the few words that stood around the figure, if the clause has them just once."""
    if place.clause not in lined.pairs or place.width > 1:
        return None
    passage, span = (
        lined.sections[place.clause].passages[place.passage],
        lined.cuts[lined.pairs[place.clause]].span,
    )
    if whole := lined.found[place.clause].get(place.passage):
        return lined.numbers(whole)[place.number]
    rank = place.number
    for n, count in enumerate(passage.counts()):
        if rank < count:
            # What it is a price of may stand after it, as far as the next number.
            end = next((m for m, more in enumerate(passage.counts()) if more and m > n), len(passage.pieces))
            found = list(occurrences(lined.decision, Passage(passage.pieces[n : end + 1]), span))
            return lined.numbers(found[0])[rank] if len(found) == 1 else None
        rank -= count
    return None


def read_bands(lined: Alignment, known: Sequence[Sought]) -> Iterator[Reading]:
    """The rows that the text has, however many. With no table in it, the whole key is a blank."""
    bands, like = lined.decision.bands, known[0]
    steps, clause = like.steps[:3], lined.pairs.get(like.clauses[0], "")
    by_steps = {each.steps: each for each in known}
    shares = filter(None, (*(band.surcharge for band in bands.rows), bands.beyond))
    falling = [share for share, after in pairwise(shares) if Decimal(share.value) > Decimal(after.value)]

    def cell(place: Steps, token: Token | None, unit: str = "") -> Reading:
        before = by_steps.get((*steps, *place))
        sought = before or evolve(like, steps=(*steps, *place), unit=unit, value="")
        value = token.value if token else None
        if token and place[1] == "cos_phi" and Decimal(token.value) > 1:
            # A scan's ruling reads as a leading 1. The column is only shown, and prices nothing.
            is_known = sought.printed == token.value.replace(".", ",")
            value = sought.value if is_known else None
        page = lined.decision.text.page(token.start) if token else None
        doubt = Doubt.falling(value=value) if token in falling else None
        return Reading(sought=sought, value=value, clause=clause, page=page, token=token, doubt=doubt)

    if not bands.rows:
        yield Reading(sought=evolve(like, steps=steps, kind="text", unit="", value=""), clause=clause)
        return
    for n, band in enumerate(bands.rows):
        yield from (
            cell((n, "from"), band.low),
            cell((n, "to"), band.high),
            cell((n, "cos_phi"), band.cos_phi),
        )
        if band.surcharge:
            yield cell((n, "surcharge"), band.surcharge, "%")
    beyond = bands.beyond or read_figure(lined, known[-1]).token
    yield cell((len(bands.rows), "above"), bands.rows[-1].high if beyond else None)
    yield cell((len(bands.rows), "surcharge"), beyond, "%")
