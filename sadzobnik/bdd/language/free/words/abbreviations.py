"""Words cut short, with or without their full stop. One that could be two words is in neither list."""

from sadzobnik.domain.basics.messages import Language

# The brackets hold what is left out, and `=` gives the word where it is cut otherwise.
_LISTS: dict[Language, str] = {
    "en": (
        "inv(oice) req(uest) eff(ective) ind(uctive) cust(omer) cons(umption) dist(ribution) "
        "distr(ibution) exc(ess) op(eration) react(ive) approv(ed) appr(oved) rej(ected) amt=amount "
        "tot(al) incr(ease) decr(ease) chg=change est(imate) adv(ance) eval(uation) qty=quantity "
        "hh=household res(erved) rev(ision) insp(ection) comp(ensation) surch(arge) var(iable) mth=month "
        "mo=month yr=year pmax=peak cb=breaker brk=breaker sp=point pt=point conn(ection) temp(orary) "
        "util(isation) trafo=transformer pmt=payment inst(alled)"
    ),
    "sk": (
        "fa=faktura fakt(ura) fak(tura) spotr(eba) odb(er) distr(ibucia) dist(ribucia) prekr(ocenie) "
        "prekroc(enie) jal(ova) ind(ukcna) kap(acita) rez(ervovana) rezerv(ovana) rev(izna) skus(obna) "
        "prev(adzka) komp(enzacia) dod(avka) odovzd(avacie) odovz(davacie) roc(ne) mes(acne) doc(asne) "
        "ziad(ost) zam(ietnuta) zamiet(nuta) schv(alena) schval(ena) dom(acnost) domac(nost) zak(aznik) "
        "sadz(ba) zml(uva) vyuct(ovanie) vyhodn(otenie) dopl(atok) prepl(atok) popl(atok) prir(azka) "
        "odpust(enie) mim(oriadna) mimor(iadna) udal(ost) sit(uacia) inst(alovany) namer(any) "
        "hl(avny) el(ektrina) celk(ova) var(iabilna) zvys(enie) zniz(enie) ukonc(enie) sez(onna) "
        "podm(ienka) pmax=maximum pinst=instalovany vyk(on) nab(ijacia) transf(ormator) zal(oha) "
        ""
    ),
}


def _entry(text: str) -> tuple[str, str]:
    short, _, whole = text.partition("=")
    return short.partition("(")[0], whole or short.replace("(", "").removesuffix(")")


ABBREVIATIONS = {lang: dict(map(_entry, text.split())) for lang, text in _LISTS.items()}
