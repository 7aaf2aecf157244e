"""The first page: what is left to do, and the workbook's customers with their points."""

from datetime import date

from starlette.responses import Response

from sadzobnik import SadzobnikError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.values import to_day
from sadzobnik.invoicing import desk

from . import questions
from .jobs import Job, Progress
from .month.documents import is_made_up, sealed
from .month.phrases import Month
from .month.runs import Order, worded
from .network import kept, network_of, today
from .point.draft import Draft
from .point.listed import address_of
from .visit import Visit

# Seconds for which the page waits for its list of tasks, before it shows the rest and asks again.
_PATIENCE = 3


def home(visit: Visit) -> Response:
    folder, root = visit.folder, sealed(visit.folder)
    with located("on"):
        on = to_day(visit["on"]) if visit["on"] else today(visit)

    def look(progress: Progress) -> desk.Agenda:
        return desk.agenda(root, on, progress=worded(progress))

    job = kept(visit, "agenda", lambda: Job(Month.reading, look), on)
    try:
        network = network_of(visit) if folder.has(desk.WORKBOOK) else None
    except SadzobnikError:
        # The list of tasks has the fault.
        network = None
    agenda = job.result() if job.ends_within(_PATIENCE) else None
    deadlines = _deadlines(visit, network, on) if agenda and network else []
    said = [task.said for task in agenda.tasks] + agenda.warnings if agenda else []
    page = visit.page(
        "home.html",
        on=on,
        agenda=agenda,
        deadlines=deadlines,
        progress=job.progress,
        order=agenda and Order(agenda.period, max(on, agenda.period.from_)),
        questions=questions.of_folder(folder, said),
        network=network,
        contracts={(each.id, each.customer_id): each for each in network.contracts} if network else {},
        address_of=lambda contract: address_of(visit, contract),
        unsaved={id: each for id, each in visit.bench.all(Draft).items() if not each.is_saved(folder)},
        is_empty=not any(map(folder.has, (desk.SETTINGS, desk.LEVIES, desk.WORKBOOK))),
        made_up=is_made_up(folder),
    )
    page.headers.update({} if agenda else {"Refresh": "0"})
    return page


def _deadlines(visit: Visit, network: desk.Network, on: date) -> list[desk.Deadline] | None:
    """`None` while they are being found, which takes longer than the tasks and must not hold them up."""
    known = visit.bench.held.setdefault("searches", {})
    assert isinstance(known, dict)

    def find(progress: Progress) -> list[desk.Deadline]:
        return desk.deadlines(network, on, known=known, progress=worded(progress))

    job = kept(visit, "deadlines", lambda: Job(Month.reading, find), on)
    return job.result() if job.ends_in_its_first(_PATIENCE) else None
