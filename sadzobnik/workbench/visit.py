"""One request as a page sees it, and the ways to answer it."""

import re
import shutil
from collections.abc import Callable, Iterable
from functools import cache, cached_property, partial
from pathlib import Path
from secrets import token_hex
from tempfile import mkdtemp
from typing import Any, TypeVar
from urllib.parse import quote, urlencode

from attrs import define, evolve, field, frozen
from babel.dates import get_month_names
from jinja2 import ChoiceLoader, Environment, PackageLoader
from markupsafe import Markup, escape
from starlette.datastructures import ImmutableMultiDict, UploadFile
from starlette.responses import HTMLResponse, RedirectResponse, Response

from sadzobnik import Line, Note, Quantity, Rulebooks
from sadzobnik.domain.basics.errors import InputError, RulebookError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of
from sadzobnik.invoicing.desk import LEVIES, SETTINGS, WORKBOOK
from sadzobnik.invoicing.desk.phrases import Desk
from sadzobnik.invoicing.phrases import Paper
from sadzobnik.reports import html
from sadzobnik.reports.forms import meaning
from sadzobnik.reports.plain import messages_in, plainly
from sadzobnik.reports.plain_phrases import Plain, Title

from .folder import Folder, plain_name
from .jobs import Job
from .month.phrases import Month
from .phrases import Ask, Book, Home, Trial, Trouble, Ui
from .point.phrases import Said, Tab, Way

T = TypeVar("T")
# The most that one request may bring.
MEGABYTES, FILES = 100, 500
PARTS = ("month", "report", "point", "scenarios", "decisions")
# Work that ends within so many seconds shows its result with no page of progress before it.
_PATIENCE = 1
# The files that a user knows by their forms.
_FORMS = {SETTINGS: ("operator", Month.operator_toml), LEVIES: ("levies", Month.levies_toml)}
_HAS_FORM = re.compile(rf"(?<![\w/\\])({'|'.join(map(re.escape, _FORMS))})\b")
# How many refused forms are remembered.
_REFUSALS = 50


class GoneError(InputError):
    """The address names nothing, or no longer does."""


@define(eq=False)
class Bench:
    """All that lasts from one request to the next."""

    folder: Folder
    key: str
    # For uploads that are not the folder's. It goes when the workbench stops.
    scratch: Path
    lang: Language
    held: dict[str, object] = field(factory=dict)
    refusals: dict[str, Callable[[], Response]] = field(factory=dict)
    # The bytes of the forms that are arriving or being answered.
    posted: int = 0

    def hold(self, thing: object) -> str:
        self.held[id := token_hex(4)] = thing
        return id

    def all(self, kind: type[T]) -> dict[str, T]:
        return {id: thing for id, thing in list(self.held.items()) if isinstance(thing, kind)}


@frozen
class Visit:
    bench: Bench
    # From the path, and then from the form or else the query.
    values: ImmutableMultiDict[str, str | UploadFile]
    # The address below the key, to come back to.
    here: str
    # Whether the editor asks, and not a browser for a page.
    wants_json: bool = False

    @property
    def folder(self) -> Folder:
        return self.bench.folder

    @property
    def lang(self) -> Language:
        return self.bench.lang

    @cached_property
    def survey(self) -> tuple[Rulebooks, list[RulebookError]]:
        return self.folder.rulebooks()

    @property
    def rulebooks(self) -> Rulebooks:
        return self.survey[0]

    def text(self, name: str) -> str:
        value = self.values.get(name)
        return value.replace("\r\n", "\n") if isinstance(value, str) else ""

    def __getitem__(self, name: str) -> str:
        return self.text(name).strip()

    def uploads(self, name: str) -> list[UploadFile]:
        """At least one."""
        if not self.has_uploads(name):
            raise InputError(Trouble.no_upload())
        return [each for each in self.values.getlist(name) if isinstance(each, UploadFile) and each.filename]

    def has_uploads(self, name: str) -> bool:
        return any(isinstance(each, UploadFile) and each.filename for each in self.values.getlist(name))

    def stored(self, upload: UploadFile) -> Path:
        """An upload as a file under its own name, which readers quote and may learn from."""
        name = plain_name(upload.filename or "")
        try:
            with (path := Path(mkdtemp(dir=self.bench.scratch), name)).open("wb") as file:
                shutil.copyfileobj(upload.file, file)
        except OSError as error:
            raise InputError(Say.unwritable(cause=cause_of(error)), file=name) from None
        return path

    def held(self, kind: type[T]) -> T:
        if not isinstance(thing := self.bench.held.get(self["held"]), kind):
            raise GoneError(Trouble.gone())
        return thing

    def url(self, path: str = "", /, **query: object) -> str:
        asked = urlencode({name: value for name, value in query.items() if value}, errors="replace")
        return f"/{self.bench.key}/{quote(path, errors='replace')}{'?' * bool(asked)}{asked}"

    def said(self, what: object) -> str:
        """In the user's language, with files named as the user knows them."""
        scratch, root = (re.escape(str(path)) for path in (self.bench.scratch, self.folder.root))
        text = re.sub(rf"{scratch}[\\/]\w+[\\/]|{root}([\\/]|: )", "", plainly(what, self.lang))
        return _HAS_FORM.sub(lambda name: Plain.named(title=_FORMS[name[0]][1]).text(self.lang), text)

    def form_of(self, what: object) -> str | None:
        """The form that stands for the file which an error or a warning is about."""
        files = [getattr(what, "file", ""), *(each.values.get("file") for each in messages_in(what))]
        own = {
            file: form for name, (form, _) in _FORMS.items() for file in (name, str(self.folder.root / name))
        }
        return next((own[str(file)] for file in files if str(file) in own), None)

    def distinct(self, sayings: Iterable[object]) -> list[str]:
        return list(dict.fromkeys(map(self.said, sayings)))

    def with_unused_rulebooks(self, warnings: Iterable[object]) -> list[str]:
        """For a file that travels without the screen, which says so above every page of a point."""
        unused = self.distinct(fault.file for fault in self.survey[1])
        return [f"{self.said(Ui.faulty_rulebooks)} {', '.join(unused)}"] * bool(unused) + self.distinct(
            warnings
        )

    def html(self, template: str, /, **values: object) -> str:
        with exactly():
            page = _environment(self.lang).get_template(template)
            return page.render({"visit": self, "url": self.url, "said": self.said, **values})

    def page(self, template: str, status: int = 200, /, **values: object) -> Response:
        return HTMLResponse(self.html(template, **values), status)

    def go(self, path: str, /, **query: object) -> Response:
        return RedirectResponse(self.url(path, **query), 303)

    def back(self, otherwise: str) -> Response:
        """To the page that the form says it was on."""
        return RedirectResponse(self.url() + (self["back"] or otherwise), 303)

    def refused(self, page: Callable[..., Response]) -> Response:
        """The answer to a form that was not taken. It gets an address, to be shown in the other language."""
        typed = ImmutableMultiDict([item for item in self.values.multi_items() if isinstance(item[1], str)])
        refusals = self.bench.refusals
        refusals[id := token_hex(4)] = lambda: page(visit=evolve(self, values=typed, here=f"refused/{id}"))
        if len(refusals) > _REFUSALS:
            refusals.pop(next(iter(refusals)), None)
        return refusals[id]()

    def awaiting(self, job: Job[T], then: Callable[[T], Response]) -> Response:
        """The job's result, or its progress on a page that asks again."""
        if job.ends_within(_PATIENCE):
            return then(job.result())
        return HTMLResponse(self.html("progress.html", progress=job.progress), headers={"Refresh": "0"})


def body_of(page: str) -> Markup:
    """Of one of our own pages, in which a user's text is escaped and so cannot be taken for these tags."""
    return Markup(page.partition("<body>")[2].rpartition("</body>")[0])


def download(name: str, content: bytes) -> Response:
    return Response(content, media_type="application/octet-stream", headers=attachment(name))


def attachment(name: str) -> dict[str, str]:
    return {"Content-Disposition": f"attachment; filename*=utf-8''{quote(name, safe='', errors='replace')}"}


@cache
def _environment(lang: Language) -> Environment:
    """The audit page's, so that its macros work here and whatever is printed is worded and escaped."""
    audit = html.environment(lang)
    assert audit.loader
    environment = audit.overlay(loader=ChoiceLoader([PackageLoader(__package__), audit.loader]))
    own: dict[str, Any] = {
        words.__name__: words
        for words in (Ask, Book, Desk, Home, Month, Paper, Said, Tab, Title, Trial, Trouble, Ui, Way)
    }
    own |= {each.__name__: each for each in (Line, Note, Quantity, RulebookError, meaning)}
    own["months"] = get_month_names("wide", "stand-alone", lang)
    own |= {"LEVIES": LEVIES, "SETTINGS": SETTINGS, "WORKBOOK": WORKBOOK}
    environment.tests = {**audit.tests, "a": isinstance}
    environment.globals = {**audit.globals, **own, "MEGABYTES": MEGABYTES, "FILES": FILES, "PARTS": PARTS}
    # For text that is edited or laid out in lines, whose every character must come through.
    environment.filters = {**audit.filters, "verbatim": escape, "plainly": partial(plainly, lang=lang)}
    return environment
