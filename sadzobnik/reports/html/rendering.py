"""Templates to text. Whatever a template prints is worded in the page's language, and escaped."""

from datetime import date
from decimal import Decimal
from functools import cache, partial

from babel.dates import format_date
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.phrases import Remark
from sadzobnik.domain.trace.note import Alert
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.version import VERSION

from ..layout import cited, euros, printable
from ..phrases import Word
from ..plain import plainly
from ..trace import formula, unfold, unfold_amount
from .phrases import Page


def render(template: str, lang: Language, **values: object) -> str:
    with exactly():
        return environment(lang).get_template(template).render(values)


@cache
def environment(lang: Language) -> Environment:
    made = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value if isinstance(value, Markup) else printable(plainly(value, lang)),
    )
    made.globals |= {"lang": lang, "version": VERSION, "Page": Page, "Word": Word}
    worded = (euros, signed, when, month, formula, unfold, unfold_amount)
    made.filters |= {function.__name__: partial(function, lang=lang) for function in worded}
    # A coordinate is for the browser, which knows only the decimal point.
    made.filters |= {"cited": cited, "rounded": rounded, "at": "{:.1f}".format}
    made.tests["alert"] = lambda note: isinstance(note, Alert)
    made.tests["on_vat"] = lambda note: note.charge is Code.dph or note.message.phrase is Remark.no_levies
    return made


def signed(amount: Decimal, lang: Language) -> str:
    return ("−" if amount < 0 else "+") + euros(amount.copy_abs(), lang)


def rounded(value: Decimal, places: int) -> Decimal:
    """To at most so many places, for a label that has little room."""
    short = round(value, places)
    return round(short, 0) if short == int(short) else short


def month(day: date, lang: Language) -> str:
    return format_date(day, "LLL", locale=lang)


def when(period: Period, lang: Language) -> str:
    """A whole month by its name, and any other period by its days."""
    if period.is_whole_month():
        return format_date(period.from_, "LLLL y", locale=lang).capitalize()
    return period.text(lang)
