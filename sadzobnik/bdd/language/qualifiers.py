"""The words with which a listed step says when, how often, which way and why. Each is checked."""

from sadzobnik.domain.basics.messages import Catalogue


class Every(Catalogue):
    months_1 = "(each|a|per) month", "(mesačne|každý mesiac)"
    months_3 = "each quarter", "štvrťročne"
    months_12 = "each year", "ročne"


class Moment(Catalogue):
    now = "at present", "teraz"
    previously = "before the last request", "pred poslednou žiadosťou"
    originally = "on the first day", "v prvý deň zmluvy"
    billed = "on the days billed", "vo fakturovaných dňoch"


class Term(Catalogue):
    rate = "rate", "sadzba"
    rk = "RK", "RK"
    rk_type = "term of the RK", "dĺžka RK"
    mrk = "MRK", "MRK"
    breaker = "breaker", "hodnota ističa"


class Trend(Catalogue):
    lower = "lower than", "nižšia ako"
    raise_ = "higher than", "vyššia ako"
    other = "other than", "iná ako"
    unchanged = "the same as", "rovnaká ako"


class Way(Catalogue):
    lower = "a decrease", "zníženie"
    raise_ = "an increase", "zvýšenie"


class About(Catalogue):
    lower = "a decrease", "zníženia"
    raise_ = "an increase", "zvýšenia"
    rk = "the RK", "RK"
    mrk = "the MRK", "MRK"
    breaker = "the breaker", "ističa"
    rate = "the rate", "sadzby"
    trial = "trial operation", "skúšobnej prevádzky"
    extend = "an extension", "predĺženia"
    waive = "a waiver", "odpustenia"
    terminate = "termination", "ukončenia"


class Cause(Catalogue):
    late = "as late", "ako oneskorená"
    early = "as premature", "ako predčasná"
    below_minimum = "as too low", "pre príliš nízku RK"
    above_mrk = "as too high", "pre príliš vysokú RK"
    too_long = "as too long", "pre prílišnú dĺžku"
    unreported = "for want of a revision report", "pre chýbajúcu revíznu správu"


class Claim(Catalogue):
    household = "a household", "domácnosť"
    business = "a business", "podnikateľa"
    VVN = "VVN", "VVN"
    VN = "VN", "VN"
    NN = "NN", "NN"
    one_band = "one band", "jedno pásmo"
    two_bands = "two bands", "dve pásma"
    seasonal = "seasonal use", "sezónny odber"


class Origin(Catalogue):
    request = "a request", "žiadosti"
    bill = "a billing", "fakturácie"
    incoming = "the present customer", "súčasného odberateľa"
    correct = "a correction", "opravy"
    settle = "a settlement", "vyúčtovania"


class YearTest(Catalogue):
    """The year-end tests that have a name."""

    seasonal = "seasonal use", "sezónnosť"
    utilisation = "RK utilisation", "využitie RK"


class Basis(Catalogue):
    net = "without VAT", "bez DPH"
    gross = "with VAT", "s DPH"


class Mark(Catalogue):
    """Words that are there or not. Each fills the slot of its name."""

    own = "within the contract", "počas zmluvy"
    remaining = "in each month not yet read", "v každom mesiaci bez odpočtu"
    granted = "granted as an exception", "s udelenou výnimkou"
    such = "for the same purpose", "na rovnaký účel"
    unasked = "by a clause", "na základe ustanovenia"
    ongoing = "as on the day before", "ako deň predtým"
    ended = "any more", "ako predtým"
