"""One decision as a price list, with its corrections and its rules."""

from collections.abc import Iterator, Mapping
from datetime import date
from itertools import groupby
from typing import Any

from attrs import field, frozen

from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.contract.questions import Rule
from sadzobnik.domain.sadzba import Sadzba
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reader import quoting
from sadzobnik.reports.layout import RULE, row, table
from sadzobnik.rules.charges.energy import Losses
from sadzobnik.rules.reading.place import Figure, Wording
from sadzobnik.rules.reading.register import Quote
from sadzobnik.rules.reading.rulebook import Rulebook

from .describing import summary_of_kind
from .phrases import Price, Word
from .shelf import Summary, summary_of
from .values import flattened, ids, kind_of, rates_under, settings, shown


@frozen
class ListedRate:
    name: str
    level: str
    household: bool
    clauses: tuple[str, ...]
    # By the rate's own keys, and `straty` from the rule on losses that applies to it.
    prices: Mapping[str, Quantity]


@frozen
class Abolition:
    name: str
    becomes: str
    since: date
    clauses: tuple[str, ...]


@frozen
class ListedRule:
    name: str
    kind: str
    summary: Wording
    clauses: tuple[str, ...]
    sadzby: tuple[str, ...]
    keys: Mapping[str, Any]


@frozen
class PriceList:
    decision: Summary
    sadzby: tuple[ListedRate, ...]
    abolished: tuple[Abolition, ...]
    corrections: tuple[Figure, ...]
    rules: tuple[ListedRule, ...]
    # The clauses that all these cite, if the decision's text lies beside its rulebook.
    quotes: Mapping[str, Quote] = field(factory=dict)

    def text(self, lang: Language = "en") -> str:
        sections = {
            Word.rates: [line for rate in self.sadzby for line in _rate_lines(rate, lang)],
            Word.abolished: [line for each in self.abolished for line in _abolition_lines(each, lang)],
            Word.corrections: list(correction_lines(self.corrections, lang)),
            Word.rules: [line for rule in self.rules for line in _rule_lines(rule, lang)],
            Word.quotes: [
                line for id, quote in self.quotes.items() for line in row(f"{id}: {quote.text(lang)}")
            ],
        }
        return "\n".join([*self.decision.lines(lang), *headed(sections, lang)])


def price_list(number: str, rulebooks: Rulebooks | None = None, *, sadzba: str | None = None) -> PriceList:
    """All that a decision says, or only what concerns one rate."""
    known = rulebooks or Rulebooks.load()
    book = known.book(number)
    decision = book.rozhodnutie
    rates = list(decision.sadzby.values()) if sadzba is None else [decision.sadzba(sadzba)]
    rules = [rule for rule in book.rules.values() if sadzba is None or rule in rates[0].rules]
    keys = (*(f"sadzby.{rate.name}." for rate in rates), *(f"rules.{rule.name}." for rule in rules))
    return PriceList(
        summary_of(book, known),
        tuple(map(_listed_rate, rates)),
        tuple(
            Abolition(old, new.sadzba, new.since, new.clauses)
            for old, new in decision.successors.items()
            if decision.sadzby[new.sadzba] in rates
        ),
        tuple(figure for figure in book.figures if figure.evidence and figure.key.startswith(keys)),
        tuple(_listed_rule(rule, book) for rule in rules),
        {
            id: clause.quote
            for id, clause in quoting(known).quoted(decision.number).items()
            if clause.quote and any(key.startswith(keys) for key in book.citations.get(id, ()))
        },
    )


def _listed_rate(rate: Sadzba) -> ListedRate:
    prices = {key: value for key, value in settings(rate).items() if isinstance(value, Quantity)}
    if rate.distribucia:
        prices["straty"] = rate.one(Losses).price
    in_order = {name: prices[name] for name in Price.__members__ if name in prices}
    return ListedRate(rate.name, rate.level, rate.household, rate.clauses, in_order)


def _listed_rule(rule: Rule, book: Rulebook) -> ListedRule:
    kind = kind_of(rule)
    return ListedRule(
        rule.name, kind, summary_of_kind(kind), rule.clauses, rates_under(rule, book), settings(rule)
    )


# --- As text


def headed(sections: Mapping[Word, list[str]], lang: Language) -> Iterator[str]:
    """The sections that hold something, each under its heading."""
    for heading, lines in sections.items():
        if lines:
            yield from ("", heading.text(lang), RULE, *(lines if lines[-1] else lines[:-1]))


def correction_lines(figures: tuple[Figure, ...], lang: Language) -> Iterator[str]:
    for evidence, group in groupby(figures, lambda figure: figure.evidence):
        for figure in group:
            say = Word.corrected if figure.printed else Word.supplied
            said = say(key=figure.key, value=figure.quantity, printed=figure.printed)
            yield from row(said.text(lang), _cited(figure.quantity.clauses))
        yield from row(show(evidence, lang), depth=2)


def _cited(clauses: tuple[str, ...]) -> str:
    return ", ".join(ids(clauses))


def _rate_lines(rate: ListedRate, lang: Language) -> Iterator[str]:
    group = (Word.household if rate.household else Word.business).text(lang)
    yield from row(f"{rate.name} ({rate.level}, {group})", _cited(rate.clauses))
    for key, price in rate.prices.items():
        label = Word.in_vt if key == "distribucia" and "distribucia_nt" in rate.prices else Price[key]
        number, _, unit = price.text(lang).rpartition("\u00a0")
        # With the key under which a later rulebook changes the price.
        columns = f"{label.text(lang):<26}{number:>10} {unit:<12}{price.source}"
        yield from row(columns, _cited(price.clauses), depth=1)
    yield ""


def _abolition_lines(each: Abolition, lang: Language) -> list[str]:
    return row(Word.becomes(old=each.name, new=each.becomes, day=each.since).text(lang), _cited(each.clauses))


def _rule_lines(rule: ListedRule, lang: Language) -> Iterator[str]:
    yield from row(f"{rule.name} ({rule.kind})", _cited(rule.clauses))
    yield from row(rule.summary.text(lang), depth=1)
    yield from row((Word.with_rates(names=rule.sadzby) if rule.sadzby else Word.no_rates).text(lang), depth=1)
    for name, value in rule.keys.items():
        if isinstance(value, list):
            yield from row(f"{name}:", depth=1)
            yield from _table_lines(value, lang)
            continue
        for key, item in flattened(value, name):
            own = isinstance(item, Quantity) and item.clauses != rule.clauses[:1]
            yield from row(f"{key} = {shown(item, lang)}", _cited(item.clauses) if own else "", depth=1)
    yield ""


def _table_lines(rows: list[dict[str, Any]], lang: Language) -> list[str]:
    """A key that holds several cells, as a row of no-load losses does, takes a column for each."""
    names = dict.fromkeys(name for each in sorted(rows, key=len, reverse=True) for name in each)
    cells = [[cell for name in names for cell in _cells(name, each.get(name), lang)] for each in rows]
    heading = [name for name, _ in cells[0]]
    return table([heading, *([text for _, text in each] for each in cells)], range(len(heading)), depth=2)


def _cells(name: str, value: object, lang: Language) -> list[tuple[str, str]]:
    if isinstance(value, tuple) and all(item is None or isinstance(item, Quantity) for item in value):
        return [(f"{name}[{n}]", shown(item and item.value, lang)) for n, item in enumerate(value)]
    return [(name, shown(value, lang))]
