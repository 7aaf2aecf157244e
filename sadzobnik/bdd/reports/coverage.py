"""Clause → rule → scenarios, measured from what passing scenarios cited."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.note import unique
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.layout import printable, row

from ..phrases import Tell
from ..running.citations import tagged
from ..running.outcome import Outcome

_SHOWN = 3
_COUNTED = {"enforced": Tell.covered, "in_part": Tell.covered_in_part, "dormant": Tell.covered_dormant}


@frozen
class Entry:
    """A clause that is enforced, whole or in part, or that lies dormant."""

    id: str
    status: str
    summary: dict[Language, str]
    rules: Sequence[str]
    # Those tagged with the clause come first.
    scenarios: Sequence[Outcome]

    @property
    def is_gap(self) -> bool:
        """A dormant clause changes nothing under its decision, so it needs no scenario."""
        return not self.scenarios and self.status != "dormant"


@frozen
class Coverage:
    decisions: dict[str, list[Entry]]
    # A citation or tag that no register has, and where it was met.
    strays: list[tuple[str, str]]
    failed: list[Outcome]

    @property
    def complete(self) -> bool:
        return not self.strays and not any(
            each.is_gap for entries in self.decisions.values() for each in entries
        )


def measure(
    outcomes: Sequence[Outcome], rulebooks: Rulebooks, numbers: Sequence[str], *, only_tagged: bool = False
) -> Coverage:
    citing: dict[str, list[Outcome]] = defaultdict(list)
    for by_tag in (True,) if only_tagged else (True, False):
        for outcome in outcomes:
            claimed = tagged(outcome.tags)
            for citation in outcome.cited:
                if (citation in claimed) == by_tag:
                    citing[citation].append(outcome)
    strays = [(citation, outcome.place) for outcome in outcomes for citation in outcome.strays]
    decisions = {}
    for number in numbers:
        register, rules = rulebooks.register(number), rulebooks.book(number).citations
        strays += [(f"{number} {id}", ", ".join(keys)) for id, keys in rules.items() if id not in register]
        decisions[number] = [
            Entry(
                id,
                c.status,
                {"en": c.text("en"), "sk": c.text("sk")},
                _owners(rules.get(id, ())),
                citing[f"{number} {id}"],
            )
            for id, c in register.items()
            if c.status in _COUNTED
        ]
    others = tuple(f"{each.number} " for each in rulebooks.decisions if each.number not in numbers)
    ours = [(citation, where) for citation, where in strays if not citation.startswith(others)]
    return Coverage(decisions, ours, [outcome for outcome in outcomes if outcome.failure])


def _owners(keys: Sequence[str]) -> tuple[str, ...]:
    """The rules and rates that these keys of a rulebook belong to."""
    return unique([".".join(key.split(".")[:2]) for key in keys])


def coverage_text(coverage: Coverage, lang: Language, *, only_gaps: bool = False) -> str:
    blocks = []
    for number, entries in coverage.decisions.items():
        shown = [entry for entry in entries if entry.is_gap or not only_gaps]
        blocks.append([line for entry in shown for line in _entry(number, entry, lang)])
    blocks.append(
        [Tell.not_counted(where=f"{each.place} {each.name}").text(lang) for each in coverage.failed]
    )
    blocks.append(
        [Tell.stray(citation=citation, where=where).text(lang) for citation, where in coverage.strays]
    )
    blocks.append(
        [
            say(decision=number, **counts).text(lang)
            for number, entries in coverage.decisions.items()
            for status, say in _COUNTED.items()
            if (counts := _counts(entries, status))["clauses"] or status == "enforced"
        ]
    )
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks if block)


def _counts(entries: Sequence[Entry], status: str) -> dict[str, int]:
    covered = [bool(entry.scenarios) for entry in entries if entry.status == status]
    return {"clauses": len(covered), "covered": sum(covered)}


def _entry(number: str, entry: Entry, lang: Language) -> Iterator[str]:
    mark = "✓" if entry.scenarios else "✗" if entry.is_gap else "·"
    status = "" if entry.status == "enforced" else f" ({Tell[entry.status].text(lang)})"
    yield from row(f"{mark} {number} {entry.id}{status}  {entry.summary[lang]}")
    yield from row(f"{Tell.rules.text(lang)}: {', '.join(entry.rules) or '–'}", depth=2)
    for outcome in entry.scenarios[:_SHOWN]:
        yield f"    {outcome.place}  {outcome.name}"
    if (more := len(entry.scenarios) - _SHOWN) > 0:
        yield f"    {Tell.and_more(count=more).text(lang)}"
    if entry.is_gap:
        yield f"    {Tell.gap.text(lang)}"


def coverage_json(coverage: Coverage, lang: Language, *, only_gaps: bool = False) -> dict[str, object]:
    def scenario(outcome: Outcome) -> dict[str, object]:
        return {"file": outcome.path.as_posix(), "line": outcome.line, "name": outcome.name}

    def clause(entry: Entry) -> dict[str, object]:
        found = list(map(scenario, entry.scenarios))
        return {
            "clause": entry.id,
            "status": entry.status,
            "summary": entry.summary[lang],
            "rules": entry.rules,
            "scenarios": found,
        }

    decisions = [
        {
            "number": number,
            "enforced": _counts(entries, "enforced")["clauses"],
            "covered": _counts(entries, "enforced")["covered"],
            "in_part": _counts(entries, "in_part"),
            "dormant": _counts(entries, "dormant"),
            "clauses": [clause(entry) for entry in entries if entry.is_gap or not only_gaps],
        }
        for number, entries in coverage.decisions.items()
    ]
    return {
        "complete": coverage.complete,
        "decisions": decisions,
        "unregistered": [{"citation": citation, "where": where} for citation, where in coverage.strays],
        "failed": list(map(scenario, coverage.failed)),
    }
