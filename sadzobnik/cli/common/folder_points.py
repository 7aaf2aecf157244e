"""`FOLDER --point ID`: a point of the workbook, with the folder's rulebooks, levies and meter files."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from datetime import date
from pathlib import Path

from attrs import evolve

from sadzobnik import meters
from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.points import Unjudged
from sadzobnik.files.tables.titles import fold_id
from sadzobnik.invoicing import desk
from sadzobnik.meters import MeterOptions

from . import inputs
from .outputs import warn
from .phrases import Usage
from .sources import PointFile


class FolderPoint(PointFile):
    def __init__(
        self,
        root: Path,
        id: str,
        customer: str | None,
        rules: Sequence[Path] | None,
        vyklad: Sequence[str] | None,
        lang: Language,
        days: Period | None,
    ) -> None:
        super().__init__(root, inputs.rulebooks_of([*desk.rule_folders(root), *(rules or ())]), vyklad, lang)
        self.contract = self._chosen(desk.load_network(root, self.rulebooks).of(id), customer, days)
        warn([*self.contract.network.book.warnings, *self.contract.doubts()], lang)

    def _chosen(self, held: list[desk.Contract], customer: str | None, days: Period | None) -> desk.Contract:
        """Without days or a customer, the latest, and it says so."""
        own = [each for each in held if customer is None or fold_id(each.customer_id) == fold_id(customer)]
        found = [each for each in own if days is None or each.days & days] or own[-1:]
        known = [Usage.contract(customer=each.customer_id, day=each.days.from_) for each in held]
        if not found or (days and len(found) > 1):
            raise InputError(Usage.which_contract(id=quoted(held[0].id), known=known), file=str(self.path))
        if len(found) > 1:
            warn([Usage.latest_contract(known=known)], self.lang)
        return found[-1]

    def about(self) -> AbstractContextManager[None]:
        return self.contract.listed.located()

    def unjudged(self) -> Unjudged:
        rows = [row.row for row in self.contract.listed.refused]
        warn([Usage.turned_down(rows=rows)] if rows else [], self.lang)
        return self.contract.unjudged().interpreted(inputs.choices_of(self.vyklad))

    def point(self) -> OdberneMiesto:
        return self.contract.point(inputs.choices_of(self.vyklad))

    def levies(self, path: Path | None) -> Odvody | None:
        """It is asked for by the commands that print an invoice, so it says what they leave out."""
        warn([Usage.no_own_lines()] if self.contract.has_own_lines else [], self.lang)
        own = self.path / desk.LEVIES
        return super().levies(path or (own if own.is_file() else None))

    def traction(
        self, others: Sequence[Path], paths: Sequence[Path] | None, options: MeterOptions, days: Period | None
    ) -> tuple[TrakcnaSkupina, "meters.MeterData", dict[str, list[Period]]]:
        """The point's group, its meter data, and each meter's days. `--meter` files replace the folder's."""
        if others:
            raise InputError(Usage.one_folder(), file=str(others[0]))
        members = self.contract.traction_group
        with self.about():
            group = TrakcnaSkupina(tuple(each.point(inputs.choices_of(self.vyklad)) for each in members))
        stays: dict[str, list[Period]] = {}
        for each in members:
            stays.setdefault(each.cell("meter_id") or each.id, []).append(each.days)
        if paths:
            return group, meters.read_meters(paths, options), stays
        exports = evolve(self.contract.network, meters=options).exports
        for fault in exports.faults.values():
            raise fault
        data = exports.during(exports.named(*stays), days or Period(date.min, date.max))
        return group, evolve(data, warnings=tuple(exports.warnings)), stays

    def metered(
        self, paths: Sequence[Path] | None, options: MeterOptions, days: Period | None
    ) -> tuple[OdberneMiesto, tuple[Message, ...]]:
        """The flags add to the folder's settings, but only for `--meter` files if there are any."""
        network, point = self.contract.network, self.point()
        contract = evolve(self.contract, network=evolve(network, meters=None if paths else options))
        with self.about():
            point, own = contract.metered(point, days)
            warn(own, self.lang)
            point, others = inputs.with_meters_and_warnings(point, paths, options, days, self.lang)
        return point, (*own, *others)
