"""What `rules read` says of a proposal."""

from collections.abc import Iterator
from textwrap import wrap
from typing import Any

from sadzobnik.domain.basics.messages import Language
from sadzobnik.reports.layout import RULE, WIDTH, row, table

from .fingerprint import file_of
from .phrases import Change, Note, Told
from .proposal import Proposal
from .review import Item
from .text.tokens import same

# So many words of an unchanged stretch are shown beside a change, and so many keys of a list.
_AROUND, _KEYS = 6, 12


def as_text(proposal: Proposal, lang: Language = "en") -> str:
    heading, heir = proposal.heading, proposal.heir
    said = {key: value or "?" for key, value in heading.items()}
    read = [each for each in proposal.readings if each.is_read and each.value]
    blanks = sum(each.value is None for each in proposal.readings)
    limits = [
        (each.sought.key, each.sought.value, "→", f"{each.value} {each.sought.unit}", each.clause)
        for each in read
        if not each.sought.is_price
        and not same(each.value or "", each.sought.value)
        and not each.sought.is_band
    ]
    moves = [f"{old}\u00a0→\u00a0{new}" for old, new in heir.moves.items() if old not in heir.dropped]
    lines = [
        *row(
            Told.decision(number=said["number"], operator=said["operator"], sustava=said["sustava"]).text(
                lang
            )
        ),
        *row(Told.days(first=said["from"], last=said["to"]).text(lang)),
        *row(Told.like(number=proposal.like, percent=proposal.likeness).text(lang)),
        *row(Told.figures(read=len(read), blank=blanks).text(lang)),
        *(row(Told.renumbered(moves=moves).text(lang)) if moves else ()),
    ]
    if limits:
        lines += ["", Told.limits.text(lang), RULE, *table(limits, right=(1,))]
    if proposal.review:
        lines += ["", Told.to_review.text(lang), RULE]
        lines += [line for item in proposal.review for line in (*_item_lines(item, proposal.like, lang), "")][
            :-1
        ]
    last = Told.known if proposal.is_known else Told.open_items if proposal.review else Told.nothing_open
    keep = Told.keep_beside(
        name=file_of(str(said["number"]), ".pdf" if heir.lined.decision.text.starts else ".txt")
    )
    return "\n".join([*lines, "", *row(keep.text(lang)), *row(last(count=len(proposal.review)).text(lang))])


def _item_lines(item: Item, like: str, lang: Language) -> Iterator[str]:
    change = Change[item.change](like=like, was=item.was_name).text(lang)
    yield from row(f"{item.clause}: {change}", Note.page(page=item.page).text(lang) if item.page else "")
    if item.before and item.change == "reworded":
        yield from _columns(item, like, lang)
    elif item.change != "figure":
        yield from row(f"„{item.words}“", depth=1) if item.words else ()
        if item.new_words not in ((), (item.words,)):
            yield from row(Note.new_words(words=" […] ".join(item.new_words)).text(lang), depth=1)
        if item.before or item.summary:
            yield from row(Note.before(words=item.before or item.summary).text(lang), depth=1)
    for doubt in item.doubts:
        yield from row(doubt.text(lang), depth=1)
    for say, keys in ((Note.hanging, item.rules), (Note.removed, item.removed), (Note.blanks, item.blanks)):
        if keys:
            yield from row(say(keys=[*keys[:_KEYS], *"…" * bool(keys[_KEYS:])]).text(lang), depth=1)


def _columns(item: Item, like: str, lang: Language) -> list[str]:
    """The earlier words on the left and the new ones on the right. A changed stretch has ≠ between."""
    rows, width = [(like, "", Told.new_text.text(lang))], WIDTH // 2 - 4
    for old, new, differs in item.side_by_side():
        sides = [wrap(each if differs else _abridged(each), width) for each in (old, new)]
        for n in range(max(map(len, sides))):
            left, right = (side[n] if n < len(side) else "" for side in sides)
            rows.append((left.ljust(width), "≠" * differs, right))
    return table(rows, depth=1)


def _abridged(text: str) -> str:
    words = text.split()
    return " ".join([*words[:_AROUND], "…", *words[-_AROUND:]]) if len(words) > 3 * _AROUND else text


def as_data(proposal: Proposal) -> dict[str, Any]:
    """For `to_json`."""
    heir = proposal.heir
    figures = {
        each.sought.key: {
            "value": each.value,
            "unit": each.sought.unit,
            "before": each.sought.value or None,
            "clause": each.clause or None,
            "page": each.page,
            "perhaps": each.perhaps,
        }
        for each in proposal.readings
        if each.is_read
    }
    return {
        "like": proposal.like,
        "likeness": proposal.likeness,
        "cancels": None,
        **proposal.heading,
        "known": proposal.is_known,
        "review": proposal.review,
        "renumbered": {old: new for old, new in heir.moves.items() if old not in heir.dropped},
        "rates_added": [rate.name for rate in proposal.came],
        "rates_removed": heir.gone,
        "figures": figures,
    }
