"""The words of a freely written step. Each of `WORDS` stands for all its cases, tenses and numbers.

A word that is in no list makes the step unknown, so only one that means nothing here may be idle.
"""

from .contract import Party
from .idle import Idle
from .money import Calculating, Money
from .requests import Answering, Asking
from .usage import Measure

WORDS = (*Idle, *Party, *Measure, *Asking, *Answering, *Calculating, *Money)
