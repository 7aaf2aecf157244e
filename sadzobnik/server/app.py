"""The routes. Bodies are parsed by our own reader, so that no number passes through a float."""

import asyncio
from collections.abc import Callable, Mapping
from functools import cache
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from sadzobnik import analyst
from sadzobnik.audit.opening import DEEPEST
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.files.documents import parse_json
from sadzobnik.files.objects import Table
from sadzobnik.files.phrases import Say
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.files.text import MEGABYTE, decode
from sadzobnik.reports.data import encode, error_json
from sadzobnik.version import VERSION

from . import openapi
from .limits import MOST_RUNNING, SECONDS_FOR_BODY, Limits
from .phrases import Told
from .queue import Queue, Work
from .service import ROUTES, Service


class _Rejected(Exception):
    """An error with a status other than 422."""

    def __init__(self, status: int, error: SadzobnikError, headers: Mapping[str, str] | None = None) -> None:
        self.status, self.error, self.headers = status, error, headers


class _Unavailable(InputError):
    """Nothing is wrong with the request, and it can be sent again."""

    code = "unavailable"


def create_app(rulebooks: Rulebooks | None = None, limits: Limits | None = None) -> FastAPI:
    service = Service(rulebooks or Rulebooks.load(), limits or Limits())
    # FastAPI's own pages of documentation load their scripts from the internet.
    app = FastAPI(title="Sadzobník", version=VERSION, docs_url=None, redoc_url=None, redirect_slashes=False)
    app.description = openapi.description(service.limits)
    queue = Queue(MOST_RUNNING, service.limits.queue)
    for name in ROUTES:
        _add_post(app, name, getattr(service, name), service.limits, queue)

    @app.get("/v1/health", **openapi.operation("health"))
    async def health() -> Response:
        """Say that the server is up, and how busy. It never waits in the queue."""
        load = {"running": queue.running, "waiting": queue.waiting}
        return _json(encode({"status": "ok", "version": VERSION, **load}))

    @app.get("/v1/rulebooks", **openapi.operation("rulebooks"))
    async def rulebooks_known(request: Request) -> Response:
        """List the known decisions, and when each is in force."""
        return await _in_turn(
            request, queue, lambda: encode(analyst.to_json(analyst.overview(service.rulebooks)))
        )

    @app.get("/v1/rulebooks/{number:path}", **openapi.operation("rulebook"))
    async def rulebook(request: Request, number: openapi.Number, sadzba: openapi.Rate = None) -> Response:
        """Show a decision's prices, corrections and rules, with their clauses."""

        def shown() -> bytes:
            return encode(analyst.to_json(analyst.price_list(number, service.rulebooks, sadzba=sadzba)))

        try:
            return await _in_turn(request, queue, shown)
        except InputError as error:
            raise _Rejected(404, error) from None

    for kind in (SadzobnikError, _Rejected, HTTPException):
        app.add_exception_handler(kind, _answer_to)
    described = app.openapi
    app.openapi = cache(lambda: described() | {"components": {"schemas": openapi.schemas()}})  # type: ignore[method-assign]
    return app


def _add_post(
    app: FastAPI, name: str, compute: Callable[[Table], bytes], limits: Limits, queue: Queue
) -> None:
    async def endpoint(request: Request) -> Response:
        if queue.full:
            raise _unavailable(Told.busy)
        with queue.place_held():
            body = await _body(request, limits)
        return await _in_turn(request, queue, lambda: compute(_parsed(body)))

    app.post(f"/v1/{name.replace('_', '-')}", description=compute.__doc__, **openapi.operation(name))(
        endpoint
    )


async def _in_turn(request: Request, queue: Queue, work: Work) -> Response:
    """Waits for the work, and withdraws it if the client leaves before it has begun."""
    if (future := queue.submit(work)) is None:
        raise _unavailable(Told.busy)
    answer, left = asyncio.wrap_future(future), asyncio.ensure_future(_departure(request))
    try:
        await asyncio.wait((answer, left), return_when=asyncio.FIRST_COMPLETED)
        if not answer.done():
            raise _Rejected(400, InputError(Told.cut_short()))
        return _json(answer.result())
    except asyncio.CancelledError:
        raise _unavailable(Told.stopping) from None
    finally:
        for each in (future, answer, left):
            each.cancel()


async def _departure(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


def _unavailable(why: Told) -> _Rejected:
    return _Rejected(503, _Unavailable(why()), {"Retry-After": "1"})


async def _body(request: Request, limits: Limits) -> bytes:
    most, body = limits.megabytes * MEGABYTE, bytearray()
    too_large = _Rejected(413, InputError(Say.too_large(megabytes=limits.megabytes), "body"))
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > most:
        raise too_large
    try:
        async with asyncio.timeout(SECONDS_FOR_BODY):
            # A chunked body declares no length, so it is counted as it comes.
            async for chunk in request.stream():
                body += chunk
                if len(body) > most:
                    raise too_large
        return bytes(body)
    except TimeoutError:
        raise _Rejected(408, InputError(Told.too_slow(seconds=SECONDS_FOR_BODY))) from None
    except ClientDisconnect:
        raise _Rejected(400, InputError(Told.cut_short())) from None
    except asyncio.CancelledError:
        raise _unavailable(Told.stopping) from None
    finally:
        # An error's traceback would keep the bytes until the next collection of garbage.
        body.clear()


def _parsed(body: bytes) -> Table:
    try:
        return parse_json(decode(body), DEEPEST)
    except InputError as error:
        raise _Rejected(400, error.within("body")) from None


def _json(content: bytes) -> Response:
    return Response(content, media_type="application/json")


def _answer_to(_: Request, error: Any) -> Response:
    if isinstance(error, HTTPException):
        said = Told.wrong_method if error.status_code == 405 else Told.no_such_route
        return _problem(error.status_code, InputError(said()), error.headers)
    return (
        _problem(error.status, error.error, error.headers)
        if isinstance(error, _Rejected)
        else _problem(422, error)
    )


def _problem(status: int, error: SadzobnikError, headers: Mapping[str, str] | None = None) -> Response:
    """RFC 9457, with the members that the commands give an error."""
    head = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": error.text(),
    }
    return Response(encode(head | error_json(error)), status, headers, openapi.PROBLEM)
