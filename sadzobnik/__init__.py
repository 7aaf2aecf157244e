"""Slovak electricity distribution tariffs, with every amount traced to its clause.

The names in `__all__` are the public API. Each is imported when it is first used.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .advice import Advice, advise
    from .advice.page import advice_page
    from .audit.archive import export_rulebooks
    from .audit.corrections import correct, correction_page, correction_record
    from .audit.opening import result_of
    from .audit.record import bill_record, settle_record, traction_record
    from .audit.replay import Replay, replay
    from .batch.run import bill_batch
    from .batch.summary import BatchSummary
    from .domain.basics.errors import (
        InputError,
        MissingDataError,
        NoDecisionError,
        RulebookError,
        SadzobnikError,
    )
    from .domain.basics.period import Period
    from .domain.billing.settlement import Settlement
    from .domain.contract.opportunities import Opportunity
    from .domain.contract.terms import Terms
    from .domain.contract.verdict import Prospect, Refusal, Verdict
    from .domain.equipment import AgreedPrices, OdovzdavacieMiesto, Transformer
    from .domain.events import Event
    from .domain.faktura import Faktura, Line
    from .domain.istic import Istic
    from .domain.odberne_miesto import OdberneMiesto
    from .domain.odpocet import Odpocet
    from .domain.odvody import Odvody
    from .domain.oprava import Oprava
    from .domain.rezervovana_kapacita import RezervovanaKapacita
    from .domain.rozhodnutie import Rozhodnutie, Sustava
    from .domain.sadzba import Sadzba
    from .domain.skusobna_prevadzka import SkusobnaPrevadzka
    from .domain.trace.note import Alert, Note
    from .domain.trace.phrases import Code
    from .domain.trace.quantity import Quantity
    from .domain.trakcna_skupina import TrakcnaSkupina
    from .domain.vyklad import Vyklad
    from .domain.zalohy import Zaloha, Zalohy
    from .domain.zmluva import Zmluva
    from .files.levies import levies_from_dict, load_levies
    from .files.points import event_from_dict, event_to_dict, load_point, point_from_dict, point_to_dict
    from .files.rulebooks import Rulebooks
    from .reconciling.billed import BilledLine
    from .reconciling.comparison import Reconciliation, reconcile
    from .reconciling.invoice_files import load_billed
    from .reports.html.pages import bill_page, settle_page, traction_page
    from .reports.results import result_from_dict, result_to_dict
    from .reports.trace import explain


# The module of each public name.
_MODULES = {
    "Advice": ".advice",
    "AgreedPrices": ".domain.equipment",
    "Alert": ".domain.trace.note",
    "BatchSummary": ".batch.summary",
    "BilledLine": ".reconciling.billed",
    "Code": ".domain.trace.phrases",
    "Event": ".domain.events",
    "Faktura": ".domain.faktura",
    "InputError": ".domain.basics.errors",
    "Istic": ".domain.istic",
    "Line": ".domain.faktura",
    "MissingDataError": ".domain.basics.errors",
    "NoDecisionError": ".domain.basics.errors",
    "Note": ".domain.trace.note",
    "OdberneMiesto": ".domain.odberne_miesto",
    "OdovzdavacieMiesto": ".domain.equipment",
    "Odpocet": ".domain.odpocet",
    "Odvody": ".domain.odvody",
    "Opportunity": ".domain.contract.opportunities",
    "Oprava": ".domain.oprava",
    "Period": ".domain.basics.period",
    "Quantity": ".domain.trace.quantity",
    "Reconciliation": ".reconciling.comparison",
    "Prospect": ".domain.contract.verdict",
    "Refusal": ".domain.contract.verdict",
    "Replay": ".audit.replay",
    "RezervovanaKapacita": ".domain.rezervovana_kapacita",
    "Rozhodnutie": ".domain.rozhodnutie",
    "RulebookError": ".domain.basics.errors",
    "Rulebooks": ".files.rulebooks",
    "Sadzba": ".domain.sadzba",
    "SadzobnikError": ".domain.basics.errors",
    "Settlement": ".domain.billing.settlement",
    "SkusobnaPrevadzka": ".domain.skusobna_prevadzka",
    "Sustava": ".domain.rozhodnutie",
    "Terms": ".domain.contract.terms",
    "TrakcnaSkupina": ".domain.trakcna_skupina",
    "Transformer": ".domain.equipment",
    "Verdict": ".domain.contract.verdict",
    "Vyklad": ".domain.vyklad",
    "Zaloha": ".domain.zalohy",
    "Zalohy": ".domain.zalohy",
    "Zmluva": ".domain.zmluva",
    "advice_page": ".advice.page",
    "advise": ".advice",
    "bill_batch": ".batch.run",
    "bill_page": ".reports.html.pages",
    "bill_record": ".audit.record",
    "correct": ".audit.corrections",
    "correction_page": ".audit.corrections",
    "correction_record": ".audit.corrections",
    "event_from_dict": ".files.points",
    "event_to_dict": ".files.points",
    "explain": ".reports.trace",
    "export_rulebooks": ".audit.archive",
    "levies_from_dict": ".files.levies",
    "load_billed": ".reconciling.invoice_files",
    "load_levies": ".files.levies",
    "load_point": ".files.points",
    "point_from_dict": ".files.points",
    "point_to_dict": ".files.points",
    "reconcile": ".reconciling.comparison",
    "replay": ".audit.replay",
    "result_from_dict": ".reports.results",
    "result_of": ".audit.opening",
    "result_to_dict": ".reports.results",
    "settle_page": ".reports.html.pages",
    "settle_record": ".audit.record",
    "traction_page": ".reports.html.pages",
    "traction_record": ".audit.record",
}
__all__ = [
    "Advice",
    "AgreedPrices",
    "Alert",
    "BatchSummary",
    "BilledLine",
    "Code",
    "Event",
    "Faktura",
    "InputError",
    "Istic",
    "Line",
    "MissingDataError",
    "NoDecisionError",
    "Note",
    "OdberneMiesto",
    "OdovzdavacieMiesto",
    "Odpocet",
    "Odvody",
    "Opportunity",
    "Oprava",
    "Period",
    "Prospect",
    "Quantity",
    "Reconciliation",
    "Refusal",
    "Replay",
    "RezervovanaKapacita",
    "Rozhodnutie",
    "RulebookError",
    "Rulebooks",
    "Sadzba",
    "SadzobnikError",
    "Settlement",
    "SkusobnaPrevadzka",
    "Sustava",
    "Terms",
    "TrakcnaSkupina",
    "Transformer",
    "Verdict",
    "Vyklad",
    "Zaloha",
    "Zalohy",
    "Zmluva",
    "__version__",
    "advice_page",
    "advise",
    "bill_batch",
    "bill_page",
    "bill_record",
    "correct",
    "correction_page",
    "correction_record",
    "event_from_dict",
    "event_to_dict",
    "explain",
    "export_rulebooks",
    "levies_from_dict",
    "load_billed",
    "load_levies",
    "load_point",
    "point_from_dict",
    "point_to_dict",
    "reconcile",
    "replay",
    "result_from_dict",
    "result_of",
    "result_to_dict",
    "settle_page",
    "settle_record",
    "traction_page",
    "traction_record",
]

# Git on Windows checks the links to `domain` and `rules` out as text files. The folders are one level up.
if find_spec(".domain", __name__) is None:
    __path__.append(f"{__path__[0]}/..")

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals().setdefault(name, getattr(import_module(_MODULES[name], __name__), name))

    def __dir__() -> list[str]:
        return __all__
