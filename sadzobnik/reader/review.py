"""What a person must look at before the rulebook may bill."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import Any

from attrs import evolve, frozen

from sadzobnik.domain.basics.messages import Message
from sadzobnik.rules.reading.register import Clause

from .alignment import Alignment
from .fingerprint import CANCELLING, OPENING, TAIL
from .heir import Heir
from .outline import owner_of, parent_of
from .phrases import Doubt, Frame
from .placing import Reading
from .rates import NewRate
from .templates import quote_of
from .text.tokens import unaccented


@frozen(kw_only=True)
class Item:
    # Its number in the text, or for a dropped clause the one that it had.
    clause: str
    # "reworded", "added", "dropped", or "figure" where only a figure is in doubt.
    change: str
    # Its number in the known decision.
    was: str | None = None
    page: int | None = None
    words: str = ""
    # The known clause: its words if the earlier text is at hand, and its summary.
    before: str | None = None
    summary: Clause | None = None
    # The stretches of `words` that the known clause does not have.
    new_words: tuple[str, ...] = ()
    # The rates and rules that hang on it, those of them that the rulebook drops, and its blank figures.
    rules: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    blanks: tuple[str, ...] = ()
    doubts: tuple[Message, ...] = ()
    # The rates whose invoices would say that it is not enforced.
    applies_to: tuple[str, ...] = ("business", "household")

    @property
    def name(self) -> object:
        return Frame.__members__.get(self.clause, self.clause)

    @property
    def was_name(self) -> object:
        return Frame.__members__.get(self.was or "", self.was)

    def side_by_side(self) -> list[tuple[str, str, bool]]:
        """Stretches of the earlier and the new words, and whether they differ."""
        old, new = (self.before or "").split(), self.words.split()
        one, other = ([unaccented(word).lower().strip(".,;:") for word in each] for each in (old, new))
        matcher = SequenceMatcher(None, one, other, autojunk=False)
        return [
            (" ".join(old[a:b]), " ".join(new[c:d]), kind != "equal")
            for kind, a, b, c, d in matcher.get_opcodes()
        ]


def differences(lined: Alignment) -> Iterator[tuple[str, str | None, str | None]]:
    """Each change of wording: its kind, the clause's known id and its id in the text."""
    known = {new: old for old, new in lined.pairs.items()}
    found: dict[tuple[str | None, str | None], str] = {}
    for old in lined.sections:
        if not lined.is_same(old) and (old in lined.pairs or old != CANCELLING):
            new = lined.pairs.get(owner_of(old))
            found[owner_of(old), new] = "reworded" if new else "dropped"
    for new in (id for id in lined.cuts if id not in known):
        found.setdefault(
            (known.get(owner_of(new)), owner_of(new)), "reworded" if new.endswith(TAIL) else "added"
        )
    return ((change, old, new) for (old, new), change in found.items())


def review_of(
    heir: Heir,
    register: Mapping[str, Clause],
    readings: Sequence[Reading],
    came: Sequence[NewRate],
    doubts: Sequence[tuple[str, Message]],
) -> list[Item]:
    """One item for each clause, in the order of the text. `doubts` are further ones, by clause."""
    lined = heir.lined
    known = {new: old for old, new in lined.pairs.items()}
    items = {(old, new): _item(heir, register, change, old, new) for change, old, new in differences(lined)}
    more: dict[tuple[str | None, str | None], dict[str, list[object]]] = defaultdict(
        lambda: defaultdict(list)
    )

    def of_text(new: str) -> dict[str, list[object]]:
        return more[known.get(new), new]

    def of_known(old: str) -> dict[str, list[object]]:
        return more[old, lined.pairs.get(old)]

    for key, old in heir.removed.items():
        of_known(old)["removed"].append(key)
        if key.startswith("sadzby."):
            of_known(old)["doubts"].append(Doubt.rate_gone(name=key.partition(".")[2]))
    rivals = [rival for each in readings for rival in each.rivals]
    for each in (each for each in (*readings, *rivals) if each.value is None or each.doubt):
        about = of_text(each.clause) if each.clause else of_known(each.sought.clauses[0])
        about["blanks"] += [each.sought.key] * (each.value is None)
        about["doubts"] += [each.doubt] if each.doubt else []
    for rate in came:
        say = Doubt.rate_like if rate.like else Doubt.rate_new
        of_text(rate.clause)["doubts"].append(say(name=rate.name, like=rate.like))
    for new, doubt in [*doubts, *_of_text(lined)]:
        of_text(new)["doubts"].append(doubt)
    for (was, now), said in more.items():
        item = items.get((was, now)) or _item(heir, register, "figure", was, now)
        added: dict[str, Any] = {
            name: (*getattr(item, name), *dict.fromkeys(each)) for name, each in said.items()
        }
        items[was, now] = evolve(item, **added)
    return [items[pair] for pair in sorted(items, key=lambda pair: _position(lined, *pair))]


def _of_text(lined: Alignment) -> Iterator[tuple[str, Message]]:
    decision = lined.decision
    if stale := list(lined.stale_references()):
        citing, cited = (list(dict.fromkeys(map(owner_of, each))) for each in zip(*stale, strict=True))
        yield citing[0], Doubt.stale_reference(citing=citing, cited=cited)
    if decision.heading.is_draft:
        yield OPENING, Doubt.draft()
    if decision.heading.has_annex:
        yield OPENING, Doubt.annex()
    last = decision.text.page(decision.heading.end) or 0
    if pages := [page for page in decision.text.unread if page <= last]:
        yield OPENING, Doubt.unread_pages(pages=pages)


def _position(lined: Alignment, old: str | None, new: str | None) -> int:
    """A dropped clause comes after the last one before it that is still there."""
    if new is None:
        ids = list(lined.sections)
        before = ids[: ids.index(old)] if old in ids else ids
        new = next((lined.pairs[id] for id in reversed(before) if id in lined.pairs), OPENING)
        return lined.cuts[new].span.start + 1
    return lined.cuts[new].span.start


def _item(heir: Heir, register: Mapping[str, Clause], change: str, old: str | None, new: str | None) -> Item:
    lined = heir.lined
    quote = quote_of(lined.decision, lined.cuts, new) if new else None
    known, above = {new: old for old, new in lined.pairs.items()}, new or ""
    while above and above not in known:
        above = parent_of(above)
    clause = register.get(old or "")
    parts = [id for id in (old or "", f"{old}{TAIL}") if id in lined.pairs]
    runs = [run for id in parts for run in lined.strange(id)]
    doubts = [
        Doubt.other_number(value=token.value, before=was)
        for id in parts
        for passage in lined.found[id]
        for was, token in lined.other_numbers(id, passage)
    ][:5]
    doubts += [Doubt.other_stars()] * any(map(lined.has_other_stars, parts))
    doubts += [Doubt.moved(was=old)] * bool(old and lined.is_moved(old))
    beside = known.get(above, "")
    return Item(
        clause=new or old or "",
        change=change,
        was=old,
        page=quote.page if quote else None,
        words=quote.words if quote else "",
        before=clause.quote.words if clause and clause.quote else None,
        summary=clause and evolve(clause, quote=None),
        new_words=tuple(lined.decision.words(run.start, run.stop) for run in runs),
        rules=tuple(heir.hanging(old) if old else heir.hanging(beside) * (beside in heir.parent.citations)),
        doubts=tuple(doubts),
        applies_to=tuple(heir.scope(old or beside or "-")),
    )
