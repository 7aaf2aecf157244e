"""The operator's desk: the folder's inputs and points, customers' requests, and what is left to do."""

from ..folder.names import LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from ..folder.oddities import odd_figures
from ..folder.settings import load_settings
from ..folder.starter import empty_workbook
from ..ledger.files import workbook_path
from ..ledger.rows import OUT
from ..ledger.schema import FILE as LEDGER
from ..outputs.pdf import draft_pdf
from .ahead import Deadline, deadlines
from .answers import Answer, Answers, answer
from .contracts import Contract, Network, load_network
from .inputs import is_made_up, kind_of, require_no_rivals, rows_lost, unpriced
from .replies import LETTERS, Replies, Reply
from .requests import Request
from .rows import Pasted
from .rulebooks import rule_folders, rulebook_like, survey_rulebooks
from .tasks import Agenda, Task, agenda, usual_day

__all__ = [
    "LEDGER",
    "LETTERS",
    "LEVIES",
    "METERS",
    "OUT",
    "RULES",
    "SETTINGS",
    "WORKBOOK",
    "Agenda",
    "Answer",
    "Answers",
    "Contract",
    "Deadline",
    "Network",
    "Pasted",
    "Replies",
    "Reply",
    "Request",
    "Task",
    "agenda",
    "answer",
    "deadlines",
    "draft_pdf",
    "empty_workbook",
    "is_made_up",
    "kind_of",
    "load_network",
    "load_settings",
    "odd_figures",
    "require_no_rivals",
    "rows_lost",
    "rule_folders",
    "rulebook_like",
    "survey_rulebooks",
    "unpriced",
    "usual_day",
    "workbook_path",
]
