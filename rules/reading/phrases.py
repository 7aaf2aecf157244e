"""What can be wrong with a rulebook, in words."""

from sadzobnik.domain.basics.messages import Catalogue


class Weekday(Catalogue):
    monday = "on Monday", "v pondelok"
    tuesday = "on Tuesday", "v utorok"
    wednesday = "on Wednesday", "v stredu"
    thursday = "on Thursday", "vo štvrtok"
    friday = "on Friday", "v piatok"
    saturday = "on Saturday", "v sobotu"
    sunday = "on Sunday", "v nedeľu"


class Cited(Catalogue):
    words = "“{words}”", "„{words}“"
    on_page = "“{words}” (page {page})", "„{words}“ (strana {page})"


class Fault(Catalogue):
    unsettled = (
        'clause {clause} awaits review; read it, and replace "open" with "agrees", "mended" or "unenforced"',
        'ustanovenie {clause} čaká na posúdenie; prečítajte si ho a "open" nahraďte slovom "agrees", '
        '"mended" alebo "unenforced"',
    )
    not_mended = (
        "clause {clause} is said to be mended, but no rule that cites it is added, changed or removed",
        "ustanovenie {clause} je označené ako zapracované, no nepribudlo, nezmenilo sa ani neubudlo žiadne "
        "pravidlo, ktoré ho cituje",
    )
    not_restated = (
        "was left blank for review; give the figure that clause {clause} has, even if it is the same",
        "údaj ostal nevyplnený na posúdenie; uveďte ho podľa ustanovenia {clause}, aj keď sa nemení",
    )
    needs_no_rule = "Reviewed: it needs no rule.", "Posúdené: nevyžaduje žiadne pravidlo."
    not_enforced = "Reviewed: it is not applied.", "Posúdené: pri výpočte sa neuplatňuje."
    not_applied = (
        "The calculation does not apply clause {clause}, which may bear on this invoice.",
        "Výpočet nezohľadňuje ustanovenie {clause}, ktoré sa môže týkať tejto faktúry.",
    )
    not_a_figure = (
        '{value} is not a figure; write a number and its unit in quotes, like "{example}"',
        '{value} nie je platný údaj; napíšte číslo a jednotku v úvodzovkách, napríklad "{example}"',
    )
    wrong_unit = "is in {unit}, but must be in {units}", "jednotka {unit} sem nepatrí; použite {units}"
    no_unit_wanted = (
        "is in {unit}, but must be a bare number",
        "jednotka {unit} sem nepatrí; uveďte len číslo",
    )
    no_clause = (
        "has no clause; say where the decision states it",
        "chýba ustanovenie; kľúčom clause uveďte, z ktorého miesta rozhodnutia údaj pochádza",
    )
    not_a_clause = (
        '{value} is not a clause; write it like "A.I.h.2" or "2.1.9"',
        '{value} nie je označenie ustanovenia; píšte napríklad "A.I.h.2" alebo "2.1.9"',
    )
    not_a_number_of_decision = (
        '{value} is not the number of a decision; write it like "0162/2026/E"',
        '{value} nie je číslo rozhodnutia; píšte napríklad "0162/2026/E"',
    )
    not_a_path = (
        "{value} is not the path of a folder or file; give a text or a dict to Rulebooks.of",
        "{value} nie je cesta k priečinku ani k súboru; text alebo dict načíta Rulebooks.of",
    )
    not_a_source = (
        "{value} is neither a rulebook's text nor a dict; give a folder or file to Rulebooks.load",
        "{value} nie je text pravidiel ani dict; priečinok alebo súbor načíta Rulebooks.load",
    )
    not_named = (
        "{value} is not a pair of a name and a rulebook, nor a rulebook's text or dict",
        "{value} nie je dvojica názvu a pravidiel, ani text či slovník pravidiel",
    )
    twice = "is given twice", "údaj je uvedený dvakrát"
    stray = (
        "is not in the rulebook that this one extends. Did you mean {meant}? If it is new, give its {key}",
        "v zdedených pravidlách sa nenachádza. Mysleli ste {meant}? Ak ide o novú položku, uveďte kľúč {key}",
    )
    no_parts = (
        "{key} is one value or one list, so it is removed or replaced whole",
        "{key} je jedna hodnota alebo jeden zoznam, preto sa odstraňuje alebo nahrádza vcelku",
    )
    needs_extends = (
        "goes only with `extends`, `adopts` or `amends`",
        "patrí len ku kľúču `extends`, `adopts` alebo `amends`",
    )
    reserved_name = "names a group of rates, not one rate", "je názov skupiny sadzieb, nie jednej sadzby"
    still_priced = "is abolished, yet priced under `sadzby`", "sadzba je zrušená, no má ceny v časti `sadzby`"
    cancels_itself = "a decision cannot cancel itself", "rozhodnutie nemôže zrušiť samo seba"
    cancels_back = "{other} cancels this decision in turn", "{other} zároveň ruší toto rozhodnutie"
    cancels_elsewhere = (
        "{other} is a decision of {theirs}, not of {ours}",
        "{other} je rozhodnutie sústavy {theirs}, nie sústavy {ours}",
    )
    amends_or_cancels = (
        "an amended decision returns and a cancelled one does not; give `amends` or `cancels`",
        "zmenené rozhodnutie sa obnoví, zrušené nie; uveďte buď `amends`, alebo `cancels`",
    )
    outside_amended = (
        "an amendment must lie within the days of {other}, {days}",
        "dočasná zmena musí spadať do platnosti rozhodnutia {other} ({days})",
    )
    adopts_itself = (
        "is {sustava}, whose tariffs are adopted; give the name of the network that adopts them",
        "tarify sa preberajú zo sústavy {sustava}; uveďte názov sústavy, ktorá ich preberá",
    )
    two_parents = (
        "a rulebook inherits from one decision, and `{key}` names {other}",
        "dediť možno len z jedného rozhodnutia a kľúč `{key}` už uvádza {other}",
    )
    blank = "is still blank", "údaj treba doplniť"
    parent_faulty = "{other} has faults of its own", "najprv opravte chyby v pravidlách {other}"
    more = (
        "More faults: {count}. `sadzobnik rules check` lists them all.",
        "Ďalšie chyby: {count}. Všetky vypíše `sadzobnik rules check`.",
    )
    gap = (
        "begins at {begins}, but the row before ends at {ends}; rows must follow with no gap or overlap",
        "riadok sa začína hodnotou {begins}, no predošlý sa končí hodnotou {ends}; musia na seba nadväzovať",
    )
    not_ascending = (
        "must be above the row before, {before}",
        "hodnota musí byť vyššia ako v predošlom riadku ({before})",
    )
    open_end = (
        "the last row, and only the last, must have no upper end",
        "posledný riadok, a iba ten, musí byť bez hornej hranice",
    )
    row_length = (
        "has {found} cells for {columns} columns",
        "má iný počet buniek ({found}) ako stĺpcov ({columns})",
    )
    typed_prices = (
        "give all of pristup_12, pristup_3 and pristup_1 in place of pristup, or none of them",
        "ceny pristup_12, pristup_3 a pristup_1 zadajte buď všetky (namiesto pristup), alebo žiadnu",
    )
    beside_amps = (
        "goes only beside a pristup per amp, in a rate that is not for households",
        "patrí len k cene pristup za ampér v sadzbe, ktorá nie je pre domácnosti",
    )
    household_rk = (
        "a household has no RK, so its fee is per month or per amp",
        "domácnosť nemá RK, preto má pevnú platbu za mesiac alebo za ampér",
    )
    not_metered = (
        "has no distribucia, so it is not metered and the rule {rule} cannot test it",
        "sadzba nemá cenu distribucia, preto sa odber nemeria a pravidlo {rule} ho nemôže vyhodnotiť",
    )
    no_rule = "no rule of kind {kinds} applies to it", "na sadzbu sa nevzťahuje žiadne pravidlo druhu {kinds}"
    rival_rules = (
        "the rules {first} and {second} both apply to it; narrow one with applies_to or except",
        "na sadzbu sa vzťahujú pravidlá {first} aj {second}; jedno zúžte kľúčom applies_to alebo except",
    )
    not_a_code = (
        "{value} is not a code; use up to 40 small letters without accents, digits and _, such as odpocet",
        "{value} nie je kód; použite najviac 40 malých písmen bez diakritiky, číslic a _, napríklad odpocet",
    )
    code_taken = (
        "{value} is the code of the charge {charge}; choose another",
        "{value} je kód položky {charge}; zvoľte iný",
    )
    name_taken = (
        "{value} already names the charge {other}; choose another name",
        "{value} už je názov položky {other}; zvoľte iný",
    )
    declared_otherwise = (
        "rule {other} has the same code with another label, synonyms or place; give both the same",
        "pravidlo {other} má rovnaký kód, ale iný názov, synonymá alebo poradie; uveďte v oboch rovnaké",
    )
    amps_above_nn = (
        "rule {rule} is priced by the amp, which only NN is; limit it with applies_to",
        "pravidlo {rule} má cenu za ampér, ktorá patrí len na NN; obmedzte ho kľúčom applies_to",
    )
    no_rk = "rate {sadzba} has no RK to price", "sadzba {sadzba} nemá RK, ktorú by bolo možné oceniť"
    built_in_fact = (
        "{fact} is a key of every contract; require it with a rule of kind facts_required",
        "{fact} je kľúč každej zmluvy; na jeho vyžadovanie slúži pravidlo druhu facts_required",
    )
    one_band = (
        "has no distribucia_nt, yet the rule {rule} gives it hours of NT",
        "sadzba nemá cenu distribucia_nt, hoci jej pravidlo {rule} určuje čas NT",
    )
    bad_schedule = (
        "{value} is not part of a schedule such as 22:00-06:00, 'mon-fri 22:00-06:00; sat-sun 00:00-24:00' "
        "or 'fri 15:00 - mon 06:00'",
        "{value} nie je platný zápis času NT; píšte napríklad 22:00-06:00, "
        "„po-pi 22:00-06:00; so-ne 00:00-24:00“ alebo „pi 15:00 - po 06:00“",
    )
    on_a_holiday = "on a holiday", "vo sviatok"
    too_little_nt = (
        "the schedule gives {found} h of NT {day}, and the rate guarantees at least {least} h",
        "podľa rozvrhu trvá NT {day} {found} h, no sadzba zaručuje najmenej {least} h",
    )
    nt_too_broken = (
        "the longest run of NT {day} is {found} h, and the rate guarantees at least {least} h unbroken",
        "najdlhší súvislý úsek NT {day} trvá {found} h, no sadzba zaručuje najmenej {least} h",
    )
