"""What the pages about decisions share."""

import re
from collections.abc import Callable
from io import BytesIO

from starlette.responses import Response

from sadzobnik.analyst import phrases as words
from sadzobnik.analyst.hosting import Rozhodnutie, shown, title_of, worded
from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.impact import impact, views
from sadzobnik.impact.phrases import Cost
from sadzobnik.invoicing.desk import LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from sadzobnik.reader.hosting import file_of
from sadzobnik.reports import plain

from ..folder import ABSENT
from ..phrases import Status
from ..visit import Visit, download
from .phrases import Shelf


def without_keys(what: object, lang: Language) -> str:
    """A note of a register or a rulebook, which names keys and commands in backticks."""

    def named(found: re.Match[str]) -> str:
        key = found[1].partition(" = ")[0].removeprefix("sadzobnik ").strip("-")
        title = plain.title_of(key) or worded(key.rpartition(".")[2].strip("[]"))
        return Shelf.named(title=title).text(lang)

    return re.sub(r"`(.*?)`", named, show(what, lang))


WORDS = {
    "Rules": words.Word,
    "Shelf": Shelf,
    "Status": Status,
    "Cost": Cost,
    "shown": shown,
    "title_of": title_of,
    "worded": worded,
    "without_keys": without_keys,
}


def keep_text(visit: Visit, number: str, content: bytes) -> str:
    """Puts a decision's PDF or text beside the rulebooks. One that it replaces is kept aside."""
    name = f"{RULES}/{file_of(number, '.pdf' if b'%PDF-' in content[:1024] else '.txt')}"
    if visit.folder.has(name):
        visit.folder.replace(name, content, visit.folder.version(name))
    else:
        visit.folder.save(name, BytesIO(content), ABSENT)
    return name


def with_impact(visit: Visit, decision: Rozhodnutie, page: Callable[..., Response]) -> Response:
    """The page with the impact for the period asked, or that impact as a file."""
    found, error = None, None
    if visit["period"] and visit.folder.has(SETTINGS):
        visit.folder.require_sealed(SETTINGS, WORKBOOK, RULES, METERS, LEVIES)
        try:
            found = impact(visit.folder.root, decision, visit["period"])
        except SadzobnikError as fault:
            error = fault
    if found and (form := visit["as"]) in ("xlsx", "html"):
        content = (
            views.as_workbook(found, visit.lang)
            if form == "xlsx"
            else views.as_page(found, visit.lang).encode()
        )
        return download(
            f"{Shelf.impact_file.text(visit.lang)}-{file_of(decision.number, f'.{form}')}", content
        )
    return page(
        decision=decision,
        has_folder=visit.folder.has(SETTINGS),
        error=error,
        tables=list(views.tables(found, visit.lang)) if found else [],
        remarks=views.remarks(found) if found else [],
        **WORDS,
    )
