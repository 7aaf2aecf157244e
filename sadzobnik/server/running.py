"""An app served on a socket until a signal stops it."""

import asyncio
import socket

import uvicorn
from starlette.types import ASGIApp

from .limits import SECONDS_TO_STOP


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
