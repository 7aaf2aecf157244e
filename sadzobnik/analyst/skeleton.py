"""A new rulebook to fill in, laid out like a known one."""

from collections.abc import Iterator
from itertools import groupby

from attrs import frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.rulebook_sources import BLANK
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reader.writing import commented, dotted, quoted
from sadzobnik.rules.reading.rulebook import Rulebook

from .phrases import Hint
from .values import Steps, ids, is_tariff, leaves, settings, tariffs


@frozen
class Skeleton:
    like: Rulebook

    def text(self, lang: Language = "en") -> str:
        """The TOML, with comments in that language."""
        parent = self.like.rozhodnutie
        lines = [
            *(f"# {hint(blank=BLANK, number=parent.number).text(lang)}" for hint in (Hint.fill, Hint.delete)),
            _line("number", BLANK, Hint.number.text(lang)),
            _line("extends", parent.number, Hint.extends.text(lang)),
            _line("from", BLANK, Hint.first_day.text(lang)),
            _line("to", BLANK, Hint.last_day.text(lang)),
            f"# {Hint.optional.text(lang)}",
            _optional("cancels", quoted(parent.number), Hint.cancels.text(lang)),
            _optional("sustava", quoted(BLANK), Hint.sustava(sustava=parent.sustava).text(lang)),
            _optional("operator", quoted(BLANK), Hint.operator(operator=parent.operator).text(lang)),
            _optional("remove", f"[{quoted(f'sadzby.{BLANK}')}]", Hint.remove.text(lang)),
        ]
        for entry, found in groupby(tariffs(self.like), lambda each: each[0][:2]):
            prices = dict(found)
            lines += ["", f"[{dotted(entry)}]"]
            lines += [
                _figure(steps[2:], price, lang) for steps, price in prices.items() if not _in_row(steps)
            ]
            for key in dict.fromkeys(str(steps[2]) for steps in prices if _in_row(steps)):
                lines += self._rows(str(entry[1]), key, lang)
        return "\n".join(lines) + "\n"

    def _rows(self, name: str, key: str, lang: Language) -> Iterator[str]:
        """An heir replaces a list whole, so a row also repeats what is no price, and its own clauses."""
        rule = self.like.rules[name]
        for row in settings(rule)[key]:
            yield from (f"# {Hint.row.text(lang)}", f"[[{dotted(('rules', name, key))}]]")
            for steps, figure in leaves(row, ()):
                if figure.clauses == rule.clauses[:1]:
                    yield _figure(steps, figure, lang)
                else:
                    yield _figure((*steps, "value"), figure, lang)
                    yield _line(dotted((*steps, "clause")), ids(figure.clauses)[0], "")


def skeleton(number: str, rulebooks: Rulebooks | None = None) -> Skeleton:
    """An heir of that decision, with each price a blank beside its clause and its present value."""
    return Skeleton((rulebooks or Rulebooks.load()).book(number))


def _in_row(steps: Steps) -> bool:
    return any(isinstance(step, int) for step in steps)


def _figure(steps: Steps, figure: Quantity, lang: Language) -> str:
    # With no mark between thousands, so that it can be copied into the blank.
    number = f"{figure.value:f}"
    if not is_tariff(figure):
        return _line(dotted(steps), f"{number} {figure.unit}", ids(figure.clauses)[0])
    was = Hint.was(clause=ids(figure.clauses)[0], value=number.replace(".", "," if lang == "sk" else "."))
    return _line(dotted(steps), f"{BLANK} {figure.unit}", was.text(lang))


def _line(key: str, value: str, comment: str) -> str:
    return commented(f"{key} = {quoted(value)}", comment)


def _optional(key: str, written: str, comment: str) -> str:
    return commented(f"# {key} = {written}", comment)
