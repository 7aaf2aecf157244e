"""A trace as steps that a reader can redo with a calculator."""

import re
from collections.abc import Collection, Iterator
from decimal import Decimal

from attrs import define, field, frozen

from sadzobnik.domain.basics.messages import Language, Message, show
from sadzobnik.domain.basics.values import to_day
from sadzobnik.domain.faktura import CENTS
from sadzobnik.domain.trace.phrases import Label, unit_text
from sadzobnik.domain.trace.quantity import Quantity

from .arguments import require, require_language
from .layout import cited, row
from .phrases import Origin, Word

_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " ÷ "}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2}
_SOURCE = re.compile(r"(\w*)(?:\[(.*?)\])?")
# More places than a price has. On an invoice's face such an amount stops at its cents.
_LONG_AMOUNT = 6


@frozen
class Step:
    """One equation, or one leaf with where it was read, above the steps that it uses."""

    text: str
    clauses: tuple[str, ...] = ()
    steps: tuple["Step", ...] = ()
    # A figure's key in its rulebook, which an analyst needs and a customer does not.
    key: str | None = None


def unfold(quantity: Quantity, lang: Language = "en") -> Step:
    return _Unfolding(lang).step(quantity)


def unfold_amount(trace: Quantity, lang: Language = "en") -> Step:
    """A line's trace from before its rounding to cents, which goes without saying."""
    return unfold(trace.args[0] if trace.op == "round" and not _is_step(trace) else trace, lang)


def formula(trace: Quantity, lang: Language = "en") -> str:
    """The arithmetic of a line's amount in brief: `30.5 kW × 33.1939 €/kW`."""
    node = trace.args[0] if trace.op == "round" else trace
    while node.op == "=":
        node = node.args[0]
    return _Unfolding(lang, brief=True).expression(node, []) if node.args else ""


def step_rows(step: Step, depth: int = 0, under: Collection[str] = ()) -> Iterator[str]:
    """As plain text. `under` holds the decisions that the reader already knows to be meant."""
    yield from row(
        f"{step.text} {step.key}" if step.key else step.text, cited(step.clauses, under), depth, equation=True
    )
    for below in step.steps:
        yield from step_rows(below, depth + 1, under)


def explain(quantity: Quantity, lang: Language = "en") -> str:
    require("quantity", quantity, Quantity)
    require_language(lang)
    return "\n".join(step_rows(unfold(quantity, lang)))


def _is_step(node: Quantity) -> bool:
    return bool(node.name or node.clauses or node.vyklad) or not node.args or node.op == "lookup"


@define
class _Unfolding:
    lang: Language
    brief: bool = False
    _seen: set[Quantity] = field(factory=set)

    def step(self, node: Quantity) -> Step:
        head = self._named(node)
        if node.args and node in self._seen:
            return Step(f"{head} ({Word.as_above.text(self.lang)})")
        self._seen.add(node)
        reading = f" [{Word.under_vyklad(name=node.vyklad).text(self.lang)}]" if node.vyklad else ""
        if not node.args:
            origin = f" ← {_origin(node).text(self.lang)}" if node.source else ""
            detail = f" ({node.detail})" if node.detail else ""
            key = node.source if node.op == "figure" else None
            return Step(head + origin + detail + reading, node.clauses, key=key)
        used: list[Quantity] = []
        expression = self.expression(node, used)
        # A count of days or phases has no more to say than the equation does.
        below = [arg for arg in dict.fromkeys(used) if arg.op != "constant" or arg.clauses]
        repeats = node.op in ("=", "lookup") and expression.startswith(head)
        text = expression if repeats else f"{head} = {expression}"
        return Step(text + reading, node.clauses, tuple(map(self.step, below)))

    def expression(self, node: Quantity, used: list[Quantity]) -> str:
        """The operation, with its unnamed operands written out. Adds the others to `used`."""
        if node.op in _SIGNS:
            # Only the first operand may bind as loosely as the operation and still go without brackets.
            least = _BINDING[node.op]
            later = least + (node.op in "-/")
            terms = [self._operand(arg, used, later if n else least) for n, arg in enumerate(node.args)]
            return _SIGNS[node.op].join(terms)
        first, *others = terms = [self._operand(arg, used) for arg in node.args]
        match node.op:
            case "=":
                return first
            case "lookup":
                return Word.lookup(cell=first, keys=others).text(self.lang)
            case "round":
                return f"{Word.round.text(self.lang)}({first}; {-int(node.value.as_tuple().exponent)})"
            case "ceil":
                return f"{Word.ceil.text(self.lang)}({first})"
            case "sqrt":
                return f"√({first})"
        return f"{node.op}({'; '.join(terms)})"

    def _operand(self, node: Quantity, used: list[Quantity], least: int = 0) -> str:
        # In brief, a fee says more as the capacity and the price that make it.
        if _is_step(node) and not (self.brief and node.name is Label.fee and node.op == "*"):
            used.append(node)
            return self._value(node) if self.brief else self._named(node)
        text = self.expression(node, used)
        return f"({text})" if _BINDING.get(node.op, least) < least else text

    def _value(self, node: Quantity) -> str:
        """A computed value without idle zeros, but money with at least its cents."""
        if not node.args or not (node.unit == "EUR" or (self.brief and node.op == "round")):
            return node.text(self.lang)
        whole, _, places = f"{node.value:f}".partition(".")
        places = places.rstrip("0").ljust(CENTS if node.unit == "EUR" else 0, "0")
        is_cut = self.brief and node.unit == "EUR" and len(places) > _LONG_AMOUNT
        number = show(Decimal(f"{whole}.{places[:CENTS] if is_cut else places}"), self.lang) + "…" * is_cut
        return f"{number}\u00a0{unit_text(node.unit, self.lang)}".rstrip()

    def _named(self, node: Quantity) -> str:
        value = self._value(node)
        return f"{node.name.text(self.lang)} {value}" if node.name else value


def _origin(leaf: Quantity) -> Message:
    """Where a value was read, in words."""
    found = _SOURCE.match(leaf.source or "")
    match found.groups() if found and leaf.op != "figure" else None:
        case None:
            return Origin.figure()
        case "readings", str(day):
            return Origin.reading(day=to_day(day))
        case "events", str(index):
            return Origin.event(number=int(index) + 1)
        case "levies" | "vat", _:
            return Origin.levies()
        case "lines", _:
            return Origin.line()
        case "kwh" | "kwh_nt", _:
            return Origin.expected()
    return Origin.contract()
