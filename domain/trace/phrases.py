"""The charges, each declared once, and the names of quantities and units."""

from collections.abc import Callable, Iterable
from enum import Enum
from typing import NamedTuple, Self

from ..basics.messages import Catalogue, Language


class Measure(Enum):
    """What the quantity on a line of a charge is."""

    # Of a point, or of each kW or amp of its capacity. No reading bears on it.
    months = "months"
    energy = "energy"
    peak = "peak"
    reactive = "reactive"
    # The charge is a percentage of other amounts.
    euros = "euros"


class Declaration(NamedTuple):
    """All that the rest of the product knows of a charge. How it is computed is up to a rule."""

    code: str
    en: str
    sk: str
    measure: Measure
    # Other names of a charge that is no member of `Code`, in either language.
    synonyms: tuple[str, ...] = ()
    # Regular expressions over an operator's name for a line, without accents. All must match.
    marks: tuple[str, ...] = ()
    # What a scenario calls a member of `Code`, in English and Slovak, in the notation of steps.
    steps: tuple[str, str] = ("", "")
    # Whether the user supplies its price, because no decision sets it.
    levy: bool = False
    # For a charge that is no member of `Code`: the member that it follows on an invoice.
    after: str = "jalova_dodavka"


_EXCESS, _MRK = r"prekroc|excess", r"mrk\b|max\w* (rez|rk\b)"


class Code(str, Catalogue):
    """What an invoice line charges. Each is equal to its name: `line.code == "pristup"`.

    The members are the charges that every decision knows, in the order of an invoice. Any other is made by
    `declare`. It is a `Code` but no member, so compare codes with `==`.
    """

    def __new__(cls, name: str, *_: object) -> Self:
        code = str.__new__(cls, name)
        code._value_ = name
        return code

    def __init__(self, *declaration: object) -> None:
        self.declaration = said = Declaration._make(declaration)
        Catalogue.__init__(self, said.en, said.sk)
        self.measure = said.measure
        # Lines are sorted by it. The odd places are left for charges that are no members.
        self.place: int = 2 * len(type(self).__members__)

    @classmethod
    def declare(cls, declaration: Declaration) -> Self:
        code = str.__new__(cls, declaration.code)
        code._name_ = declaration.code
        cls.__init__(code, *declaration)
        code.place = cls[declaration.after].place + 1
        return code

    @property
    def is_member(self) -> bool:
        return self.place % 2 == 0

    @property
    def names(self) -> tuple[str, ...]:
        return (self._name_, self.en, self.sk, *self.declaration.synonyms)

    def __reduce_ex__(self, protocol: object) -> tuple[Callable[..., object], tuple[object, ...]]:
        return (getattr, (Code, self._name_)) if self.is_member else (Code.declare, (self.declaration,))

    __hash__ = str.__hash__
    __str__ = str.__str__

    pristup = Declaration(
        "pristup",
        "Capacity and fixed fee",
        "Prístup do sústavy",
        Measure.months,
        steps=(
            "(capacity|fixed fee|Capacity and fixed fee|access|fixed charge|standing charge"
            "|fixed (component|part|payment)|monthly fee|(capacity|access|demand|power|breaker) (charge"
            "|fee|component|tariff)|network access|(fixed|flat|standing) (monthly |)(fee|charge|tariff"
            "|amount)|monthly (fixed |standing )(fee|charge|payment)|fixed|feed-in capacity)",
            "((((prístup|prístup do sústavy|prístup do distribučnej sústavy|(pevná|fixná|stála) ("
            "|mesačná )(platba|zložka|poplatok)|mesačný poplatok)|kapacita|paušál)"
            "|stály mesačný poplatok)|(poplatok|platba) za odberné miesto|(tarifa|zložka|platba|poplatok"
            "|zložka tarify) za (výkon|príkon)|výkonová (zložka|platba)|kapacitná (zložka|platba)"
            "|kapacitný poplatok|prístup do (MDS|miestnej distribučnej sústavy|siete)|(pevná|fixná"
            "|stála) (mesačná |)(tarifa|časť|cena)|mesačná (pevná|fixná|stála) (platba|zložka)|stály plat"
            "|paušálna platba|fix|fixná|pevná)",
        ),
        marks=(
            r"pristup|rez\w* (kap|vykon)|rk\b|istic|pevn|fixn|stal[ay]\b|za vykon|capacity|fixed"
            r"|mesacn\w* (plat|popl)|za odberne miesto",
        ),
    )
    distribucia = Declaration(
        "distribucia",
        "Distribution",
        "Distribúcia elektriny",
        Measure.energy,
        steps=(
            "(distribution|(variable|energy) (component|charge)|(variable|energy|volumetric|per-kWh"
            "|consumption|usage) (part|fee|charge|component|tariff)|(energy |electricity "
            "|)distribution( charge| fee| tariff|)( excluding| without| excl| net of) losses|(energy"
            "|electricity) distribution|distributed (energy|electricity)|variable)",
            "(distribúcia(| elektriny)|variabilná (zložka|platba)|distribuovaná elektrina"
            "|distribúcia (elektriny |)bez strát|(tarifa|zložka|platba|poplatok|cena) za prácu"
            "|(variabilná|pohyblivá) (zložka|časť|tarifa|cena)|distribučný poplatok|distribučná platba"
            "|distribuované množstvo|distribúcia elektrickej energie|variabilná)",
        ),
        marks=(r"variabiln|za pracu|za distribuovan",),
    )
    straty = Declaration(
        "straty",
        "Losses",
        "Straty pri distribúcii",
        Measure.energy,
        steps=(
            "((|distribution )losses|(network|grid|line) losses|losses in distribution)",
            "((|distribučné )straty(| pri distribúcii)|straty (elektriny |)(pri distribúcii|v distribúcii"
            "|v sústave|v sieti)( elektriny|))",
        ),
        marks=(r"strat(y|ach)?\b|losses",),
    )
    prekrocenie_rk = Declaration(
        "prekrocenie_rk",
        "RK excess",
        "Prekročenie RK",
        Measure.peak,
        steps=(
            "(RK excess|(demand|power|peak) (above|over) RK)",
            "(prekročenie (RK|rezervovanej kapacity)|výkon nad RK|nedodržanie RK)",
        ),
        marks=(_EXCESS, r"rk\b|rez\w* kap"),
    )
    prekrocenie_mrk = Declaration(
        "prekrocenie_mrk",
        "MRK excess",
        "Prekročenie MRK",
        Measure.peak,
        steps=(
            "(MRK excess|(demand|power|peak) (above|over) MRK)",
            "(prekročenie (MRK|maximálnej rezervovanej kapacity)|výkon nad MRK|nedodržanie MRK)",
        ),
        marks=(_EXCESS, _MRK),
    )
    prekrocenie_mrk_odm = Declaration(
        "prekrocenie_mrk_odm",
        "Feed-in MRK excess",
        "Prekročenie MRK odovzdávacieho miesta",
        Measure.peak,
        steps=("feed-in (|MRK )excess", "prekročenie MRK odovzdávacieho miesta"),
        marks=(_EXCESS, _MRK, r"odovzd|dodavk|odm\b|feed"),
    )
    ucinnik = Declaration(
        "ucinnik",
        "Power-factor surcharge",
        "Prirážka za nedodržanie účinníka",
        Measure.euros,
        steps=(
            "(power(-| )factor(| surcharge)|surcharge|(low|poor|bad) power(-| )factor|cos φ surcharge"
            "|tariff surcharge|(failing|failure) to (maintain|keep|meet|observe|comply with) (required "
            "|prescribed |)power(-| )factor|(non-compliance with|not (maintaining|meeting"
            "|keeping)) (required |prescribed |)power(-| )factor|power(-| )factor (non-compliance"
            "|violation)|(PF|cos φ|cos phi) (surcharge|penalty|charge)|surcharge for (PF|cos φ))",
            "((|prirážka za |zvýšená tarifa za )(|nedodržanie |nedodržaný |nízky |zlý )účinník|prirážka"
            "|nedodržanie (predpísaného |predpísanej hodnoty |hodnoty )účinníka|(prirážka za "
            "|)nedodržanie cos φ|prirážka za cos φ|nevyhovujúci účinník|zhoršený účinník"
            "|účinníková prirážka|príplatok|zvýšená tarifa|prirážka cos φ)",
        ),
        marks=(r"ucinnik|cos\b|power factor",),
    )
    jalova_dodavka = Declaration(
        "jalova_dodavka",
        "Reactive supply",
        "Dodávka jalovej elektriny",
        Measure.reactive,
        steps=("reactive supply", "(jalová dodávka|dodávka jalovej (elektriny|energie))"),
        marks=(r"jalov|reactive", r"dodav|dodan|kapacitn|supply"),
    )
    njf = Declaration(
        "njf",
        "Nuclear fund levy",
        "Odvod do Národného jadrového fondu",
        Measure.energy,
        steps=("(NJF|nuclear fund levy)", "(NJF|odvod do (Národného |)jadrového fondu)"),
        marks=(r"njf\b|jadrov|nuclear",),
        levy=True,
    )
    tss = Declaration(
        "tss",
        "System services (TSS)",
        "Tarifa za systémové služby",
        Measure.energy,
        steps=("(TSS|system services)", "(TSS|(tarifa za |)systémové služby)"),
        marks=(r"tss\b|syst\w* (sluzb|services)",),
        levy=True,
    )
    tps = Declaration(
        "tps",
        "System operation (TPS)",
        "Tarifa za prevádzkovanie systému",
        Measure.energy,
        steps=("(TPS|system operation)", "(TPS|(tarifa za |)prevádzkovanie systému)"),
        marks=(r"tps\b|prev\w* syst|system operation",),
        levy=True,
    )
    dph = Declaration(
        "dph",
        "VAT",
        "DPH",
        Measure.euros,
        steps=("(VAT|tax|value added tax)", "(DPH|daň|daň z pridanej hodnoty)"),
        marks=(r"dph\b|vat\b|dan z pridanej",),
    )


def in_order(codes: Iterable[Code]) -> list[Code]:
    """Each once, as an invoice lists them."""
    return sorted(dict.fromkeys(codes), key=lambda code: code.place)


class Label(Catalogue):
    """What a quantity in a trace is."""

    kwh = "energy", "odobratá elektrina"
    kwh_vt = "energy in VT", "elektrina vo VT"
    kwh_nt = "energy in NT", "elektrina v NT"
    max_kw = "peak", "nameraný výkon"
    feed_max_kw = "feed-in peak", "nameraný výkon dodávky"
    kvarh_ind = "reactive draw", "jalový odber"
    kvarh_cap = "reactive supply", "jalová dodávka"
    kvarh_offset = "covered by the idle compensation", "pokryté odstavenou kompenzáciou"
    share_of_reading = "share of the reading", "pomerná časť odpočtu"
    days = "days billed", "fakturované dni"
    days_read = "days read", "dni odpočtu"
    days_of_month = "days of the month", "dni mesiaca"
    days_of_year = "days of the year", "dni roka"
    months = "whole months", "celé mesiace"
    months_of_year = "months of the year", "mesiace roka"
    part_of_month = "part of a month", "pomerná časť mesiaca"
    first_days = "days of the first year", "dni prvého roka"
    hours = "hours", "hodiny"
    band_hours = "hours measured a day", "hodiny merania za deň"
    share = "share", "podiel"
    factor = "factor", "koeficient"
    voltage = "voltage", "napätie"
    kw_per_amp = "kW per amp", "kW na ampér"
    energy_price = "price of energy", "cena elektriny"
    transmission_price = "price of transmission", "tarifa za prenos"
    sum_of_rks = "sum of the monthly RKs", "súčet RK za mesiace"
    mrk = "MRK", "MRK"
    rk = "RK", "RK"
    minimum_rk = "minimum RK", "minimálna RK"
    billed_rk = "RK billed", "fakturovaná RK"
    previous_rk = "RK of the month before", "RK predchádzajúceho mesiaca"
    istic = "breaker", "istič"
    phases = "phases", "počet fáz"
    amps = "amps billed", "fakturované ampéry"
    fee = "monthly fee", "mesačná platba"
    price = "price", "tarifa"
    agreed_price = "agreed price", "dohodnutá cena"
    excess = "excess", "prekročenie"
    tg_phi = "tg φ", "tg φ"
    cos_phi = "cos φ", "cos φ"
    agreed_cos_phi = "agreed cos φ", "dohodnutý cos φ"
    surcharge = "surcharge", "prirážka"
    surcharge_base = "base of the surcharge", "základ prirážky"
    energy_share = "share of distribution", "podiel distribúcie"
    transformer_losses = "transformer losses", "transformačné straty"
    with_losses = "energy with transformer losses", "elektrina s transformačnými stratami"
    transformer_kva = "transformer rating", "výkon transformátora"
    no_load_losses = "no-load losses", "jalové straty naprázdno"
    capacitor_current = "capacitor current", "kapacitný prúd"
    adjusted_reactive = "adjusted reactive draw", "upravený jalový odber"
    feed_mrk = "feed-in MRK", "MRK odovzdávacieho miesta"
    feed_rk = "feed-in RK", "RK odovzdávacieho miesta"
    installed = "installed power", "inštalovaný výkon"
    limit = "limit", "hranica"
    coincident_peak = "coincident peak", "súčasný výkon skupiny"
    vat_rate = "VAT rate", "sadzba DPH"
    vat_base = "VAT base", "základ dane"
    yearly_energy = "energy of the year", "ročná spotreba"
    top_months = "energy of the highest months", "spotreba v mesiacoch s najvyšším odberom"
    seasonal_share = "seasonal share", "sezónny podiel"
    utilisation = "RK utilisation (MVRK)", "miera využitia RK (MVRK)"
    vt_share = "share of VT", "podiel VT"
    month_so_far = "the month so far", "od začiatku mesiaca"
    earlier_days = "its earlier days", "skoršie dni mesiaca"
    paid_by_group = "paid by the group", "hradí skupina"
    expected_energy = "expected energy", "očakávaná spotreba"
    expected_invoice = "expected invoice", "očakávaná faktúra"
    months_covered = "months", "počet mesiacov"
    monthly_advance = "monthly advance", "mesačná záloha"
    difference = "difference", "rozdiel"
    billed = "billed", "fakturované"
    recalculated = "recalculated", "prepočítané"


_UNITS: dict[Language, dict[str, str]] = {
    "en": {"EUR": "€", "month": "mo.", "day": "d", "year": "yr"},
    "sk": {"EUR": "€", "month": "mes.", "day": "d", "year": "rok"},
}


def unit_text(unit: str, lang: Language) -> str:
    if unit == "kVArh/kWh":  # tg φ is a bare number
        return ""
    for name, shown in _UNITS[lang].items():
        unit = unit.replace(name, shown)
    return unit
