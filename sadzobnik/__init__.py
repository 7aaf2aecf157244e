"""Slovak electricity distribution tariffs, with every amount traced to its clause.

The names in `__all__` are the public API. Each is imported when it is first used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .advice import Advice, advise
    from .advice.page import advice_page
    from .audit.billed import BilledLine
    from .audit.billed_tables import load_billed
    from .audit.reconcile import Reconciliation, reconcile
    from .audit.record import bill_record, settle_record, traction_record
    from .audit.replay import Replay, replay
    from .batch.run import bill_batch
    from .batch.summary import BatchSummary
    from .domain.equipment import AgreedPrices, OdovzdavacieMiesto, Transformer
    from .domain.errors import InputError, MissingDataError, NoDecisionError, RulebookError, SadzobnikError
    from .domain.faktura import Faktura, Line
    from .domain.istic import Istic
    from .domain.note import Note
    from .domain.odberne_miesto import OdberneMiesto
    from .domain.odpocet import Odpocet
    from .domain.odvody import Odvody
    from .domain.period import Period
    from .domain.quantity import Quantity
    from .domain.rezervovana_kapacita import RezervovanaKapacita
    from .domain.settlement import Settlement
    from .domain.trakcna_skupina import TrakcnaSkupina
    from .domain.verdict import Refusal, Verdict
    from .domain.vyklad import Vyklad
    from .domain.zmluva import Zmluva
    from .files.levies import levies_from_dict, load_levies
    from .files.points import event_from_dict, load_point, point_from_dict, point_to_dict
    from .files.rulebooks import Rulebooks
    from .reports.html.pages import bill_page, settle_page, traction_page
    from .reports.results import result_from_dict, result_to_dict
    from .reports.trace import explain

# Where the names are looked for, the lightest modules first.
_HOMES = (
    *("domain.errors", "domain.zmluva", "domain.odberne_miesto", "domain.billing", "domain.trakcna_skupina"),
    *("domain.odvody", "files.points", "files.levies", "audit.record", "audit.replay"),
    *("reports.results", "reports.trace", "batch.run"),
    *("audit.reconcile", "audit.billed_tables", "reports.html.pages", "advice", "advice.page"),
)

__all__ = [
    "Advice",
    "AgreedPrices",
    "BatchSummary",
    "BilledLine",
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
    "Period",
    "Quantity",
    "Reconciliation",
    "Refusal",
    "Replay",
    "RezervovanaKapacita",
    "RulebookError",
    "Rulebooks",
    "SadzobnikError",
    "Settlement",
    "TrakcnaSkupina",
    "Transformer",
    "Verdict",
    "Vyklad",
    "Zmluva",
    "__version__",
    "advice_page",
    "advise",
    "bill_batch",
    "bill_page",
    "bill_record",
    "event_from_dict",
    "explain",
    "levies_from_dict",
    "load_billed",
    "load_levies",
    "load_point",
    "point_from_dict",
    "point_to_dict",
    "reconcile",
    "replay",
    "result_from_dict",
    "result_to_dict",
    "settle_page",
    "settle_record",
    "traction_page",
    "traction_record",
]

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home in _HOMES if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{home}"), name, None):
                return globals().setdefault(name, found)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
