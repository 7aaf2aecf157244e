"""The editor of the folder's text files: scenarios, rulebooks and the operator's settings."""

from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256
from io import BytesIO
from typing import Literal

from starlette.responses import JSONResponse, Response

from sadzobnik.bdd.hosting import Completion
from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import MEGABYTE, decode, read_bytes
from sadzobnik.invoicing.desk import LEVIES, RULES, SETTINGS

from .folder import ABSENT, FEATURE_ENDINGS, RULEBOOK_ENDINGS, Folder
from .phrases import Trouble, Ui
from .visit import Visit

MEGABYTES = 1
# By the part of the workbench that a file belongs to.
Kind = Literal["scenarios", "decisions", "month"]


def kind_of(name: str) -> Kind:
    if name.lower().endswith(FEATURE_ENDINGS):
        return "scenarios"
    if name.rpartition("/")[0] == RULES and name.lower().endswith(RULEBOOK_ENDINGS):
        return "decisions"
    if name in (SETTINGS, LEVIES):
        return "month"
    raise InputError(Trouble.not_editable(name=quoted(name)))


def read(folder: Folder, name: str) -> tuple[str, str]:
    """A file's text and its version, from one reading of it."""
    if not folder.has(name):
        raise InputError(Trouble.no_file(), file=name)
    with located(file=name):
        data = read_bytes(folder.path(name), MEGABYTES)
        return decode(data), version_of(data)


def edit(visit: Visit) -> Response:
    kind_of(name := visit["name"])
    return opened(visit, name, *read(visit.folder, name))


def opened(visit: Visit, name: str, text: str, version: str = ABSENT) -> Response:
    return visit.page("editor.html", kind=kind_of(name), name=name, text=text, version=version)


def typed(visit: Visit) -> str:
    if len((text := visit.text("text")).encode(errors="replace")) > MEGABYTES * MEGABYTE:
        raise InputError(Say.too_large(megabytes=MEGABYTES), file=visit["name"])
    return text


def version_of(data: bytes) -> str:
    return sha256(data).hexdigest()


def save(visit: Visit) -> Response:
    """Under another name it is a new file, and the one that was opened stays."""
    name = visit["name"]
    if kind_of(name) != kind_of(visit["opened"]):
        raise InputError(Trouble.not_editable(name=quoted(name)))
    content = BytesIO(typed(visit).encode(errors="replace"))
    version = visit.folder.save(name, content, visit["version"] if name == visit["opened"] else ABSENT)
    address = visit.url("edit", name=name)
    where = {"address": address, "here": address.removeprefix(visit.url())}
    return JSONResponse({"status": visit.said(Ui.saved), "version": version, **where})


def verdict(
    html: str,
    marks: Iterable[tuple[int | None, str]] = (),
    suggestions: Sequence[Completion] = (),
    rewrites: Mapping[int, str] | None = None,
) -> Response:
    """What the editor shows beside the text, the class of each marked line, and what may be typed."""
    return JSONResponse(
        {
            "html": html,
            "marks": {line: mark for line, mark in marks if line},
            "suggestions": [each._asdict() for each in suggestions],
            "rewrites": rewrites or {},
        }
    )
