"""“Save as a scenario”: the invoices or the verdict on the screen go into a new feature file."""

from io import BytesIO

from starlette.responses import Response

from sadzobnik import OdberneMiesto
from sadzobnik.bdd.hosting import Transcript
from sadzobnik.invoicing.desk import LEVIES, RULES

from ..folder import ABSENT, FEATURES
from ..visit import Visit
from .changes import asked
from .phrases import Said
from .saving import toml_of
from .subject import Subject


def of_invoices(visit: Visit) -> Response:
    subject = visit.held(Subject)
    point, _ = subject.point(visit, subject.days)
    return _opened(visit, _transcript(visit).of_invoices(point, subject.days, subject.odvody(visit)))


def of_verdict(visit: Visit) -> Response:
    point = visit.held(Subject).contract(visit)
    return _opened(visit, _transcript(visit).of_verdict(point, asked(visit, point)))


def _transcript(visit: Visit) -> Transcript:
    def store(point: OdberneMiesto) -> str:
        return _saved(visit, Said.point_file_name.text(visit.lang), toml_of(point)).partition("/")[2]

    return Transcript(visit.lang, f"../{RULES}", f"../{LEVIES}", store)


def _opened(visit: Visit, text: str) -> Response:
    return visit.go("edit", name=_saved(visit, visit.held(Subject).file_name(".feature"), text))


def _saved(visit: Visit, name: str, text: str) -> str:
    visit.folder.save(name := visit.folder.unused(FEATURES, name), BytesIO(text.encode()), ABSENT)
    return name
