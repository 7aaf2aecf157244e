"""What a run of scenarios says, in English and Slovak."""

from sadzobnik.domain.basics.messages import Catalogue


class Say(Catalogue):
    # Values and tables
    wrong_unit = (
        "{value} is not in the unit needed here ({unit})",
        "{value} nemá správnu jednotku ({unit})",
    )
    not_a_period = (
        "{value} is not a period; write March 2026, 2026, or 2026-03-01 to 2026-03-15",
        "{value} nie je obdobie; napíšte marec 2026, rok 2026 alebo od 1. 3. 2026 do 15. 3. 2026",
    )
    not_one_day = "{value} is more than one day", "{value} nie je jeden deň"
    each_or_sum = (
        "{value} may be each month or their sum; write “each advance is” or “the advances come to”",
        "{value} môže byť každý mesiac aj ich súčet; napíšte „každá záloha je“ alebo „zálohy sú spolu“",
    )
    not_a_year = "{value} is not a calendar year", "{value} nie je kalendárny rok"
    next_after_what = "{value} needs the day of a request before it", "pred údajom {value} chýba deň žiadosti"
    which_year = "write the year of {value}", "pri údaji {value} doplňte rok"
    empty_value = "the value is missing", "chýba hodnota"
    column_missing = "The table needs the column “{column}”.", "Tabuľke chýba stĺpec „{column}“."
    no_rows = "The table has no rows under its header.", "Tabuľka nemá pod hlavičkou žiadne riadky."
    two_columns = (
        "This table has two columns and no header: a key, and its value.",
        "Táto tabuľka má dva stĺpce bez hlavičky: údaj a jeho hodnotu.",
    )
    twice = "{word} is given twice.", "Údaj {word} je zadaný dvakrát."
    needs_period = (
        "Each row needs either “period”, or both “from” and “to”.",
        "Každý riadok potrebuje buď „obdobie“, alebo „od“ aj „do“.",
    )
    needs_table = "This step needs a table under it.", "Pod týmto krokom musí byť tabuľka."
    needs_text = (
        'This step needs a text between two lines of """.',
        'Pod týmto krokom musí byť text medzi riadkami """.',
    )
    takes_nothing = (
        "This step has no use for the table or text under it.",
        "Pod tento krok nepatrí tabuľka ani text.",
    )

    # Files
    no_such_path = "there is no such file or folder", "taký súbor ani priečinok neexistuje"
    no_features = "holds no .feature file", "neobsahuje žiadny súbor .feature"
    none_selected = "no scenario has that name or tag", "taký názov ani značku nemá žiadny scenár"
    no_scenarios = "The file has no scenario.", "Súbor neobsahuje žiadny scenár."
    other_language = "The language must be en or sk.", "Jazyk musí byť en alebo sk."
    bad_line = (
        "This line cannot stand here. Does it begin with a keyword?",
        "Tento riadok tu nemôže byť. Začína sa kľúčovým slovom?",
    )
    misspelt_keyword = (
        "This line does not begin with a keyword. Did you mean “{keyword}”?",
        "Tento riadok sa nezačína kľúčovým slovom. Mysleli ste „{keyword}“?",
    )
    stray_step = (
        "This looks like a step or a table, but would not run. Check its keyword and the Scenario line.",
        "Tento krok alebo tabuľka by sa nevykonali. Skontrolujte kľúčové slovo a riadok Scenár.",
    )
    ragged_table = (
        "This row has more or fewer cells than the first. Each row begins and ends with |.",
        "Tento riadok má iný počet buniek ako prvý. Každý riadok sa začína aj končí znakom |.",
    )
    unclosed_row = "A row of a table must end with |.", "Riadok tabuľky sa musí končiť znakom |."
    ends_early = (
        'The file ends in the middle of something. Is a closing """ or a scenario missing?',
        'Súbor sa končí predčasne. Nechýba uzatváracie """ alebo scenár?',
    )
    first_step = (
        "The first step must begin with Given, When or Then.",
        "Prvý krok sa musí začínať slovom Pokiaľ, Keď alebo Tak.",
    )
    spaced_tag = (
        "A tag has no spaces; write a clause like @0162/2026/E:A.I.h.2.1.",
        "Značka neobsahuje medzery; ustanovenie píšte ako @0162/2026/E:A.I.h.2.1.",
    )
    same_name = "The scenario on line {line} has the same name.", "Scenár na riadku {line} má rovnaký názov."
    no_examples = "The outline has no rows of examples.", "Náčrt scenára nemá žiadne riadky príkladov."
    unused_column = (
        "The column {column} is used in no step, nor in the scenario's name.",
        "Stĺpec {column} sa nepoužíva v žiadnom kroku ani v názve scenára.",
    )

    # Scenarios
    unknown_step = "This step is not known.", "Tento krok nie je známy."
    unknown_words = (
        "This step is not known. Not understood: {words}.",
        "Tento krok nie je známy. Nerozpoznané: {words}.",
    )
    spare_words = (
        "This step is not known. What does not fit the rest: {words}.",
        "Tento krok nie je známy. K zvyšku vety sa nehodí: {words}.",
    )
    wrong_party = (
        "No step has “{words}” in this role. The customer asks and pays, and the operator decides and bills.",
        "V žiadnom kroku nemá „{words}“ túto úlohu. Odberateľ žiada a platí, prevádzkovateľ rozhoduje a "
        "fakturuje.",
    )
    not_listed = (
        "This step is not on the list. --rewrite puts what it was read as in its place.",
        "Tento krok nie je v zozname. Voľba --rewrite ho nahradí krokmi, ako sa pochopil.",
    )
    step_lacks = "This step is not complete. It lacks: {what}.", "Tento krok nie je úplný. Chýba: {what}."
    ambiguous_step = (
        "This step can be read in more than one way.",
        "Tento krok sa dá pochopiť viacerými spôsobmi.",
    )
    reason_in_words = (
        'A reason in free words cannot be checked. Name its clause, or add: the result notes "…"',
        "Dôvod napísaný voľnými slovami sa nedá overiť. Uveďte ustanovenie alebo "
        "pridajte: výsledok uvádza „…“",
    )
    delay_unseen = (
        "The request names no day, and can take effect only from {day}. Name the day, or check it.",
        "Žiadosť neuvádza deň účinnosti a môže platiť až od {day}. Uveďte tento deň alebo ho overte.",
    )
    nearest = "You may mean:", "Možno myslíte:"
    unused_step = (
        "No later step uses this one, so it has no bearing on the result. Move it, check it, or remove it.",
        "Žiadny ďalší krok tento krok nevyužíva, takže nemá vplyv na výsledok. Presuňte ho, overte ho "
        "alebo ho odstráňte.",
    )
    outdated = (
        "The step on line {line} came after the calculation, so the result leaves it out. Put it earlier, "
        "or calculate again.",
        "Krok na riadku {line} nasleduje až po výpočte, preto sa vo výsledku neprejavil. Presuňte ho vyššie "
        "alebo výpočet zopakujte.",
    )
    began_already = (
        "The contract already runs from {day}. Write a later change as a request.",
        "Zmluva už platí od {day}. Neskoršiu zmenu napíšte ako žiadosť.",
    )
    other_rate = (
        "Rate {sadzba} is not for this voltage level, kind of customer, use or decision.",
        "Sadzba {sadzba} nezodpovedá tejto napäťovej úrovni, druhu odberateľa či odberu alebo rozhodnutiu.",
    )
    other_way = (
        "From {held} to {asked} is not the change that the step names.",
        "Z {held} na {asked} nie je taká zmena, akú krok uvádza.",
    )
    not_over = "{period} has not ended by then.", "Obdobie {period} sa vtedy ešte neskončilo."
    other_cause = "The request was refused for another reason.", "Žiadosť bola zamietnutá z iného dôvodu."
    bad_power_factor = (
        "A power factor lies above 0 and up to 1, and needs the energy of the same days before it.",
        "Účinník musí byť väčší ako 0 a najviac 1 a treba k nemu najprv uviesť odber za tie isté dni.",
    )
    other_request = "The last request was about something else.", "Posledná žiadosť sa týkala niečoho iného."
    no_day_to_move = (
        "This request has no effective day that could be put off.",
        "Táto žiadosť nemá deň účinnosti, ktorý by sa dal odložiť.",
    )
    no_check = "The scenario checks nothing: it has no Then.", "Scenár nič neoveruje: chýba mu krok Tak."
    wrong_keyword = "This step belongs under “{keyword}”.", "Tento krok patrí pod „{keyword}“."
    crash = (
        "Sadzobník itself failed here; please report it. {cause}",
        "Tu zlyhal samotný Sadzobník; nahláste to, prosím. {cause}",
    )
    bad_input = "The input is unusable: {cause}", "Neplatný údaj: {cause}"
    no_point = "No supply point has been given yet.", "Zatiaľ nebolo zadané žiadne odberné miesto."
    held_before = (
        "That held on {day} already, so it does not begin on the day named.",
        "Platilo to už {day}, takže sa to nezačína v uvedený deň.",
    )
    holds_after = (
        "That holds on {day} too, so it does not end on the day named.",
        "Platí to aj {day}, takže sa to nekončí v uvedený deň.",
    )
    other_trend = (
        "The {term} was {held} on {before}, and is {actual} on {day}.",
        "Dňa {before} bola {term} {held} a dňa {day} je {actual}.",
    )
    agreed_value = (
        "The value was agreed; no clause set it.",
        "Hodnota bola dohodnutá; neurčilo ju ustanovenie.",
    )
    no_trial_before = "There was no trial operation before.", "Skúšobná prevádzka predtým neprebiehala."
    other_length = (
        "{period} is not as long as the step says (whole months: {months}).",
        "Obdobie {period} nemá dĺžku, akú krok uvádza (celé mesiace: {months}).",
    )
    other_result = "The last result is of something else.", "Posledný výsledok sa týka niečoho iného."
    other_test = (
        "The rate has another year-end test.",
        "Sadzba má iné podmienky, ktoré sa vyhodnocujú za rok.",
    )
    above_limit = (
        "In {period} the peak of {peak} is above the limit of {limit}.",
        "V období {period} je nameraný výkon {peak} nad hranicou {limit}.",
    )
    nothing_paid = (
        "Nothing was paid, settled or corrected before, so nothing can be due on top of it.",
        "Nič sa predtým nezaplatilo, nevyúčtovalo ani neopravilo, takže nemôže ísť o nedoplatok.",
    )
    no_change = "No change has been accepted yet.", "Zatiaľ nebola prijatá žiadna zmena."
    no_request = "No request has been made yet.", "Zatiaľ nebola podaná žiadna žiadosť."
    nothing_to_grant = (
        "There is no refused request to grant.",
        "Žiadna žiadosť nebola zamietnutá, takže niet čomu vyhovieť.",
    )
    no_result = (
        "There is no result to look at. A step such as “{step}” must come first.",
        "Zatiaľ niet čo overiť. Najprv uveďte krok ako „{step}“.",
    )
    refusal_unseen = (
        "The request was refused, and no step looked at the refusal.",
        "Žiadosť bola zamietnutá a žiadny krok to neoveril.",
    )
    history_refused = (
        "The contract, or an event in its history, is refused.",
        "Zmluva alebo udalosť v jej histórii je zamietnutá.",
    )
    bad_tag = (
        "The tag {tag} should be a decision and a clause, like @0162/2026/E:A.I.h.2.1.",
        "Značka {tag} má byť rozhodnutie a ustanovenie, napríklad @0162/2026/E:A.I.h.2.1.",
    )
    unknown_clause = (
        "{clause} is not in the register of {decision}.",
        "{clause} nie je v registri rozhodnutia {decision}.",
    )
    misspelt_clause = (
        "{clause} is not in the register of {decision}. Did you mean {meant}?",
        "{clause} nie je v registri rozhodnutia {decision}. Mysleli ste {meant}?",
    )
    tag_not_cited = (
        "The scenario is tagged with a clause that running it did not cite.",
        "Scenár je označený ustanovením, ktoré sa pri jeho vykonaní necitovalo.",
    )

    # Checks
    differs = "The result is different.", "Výsledok sa líši od očakávaného."
    differs_in = "The result is different: {what}.", "Výsledok sa líši od očakávaného: {what}."
    wrong_clauses = "The clauses are different.", "Citované sú iné ustanovenia."
    no_invoice_for = "No invoice covers {period}.", "Za obdobie {period} nie je žiadna faktúra."
    cuts_through = (
        "{period} is only a part of {whole}, which was billed as one.",
        "{period} je len časť obdobia {whole}, ktoré sa fakturovalo vcelku.",
    )
    billed_in_part = (
        "Of {period}, only {billed} was billed.",
        "Z obdobia {period} sa fakturovalo len {billed}.",
    )
    no_such_line = (
        "No invoice here can have the line “{line}”. Only distribution has bands, and VAT the rates given.",
        "Položka „{line}“ tu na faktúre nemôže byť. Pásma má len distribúcia a DPH len zadané sadzby.",
    )
    never_cited = (
        "No rule of this network cites {clause} or a clause under it, so this check could never fail.",
        "Ustanovenie {clause} ani jeho časti necituje žiadne pravidlo tejto sústavy, takže tento krok by "
        "nikdy nezlyhal.",
    )
    which_excess = "Say which excess this is.", "Uveďte, o ktoré prekročenie ide."
    no_test = "The rate has no year-end test.", "Sadzba nemá podmienky, ktoré sa vyhodnocujú za rok."
    net_or_gross = (
        "The invoice has VAT. Say whether this is the net total or the total with VAT.",
        "Na faktúre je DPH. Uveďte, či ide o sumu bez DPH, alebo s DPH.",
    )
    row_checks_nothing = "A row of the table checks nothing.", "Riadok tabuľky nič neoveruje."
    costs = (
        "The present terms cost {current}, and the cheapest {best}.",
        "Súčasné podmienky stoja {current} a najlacnejšie {best}.",
    )
    cut_short = (
        "… (more lines: {count}; --verbose shows them)",
        "… (ďalšie riadky: {count}; ukáže ich --verbose)",
    )
    expected = "expected", "očakávané"
    actual = "actual", "skutočné"
    nothing = "none", "neuvádza sa"
    no_vat = "no VAT was given", "DPH nebola zadaná"
    an_amount = "an amount", "nejaká suma"
    a_warning = "a warning", "upozornenie"
    anything_but = "not {what}", "nie {what}"
    accepted = "accepted", "prijatá"
    pending = "pending", "čaká na rozhodnutie"
    refused = "refused", "zamietnutá"
    not_provided = "not provided for", "rozhodnutie to neupravuje"
    input_accepted = "the input is accepted", "vstup je prijatý"
    met = "passed", "splnené"
    not_met = "failed", "nesplnené"
    final = "final", "konečné"
    provisional = "provisional", "priebežné"
    yes = "yes", "áno"
    no = "no", "nie"


class Time(Catalogue):
    """As a listed step writes them. After the bar is the form that follows “od” and “do”."""

    year = "{year}", "rok {year}"
    the_year = "the year", "rok"
    next_month = "next month", "budúci mesiac|budúceho mesiaca"
    next_year = "next year", "budúci rok|budúceho roka"
    through = " to ", " až "


class Tell(Catalogue):
    """In reports and listings."""

    title = "Scenarios", "Scenáre"
    totals = "Scenarios passed: {passed}, failed: {failed}", "Úspešné scenáre: {passed}, neúspešné: {failed}"
    unread = "Files that could not be run: {count}", "Súbory, ktoré sa nedali spustiť: {count}"
    passed = "passed", "úspešný"
    failed = "failed", "neúspešný"
    failures = "Failures", "Zlyhania"
    read_as = "read as", "rozumie sa ako"
    other_steps = (
        "Its other steps in free words were read so:",
        "Ostatné voľne napísané kroky sa pochopili takto:",
    )
    rewrite = "Rewrite (F2)", "Prepísať (F2)"
    ran_at = "Run on {day} at {time}.", "Spustené {day} o {time}."
    passed_over = "passed over", "vynechané slová"
    rewritten = "{path}: steps rewritten: {count}", "{path}: prepísané kroky: {count}"
    left_free = (
        "{place}: left as it is, since no one listed step fits all its examples",
        "{place}: zostáva bez zmeny, lebo všetkým príkladom nevyhovuje jeden krok zo zoznamu",
    )
    cited = "Clauses cited", "Citované ustanovenia"
    needs_extra = (
        'scenarios need an extra that is not installed; run: pip install "sadzobnik[bdd]"',
        'scenáre potrebujú doplnok, ktorý nie je nainštalovaný; spustite: pip install "sadzobnik[bdd]"',
    )
    how_to_read = (
        "<…> is a value, (… | …) a choice, and […] may be left out. Under each step is an example.",
        "<…> je hodnota, (… | …) výber a […] sa dá vynechať. Pod každým krokom je príklad.",
    )
    may_have_keys = "A table of further keys may follow.", "Môže nasledovať tabuľka ďalších údajov."
    no_such_step = "no step has {words} in it", "výraz {words} sa nenachádza v žiadnom kroku"
    Key = "Keys of a contract", "Údaje zmluvy"
    Value = "Values of keys", "Hodnoty údajov"
    Measured = "Columns of readings", "Stĺpce odpočtov"
    Charge = "Charges", "Položky"
    RkType = "Types of RK", "Typy RK"
    Reason = "Reasons for a change of rate", "Dôvody zmeny sadzby"
    Purpose = "Purposes of trial operation", "Účely skúšobnej prevádzky"
    Waiver = "What the operator can waive", "Čo môže prevádzkovateľ odpustiť"
    LevyKey = "Keys of a levy", "Údaje odvodu"
    MeterKey = "Keys of a meter file", "Údaje súboru z elektromera"
    Every = "How often", "Ako často"
    Moment = "Moments", "Okamihy"
    Term = "Terms that can be compared", "Podmienky, ktoré možno porovnať"
    Trend = "Comparisons", "Porovnania"
    Way = "Directions of a change", "Smery zmeny"
    About = "Matters of a request", "Veci, ktorých sa týka žiadosť"
    Cause = "Reasons for a refusal", "Dôvody zamietnutia"
    Claim = "Uses of a rate", "Použitia sadzby"
    Origin = "Calculations that give a result", "Výpočty, ktoré dávajú výsledok"
    YearTest = "Year-end tests", "Koncoročné testy"
    Label = "Figures in a trace", "Veličiny vo výpočte"
    Vyklad = "Interpretations", "Výklady"

    covered = (
        "{decision}: {covered} of {clauses} enforced clauses have a scenario",
        "{decision}: uplatňované ustanovenia so scenárom: {covered} z {clauses}",
    )
    covered_in_part = (
        "{decision}: {covered} of {clauses} clauses enforced in part have a scenario",
        "{decision}: čiastočne uplatňované ustanovenia so scenárom: {covered} z {clauses}",
    )
    covered_dormant = (
        "{decision}: {covered} of {clauses} dormant clauses have a scenario, and none needs one",
        "{decision}: neaktívne ustanovenia so scenárom (nepovinné): {covered} z {clauses}",
    )
    in_part = "in part", "čiastočne"
    dormant = "dormant", "neaktívne"
    rules = "rules", "pravidlá"
    and_more = "and {count} more", "a ďalšie: {count}"
    gap = "NO SCENARIO", "BEZ SCENÁRA"
    stray = "{citation} is not in the register: {where}", "{citation} nie je v registri: {where}"
    not_counted = "Failed, so not counted: {where}", "Zlyhal, preto sa nepočíta: {where}"
