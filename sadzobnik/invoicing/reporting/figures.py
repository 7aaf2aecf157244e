"""The report itself. Its VAT is the ledger's; its energy is that of the readings, invoiced or not."""

from decimal import Decimal
from os import PathLike
from pathlib import Path

from attrs import evolve, frozen

from sadzobnik import Period
from sadzobnik.domain.basics.errors import abridged
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.tables.titles import fold_id

from ..documents import Declared, Tax, summed
from ..drafting.balance import root_of
from ..drafting.plan import Order, plan
from ..folder.loading import Folder
from ..folder.names import SETTINGS
from ..issuing import month_or_year, reading
from ..ledger.store import Store
from ..results import Failure, unwatched
from .counting import Count, Energy, Levy, kwh
from .phrases import Said


@frozen(kw_only=True)
class Report:
    """A figure that rests on a meter that is `unread` is `None`; `energy` and `levied` hold what was read."""

    operator: str
    period: Period
    declared: tuple[Declared, ...]
    energy: tuple[Energy, ...]
    levied: tuple[Levy, ...]
    unread: tuple[str, ...]
    intake_kwh: Decimal | None
    fed_kwh: Decimal | None
    delivered_kwh: Decimal | None
    failed: tuple[Failure, ...]
    warnings: tuple[Message, ...]

    @property
    def ok(self) -> bool:
        return not (self.unread or self.failed)

    @property
    def levies(self) -> tuple[Levy, ...] | None:
        return None if self.delivered_kwh is None or self.failed else self.levied

    @property
    def losses_kwh(self) -> Decimal | None:
        if self.intake_kwh is None or self.fed_kwh is None or self.delivered_kwh is None:
            return None
        return self.intake_kwh + self.fed_kwh - self.delivered_kwh

    def vat(self, days: Period | None = None, *, elsewhere: bool = False) -> tuple[Tax, ...]:
        """By rate. With `elsewhere`, that of the advances whose tax documents another program issued."""
        days = days or self.period
        return summed(
            [each.tax for each in self.declared if each.day in days and each.elsewhere == elsewhere]
        )


def report(folder: str | PathLike[str], period: Period | int | str) -> Report:
    """For a month or a year. Writes nothing."""
    days = month_or_year(period)
    with reading(Path(folder)) as (loaded, store):
        return _report(loaded, store, days)


def _report(folder: Folder, store: Store, period: Period) -> Report:
    planned = plan(folder, store, Order(period=period, on=period.to), unwatched)
    # A reading that names no known point may be anyone's energy.
    astray = [each.fault for each in folder.strays if {"from", "to"} <= each.row.values.keys()]
    count = Count(folder, period, failed=[each for each in planned.failed if each.cause in astray])
    is_placed, intake = not count.failed, list(dict.fromkeys(folder.settings.intake))
    count.points(store)
    is_read = is_placed and not count.unread
    plants = [each for each in count.plants if fold_id(each[1]) not in map(fold_id, intake)]
    found = Report(
        operator=folder.settings.operator.name,
        period=period,
        declared=tuple(store.declared(period)),
        energy=count.energy(),
        levied=count.levies(),
        delivered_kwh=kwh(each.kwh for each in count.energy()) if is_read else None,
        intake_kwh=count.inflow([(id, id, period) for id in intake], is_fed=False) if intake else None,
        fed_kwh=count.inflow(plants, is_fed=True),
        unread=tuple(dict.fromkeys(count.unread)),
        failed=tuple(count.failed),
        warnings=(),
    )
    named = {Said.unread: count.unread, Said.unmetered: count.unmetered, Said.apportioned: count.apportioned}
    warnings = [phrase(ids=abridged(dict.fromkeys(ids), 20)) for phrase, ids in named.items() if ids]
    if owed := len(planned.drafts) + len(planned.outdated) + len(planned.unbilled) or len(planned.failed):
        warnings.append(Said.behind(count=owed))
    warnings += [] if intake else [Said.no_intake(file=SETTINGS)]
    warnings += [Said.negative()] if (found.losses_kwh or 0) < 0 else []
    warnings += [each for each in planned.warnings if root_of(each) in ("advances_untaxed", "no_contract")]
    return evolve(found, warnings=tuple(warnings))
