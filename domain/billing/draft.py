"""An invoice while its lines are being gathered."""

from collections.abc import Sequence
from functools import partial
from operator import attrgetter

from msgspec import Struct, field

from ..basics.period import Period
from ..contract.terms import Terms
from ..faktura import Faktura, Line
from ..trace.note import Alert, Note, unique
from ..trace.phrases import Code
from ..trace.quantity import Quantity
from ..vyklad import Vyklad
from .due import Due
from .phrases import Remark
from .questions import BillingCycle, Charge
from .runs import runs, said_by
from .stretch import Stretch

_PLACE = attrgetter("code.place")
_COMES_TO_ZERO = Remark.comes_to_zero()


class Draft(Struct):
    lines: list[Line] = field(default_factory=list)
    vat: list[Line] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def add(
        self, code: Code, period: Period, found: Due | Note, cited: tuple[str, ...] | None = None
    ) -> None:
        """A line, or the reason why there is none. `cited` are clauses that confirm the charge."""
        if type(found) is not Due:
            kind = Alert if type(found) is Alert else Note
            self.notes.append(kind(found.message, found.clauses, found.trace, code, found.vyklad))
        elif (line := found.line(code, period, cited)).trace.value:
            self.lines.append(line)
        else:
            self.notes.append(Note(_COMES_TO_ZERO, line.clauses, (line.trace,), code))

    def add_charges(self, stretches: Sequence[Stretch]) -> None:
        """Every charge but the monthly ones."""
        if len(stretches) == 1:
            return self._add_each(stretches[0].terms.sadzba.all(Charge), stretches[0])
        for code in {charge.CODE: None for each in stretches for charge in each.terms.sadzba.all(Charge)}:
            self.add_runs(code, stretches)
        return None

    def add_runs(self, code: Code, stretches: Sequence[Stretch]) -> None:
        """One charge, with a line for each run of stretches in which nothing that it depends on changes."""
        for run in charged_runs(code, stretches):
            if isinstance(charge := run.terms.sadzba.charges.get(code), Charge):
                self._add_each([charge], run)

    def _add_each(self, charges: Sequence[Charge], run: Stretch) -> None:
        period, exemptions, citations = run.period, run.plan.exemptions, run.plan.citations
        for charge in charges:
            code = charge.CODE
            for found in [exemptions[code]] if code in exemptions else charge.charge(run):
                self.add(code, period, found, citations.get(code) if citations else None)

    def issue(
        self, id: str, period: Period, terms: Sequence[Terms], declared: tuple[Code, ...] = ()
    ) -> Faktura:
        lines, first = self.lines, terms[0]
        lines.sort(key=_PLACE)
        notes = (
            self.notes if len(terms) == 1 and (period.to - period.from_).days < 31 else distinct(self.notes)
        )
        decisions: tuple[str, ...] = (first.rozhodnutie.number,)
        sadzby: tuple[str, ...] = (first.sadzba.name,)
        if len(terms) > 1:
            decisions = unique([each.rozhodnutie.number for each in terms])
            sadzby = unique([each.sadzba.name for each in terms])
        vyklad, basis = relied_on(first.zmluva.vyklad, lines, notes), first.sadzba.one(BillingCycle).clauses
        return Faktura(
            id,
            period,
            decisions,
            sadzby,
            tuple(lines),
            tuple(notes),
            vyklad,
            basis,
            tuple(self.vat),
            declared,
        )


def charged_runs(code: Code, stretches: Sequence[Stretch]) -> Sequence[Stretch]:
    """The stretches, joined wherever the rule for a charge and its basis stay the same."""
    return stretches if len(stretches) == 1 else runs(stretches, partial(_basis, code))


def _basis(code: Code, stretch: Stretch) -> object:
    if not isinstance(charge := stretch.terms.sadzba.charges.get(code), Charge):
        return None
    exemption = stretch.plan.exemptions.get(code)
    return said_by(charge), exemption, charge.basis(stretch)


def relied_on(vyklad: Vyklad, lines: Sequence[Line], notes: Sequence[Note]) -> dict[str, str]:
    names: list[str] = []
    figures: list[Quantity] = []
    for line in lines:
        names += line.vyklad
    for note in notes:
        figures += note.trace
        if note.vyklad:
            names.append(note.vyklad)
    for node in figures:
        figures += node.args
        if node.vyklad:
            names.append(node.vyklad)
    return vyklad.chosen(names) if names else {}


def distinct(notes: list[Note]) -> list[Note]:
    return [note for place, note in enumerate(notes) if note not in notes[:place]]
