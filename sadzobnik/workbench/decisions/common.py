"""What the pages about decisions share."""

import re
from collections.abc import Callable
from contextlib import suppress

from starlette.responses import Response

from sadzobnik.analyst import phrases as words
from sadzobnik.analyst.hosting import Rozhodnutie, shown, title_of, worded
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.impact import impact, views
from sadzobnik.impact.phrases import Cost
from sadzobnik.invoicing.desk import LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from sadzobnik.reader.hosting import decision_in, file_of
from sadzobnik.reports import plain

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


def keep_text(visit: Visit, number: str, content: bytes) -> Shelf:
    """Makes a PDF or text the decision's only one beside the rulebooks, and says if another went aside."""
    name = f"{RULES}/{file_of(number, '.pdf' if b'%PDF-' in content[:1024] else '.txt')}"
    folder = visit.folder
    is_other = folder.has(name) and folder.path(name).read_bytes() != content
    folder.replace(name, content, folder.version(name))
    others = [each for each in folder.find(RULES) if each != name and _is_text_of(visit, each, number)]
    for each in others:
        folder.set_aside(each)
    return Shelf.replaced if others or is_other else Shelf.kept


def _is_text_of(visit: Visit, name: str, number: str) -> bool:
    if re.fullmatch(rf"{RULES}/[^/]*(?<!\.toml)\.(pdf|txt)", name, re.IGNORECASE):
        with suppress(InputError):
            return decision_in(visit.folder.path(name), visit.rulebooks).heading.number == number
    return False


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
