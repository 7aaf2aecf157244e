"""The command line. Each command is a module whose `command` is a function, or a Typer of several."""

import atexit
import gc
import sys
from collections.abc import Sequence

COMMANDS = [
    "bill",
    "check",
    "timeline",
    "settle",
    "correct",
    "advise",
    "scenarios",
    "steps",
    "rules",
    "meter",
    "traction",
    "replay",
    "batch",
    "reconcile",
    "serve",
    "init",
    "issue",
    "answer",
    "ledger",
    "report",
    "open",
]


def main(args: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status."""
    words = sys.argv[1:] if args is None else list(args)
    # Only the command that was asked for is imported, which keeps start-up quick.
    asked = (
        [] if words[:1] == ["--version"] else [name for name in COMMANDS if [name] == words[:1]] or COMMANDS
    )
    if args is None:
        # The process is ours. Modules hold no garbage, and searching them for some was a fifth of a `bill`.
        gc.disable()
    from .common.application import prepared

    command = prepared(asked, words)
    if args is None:
        gc.freeze()
        gc.set_threshold(50_000)
        gc.enable()
        atexit.register(gc.freeze)
    return command()
