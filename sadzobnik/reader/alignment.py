"""A text lined up with a known decision.

Every token of the text is in a passage that is found unchanged, or else in a clause that differs. So is
every passage of the known decision. Nothing else counts as the same.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from attrs import frozen

from sadzobnik.rules.reading.extension import is_under

from .chains import Span, best_chain
from .fingerprint import (
    CANCELLING,
    COLUMN_WORDS,
    OPENING,
    Fingerprint,
    Passage,
    Place,
    Section,
    columns_in,
    stars_in,
)
from .outline import Cut, outline, parent_of
from .pairing import paired
from .text.decision import Decision
from .text.tokens import SLOT, Token, same

_YEAR_OR_DAY = re.compile(r"(19|20)\d\d(-\d\d-\d\d)?")


def occurrences(decision: Decision, passage: Passage, within: range) -> Iterator[Span]:
    for start, end in decision.windows.get(passage.pieces[0], ()):
        if start in within:
            for piece in passage.pieces[1:]:
                if not (end := dict(decision.windows.get(piece, ())).get(end, 0)):
                    break
            if 0 < end <= within.stop:
                yield start, end


@frozen(slots=False, eq=False)
class Alignment:
    decision: Decision
    like: Fingerprint
    cuts: Mapping[str, Cut]
    # From the known ids to those of the text.
    pairs: Mapping[str, str]
    # The year in which the known decision begins, which a text may name in passing.
    year: int | None = None

    @classmethod
    def of(cls, decision: Decision, like: Fingerprint, year: int | None = None) -> "Alignment":
        cuts = outline(decision, like)
        return cls(decision, like, {cut.id: cut for cut in cuts}, paired(decision, cuts, like), year)

    @cached_property
    def sections(self) -> Mapping[str, Section]:
        return {section.id: section for section in self.like.sections}

    @cached_property
    def found(self) -> Mapping[str, Mapping[int, Span]]:
        """For each known clause, where those of its passages are whose words are unchanged."""
        found: dict[str, dict[int, Span]] = {id: {} for id in self.sections}
        for old, new in self.pairs.items():
            passages, span = self.sections[old].passages, self.cuts[new].span
            places = [list(occurrences(self.decision, each, span)) for each in passages]
            # Rows that are worded alike are told apart by the rate that heads them.
            for n in (n for n in range(len(passages)) if self._has_twin(old, n) and (old, n) in self._rates):
                places[n] = [at for at in places[n] if self.rate_before(at[0], new) == self._rates[old, n]]
            found[old] = best_chain(places, [len(each.pieces) for each in passages])
        return found

    def _has_twin(self, old: str, passage: int) -> bool:
        passages = self.sections[old].passages
        return sum(each.pieces == passages[passage].pieces for each in passages) > 1

    @cached_property
    def _rates(self) -> Mapping[tuple[str, int], str]:
        places = (place for each in self.like.places.values() for place in each)
        return {(place.clause, place.passage): place.rate for place in places if place.rate}

    def numbers(self, span: Span) -> list[int]:
        return [n for n in range(*span) if self.decision.tokens[n].key == SLOT]

    def whole(self, id: str) -> range:
        """The tokens of a clause of the text, with those under it."""
        spans = [cut.span for cut in self.cuts.values() if is_under(cut.id, id)]
        return range(spans[0].start, spans[-1].stop) if spans else range(0)

    # --- What differs

    def is_moved(self, old: str) -> bool:
        above = self.pairs.get(parent_of(old)) if "." in old else ""
        return old in self.pairs and above != parent_of(self.pairs[old])

    def is_same(self, old: str) -> bool:
        if old not in self.pairs or self.is_moved(old) or self.strange(old) or self.has_other_stars(old):
            return False
        passages = self.sections[old].passages
        return all(n in self.found[old] and not self.other_numbers(old, n) for n in range(len(passages)))

    def has_other_stars(self, old: str) -> bool:
        """Whether a footnote now hangs on other words. A text may have lost all its stars, though."""
        passages, tokens = self.sections[old].passages, self.decision.tokens
        return self.decision.has_stars and any(
            stars_in(tokens[slice(*span)]) != passages[n].stars for n, span in self.found[old].items()
        )

    def strange(self, old: str) -> list[range]:
        """The runs of the clause's tokens that are in no known passage."""
        span, passages = self.cuts[self.pairs[old]].span, self.sections[old].passages
        known = {n for each in self.found[old].values() for n in range(*each)}
        # A table's head may be printed again on the next page.
        for head in {head for passage in passages for head in passage.needs}:
            for again in occurrences(self.decision, passages[head], span):
                values = [self.decision.tokens[n].value for n in self.numbers(again)]
                known.update(range(*again) if values == list(passages[head].numbers) else ())
        runs: list[range] = []
        for n in (n for n in span if n not in known):
            if runs and runs[-1].stop == n:
                runs[-1] = range(runs[-1].start, n + 1)
            else:
                runs.append(range(n, n + 1))
        return runs

    def other_numbers(self, old: str, passage: int) -> list[tuple[str, Token]]:
        """The numbers of a found passage that have changed, and that no figure is read from."""
        if old in (OPENING, CANCELLING):
            return []
        before = self.sections[old].passages[passage].numbers
        places = self.numbers(self.found[old][passage])
        tokens = [self.decision.tokens[n] for n in places]
        excused = set(self._figures[old, passage])
        for chain in self._references(places):
            was, now = (".".join(values[n] for n in chain) for values in (before, [t.value for t in tokens]))
            if any(
                _names(was, one) and _names(now, other) for one, other in self.pairs.items() if was != now
            ):
                excused.update(chain)
        heading = self.decision.heading
        year = heading.first.year if heading.first else (heading.number or "/").split("/")[1]
        this_year = (str(self.year), str(year))
        return [
            (was, token)
            for n, (was, token) in enumerate(zip(before, tokens, strict=True))
            if n not in excused and not _is_same(was, token) and (was, token.value) != this_year
        ]

    def stale_references(self) -> Iterator[tuple[str, str]]:
        """Each clause of the text that cites a renumbered one by its old number, with that number."""
        for old, found in self.found.items():
            for passage, span in found.items():
                before, places = self.sections[old].passages[passage].numbers, self.numbers(span)
                for chain in self._references(places):
                    was = ".".join(before[n] for n in chain)
                    is_kept = was == ".".join(self.decision.tokens[places[n]].value for n in chain)
                    if is_kept and "." in was and self.pairs.get(was, was) != was:
                        yield self.pairs[old], was

    def _references(self, places: Sequence[int]) -> list[list[int]]:
        """The numbers of a passage that cite a clause together: "časti A. článku I. písm. r)"."""
        chains: list[list[int]] = []
        for n, at in enumerate(places):
            token = self.decision.tokens[at]
            if token.refers and chains and chains[-1][-1] == n - 1 and at - places[n - 1] == 2:
                chains[-1].append(n)
            elif token.refers or token.value.count(".") > 1:
                chains.append([n])
        return chains

    @cached_property
    def _figures(self) -> Mapping[tuple[str, int], set[int]]:
        held: dict[tuple[str, int], set[int]] = defaultdict(set)
        for place in (place for places in self.like.places.values() for place in places):
            held[place.clause, place.passage].update(range(place.number, place.number + place.width))
        return held

    # --- Where a figure is

    def at(self, place: Place) -> list[int] | None:
        """The tokens in a figure's place, if all that gives them their meaning is unchanged."""
        old, found = place.clause, self.found[place.clause]
        # Under another heading only the rate's name can vouch for a figure.
        if (self.is_moved(old) and not place.rate) or not self.is_firm(old, place.passage):
            return None
        if not self.is_headed(old, place.passage):
            return None
        if not place.rate and self._has_twin(old, place.passage) and not self.is_same(old):
            return None
        span = found[place.passage]
        at = self.numbers(span)[place.number : place.number + place.width]
        return at if not place.rate or place.rate == self.rate_before(at[0], self.pairs[old]) else None

    def is_headed(self, old: str, row: int) -> bool:
        """Whether a row stands under columns that hold what the known ones held, in the same units."""
        passages, found, tokens = self.sections[old].passages, self.found[old], self.decision.tokens
        if not (needs := passages[row].needs):
            return True
        runs = [run for run in self.strange(old) if run.start < found[row][0]]
        if all(self.is_firm(old, n) for n in needs):
            # New words since the head may be another head, unless they are a new rate's row.
            words = [[tokens[n] for n in run] for run in runs if run.start > found[needs[0]][0]]
            return not any(
                t.key in COLUMN_WORDS or (t.key == "€" and not run[0].rate) for run in words for t in run
            )
        # A head that is worded or laid out anew lies between the known passages before it and the first row.
        rows = [n for n in found if passages[n].needs == needs and not passages[n].columns]
        start = max((end for n, (_, end) in found.items() if n < needs[0]), default=None)
        first = found[min(rows, default=row)][0]
        head = tokens[start or self.cuts[self.pairs[old]].span.start : first]
        known, columns = [each for n in needs for each in passages[n].columns], list(columns_in(head))
        if not any(unit in known for unit in ("€/kwh", "€/mwh")) and "€/kwh" in columns:
            columns.remove("€/kwh")
        words_alike = [each for each in known if "€" not in each] == [
            each for each in columns if "€" not in each
        ]
        units_alike = [each for each in known if "€" in each] == [each for each in columns if "€" in each]
        is_plain = not any(columns_in(tokens[run.start : run.stop]) for run in runs if run.start > first)
        return words_alike and units_alike and is_plain and any("€" in each for each in known)

    def rate_before(self, token: int, id: str) -> str:
        return rate_before(self.decision, self.cuts, token, id)

    def is_firm(self, old: str, passage: int) -> bool:
        """Whether a passage is found with its other numbers, and nothing new runs on into it."""
        if (span := self.found[old].get(passage)) is None:
            return False
        if any(
            not (token.refers or _YEAR_OR_DAY.fullmatch(was))
            for was, token in self.other_numbers(old, passage)
        ):
            return False
        for run in self.strange(old):
            for edge in {run.start, run.stop} & set(span):
                before, after = self.decision.tokens[edge - 1 : edge + 1]
                cells = [token.key in (SLOT, "-", "x") for token in (before, after)]
                is_apart = "." in after.gap or (after.starts_line and (after.capital or before.key == SLOT))
                if (
                    all(cells)
                    or not (is_apart or re.search(r"[,:;\]\n]\W*\n", after.gap))
                    or after.key == "€"
                ):
                    return False
        return True


def rate_before(decision: Decision, cuts: Mapping[str, Cut], token: int, id: str) -> str:
    """The rate last named before a token, in its clause or else in the one above."""
    above = cuts[parent_of(id)].span if parent_of(id) in cuts else range(0)
    places = [*above, *range(cuts[id].span.start, token)]
    return next((decision.tokens[n].rate for n in reversed(places) if decision.tokens[n].rate), "")


def _is_same(was: str, token: Token) -> bool:
    # As numbers, 2.1 and 2.10 would be one clause.
    return was == token.value or (not token.refers and same(was, token.value))


def _names(reference: str, id: str) -> bool:
    return reference == id or ("." in reference and id.endswith(f".{reference}"))
