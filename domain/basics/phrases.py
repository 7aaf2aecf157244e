"""What can be wrong with the input, in words."""

from .messages import Catalogue


class Problem(Catalogue):
    no_facts = (
        "{word} is not known: no rulebook of network {sustava} declares any fact",
        "{word} nepoznáme: pravidlá sústavy {sustava} neuvádzajú žiadnu skutočnosť",
    )
    unknown = "{word} is not known here; known are: {known}", "neznámy výraz {word}; možnosti: {known}"
    misspelt = (
        "{word} is not known here. Did you mean {meant}? Known are: {known}",
        "neznámy výraz {word}. Mysleli ste {meant}? Možnosti: {known}",
    )
    missing = "is missing", "chýba"
    float_given = (
        "{value} is a float, which is not exact; give a Decimal, an int or a string",
        "{value} je typu float, ktorý nie je presný; zadajte Decimal, int alebo reťazec",
    )
    not_a_number = "{value} is not a number", "{value} nie je číslo"
    ambiguous_number = (
        "{value} could be {whole} or {decimal}; write the one you mean",
        "{value} môže byť {whole} aj {decimal}; napíšte to, ktoré myslíte",
    )
    negative = "{value} is negative", "hodnota {value} je záporná"
    zero = "must be more than zero", "hodnota musí byť väčšia ako nula"
    number_out_of_range = (
        "{value} is out of range: at most 12 digits and {places} decimal places",
        "{value} je mimo rozsahu: najviac 12 číslic a {places} desatinných miest",
    )
    above = "{value} is above {most}", "hodnota {value} je vyššia ako {most}"
    fraction_for_percent = (
        "{value} looks like a fraction; write a percentage, such as 20",
        "{value} vyzerá ako podiel; zadajte percentá, napríklad 20",
    )
    not_euros = "{value} is not an amount in euros and whole cents", "{value} nie je suma v eurách a centoch"
    not_whole = "{value} is not a whole number", "{value} nie je celé číslo"
    not_a_day = (
        "{value} is not a day; write it like 2026-03-01",
        "{value} nie je dátum; píšte napríklad 2026-03-01",
    )
    not_a_month = (
        "{value} is not a month; write it like 2026-03",
        "{value} nie je mesiac; píšte napríklad 2026-03",
    )
    not_a_period = (
        "{value} is not a period; write a year (2026) or a month (2026-03)",
        "{value} nie je obdobie; napíšte rok (2026) alebo mesiac (2026-03)",
    )
    year_out_of_range = "{value} is outside the years {first}–{last}", "{value} je mimo rokov {first}–{last}"
    ends_before_start = (
        "ends on {last}, before it starts on {first}",
        "koniec {last} je pred začiatkom {first}",
    )
    not_a_flag = "{value} is neither true nor false", "{value} nie je true ani false"
    not_text = (
        "{value} is not a text of 1 to {longest} characters",
        "{value} nie je text s 1 až {longest} znakmi",
    )
    not_a_list = "{value} is not a list", "{value} nie je zoznam"
    not_a_table = "{value} is not a table of keys and values", "{value} nie je tabuľka kľúčov a hodnôt"
    wrong_type = "{value} is not a {expected}", "{value} nie je {expected}"
    exactly_one = "give exactly one of: «{keys}»", "zadajte práve jeden z údajov: «{keys}»"
    at_least_one = "give at least one of: «{keys}»", "zadajte aspoň jeden z údajov: «{keys}»"

    bands_disagree = (
        "{kwh} is not the sum of «kwh_vt» and «kwh_nt», {both}",
        "{kwh} nie je súčtom «kwh_vt» a «kwh_nt», ktorý je {both}",
    )
    one_band_only = (
        "is missing; «kwh_vt» and «kwh_nt» go together",
        "chýba; «kwh_vt» a «kwh_nt» sa zadávajú spolu",
    )
    readings_overlap = (
        "{first} and {second} both cover {day}",
        "odpočty {first} a {second} sa prekrývajú dňa {day}",
    )
    no_readings = (
        "there are none, so there is nothing to bill; add readings or a meter file, or give a period",
        "odpočty chýbajú, takže niet čo fakturovať; pridajte ich, pripojte súbor z elektromera alebo "
        "zadajte obdobie",
    )
    no_reading = "no reading covers {period}", "za obdobie {period} chýba odpočet"
    value_not_read = "the reading {period} has no «{key}»", "v odpočte {period} chýba «{key}»"
    bands_not_read = (
        "the rate needs «kwh_vt» and «kwh_nt», but the reading {period} has only a total",
        "sadzba vyžaduje «kwh_vt» a «kwh_nt», ale odpočet {period} uvádza len súčet",
    )
    not_monthly = (
        "«{key}» is evaluated month by month, but the reading {period} spans several months",
        "«{key}» sa vyhodnocuje mesačne, ale odpočet {period} zahŕňa viac mesiacov",
    )

    bad_eic = (
        "{value} looks like an EIC but fails its check character",
        "{value} má tvar EIC, ale nesprávny kontrolný znak",
    )
    not_a_breaker = (
        '{value} is not a breaker; write it like "3x25" or "1x32"',
        '{value} nie je istič; píšte napríklad "3x25" alebo "1x32"',
    )
    not_a_fact = (
        "{value} cannot name a fact; use letters without diacritics, digits and _, like heat_pump",
        "{value} nemôže byť názvom podmienky; použite písmená bez diakritiky, číslice a _, napr. heat_pump",
    )
    stated_twice = "is stated twice", "údaj je uvedený dvakrát"
    fact_in_kw = (
        "give the power in kW; the rate needs at least {least}",
        "zadajte výkon v kW; sadzba vyžaduje najmenej {least}",
    )
    fallback_unused = 'goes only with «istic = "unknown"»', 'patrí len k «istic = "unknown"»'
    needed_by_rate = "is missing, and rate {sadzba} needs it", "chýba, no sadzba {sadzba} tento údaj vyžaduje"
    not_on_level = (
        "does not belong to a point on {level}; use «{other}»",
        "nepatrí k miestu na {level}; použite «{other}»",
    )
    needed_by_clause = "is missing, and {clause} needs it", "chýba, no {clause} tento údaj vyžaduje"
    no_feed_in = (
        "the point has no «odovzdavacie_miesto»",
        "zmluva neuvádza odovzdávacie miesto («odovzdavacie_miesto»)",
    )
    draw_without_mrk = (
        "the point only feeds in, yet draws in {period}; give its «mrk_kw» or «istic»",
        "miesto je len odovzdávacie, no v období {period} odoberá; zadajte «mrk_kw» alebo «istic»",
    )
    unknown_sadzba = "under {decision}, {cause}", "podľa {decision}: {cause}"
    rule_missing = (
        "{decision} has no rule of kind {kind} for rate {sadzba}",
        "{decision} nemá pre sadzbu {sadzba} pravidlo druhu {kind}",
    )
    reign = "{number} ({days})", "{number} ({days})"
    no_decision = (
        "no known decision of {sustava} covers {day}; known are: {known}",
        "dňa {day} neplatí v sústave {sustava} žiadne známe rozhodnutie; známe sú: {known}",
    )
    same_first_day = (
        "{first} and {second} both begin on {day}; say in the later one which it `cancels`",
        "{first} aj {second} platia od {day}; v neskoršom uveďte, ktoré ruší (`cancels`)",
    )
    not_after_since = (
        "{day} leaves the previous customer no day; that contract begins on {since}",
        "pri dni {day} by predchádzajúcemu odberateľovi neostal žiadny deň; jeho zmluva sa začína {since}",
    )
    rk_not_agreed = (
        "none was ordered after the trial, so there is none to pass on; give the new customer's",
        "po skúšobnej prevádzke nebola objednaná, preto ju nemožno prevziať; zadajte RK nového odberateľa",
    )
    before_contract = (
        "{what} is outside the contract, which begins on {since}",
        "{what} je mimo trvania zmluvy, ktorá sa začína {since}",
    )
    outside_contract = (
        "{what} is outside the contract, {contract}",
        "{what} je mimo trvania zmluvy {contract}",
    )
    out_of_order = (
        "comes before more than {most} events that were filed earlier; write them in the order of their days",
        "pred touto udalosťou je zapísaných viac ako {most} neskorších; zoraďte ich podľa dátumu",
    )
    no_levy = "gives no «{what}» for {period}", "na obdobie {period} chýba sadzba: «{what}»"
    levies_overlap = "gives «{what}» twice for {day}", "na deň {day} je sadzba zadaná dvakrát: «{what}»"
    no_rebilling = (
        "{decision} does not provide for re-billing rate {sadzba} as {other}",
        "{decision} neumožňuje prefakturovať sadzbu {sadzba} na {other}",
    )
    period_without_rate = (
        "goes only with a rate to bill it again in; a year-end test takes the whole year",
        "zadáva sa len so sadzbou, v ktorej sa má prefakturovať; ročné vyhodnotenie platí pre celý rok",
    )
    outside_year = "{period} has no day in {year}", "obdobie {period} nezasahuje do roka {year}"
    nothing_to_correct = (
        "there is no reading for {period} to correct; add it as a new one",
        "za obdobie {period} nie je odpočet, ktorý by sa dal opraviť; pridajte ho ako nový",
    )
    corrected_in_part = (
        "the reading {period} would be replaced only in part; give all its days",
        "odpočet {period} by sa nahradil len sčasti; zadajte všetky jeho dni",
    )
    no_estimates = (
        "{decision} gives no way to estimate a reading on rate {sadzba}; add your own estimate as a reading "
        "with «estimated = true»",
        "{decision} pri sadzbe {sadzba} neurčuje, ako odpočet odhadnúť; zadajte vlastný odhad ako odpočet s "
        "«estimated = true»",
    )
    nothing_to_estimate_from = (
        "none was taken before {period}, so there is nothing to estimate from",
        "pred obdobím {period} nebol vykonaný žiadny odpočet, takže odhad nemá z čoho vychádzať",
    )
    no_advances = (
        "{decision} provides for no advances on rate {sadzba}",
        "{decision} pri sadzbe {sadzba} zálohy neupravuje",
    )
    no_past_consumption = (
        "nothing was read before {period}; give the consumption expected of a year",
        "pred obdobím {period} nie je žiadny odpočet; zadajte očakávanú ročnú spotrebu",
    )
    before_its_month = (
        "{day} is before the month that it reports on, {month}",
        "deň {day} je pred mesiacom, ktorého sa podanie týka ({month})",
    )
    impossible_joint_peak = (
        "the group's peak of {peak} in {period} is not between its members' highest, {least}, and their "
        "sum, {most}",
        "výkon skupiny {peak} v období {period} nie je medzi najvyšším výkonom člena ({least}) a ich "
        "súčtom ({most})",
    )
    not_a_group = (
        "a traction group is two or more different points of one network and voltage level, each with "
        '«traction = "member"» and with one contract at a time',
        "trakčná skupina sú aspoň dve rôzne miesta jednej sústavy a napäťovej úrovne, každé s «traction = "
        '"member"» a v každom čase s jednou zmluvou',
    )


class Aside(Catalogue):
    """What an event says of itself under any decision."""

    backdated = (
        "The change takes effect on {day}, before it was asked for on {requested}.",
        "Zmena nadobúda účinnosť {day}, teda skôr, než o ňu bolo požiadané ({requested}).",
    )
    plant_replaced = (
        "These values replace those of the plant that the point had; they are not added to them.",
        "Tieto údaje nahrádzajú údaje doterajšieho zdroja; nepripočítavajú sa k nim.",
    )
    no_trial = (
        "There is no trial operation to extend.",
        "Miesto nemá skúšobnú prevádzku, ktorú by bolo možné predĺžiť.",
    )
