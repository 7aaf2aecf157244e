"""A proposal, tried as the rulebook that it would be."""

import tomllib

from attrs import evolve

from sadzobnik.files.rulebook_sources import Where, blanks
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.reading.review import AGREES, read_reviewed
from sadzobnik.rules.reading.rulebook import Faults

from .fingerprint import OPENING
from .phrases import Doubt
from .proposal import Proposal, propose
from .review import Item
from .writing import Answers, written

_FAULTS_SHOWN = 10


def read(
    source: Where | bytes,
    rulebooks: Rulebooks | None = None,
    *,
    like: str | None = None,
    sustava: str | None = None,
) -> Proposal:
    """Reads a PDF or a text against the decision `like`, or else the known one that it is most like.

    `sustava` is the network's name, by default that of the same operator. If the review is empty, the
    rulebook can be used as it is.
    """
    proposal = propose(source, rulebooks or Rulebooks.load(), like, sustava)
    data = tomllib.loads(
        written(proposal, answers=Answers(verdicts=dict.fromkeys(range(len(proposal.review)), AGREES)))
    )
    if any(blanks(data)):
        return proposal
    try:
        read_reviewed(data, "", proposal.heir.parent, shipped=False)
    except Faults as found:
        doubts = tuple(Doubt.unusable(fault=fault) for fault in found.faults[:_FAULTS_SHOWN])
        return evolve(
            proposal, review=[*proposal.review, Item(clause=OPENING, change="figure", doubts=doubts)]
        )
    return proposal
