"""A rulebook held against the text of its decision: each figure in its own place, and the wording too."""

from collections import Counter
from collections.abc import Iterator, Mapping
from decimal import Decimal

from attrs import evolve

from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.trace import units
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reader.alignment import Alignment
from sadzobnik.reader.binding import candidates
from sadzobnik.reader.figures import Sought, as_list, entries, key_of, sought_in
from sadzobnik.reader.fingerprint import FRAME, TAIL
from sadzobnik.reader.outline import Cut, outline
from sadzobnik.reader.pairing import likeness
from sadzobnik.reader.placing import Reading, read_all
from sadzobnik.reader.rates import gone_rates, new_rates
from sadzobnik.reader.review import differences
from sadzobnik.reader.templates import Template, nearest_template
from sadzobnik.reader.text.decision import Decision
from sadzobnik.reader.text.tokens import number, same
from sadzobnik.rules.reading.extension import is_under, states
from sadzobnik.rules.reading.review import MENDED, UNENFORCED, review_of
from sadzobnik.rules.reading.rulebook import Rulebook

from .findings import Said
from .phrases import Found
from .printed import converted, numbers_in

# In percent: with less of a known decision's wording, a text is not lined up with it.
_ALIKE = 20
_NAMED = 8
_UNITS = {"€", "%", "w", "kw", "mw", "kwh", "mwh", "nasobok"}
WARNINGS = (
    Found.converted,
    Found.only_in_clause,
    Found.only_in_text,
    Found.perhaps_other,
    Found.unused_figure,
    Found.parent_unread,
    Found.not_compared,
)


def against(book: Rulebook, decision: Decision, rulebooks: Rulebooks) -> Iterator[Said]:
    """A finding is a fault unless it is one of `WARNINGS`."""
    own, said = book.rozhodnutie, decision.heading
    if said.number not in (None, own.number):
        yield "number", Found.other_decision(number=said.number)
    for key, day, printed in (("from", own.validity.from_, said.first), ("to", own.validity.to, said.last)):
        if printed not in (None, day) and said.number == own.number:
            yield key, Found.other_day(day=day, printed=printed)
    like = nearest_template(book if own.shipped else book.parent, rulebooks)
    is_alike = like and likeness(decision, like.fingerprint) >= _ALIKE
    lined = like.line_up(decision) if like and is_alike else None
    readings: dict[str, Reading] = {}
    if like and lined:
        sought = sought_in(like.book)
        gone = gone_rates(lined, like.book, sought)
        came = [each for rate in new_rates(lined, like.book, sought) for each in rate.readings]
        readings = {each.sought.key: each for each in (*read_all(lined, sought, gone), *came)}
        yield from _wording(book, like, lined)
        yield from _tables(book, readings)
        yield from _unused(book, lined, readings)
    elif book.parent and said.number:
        yield "extends", Found.not_compared(parent=book.parent.rozhodnutie.number)
    cuts = lined.cuts if lined else {cut.id: cut for cut in outline(decision)}
    yield from _figures(book, decision, cuts, readings)


def _unused(book: Rulebook, lined: Alignment, readings: Mapping[str, Reading]) -> Iterator[Said]:
    """The prices, shares and limits in a clause's new words that are in none of its rules."""
    tokens = lined.decision.tokens
    enforced = {item.at for item in review_of(book.own) if item.settled != UNENFORCED}
    unread = [each for each in sought_in(book) if not (each.key in readings and readings[each.key].token)]
    read = {each.token.start for each in readings.values() if each.token}
    for _, old, new in differences(lined):
        if new is None or new not in enforced:
            continue
        parts = [id for id in (old or "", f"{old}{TAIL}") if id in lined.pairs]
        runs = [run for id in parts for run in lined.strange(id)] if old else [lined.cuts[new].span]
        printed = Counter(
            number(tokens[n].value)
            for run in runs
            for n in run
            if tokens[n].start not in read
            and (tokens[n].is_decimal or any(each.key in _UNITS for each in tokens[n + 1 : n + 2]))
        )
        before = Counter(
            number(value)
            for id in parts
            for n, passage in enumerate(lined.sections[id].passages)
            if n not in lined.found[id]
            for value in passage.numbers
        )
        # A figure may have been typed in a unit a thousand times larger or smaller.
        typed = {
            value.scaleb(shift)
            for each in unread
            if any(is_under(id, new) or is_under(new, id) for id in each.clauses)
            and (value := number(each.value))
            for shift in (-3, 0, 3)
        }
        if left := [_shown(f"{each:f}", "") for each in printed - before if each and each not in typed]:
            yield "review", Found.unused_figure(clause=new, printed=left[:_NAMED])


def _figures(
    book: Rulebook, decision: Decision, cuts: Mapping[str, Cut], readings: Mapping[str, Reading]
) -> Iterator[Said]:
    """Each is held against its own place, or else its clause, or else the whole text."""
    anywhere = numbers_in(decision.text.body)
    inherited = {each.key: each.value for each in sought_in(book.parent)} if book.parent else {}
    answered = [item.at for item in review_of(book.own) if item.settled in (MENDED, UNENFORCED)]
    reviewed, every = {item.at for item in review_of(book.own)}, list(cuts.values())
    loose: dict[Found, list[str]] = {Found.only_in_clause: [], Found.only_in_text: []}
    for figure in (each for each in sought_in(book) if not (each.printed or each.is_assumed)):
        read, clause = readings.get(figure.key), figure.clauses[0]
        value = Quantity("figure", Decimal(figure.value), figure.unit) if figure.kind == "figure" else None
        is_kept = inherited.get(figure.key) == figure.value
        if read and read.is_guessed and not (read.clause in reviewed and _agrees(figure, read)):
            read = evolve(read, value=None, perhaps=read.value)
        for rival in read.rivals if read else ():
            if rival.clause not in answered and not _agrees(figure, rival):
                yield (
                    figure.key,
                    Found.two_values(
                        clause=rival.clause, printed=_shown(rival.value or "", rival.sought.unit)
                    ),
                )
        if read and any(
            each.value and _agrees(figure, each) for each in ([read] if read.value else read.rivals)
        ):
            continue
        if read and read.perhaps and not _agrees(figure, evolve(read, value=read.perhaps)):
            yield (
                figure.key,
                Found.perhaps_other(clause=read.clause, printed=_shown(read.perhaps, read.sought.unit)),
            )
        if value is not None and value.value not in anywhere and not (read and read.value):
            yield figure.key, _absent(value, anywhere, book.parent if is_kept else None)
        elif read and read.value:
            printed = _shown(read.value, read.sought.unit)
            yield (
                figure.key,
                Found.other_figure(
                    value=_shown(figure.value, figure.unit), printed=printed, clause=read.clause
                ),
            )
        elif not any(is_under(id, clause) for id in cuts):
            loose[Found.only_in_text] += [figure.key] * (value is not None)
        elif spots := candidates(decision, every, figure):
            if all(others := [spot.other_unit(decision, every, figure.unit) for spot in spots]):
                shown = _shown(figure.value, figure.unit)
                yield figure.key, Found.other_unit(value=shown, clause=clause, printed=others[0])
                continue
            is_seen = book.rozhodnutie.shipped or _is_alone(figure, decision, cuts)
            loose[Found.only_in_clause] += [figure.key] * (not is_seen)
        elif not book.rozhodnutie.shipped and (figure.is_price or not is_kept or _is_printed(figure, read)):
            yield figure.key, Found.not_in_clause(value=_shown(figure.value, figure.unit), clause=clause)
    for say, keys in loose.items():
        if keys and decision.heading.number:
            yield keys[0], say(count=len(keys), keys=[*keys[:_NAMED], *"…" * bool(keys[_NAMED:])])


def _is_alone(figure: Sought, decision: Decision, cuts: Mapping[str, Cut]) -> bool:
    """Whether its clause has no other number that could have been taken for it."""
    spans = (cut.span for id, cut in cuts.items() if is_under(id, figure.clauses[0]))
    tokens = [decision.tokens[n] for span in spans for n in span]
    values = [each.value for each in tokens if each.value and not each.refers]
    return bool(values) and all(same(each, figure.value) for each in values)


def _is_printed(figure: Sought, read: Reading | None) -> bool:
    """A count may always have been said in other words, and a scan may scramble a table."""
    is_number = figure.kind == "figure" or (
        figure.kind == "count" and read is not None and read.value is None
    )
    return is_number and not any(isinstance(step, int) for step in figure.steps)


def _shown(value: str, unit: str) -> object:
    return value if number(value) is None else Quantity("figure", Decimal(value), unit)


def _agrees(figure: Sought, read: Reading) -> bool:
    if figure.unit == read.sought.unit:
        return same(figure.value, read.value or "")
    printed = Quantity("figure", Decimal(read.value or 0), read.sought.unit)
    return not units.combine(figure.unit, printed.unit, -1)[0] and printed.to(figure.unit) == Decimal(
        figure.value
    )


def _absent(value: Quantity, anywhere: frozenset[Decimal], parent: Rulebook | None) -> Message:
    if (other := converted(value)) and other.value in anywhere:
        return Found.converted(value=value, other=other)
    if parent:
        return Found.inherited_not_in_text(value=value, parent=parent.rozhodnutie.number)
    return Found.not_in_text(value=value)


def _tables(book: Rulebook, readings: Mapping[str, Reading]) -> Iterator[Said]:
    """The figures that the text has, and that the rulebook has dropped."""
    own, reviewed = {each.key for each in sought_in(book)}, [item.at for item in review_of(book.own)]
    missing = {
        each.sought.entry: each
        for key, each in readings.items()
        if each.token
        and key not in own
        and not any(is_under(at, each.clause) or is_under(each.clause, at) for at in reviewed)
    }
    for entry, each in missing.items():
        yield entry, Found.left_out(key=each.sought.key, clause=each.clause)


def _wording(book: Rulebook, like: Template, lined: Alignment) -> Iterator[Said]:
    known = like.book.rozhodnutie.number
    if book.parent and like.book is not book.parent:
        yield "extends", Found.parent_unread(parent=book.parent.rozhodnutie.number, like=known)
    settled = {(item.at, item.change) for item in review_of(book.own)}
    for change, old, new in differences(lined):
        is_stated = change == "added" and states(book.own, "register", new or "")
        if (new or old, change) not in settled and not is_stated:
            yield "review", Found[f"clause_{change}"](clause=new or old, like=known)
    cited = {key_of(steps): as_list(entry["clause"])[0] for steps, entry in entries(like.book)}
    for steps, entry in entries(book):
        old, now = cited.get(key := key_of(steps)), as_list(entry["clause"])[0]
        if (
            old not in FRAME
            and lined.pairs.get(old or "", now) != now
            and not states(book.own, *map(str, steps), "clause")
        ):
            yield key, Found.other_clause(clause=now, printed=lined.pairs[old or ""])
