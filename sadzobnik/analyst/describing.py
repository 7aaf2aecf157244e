"""The kinds of rule and their keys, as the classes declare them."""

from typing import Any

from attrs import NOTHING, frozen

from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.values import one_of
from sadzobnik.reports.layout import row
from sadzobnik.rules.kinds import KINDS
from sadzobnik.rules.reading.place import Wording
from sadzobnik.rules.reading.shapes import keys_of, shape_of

from .phrases import Takes, Word
from .values import shown


@frozen(kw_only=True)
class Key:
    name: str
    takes: str
    # A figure's units, a word's choices, or a count's least and most.
    allowed: tuple[str, ...]
    # "list" or "table" if it takes several.
    many: str | None
    required: bool
    default: Any
    # The keys of a row.
    keys: tuple["Key", ...]

    def lines(self, lang: Language, depth: int = 1) -> list[str]:
        takes = "ratio" if self.allowed == ("",) else "plain_text" if self.takes == "text" else self.takes
        said = Takes[takes](allowed=" – ".join(self.allowed) if takes == "count" else self.allowed)
        said = Takes[f"{self.many}_of"](each=said) if self.many else said
        need = Word.required() if self.required else Word.by_default(value=shown(self.default, lang))
        noted = f" ({need.text(lang)})" if self.required or self.default is not None else ""
        own = row(f"{self.name}{noted}: {said.text(lang)}", depth=depth)
        return own + [line for key in self.keys for line in key.lines(lang, depth + 1)]


@frozen
class Kind:
    name: str
    summary: Wording
    # Such a rule skips a rate that has no RK, whatever its scope.
    needs_rk: bool
    keys: tuple[Key, ...]

    def lines(self, lang: Language) -> list[str]:
        summary = " ".join([self.summary.text(lang), *([Word.needs_rk.text(lang)] if self.needs_rk else [])])
        return [
            self.name,
            *row(summary, depth=1),
            *(line for key in self.keys for line in key.lines(lang, 2)),
        ]


@frozen
class Kinds:
    kinds: tuple[Kind, ...]

    def text(self, lang: Language = "en") -> str:
        blocks = [*(kind.lines(lang) for kind in self.kinds), row(Word.common_keys.text(lang))]
        return "\n\n".join(map("\n".join, blocks))


def kinds(*names: str) -> Kinds:
    """Every kind of rule, or those named."""
    chosen = map(one_of(KINDS), names) if names else KINDS
    return Kinds(tuple(Kind(n, summary_of_kind(n), KINDS[n].NEEDS_RK, keys_in(KINDS[n])) for n in chosen))


def summary_of_kind(name: str) -> Wording:
    english = " ".join((KINDS[name].__doc__ or name).split())
    return Wording(english, KINDS[name].SK)


def keys_in(cls: type) -> tuple[Key, ...]:
    found = []
    for name, field in keys_of(cls).items():
        shape, required = shape_of(field.read), field.default is NOTHING
        key = Key(
            name=name,
            takes=shape.name,
            allowed=shape.allowed,
            many=shape.many or None,
            required=required,
            default=None if required or field.default is False or field.default == () else field.default,
            keys=keys_in(shape.row) if shape.row else (),
        )
        found.append(key)
    return tuple(found)
