"""Which rule of one decision does the work of which rule of another, whatever their names."""

from collections.abc import Iterator

from sadzobnik.domain.contract.questions import Rule
from sadzobnik.rules.reading.rulebook import Rulebook

from .values import is_price, leaves, rates_under, settings

# Rules of one kind that differ in one of these are about different things.
_SUBJECTS = ("from_months", "what", "equipment", "feed_in", "holds", "fact", "code")
# Rules of one kind that share none of the words under one of these are, too.
_LISTS = ("charges", "exempt", "due")


def matched(old: Rulebook, new: Rulebook) -> Iterator[tuple[str, str]]:
    """Pairs of names. A price that was split between rules, or merged into one, is in several pairs."""
    shared = old.rozhodnutie.sadzby.keys() & new.rozhodnutie.sadzby.keys()
    ranked = []
    for one in old.rules.values():
        for other in (other for other in new.rules.values() if _does_the_same(one, other)):
            before, after = _reach(one, old), _reach(other, new)
            same_rates = len(shared & before & after)
            # Where they have no rate in common, a voltage level or being for households will do.
            groups = len(before & after - shared)
            if same_rates or groups or one.name == other.name:
                alike = sum(settings(other).get(key) == value for key, value in settings(one).items())
                rank = one.name == other.name, same_rates, groups, alike
                ranked.append((rank, one.name, other.name, same_rates and _is_priced(other)))
    olds, news = set[str](), set[str]()
    for _, name, successor, is_shared in sorted(ranked, key=lambda each: each[0], reverse=True):
        if is_shared or not (name in olds or successor in news):
            olds.add(name)
            news.add(successor)
            yield name, successor


def _does_the_same(one: Rule, other: Rule) -> bool:
    code = getattr(one, "CODE", None)
    if type(one) is not type(other):
        return one.name == other.name or (code is not None and code is getattr(other, "CODE", None))
    before, after = settings(one), settings(other)
    lists = [{word for key in _LISTS for word in each.get(key, ())} for each in (before, after)]
    is_alike = all(before.get(key) == after.get(key) for key in _SUBJECTS) and bool(
        lists[0] & lists[1] or not any(lists)
    )
    return is_alike or one.name == other.name


def _reach(rule: Rule, book: Rulebook) -> set[str]:
    rates = [book.rozhodnutie.sadzby[name] for name in rates_under(rule, book)]
    return {rate.name for rate in rates} | {"household" if rate.household else rate.level for rate in rates}


def _is_priced(rule: Rule) -> bool:
    return any(is_price(value) for _, value in leaves(settings(rule), ()))
