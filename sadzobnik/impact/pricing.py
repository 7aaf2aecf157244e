"""An operator's folder, priced as it stands and under another decision."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from attrs import define, evolve, field

from sadzobnik import InputError, Period, Rulebooks, SadzobnikError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.odberne_miesto import Span
from sadzobnik.domain.rozhodnutie import Rozhodnutie
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.rulebook_sources import Where, to_path
from sadzobnik.files.rulebooks import alone, is_path
from sadzobnik.invoicing.folder.loading import Folder, load_folder, require_folder
from sadzobnik.invoicing.folder.places import Account, Place
from sadzobnik.invoicing.pricing.parts import Priced, Pricing
from sadzobnik.invoicing.pricing.slots import Slot, slots_of

from . import contracts
from .phrases import Cost
from .results import Barred, Impact, Row, Unpriced


def impact(folder: Where, rulebook: Where | Rozhodnutie, period: Span) -> Impact:
    """The invoices that end in the period, as they are and as if the other decision held for all their days.

    `rulebook` is a file, or the number of a decision that the folder knows. Its own days do not matter.
    """
    with located("period"):
        window = to_period(period)
    require_folder(root := Path(to_path(folder)))
    with exactly():
        loaded = load_folder(root, {})
        decision = _decision(rulebook, loaded.rulebooks)
        networks = {place.point.sustava.name for each in loaded.accounts.values() for place in each.places}
        run = _Run(loaded, decision, window, networks & {decision.sustava} or networks)
        run.unpriced += [Unpriced(failure.customer, failure.cause) for failure in loaded.failures]
        run.unpriced += [Unpriced(None, stray.fault) for stray in loaded.strays]
        for account in loaded.accounts.values():
            run.add(account)
    return Impact(
        decision=decision,
        period=window,
        names={each.customer.id: each.customer.name for each in loaded.accounts.values()},
        rows=run.rows,
        not_allowed=[Barred(*who, tuple(reasons.values())) for who, reasons in run.barred.items() if reasons],
        unpriced=run.unpriced,
        not_due=run.not_due,
        warnings=[*run.warnings.values(), *[Cost.in_force(number=decision.number)] * run.is_in_force],
    )


def _decision(rulebook: Where | Rozhodnutie, known: Rulebooks) -> Rozhodnutie:
    if isinstance(rulebook, Rozhodnutie):
        return rulebook
    return alone(to_path(rulebook), known).rozhodnutie if is_path(rulebook) else known.decision(str(rulebook))


@define
class _Run:
    folder: Folder
    decision: Rozhodnutie
    window: Period
    # The networks that the other decision is for.
    networks: set[str]
    rows: list[Row] = field(factory=list)
    # By customer and point, and then by their text.
    barred: dict[tuple[str, str], dict[object, Note]] = field(factory=lambda: defaultdict(dict))
    unpriced: list[Unpriced] = field(factory=list)
    not_due: list[str] = field(factory=list)
    warnings: dict[object, Message] = field(factory=dict)
    is_in_force: bool = False

    def add(self, account: Account) -> None:
        """A customer is in the sums with all their invoices, or with none."""
        id = account.customer.id
        try:
            for place in self._own(account.places):
                self._bar(id, place, list(contracts.breaches(place.point, self.decision, self.window)))
            slots = [
                *slots_of("bill", account.places, self.window),
                *slots_of("traction", account.places, self.window),
            ]
            rows = list(self._rows(id, slots))
        except SadzobnikError as error:
            self.unpriced.append(Unpriced(id, error))
            return
        if any(each.customer == id for each in self.unpriced):
            return
        self.rows += rows
        if not slots and any(place.days & self.window for place in account.places):
            self.not_due.append(id)

    def _own(self, places: Sequence[Place]) -> list[Place]:
        return [place for place in places if place.point.sustava.name in self.networks]

    def _bar(self, customer: str, place: Place, reasons: Sequence[Note]) -> None:
        self.barred[customer, place.point.id] |= {note.message.gist(): note for note in reasons}

    def _rows(self, customer: str, slots: Sequence[Slot]) -> Iterator[Row]:
        pricing = Pricing(self.folder, lambda *_: ())
        first = min((slot.days.from_ for slot in slots), default=self.window.from_)
        places = dict.fromkeys(place for slot in slots for place in slot.places)
        befores = [pricing.price(slot) for slot in slots]
        others = {place: self._moved(customer, place, first) for place in self._own(list(places))}
        sums: dict[tuple[str, str, str], list[Decimal]] = defaultdict(lambda: [Decimal("0.00")] * 2)
        names: dict[str, object] = {}
        for slot, before in zip(slots, befores, strict=True):
            after = pricing.price(evolve(slot, places=tuple(others.get(each, each) for each in slot.places)))
            self._note_warnings(before, after)
            point = slot.active[0].point
            rates = before.part.sadzby if before else [point.terms_on(slot.days.to).sadzba.name]
            for side, priced in enumerate((before, after)):
                for item in priced.part.items if priced else ():
                    code = item.code if item.is_own else item.code.partition(" ")[0]
                    names.setdefault(code, Code.__members__.get(code) or item.name)
                    sums[slot.subject, " + ".join(rates), code][side] += item.amount
        for (subject, rate, code), (old, new) in sums.items():
            yield Row(
                customer=customer,
                point=subject,
                sadzba=rate,
                code=code,
                charge=names[code],
                before=old,
                after=new,
            )

    def _moved(self, customer: str, place: Place, first: date) -> Place:
        point, year = place.point, self.window.from_.year
        self.is_in_force |= point.sustava.find(self.window.from_) == self.decision
        if any(note.message.phrase is Cost.no_rate for note in self.barred[customer, point.id].values()):
            raise InputError(Cost.no_price(point=point.id))
        with place.listed.located():
            other, reasons = contracts.moved(
                point, contracts.taking_over(point.sustava, self.decision, first)
            )
        self._bar(customer, place, reasons)
        found = evolve(place, point=other)
        if self.window == Period.year(year) and (days := self.window & place.days):
            before, after = (self.folder.exports.metered(each, days)[0] for each in (place, found))
            self._bar(customer, place, list(contracts.failed_tests(before, after, year)))
        return found

    def _note_warnings(self, before: Priced | None, after: Priced | None) -> None:
        known = {each.code for each in before.warnings} if before else set()
        self.warnings |= {
            each.gist(): each for each in (after.warnings if after else ()) if each.code not in known
        }
