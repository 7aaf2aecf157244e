"""`sadzobnik serve`."""

import sys
from contextlib import suppress
from importlib.util import find_spec
from ipaddress import ip_address
from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.server.limits import Limits
from sadzobnik.server.phrases import Told

from .common import inputs, options, outputs

Host = Annotated[str, typer.Option("--host", metavar="ADDRESS", help="The address to listen on.")]
Port = Annotated[int, typer.Option("--port", metavar="PORT", min=0, max=65535, help="0 takes any free port.")]
Body = Annotated[int, typer.Option("--max-body", metavar="MB", min=1, help="The largest request.")]
Months = Annotated[int, typer.Option("--max-months", metavar="MONTHS", min=12, help="The longest period.")]
Waiting = Annotated[
    int, typer.Option("--max-queue", metavar="COUNT", min=0, help="The most requests that may wait.")
]
_USUAL = Limits()


def command(
    host: Host = "127.0.0.1",
    port: Port = 8000,
    rules: options.Rules = None,
    megabytes: Body = _USUAL.megabytes,
    months: Months = _USUAL.months,
    queue: Waiting = _USUAL.queue,
    lang: options.Lang = "en",
) -> None:
    """Bill, judge, settle, correct, advise and replay over HTTP."""
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        raise InputError(Told.needs_extra())
    from sadzobnik.server.app import create_app
    from sadzobnik.server.running import listening, run

    app = create_app(inputs.rulebooks_of(rules), Limits(megabytes=megabytes, months=months, queue=queue))
    with listening(host, port) as listener, suppress(KeyboardInterrupt):
        address, port = listener.getsockname()[:2]
        if not ip_address(address).is_loopback:
            outputs.warn([Told.exposed()], lang)
        url = f"http://[{address}]:{port}" if ":" in address else f"http://{address}:{port}"
        print(Told.listening(url=url).text(lang), file=sys.stderr, flush=True)
        run(app, listener)
