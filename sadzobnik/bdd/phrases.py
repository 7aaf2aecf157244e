"""What a run of scenarios says, in English and Slovak."""

from sadzobnik.domain.basics.messages import Catalogue


class Say(Catalogue):
    # Values and tables
    wrong_unit = (
        "{value} is not in the unit needed here ({unit})",
        "{value} nie je v potrebnej jednotke ({unit})",
    )
    not_a_period = (
        "{value} is not a period; write March 2026, 2026, or 2026-03-01 to 2026-03-15",
        "{value} nie je obdobie; napíšte marec 2026, rok 2026 alebo od 1. 3. 2026 do 15. 3. 2026",
    )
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
        "Tento krok by tabuľku alebo text pod sebou nepoužil.",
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
        "This line is not read as it was meant. Did you mean “{keyword}”?",
        "Tento riadok sa neprečíta tak, ako bol myslený. Mysleli ste „{keyword}“?",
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
    unknown_step = "This step is not known. The nearest is:", "Tento krok nie je známy. Najbližší je:"
    no_check = "The scenario checks nothing: it has no Then.", "Scenár nič neoveruje: chýba mu krok Tak."
    wrong_keyword = "This step belongs under “{keyword}”.", "Tento krok patrí pod „{keyword}“."
    crash = (
        "Sadzobník itself failed here; please report it. {cause}",
        "Tu zlyhal samotný Sadzobník; nahláste to, prosím. {cause}",
    )
    bad_input = "The input is unusable: {cause}", "Vstup je nepoužiteľný: {cause}"
    no_point = "No supply point has been given yet.", "Zatiaľ nebolo zadané žiadne odberné miesto."
    no_request = "No request has been made yet.", "Zatiaľ nebola podaná žiadna žiadosť."
    nothing_to_grant = (
        "There is no refused request to grant.",
        "Nie je tu zamietnutá žiadosť, ktorej by sa dalo vyhovieť.",
    )
    no_result = (
        "There is no result to look at. A step such as “{step}” must come first.",
        "Nie je čo overiť. Najprv musí byť krok ako „{step}“.",
    )
    refusal_unseen = (
        "This was refused, and no step looked at the refusal.",
        "Toto bolo zamietnuté a žiadny krok zamietnutie neoveril.",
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
    differs = "The result is different.", "Výsledok je iný."
    differs_in = "The result is different: {what}.", "Výsledok je iný: {what}."
    wrong_clauses = "The clauses are different.", "Ustanovenia sú iné."
    no_invoice_for = "No invoice covers {period}.", "Obdobie {period} nepokrýva žiadna faktúra."
    cuts_through = (
        "{period} is only a part of {whole}, which was billed as one.",
        "{period} je len časť obdobia {whole}, ktoré sa fakturovalo vcelku.",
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
    nothing = "none", "nič"
    a_warning = "a warning", "upozornenie"
    anything_but = "not {what}", "nie {what}"
    accepted = "accepted", "prijatá"
    refused = "refused", "zamietnutá"
    not_provided = "not provided for", "rozhodnutie to neupravuje"
    input_accepted = "the input is accepted", "vstup je prijatý"
    met = "passed", "splnené"
    not_met = "failed", "nesplnené"
    final = "final", "konečné"
    provisional = "provisional", "priebežné"
    yes = "yes", "áno"
    no = "no", "nie"


class Tell(Catalogue):
    """In reports and listings."""

    title = "Scenarios", "Scenáre"
    totals = "Scenarios passed: {passed}, failed: {failed}", "Úspešné scenáre: {passed}, neúspešné: {failed}"
    unread = "Files that could not be run: {count}", "Súbory, ktoré sa nedali spustiť: {count}"
    passed = "passed", "prešiel"
    failed = "failed", "zlyhal"
    failures = "Failures", "Zlyhania"
    cited = "Clauses cited", "Citované ustanovenia"
    needs_extra = (
        'scenarios need an extra that is not installed; run: pip install "sadzobnik[bdd]"',
        'scenáre potrebujú doplnok, ktorý nie je nainštalovaný; spustite: pip install "sadzobnik[bdd]"',
    )
    how_to_read = (
        "<…> is a value, and […] may be left out. Under each step is an example.",
        "<…> je hodnota a […] sa dá vynechať. Pod každým krokom je príklad.",
    )
    may_have_keys = "A table of further keys may follow.", "Môže nasledovať tabuľka ďalších údajov."
    no_such_step = "no step has the words {words}", "slová {words} nie sú v žiadnom kroku"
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
    Label = "Figures in a trace", "Veličiny vo výpočte"
    Vyklad = "Interpretations", "Výklady"

    covered = (
        "{decision}: {covered} of {enforced} enforced clauses have a scenario",
        "{decision}: uplatňované ustanovenia so scenárom: {covered} z {enforced}",
    )
    rules = "rules", "pravidlá"
    and_more = "and {count} more", "a ďalšie: {count}"
    gap = "NO SCENARIO", "BEZ SCENÁRA"
    stray = "{citation} is not in the register: {where}", "{citation} nie je v registri: {where}"
    not_counted = "Failed, so not counted: {where}", "Zlyhal, preto sa nepočíta: {where}"
