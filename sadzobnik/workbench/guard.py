"""Who gets in: whoever has the key and comes by our own address, from our own pages."""

from secrets import compare_digest

from attrs import define
from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse, RedirectResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .phrases import Trouble

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    # The address holds the key. Under no-referrer a browser would send our own forms with no origin.
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


@define
class Guard:
    app: ASGIApp
    port: int
    key: str
    # Leads to the key once. The browser is started with it, since other users can read a command line.
    ticket: str | None = None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if scope["type"] == "lifespan" or self._admits(scope, self.key):
            await self.app(scope, receive, with_headers)
        elif self.ticket and self._admits(scope, self.ticket):
            self.ticket = None
            await RedirectResponse(f"/{self.key}/", 303)(scope, receive, with_headers)
        else:
            refusal = PlainTextResponse(f"{Trouble.no_entry.sk}\n\n{Trouble.no_entry.en}\n", 403)
            await refusal(scope, receive, with_headers)

    def _admits(self, scope: Scope, secret: str) -> bool:
        headers = Headers(scope=scope)
        port = "" if self.port == 80 else f":{self.port}"
        host, key = headers.get("host"), scope["path"].removeprefix("/").partition("/")[0]
        return (
            # Any other name for this address is a foreign site's, pointed here through its DNS.
            host in (f"127.0.0.1{port}", f"localhost{port}")
            and all(origin == f"http://{host}" for origin in headers.getlist("origin"))
            and compare_digest(key.encode(errors="replace"), secret.encode())
        )
