"""The names of charges, quantities and units."""

from typing import Self

from ..basics.messages import Catalogue, Language


class Code(str, Catalogue):
    """What an invoice line charges. Each is equal to its name: `line.code == "pristup"`."""

    def __new__(cls, name: str, *_: str) -> Self:
        code = str.__new__(cls, name)
        code._value_ = name
        return code

    def __init__(self, _: str, en: str, sk: str) -> None:
        Catalogue.__init__(self, en, sk)

    __hash__ = str.__hash__
    __str__ = str.__str__

    pristup = "pristup", "Capacity and fixed fee", "Prístup do sústavy"
    distribucia = "distribucia", "Distribution", "Distribúcia elektriny"
    straty = "straty", "Losses", "Straty pri distribúcii"
    prekrocenie_rk = "prekrocenie_rk", "RK excess", "Prekročenie RK"
    prekrocenie_mrk = "prekrocenie_mrk", "MRK excess", "Prekročenie MRK"
    prekrocenie_mrk_odm = "prekrocenie_mrk_odm", "Feed-in MRK excess", "Prekročenie MRK odovzdávacieho miesta"
    ucinnik = "ucinnik", "Power-factor surcharge", "Prirážka za nedodržanie účinníka"
    jalova_dodavka = "jalova_dodavka", "Reactive supply", "Dodávka jalovej elektriny"
    njf = "njf", "Nuclear fund levy", "Odvod do Národného jadrového fondu"
    tss = "tss", "System services (TSS)", "Tarifa za systémové služby"
    tps = "tps", "System operation (TPS)", "Tarifa za prevádzkovanie systému"
    dph = "dph", "VAT", "DPH"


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
