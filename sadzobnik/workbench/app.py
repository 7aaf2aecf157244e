"""The routes, and the way from a request to a page and back."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager
from functools import partial
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, ImmutableMultiDict
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language
from sadzobnik.files.text import MEGABYTE

from . import decisions, editor, home, scenarios
from .folder import Folder
from .guard import Guard
from .month import documents, report, runs, settings, uploads
from .month import inputs as month
from .phrases import Trouble
from .point import changes, inputs, listed, results, saving, transcript
from .point.subject import Subject
from .visit import FILES, MEGABYTES, Bench, GoneError, Visit

Page = Callable[[Visit], Response]
_STATIC = {
    "page.css": ("sadzobnik.reports.html", "templates", "text/css"),
    "workbench.css": ("sadzobnik.workbench", "static", "text/css"),
    "forms.js": ("sadzobnik.workbench", "static", "text/javascript"),
    "editor.js": ("sadzobnik.workbench", "static", "text/javascript"),
    "icon.svg": ("sadzobnik.workbench", "static", "image/svg+xml"),
}
# A file of the largest size that can be edited, with every byte percent-encoded.
_LONGEST_FIELD = 4 * editor.MEGABYTES * MEGABYTE
# Of all the forms in hand together; and how long one may take to arrive from this same computer.
_MOST_POSTED, _SECONDS_FOR_FORM = 2 * MEGABYTES * MEGABYTE, 120


def _either(typed: Page, of_workbook: Page) -> Page:
    """A point's page that depends on where the point is from."""
    return lambda visit: (of_workbook if visit.held(Subject).IS_LISTED else typed)(visit)


def _language(visit: Visit) -> Response:
    visit.bench.lang = "en" if visit["lang"] == "en" else "sk"
    return RedirectResponse(visit.url() + visit["back"], 303)


def _refused(visit: Visit) -> Response:
    return visit.bench.refusals.get(visit["id"], partial(_unknown, visit))()


def _static(visit: Visit) -> Response:
    if visit["name"] not in _STATIC:
        raise GoneError(Trouble.gone())
    package, folder, kind = _STATIC[visit["name"]]
    return Response((files(package) / folder / visit["name"]).read_bytes(), media_type=kind)


def _unknown(visit: Visit) -> Response:
    raise GoneError(Trouble.gone())


# Only a POST changes anything.
ROUTES: dict[str, Page] = {
    "GET ": home.home,
    "GET letters": listed.letters,
    "POST letters": listed.answer,
    "POST language": _language,
    "GET refused/{id}": _refused,
    "GET static/{name}": _static,
    "GET point": inputs.new,
    "POST point": inputs.create,
    "POST point/open": saving.open_file,
    "GET point/{held}/contract": _either(inputs.contract, listed.contract),
    "POST point/{held}/contract": inputs.amend,
    "GET point/{held}/meters": _either(inputs.meters, listed.meters),
    "POST point/{held}/meters": _either(inputs.add_meters, listed.add_meters),
    "POST point/{held}/reading": inputs.add_reading,
    "POST point/{held}/answer": inputs.answer,
    "POST point/{held}/remove": inputs.remove,
    "POST point/{held}/view": results.set_view,
    "GET point/{held}/invoices": results.invoices,
    "GET point/{held}/documents": listed.documents,
    "POST point/{held}/letter": listed.answer,
    "GET point/{held}/settlement": results.settlement,
    "GET point/{held}/advice": results.advice,
    "GET point/{held}/compare": results.comparison,
    "POST point/{held}/compare": results.add_billed,
    "GET point/{held}/file": saving.point_file,
    "POST point/{held}/file": saving.save,
    "GET point/{held}/page": results.page,
    "GET point/{held}/record": results.record,
    "GET point/{held}/changes": changes.changes,
    "POST point/{held}/changes": changes.apply,
    "POST point/{held}/withdraw": changes.withdraw,
    "POST point/{held}/invoice-scenario": transcript.of_invoices,
    "POST point/{held}/verdict-scenario": transcript.of_verdict,
    "GET edit": editor.edit,
    "POST edit": decisions.editing.save,
    "GET scenarios": scenarios.listing,
    "GET scenarios/new": scenarios.new,
    "GET scenarios/steps": scenarios.steps,
    "POST scenarios/check": scenarios.check,
    "POST scenarios/run": scenarios.run,
    "GET scenarios/all": scenarios.results,
    "POST scenarios/all": scenarios.run_all,
    **decisions.ROUTES,
    "GET month": month.overview,
    "POST month/start": month.start,
    "POST month/workbook": month.new_workbook,
    "POST month/inputs": uploads.inputs,
    "POST month/meters": uploads.meters,
    "POST month/aside": uploads.set_aside,
    "POST month/back": uploads.bring_back,
    "GET month/operator": settings.operator,
    "POST month/operator": settings.save_operator,
    "GET month/levies": settings.levies,
    "POST month/levies": settings.save_levies,
    "POST month/answer": settings.answer,
    "POST month/check": settings.check,
    "POST month/run": runs.start_preview,
    "GET month/run/{held}": runs.show,
    "GET month/run/{held}/draft/{place}": runs.draft,
    "GET month/run/{held}/issue": runs.confirm,
    "POST month/run/{held}/issue": runs.issue,
    "GET month/issued/{period}": documents.issued,
    "POST month/issued/{period}": documents.restore,
    "GET month/issued/{period}/zip": documents.archive,
    "GET report": report.show,
    "GET report/workbook": report.workbook,
    "GET report/page": report.page,
    "GET file/{name:path}": documents.file,
    "GET {anything:path}": _unknown,
}


def create_app(root: Path, port: int, key: str, ticket: str | None = None, lang: Language = "sk") -> ASGIApp:
    scratch = TemporaryDirectory(prefix="sadzobnik-", ignore_cleanup_errors=True)
    bench = Bench(Folder(root), key, Path(scratch.name), lang)

    @asynccontextmanager
    async def lifespan(app: Starlette) -> AsyncIterator[None]:
        with scratch:
            yield

    return Guard(Starlette(routes=list(_routes(bench)), lifespan=lifespan), port, key, ticket)


def _routes(bench: Bench) -> Iterator[Route]:
    for route, page in ROUTES.items():
        method, _, path = route.partition(" ")

        async def endpoint(request: Request, page: Page = page) -> Response:
            return await _answer(bench, request, page)

        yield Route(f"/{bench.key}/{path}", endpoint, methods=[method])


async def _answer(bench: Bench, request: Request, page: Page) -> Response:
    posted = request.method == "POST"
    # What was posted cannot be asked for again, so the way back is to the page of its form.
    own = f"{quote(request.scope['path'])}?{request.url.query}"
    address = request.headers.get("referer", "") if posted else own
    here = address.partition(f"/{bench.key}/")[2]

    def visit(form: ImmutableMultiDict) -> Visit:  # type: ignore[type-arg]
        values = ImmutableMultiDict([*form.multi_items(), *request.path_params.items()])
        return Visit(bench, values, here, request.headers.get("accept") == "application/json")

    if not posted:
        return await run_in_threadpool(_shown, page, visit(request.query_params))
    length = request.headers.get("content-length", "")
    if not length.isdecimal() or "transfer-encoding" in request.headers:
        return _trouble(visit(FormData()), InputError(Trouble.bad_form()), 411)
    too_large = InputError(Trouble.too_large(megabytes=MEGABYTES, files=FILES, text=editor.MEGABYTES))
    if int(length) > MEGABYTES * MEGABYTE:
        return _trouble(visit(FormData()), too_large, 413)
    if bench.posted + int(length) > _MOST_POSTED:
        return _trouble(visit(FormData()), InputError(Trouble.busy()), 503)
    bench.posted += int(length)
    try:
        async with (
            asyncio.timeout(_SECONDS_FOR_FORM) as clock,
            request.form(max_files=FILES, max_part_size=_LONGEST_FIELD) as form,
        ):
            clock.reschedule(None)
            return await run_in_threadpool(_shown, page, visit(form))
    except (HTTPException, ClientDisconnect, ValueError):
        return _trouble(visit(FormData()), too_large, 400)
    except TimeoutError:
        return _trouble(visit(FormData()), InputError(Trouble.bad_form()), 408)
    finally:
        bench.posted -= int(length)


def _shown(page: Page, visit: Visit) -> Response:
    try:
        with exactly():
            return page(visit)
    except SadzobnikError as error:
        return _trouble(visit, error, 404 if isinstance(error, GoneError) else 422)
    except Exception:
        logging.getLogger(__name__).exception("the workbench failed")
        return _trouble(visit, InputError(Trouble.crash()), 500)


def _trouble(visit: Visit, error: SadzobnikError, status: int) -> Response:
    if visit.wants_json:
        return JSONResponse({"error": visit.said(error)}, status)
    return visit.refused(lambda visit: visit.page("trouble.html", status, error=error))
