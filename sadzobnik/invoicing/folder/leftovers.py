"""The made-up values of `init` that are still there when the folder has become a real operator's."""

from collections.abc import Iterator

from sadzobnik import Odvody, load_levies
from sadzobnik.domain.basics.messages import Message

from ..documents import Operator
from ..phrases import Warn
from .names import LEVIES, SETTINGS, TEMPLATES
from .settings import load_settings

_OWN = ("name", "dic", "iban", "bic", "email", "registry", "quality_url")


def leftovers(operator: Operator, odvody: Odvody) -> Iterator[Message]:
    sample = load_settings(TEMPLATES / SETTINGS).operator
    if operator.ico == sample.ico:
        return
    if keys := [key for key in _OWN if getattr(operator, key) == getattr(sample, key)]:
        yield Warn.made_up(file=SETTINGS, keys=keys)
    prices = {(levy.code, levy.eur_per_mwh) for levy in load_levies(TEMPLATES / LEVIES).levies}
    if codes := [levy.code for levy in odvody.levies if (levy.code, levy.eur_per_mwh) in prices]:
        yield Warn.made_up(file=LEVIES, keys=codes)
