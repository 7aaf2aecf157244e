"""The words that steps and tables use for keys, charges and choices. A file's own key works too."""

import re

from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.files import nouns


class Key(Catalogue):
    """Keys of a point file. Two underscores stand for the dot of a nested key."""

    rk__months: "Key"
    vars().update({key.replace(".", "__"): noun.in_steps() for key, noun in nouns.CONTRACT.items()})


# The keys that are true of a point once a step names them.
FLAGS = (
    *(Key[key] for key in ("vulnerable", "nadstandard", "single_phase", "storage", "charger", "occasional")),
    *(Key[key] for key in ("two_band_meter", "electric_heating", "charging_only", "unmetered")),
)
# The figures of a trace that a check can name without saying “the trace shows”.
FIGURES = (Label.tg_phi, Label.minimum_rk, Label.seasonal_share, Label.vt_share)


# In the name of a charge, it says that the amount is one month's.
MONTHLY = re.compile("monthly|mesacn")


class LevyKey(Catalogue):
    sustava = "network", "sústava"
    sadzby = "rates", "sadzby"
    ids = "points", "odberné miesta"
    reference = "reference", "prameň"


class MeterKey(Catalogue):
    stamps = "time stamps", "časové značky"
    unit = "unit", "jednotka"
    direction = "direction", "smer"
    feed_in_files = "feed-in files", "súbory s dodávkou"
    nt = "low band", "nízka tarifa"
    decimal = "decimal mark", "desatinný znak"
    date_order = "date order", "poradie v dátume"
    clock = "clock", "čas"
    valid_statuses = "valid statuses", "platné stavy"
    values = "values", "hodnoty"
    multiplier = "multiplier", "násobiteľ"
    allow_implausible = "allow implausible", "povoliť nepravdepodobné"


class Value(Catalogue):
    """Words for a key's value. The name is what a point file says."""

    true = "(yes|true)", "áno"
    false = "(no|false)", "nie"
    unknown = "unknown", "neznámy"
    vars().update({key: noun.in_steps() for values in nouns.VALUES.values() for key, noun in values.items()})


class Days(Catalogue):
    period = (
        "(period|month|billing (period|month)|quarter|year)",
        "(obdobie|mesiac|fakturačné obdobie|štvrťrok|rok)",
    )
    from_ = "from", "od"
    to = "to", "do"


class Measured(Catalogue):
    vars().update({key: noun.in_steps() for key, noun in nouns.MEASURED.items()})
    cos = "(power factor|cos φ)", "(účinník|cos φ)"
    tan = "(tan|tg) φ", "tg φ"


class Column(Catalogue):
    charge = (
        "(charge|line|item|description|component|name)",
        "(položka|poplatok|názov|názov položky|popis|zložka|tarifa)",
    )
    amount = "amount", "(suma|čiastka|cena)"
    clauses = "(clauses|clause)", "(ustanovenia|ustanovenie)"
    net = "net( total|)", "(|suma |spolu |celkom )bez DPH"
    gross = "(|total )with VAT", "(|suma |spolu |celkom )s DPH"
    billed = "billed", "fakturované"
    recalculated = "recalculated", "prepočítané"
    difference = "difference", "rozdiel"
    change = "change", "zmena"
    effective = "effective", "účinnosť"
    ask_from = "ask from", "požiadať od"
    ask_by = "ask by", "požiadať do"


class Charge(Catalogue):
    """The members of `Code`, as their declarations word them for steps."""

    vars().update({code.name: code.declaration.steps for code in Code})


class RkType(Catalogue):
    months_1 = (
        "(monthly|one-month|1-month|one month|1 month|1M|month to month|month-to-month)",
        "((|jedno|1-)mesačn(á|ú|ou)|(1|jeden) mesiac|1M|1 mes)",
    )
    months_3 = (
        "(three-month|3-month|quarterly|(three|3) months|3M|a quarter|one quarter)",
        "(((troj|3-)mesačn|štvrťročn|kvartáln)(á|ú|ou)|(3|tri) mesiace|3M|3 mes|3-mes|štvrťrok|kvartál)",
    )
    months_12 = (
        "(twelve-month|12-month|yearly|annual|(twelve|12) months|12M|one year|1 year|annually)",
        "((dvanásťmesačn|12-mesačn|ročn)(á|ú|ou)|(12|dvanásť) mesiacov|12M|12 mes|12-mes|(1|jeden) rok)",
    )


class Reason(Catalogue):
    circumstances = (
        "((because of |)changed circumstances|(change|changes) (in|of) (consumption |offtake |their |its "
        "|)(circumstances|conditions|pattern)|changed (consumption |offtake |)(conditions|pattern"
        "|circumstances)|(consumption |offtake )(conditions|pattern|circumstances) (have |has |)changed"
        "|circumstances (have |)changed)",
        "((pre |)zmenu odberových pomerov|(podstatná |výrazná |)zmena (odberových |odberných )(pomerov"
        "|podmienok)|zmenené odberové (pomery|podmienky)|zmena charakteru odberu)",
    )
    seasonal_appliances = "(because of |)seasonal appliances", "(pre |)sezónne spotrebiče"
    agreement = "by agreement", "po dohode"
    wrong_rate = "on the operator's notice", "na výzvu prevádzkovateľa"


class Purpose(Catalogue):
    rk = "to set the RK", "na nastavenie RK"
    ucinnik = "to set the power factor", "na nastavenie účinníka"
    both = "to set the RK and the power factor", "na nastavenie RK a účinníka"


class Waiver(Catalogue):
    prekrocenie = "the excess", "prekročenie"
    ucinnik = "the power(-| )factor charges", "platby za účinník"
    jalova_dodavka = "the reactive supply", "jalovú dodávku"
    prekazka = "the excess caused by an obstacle", "prekročenie spôsobené prekážkou"


class Report(Catalogue):
    revizna_sprava = "with a revision report", "s revíznou správou"


class Subject(Catalogue):
    request = "(request|event|change)", "(žiadosť|udalosť|zmena)"
    contract = "contract", "zmluva"
