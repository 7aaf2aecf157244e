"""An app served on a socket until a signal stops it."""

import asyncio
import socket

import uvicorn
from starlette.types import ASGIApp

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.files.text import cause_of

from .limits import SECONDS_TO_STOP
from .phrases import Told


def listening(host: str, port: int) -> socket.socket:
    """Bound here and not by uvicorn, so that a taken port is an error like any other."""
    try:
        # Unlike `bind`, this does not take an empty host for every address.
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, ValueError) as error:
        raise InputError(
            Told.cannot_listen(address=quoted(f"{host}:{port}"), cause=cause_of(error))
        ) from None
    return listener


def run(app: ASGIApp, listener: socket.socket) -> None:
    # Connections inherit it. Without it, an answer on a kept-alive one waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    config = uvicorn.Config(
        app, log_level="warning", server_header=False, timeout_graceful_shutdown=SECONDS_TO_STOP
    )
    _Server(config).run([listener])


class _Server(uvicorn.Server):
    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        await super().shutdown(sockets)
        # The requests that were cancelled at the deadline have yet to say 503.
        if unanswered := set(self.server_state.tasks):
            await asyncio.wait(unanswered, timeout=1)
