"""The interpretations that a user can switch, where a decision can be read two ways."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from attrs import frozen

from .basics.messages import Catalogue
from .basics.values import checked, naming, one_of

# The first choice is the default.
CHOICES = {
    "prekrocenie": ("stacked", "banded"),
    "pomerna_cast": ("month_days", "365"),
    "alikvotne": ("months_then_days", "all_days"),
    "cos_phi": ("0.95", "1"),
    "lehota_rk": ("current_term", "first_term"),
    "skusobna_minimum": ("from_agreed", "within_trial"),
    "doplatok": ("no_refund", "refund"),
    "ucinnik_bez_podielu": ("none", "rk_only"),
    "vodna": ("exempt", "confirmed"),
    "trakcia": ("in_full", "top_up"),
    "sviatok": ("any_holiday", "days_off"),
}


def _choice(name: str) -> Any:
    read = one_of(CHOICES[name])
    # TOML's 365 and 0.95 are numbers to the parser and names to us.
    return checked(
        lambda value: read(str(value) if isinstance(value, int | Decimal) else value), CHOICES[name][0]
    )


@frozen(kw_only=True, field_transformer=naming)
class Vyklad:
    prekrocenie: str = _choice("prekrocenie")
    pomerna_cast: str = _choice("pomerna_cast")
    alikvotne: str = _choice("alikvotne")
    cos_phi: str = _choice("cos_phi")
    lehota_rk: str = _choice("lehota_rk")
    skusobna_minimum: str = _choice("skusobna_minimum")
    doplatok: str = _choice("doplatok")
    ucinnik_bez_podielu: str = _choice("ucinnik_bez_podielu")
    vodna: str = _choice("vodna")
    trakcia: str = _choice("trakcia")
    sviatok: str = _choice("sviatok")

    def chosen(self, names: Iterable[str]) -> dict[str, str]:
        return {name: getattr(self, name) for name in names}


def meaning(name: str, choice: str) -> "Meaning":
    return Meaning[f"{name}_{CHOICES[name].index(choice) + 1}"]


class Meaning(Catalogue):
    prekrocenie_1 = (
        "A peak above the MRK pays the RK tariff on all of it above the RK, and the MRK tariff as well.",
        "Pri výkone nad MRK sa platí prekročenie RK z celého rozdielu nad RK a k tomu prekročenie MRK.",
    )
    prekrocenie_2 = (
        "The RK tariff stops at the MRK; above it only the MRK tariff is paid.",
        "Prekročenie RK sa počíta len po MRK; nad ňou sa platí iba tarifa za prekročenie MRK.",
    )
    pomerna_cast_1 = (
        "Part of a month pays its days divided by the days of that month.",
        "Za časť mesiaca sa platí v pomere jej dní k počtu dní toho mesiaca.",
    )
    pomerna_cast_2 = (
        "Each day in part of a month costs the fees of a whole year divided by 365.",
        "Za každý deň neúplného mesiaca sa platí 1/365 dvanástich mesačných platieb.",
    )
    alikvotne_1 = (
        "Whole months pay the monthly fee; only the days of incomplete months pay the daily share.",
        "Za celé mesiace sa platí mesačná platba, denný podiel len za dni neúplných mesiacov.",
    )
    alikvotne_2 = (
        "If the billing period is not whole, all its days are priced at the daily share.",
        "Denný podiel sa platí za každý deň neúplného fakturačného obdobia.",
    )
    cos_phi_1 = (
        "Amps become kW at a power factor of 0.95.",
        "Ampéry sa na kW prepočítavajú pri účinníku 0,95.",
    )
    cos_phi_2 = "Amps become kW at a power factor of 1.", "Ampéry sa na kW prepočítavajú pri účinníku 1."
    lehota_rk_1 = (
        "The wait before a change of RK type begins anew with each term.",
        "Lehota pred zmenou typu RK plynie od začiatku prebiehajúceho obdobia.",
    )
    lehota_rk_2 = (
        "The wait before a change of RK type begins once, when the point takes that type.",
        "Lehota pred zmenou typu RK plynie odo dňa, keď sa typ prvýkrát uplatnil.",
    )
    skusobna_minimum_1 = (
        "The RK that held just before a trial is a floor for its first month.",
        "V prvom mesiaci skúšobnej prevádzky sa fakturuje aspoň RK dohodnutá na predchádzajúci mesiac.",
    )
    skusobna_minimum_2 = (
        "Only earlier months of the trial set a floor for the RK billed.",
        "Spodnú hranicu fakturovanej RK určujú len skoršie mesiace skúšobnej prevádzky.",
    )
    doplatok_1 = (
        "A recalculation that comes out cheaper is not refunded.",
        "Ak prepočet vyjde lacnejšie, rozdiel sa nevracia.",
    )
    doplatok_2 = (
        "A recalculation that comes out cheaper is refunded.",
        "Ak prepočet vyjde lacnejšie, rozdiel sa vráti.",
    )
    ucinnik_bez_podielu_1 = (
        "A rate with no listed share of distribution pays no power-factor surcharge.",
        "V sadzbe bez určeného podielu distribúcie sa prirážka za účinník neplatí.",
    )
    ucinnik_bez_podielu_2 = (
        "A rate with no listed share of distribution pays the surcharge on its capacity charge alone.",
        "V sadzbe bez určeného podielu distribúcie sa prirážka počíta len z platby za prístup.",
    )
    vodna_1 = (
        "A small hydro plant pays no capacity charge, with or without a confirmation.",
        "Malá vodná elektráreň neplatí za prístup ani bez potvrdenia.",
    )
    vodna_2 = (
        "A small hydro plant is exempt only in months that the transmission operator confirms.",
        "Malá vodná elektráreň je oslobodená len za mesiace potvrdené prevádzkovateľom prenosovej sústavy.",
    )
    trakcia_1 = (
        "A traction member pays in full for its plant's RK or a waived month's peak, beside the group.",
        "Člen trakčnej skupiny platí RK svojho zdroja či výkon v mesiaci odpustenia v plnej výške, "
        "popri skupine.",
    )
    trakcia_2 = (
        "A traction member pays for its plant's RK or a waived month's peak only above its part of the "
        "group's fee.",
        "Člen trakčnej skupiny platí RK svojho zdroja či výkon v mesiaci odpustenia len nad svoj diel "
        "platby skupiny.",
    )
    sviatok_1 = (
        "A deadline that falls on a holiday moves, even if that holiday is a working day.",
        "Lehota, ktorá pripadne na sviatok, sa posúva, aj keď je tento sviatok pracovným dňom.",
    )
    sviatok_2 = (
        "A deadline moves only if it falls on a day off.",
        "Lehota sa posúva, len ak pripadne na deň pracovného pokoja.",
    )
