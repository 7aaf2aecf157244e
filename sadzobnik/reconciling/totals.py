"""An invoice's own totals, told apart from its charges and checked against them."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate

from attrs import define, field

from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.trace.phrases import Code

from .billed import BilledLine
from .charge_names import Named, named


@define
class Sorted:
    charges: list[BilledLine] = field(factory=list)
    totals: list[BilledLine] = field(factory=list)
    wrong: list[BilledLine] = field(factory=list)
    with_hidden_vat: list[BilledLine] = field(factory=list)


def sorted_out(lines: Sequence[BilledLine], declared: Sequence[Code]) -> Sorted:
    names = [named(line.name, declared) for line in lines]
    with exactly():
        # "Straty spolu" is the charge itself, unless it sums other lines.
        plain = {name.code for name in names if not name.is_total}
        sums = _Sums(lines, names, [not name.is_total for name in names])
        is_charge = [
            not name.is_total
            or (name.code is not None and name.code not in plain and not sums.explain(place))
            for place, name in enumerate(names)
        ]
        sums, found = _Sums(lines, names, is_charge), Sorted()
        shows_vat = any(name.code is Code.dph for name in names)
        for place, (line, name) in enumerate(zip(lines, names, strict=True)):
            if is_charge[place]:
                found.charges.append(line)
            elif sums.explain(place):
                found.totals.append(line)
            else:
                (found.with_hidden_vat if name.with_vat and not shows_vat else found.wrong).append(line)
    return found


class _Sums:
    """The running sums of the charges, with VAT and without."""

    def __init__(self, lines: Sequence[BilledLine], names: Sequence[Named], counted: Sequence[bool]) -> None:
        self.lines, self.names = lines, names
        amounts = [(count and line.amount) or Decimal(0) for line, count in zip(lines, counted, strict=True)]
        net = [amount * (name.code is not Code.dph) for amount, name in zip(amounts, names, strict=True)]
        self.running = [list(accumulate(each, initial=Decimal(0))) for each in (amounts, net)]
        self.reached = [set(each) for each in self.running]
        self.of_code: dict[Code | None, Decimal] = {}
        for amount, name in zip(amounts, names, strict=True):
            self.of_code[name.code] = self.of_code.get(name.code, 0) + amount

    def explain(self, place: int) -> bool:
        """Whether a total is that of a run of lines just above or below it, or of one charge throughout."""
        amount, code = self.lines[place].amount or Decimal(0), self.names[place].code
        return (code is not None and self.of_code[code] == amount) or any(
            reached & {running[place] - amount, running[place] + amount}
            for running, reached in zip(self.running, self.reached, strict=True)
        )
