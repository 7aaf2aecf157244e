"""A proposal as a rulebook, in which each figure says where it was found."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from itertools import groupby
from typing import Any

from attrs import field, frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.files.rulebook_sources import BLANK
from sadzobnik.reports.layout import printable
from sadzobnik.rules.reading.extension import renumber
from sadzobnik.rules.reading.review import OPEN

from .figures import Steps, as_list, entries, key_of, lowered
from .heir import DROPPED
from .phrases import Change, Note
from .placing import Reading
from .proposal import Proposal
from .rates import losses_rule
from .review import Item
from .templates import quote_of
from .text.tokens import same

_COMMENTS_AT, _WIDTH, _LONGEST_TEXT = 48, 108, 500


@frozen
class Answers:
    """What a person has decided, as the workbench gathers it."""

    # By the key of a blank, or of the heading.
    values: Mapping[str, str] = field(factory=dict)
    # By the item's place in the review.
    verdicts: Mapping[int, str] = field(factory=dict)
    # Further rates and rules to drop, by their keys.
    removed: Sequence[str] = ()


def written(proposal: Proposal, lang: Language = "en", answers: Answers | None = None) -> str:
    return "\n".join(_Writer(proposal, lang, answers or Answers()).lines()) + "\n"


def where(reading: Reading, lang: Language) -> str:
    return (Note.on_page if reading.page else Note.in_clause)(clause=reading.clause, page=reading.page).text(
        lang
    )


@frozen
class _Writer:
    proposal: Proposal
    lang: Language
    answers: Answers

    def lines(self) -> Iterator[str]:
        proposal, heir = self.proposal, self.proposal.heir
        yield from _comment(Note.read_from(like=proposal.like, blank=BLANK).text(self.lang))
        for key, value in proposal.heading.items():
            yield f"{key} = {_value(self.answers.values.get(key) or value or BLANK)}"
        dropped = [renumber(id, heir.moves) for id in heir.dropped]
        summaries = [DROPPED if id.startswith(DROPPED) else id for id in dropped]
        gone = [*heir.removed, *self.answers.removed, *(f"register.{id}" for id in summaries)]
        if gone:
            yield from ("remove = [", *(f"  {_value(key)}," for key in dict.fromkeys(gone)), "]")
        if proposal.review:
            yield from ("", *_comment(Note.how_to_settle.text(self.lang)))
        for n, item in enumerate(proposal.review):
            yield from self._item(item, self.answers.verdicts.get(n, OPEN))
        yield from _table("renumbered", [f"{_value(old)} = {_value(new)}" for old, new in heir.moves.items()])
        readings: dict[Steps, list[Reading]] = {}
        for each in proposal.readings:
            readings.setdefault(each.sought.steps[:2], []).append(each)
        for steps, entry in entries(heir.parent):
            if not heir.is_removed(key_of(steps)) and key_of(steps) not in self.answers.removed:
                yield from _table(dotted(steps), list(self._entry(steps, entry, readings.get(steps, []))))
        yield from self._new_rates(readings)
        yield from self._summaries()

    def _item(self, item: Item, verdict: str) -> Iterator[str]:
        said = [Change[item.change](like=self.proposal.like, was=item.was_name), *item.doubts]
        said += [Note.page(page=item.page)] * bool(item.page)
        said += [Note.before(words=item.before or item.summary)] * bool(item.before or item.summary)
        said += [Note.new_words(words=" […] ".join(item.new_words))] * (
            item.new_words not in ((), (item.words,))
        )
        said += [Note.whole(words=item.words)] * (
            abridged(item.words) != item.words and item.change != "figure"
        )
        said += [Note.removed(keys=item.removed)] * bool(item.removed)
        yield from ("", "[[review]]", *(line for each in said for line in _comment(each.text(self.lang))))
        keys = {
            "clause": item.clause,
            "change": item.change,
            "words": abridged(item.words),
            "rules": item.rules,
        }
        yield from (f"{key} = {_value(value)}" for key, value in keys.items() if value)
        if blanks := [key for key in item.blanks if "[" not in key and not key.endswith(".bands")]:
            yield f"figures = {_value(blanks)}"
        yield from (f"applies_to = {_value(item.applies_to)}", f"settled = {_value(verdict)}")

    def _entry(self, steps: Steps, entry: Mapping[str, Any], readings: Sequence[Reading]) -> Iterator[str]:
        heir = self.proposal.heir
        cited = dict(heir.citations(steps, entry))
        if entry.get("kind") == "losses" and (own_losses := self._with_own_losses()):
            yield f"except = {_value([*as_list(entry.get('except')), *own_losses])}"
        if steps[0] == "abolished":
            yield f"becomes = {_value(entry['becomes'])}"
        for name, group in groupby(readings, lambda each: each.sought.steps[2]):
            own = list(group)
            if not any(each.is_read for each in own):
                continue
            if len(own[0].sought.steps) > 3 and isinstance(own[0].sought.steps[3], int):
                yield from self._rows(str(name), entry[str(name).lower()], own, as_list(entry["clause"])[0])
                continue
            # A table that a person found unchanged is inherited.
            if own[0].sought.is_band and own[0].sought.key in self.answers.values:
                continue
            for each in (each for each in own if each.is_read):
                place = each.sought.steps
                # A figure that gets another clause is written as a table.
                key = dotted([*place[2:], *["value"] * ((*place, "clause") in cited)])
                yield commented(f"{key} = {self._figure(each)}", self._source(each))
        yield from (f"{dotted(place[2:])} = {_value(ids)}" for place, ids in cited.items())

    def _rows(
        self, name: str, rows: Sequence[Any], readings: Sequence[Reading], clause: str
    ) -> Iterator[str]:
        """An heir replaces a list whole, so a row also repeats what is no figure."""
        heir, by_steps = self.proposal.heir, {each.sought.steps[3:]: each for each in readings}

        def cell(value: Any, steps: Steps) -> str:
            if steps and str(steps[-1]).lower().endswith("clause"):
                return _value(heir.cite(value, as_list(heir.cite(clause, BLANK))[0]))
            if steps in by_steps and isinstance(value, Mapping) and "clause" in lowered(value):
                own = cell(lowered(value)["clause"], ("clause",))
                return f"{{ value = {self._figure(by_steps[steps])}, clause = {own} }}"
            if steps in by_steps:
                return self._figure(by_steps[steps])
            if isinstance(value, Mapping):
                cells = (f"{dotted([key])} = {cell(item, (*steps, key))}" for key, item in value.items())
                return f"{{ {', '.join(cells)} }}"
            if isinstance(value, list):
                return f"[{', '.join(cell(item, (*steps, n)) for n, item in enumerate(value))}]"
            return _value(value)

        yield f"{name} = ["
        for n, group in groupby(readings, lambda each: each.sought.steps[3]):
            own = list(group)
            row = dict.fromkeys(each.sought.steps[4] for each in own) if name == "bands" else rows[int(n)]
            blank = next((each for each in own if each.value is None), None)
            yield commented(f"  {cell(row, (n,))},", self._source(blank or own[0]))
        yield "]"

    def _figure(self, reading: Reading) -> str:
        sought = reading.sought
        value = reading.value or self.answers.values.get(sought.key) or BLANK
        is_bare = (sought.kind == "day" and reading.value) or (
            not sought.unit and re.fullmatch(r"(0|[1-9]\d*)(\.\d+)?", value, re.ASCII)
        )
        return value if is_bare else _value(f"{value} {sought.unit}".strip())

    def _source(self, reading: Reading) -> str:
        sought = reading.sought
        if reading.value is not None:
            is_same = same(reading.value, sought.value) or not sought.value
            return where(reading, self.lang) + (
                "" if is_same else Note.was(value=sought.value).text(self.lang)
            )
        say = (
            Note.typed
            if sought.key in self.answers.values
            else Note.perhaps
            if reading.perhaps
            else Note.blank
        )
        return say(clause=reading.clause or "?", value=reading.perhaps, before=sought.value or "–").text(
            self.lang
        )

    def _new_rates(self, readings: Mapping[Steps, Sequence[Reading]]) -> Iterator[str]:
        rates = self.proposal.heir.parent.rozhodnutie.sadzby
        for rate in self.proposal.came:
            steps, like = ("sadzby", rate.name), rates.get(rate.like or "")
            lines = [f"clause = {_value(rate.clause)}", f"level = {_value(like.level if like else BLANK)}"]
            lines += ["household = true"] * (like.household if like else rate.name.startswith("D"))
            for each in readings.get(steps, ()):
                lines.append(
                    commented(
                        f"{dotted(each.sought.steps[2:])} = {self._figure(each)}", where(each, self.lang)
                    )
                )
            if not like:
                lines += [
                    f'distribucia = "{BLANK} EUR/kWh"',
                    commented(f'pristup = "{BLANK}"', Note.fee.text(self.lang)),
                ]
            yield from _table(dotted(steps), lines)
            for each in readings.get(("rules", losses_rule(rate.name)), ()):
                keys = {"kind": "losses", "clause": rate.clause, "applies_to": [rate.name]}
                lines = [f"{key} = {_value(value)}" for key, value in keys.items()]
                price = commented(f"price = {self._figure(each)}", self._source(each))
                yield from _table(dotted(each.sought.steps[:2]), [*lines, price])

    def _with_own_losses(self) -> list[str]:
        came = self.proposal.came
        return [rate.name for rate in came if any(each.sought.steps[0] == "rules" for each in rate.readings)]

    def _summaries(self) -> Iterator[str]:
        """A summary may state a limit that has changed, so the clause's words take its place."""
        proposal, lined = self.proposal, self.proposal.heir.lined
        known = {new: proposal.register.get(old) for old, new in lined.pairs.items()}
        reworded = {item.clause for item in proposal.review if item.change == "reworded"}
        stale = {}
        for each in proposal.readings:
            clause = known.get(each.clause)
            if not clause or not each.value or same(each.value, each.sought.value) or each.clause in reworded:
                continue
            if not each.sought.is_price or each.sought.value in clause.summary.en:
                stale[each.clause] = clause
        for id, clause in stale.items():
            lines = [f"sk = {_value(abridged(quote_of(lined.decision, lined.cuts, id).words))}"]
            lines += [f"status = {_value(clause.status)}"]
            lines += [
                f"why.{lang} = {_value(getattr(clause.why, lang))}" for lang in ("en", "sk") if clause.why
            ]
            yield from _table(dotted(["register", id]), lines)


def abridged(words: str) -> str:
    """As long as a rulebook lets a text be."""
    return textwrap.shorten(printable(words), _LONGEST_TEXT, placeholder=" […]")


def _table(name: str, lines: list[str]) -> list[str]:
    return ["", f"[{name}]", *lines] if lines else []


def _comment(text: str) -> list[str]:
    return [f"# {line}" for each in text.split("\n") for line in textwrap.wrap(printable(each), _WIDTH)]


def commented(statement: str, comment: str) -> str:
    return f"{statement:<{_COMMENTS_AT}} # {printable(comment)}" if comment else statement


def dotted(steps: Iterable[str | int]) -> str:
    return ".".join(
        step if re.fullmatch(r"[\w-]+", step, re.ASCII) else quoted(step) for step in map(str, steps)
    )


def quoted(text: str) -> str:
    # TOML reads JSON's escapes, but not its halves of a character.
    return json.dumps(text if text.isprintable() else printable(text), ensure_ascii=False)


def _value(value: object) -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, str):
        return quoted(value)
    return value.isoformat() if isinstance(value, date) else str(value).lower()
