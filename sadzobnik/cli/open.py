"""`sadzobnik open`."""

import secrets
import sys
import webbrowser
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from threading import Thread
from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.workbench.phrases import Trouble, Ui

from .common import options, outputs
from .serve import Port

Folder = Annotated[Path, typer.Argument(metavar="[FOLDER]", help="The only folder that it reads and writes.")]
NoBrowser = Annotated[bool, typer.Option("--no-browser", help="Only print the address.")]
_NEEDED = ("pytest_bdd", "python_multipart", "starlette", "tomlkit", "typst", "uvicorn")


def command(
    folder: Folder = Path(), port: Port = 0, no_browser: NoBrowser = False, lang: options.Lang = "sk"
) -> None:
    """Work on points, scenarios, decisions and the month's invoices in a browser."""
    if lacking := [name for name in _NEEDED if not find_spec(name)]:
        raise InputError(Trouble.no_extra(packages=lacking))
    if not folder.is_dir():
        raise InputError(Trouble.no_folder(), file=str(folder))
    from sadzobnik.server.running import listening, run

    key, ticket = secrets.token_urlsafe(24), secrets.token_urlsafe(24)
    with listening("127.0.0.1", port) as listener, suppress(KeyboardInterrupt):
        port = listener.getsockname()[1]
        outputs.emit(f"http://127.0.0.1:{port}/{key}/")
        print(Ui.ready(folder=str(folder.resolve())).text(lang), file=sys.stderr, flush=True)
        # After the address, since loading takes a while. An early visitor waits at the socket.
        from sadzobnik.workbench.app import create_app

        app = create_app(folder, port, key, None if no_browser else ticket, lang)
        if not no_browser:
            # In a thread, because some browsers do not return until they are closed.
            Thread(target=webbrowser.open, args=[f"http://127.0.0.1:{port}/{ticket}"], daemon=True).start()
        run(app, listener)
