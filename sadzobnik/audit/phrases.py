"""What a replay says."""

from sadzobnik.domain.basics.messages import Catalogue


class Found(Catalogue):
    unsealed = "is {found}, but was sealed as {sealed}", "hodnota je {found}, no pri zapečatení bola {sealed}"
    two_contracts = (
        "holds invoices of two contracts, one from {first} and one from {second}; give each customer's apart",
        "obsahuje faktúry dvoch zmlúv, od {first} a od {second}; každého odberateľa zadajte zvlášť",
    )
    contract_unseen = (
        "An invoice without its record does not name its contract. Check that all are one customer's.",
        "Faktúra bez svojho záznamu neuvádza zmluvu. Overte, či všetky patria jednému odberateľovi.",
    )
    left_out = (
        "it has already corrected these invoices, and is not among those given. If it was issued, add it, or "
        "its difference would be charged or refunded twice. To make it anew, pass --redo",
        "tieto faktúry už opravuje, no medzi zadanými nie je. Ak bola táto oprava vystavená, pridajte ju, "
        "inak by sa jej rozdiel doúčtoval alebo vrátil dvakrát. Nanovo ju vyhotovíte voľbou --redo",
    )
    given_twice = (
        "the record with the checksum {seal}… is given twice; give it once. If the very same correction "
        "was issued again, leave out those between the two as well, which cancel the second",
        "záznam s kontrolným súčtom {seal}… je zadaný dvakrát; zadajte ho raz. Ak bola tá istá oprava "
        "vystavená znova, vynechajte aj opravy medzi nimi, ktoré sa s tou druhou rušia",
    )
    corrected_absent = (
        "a correction follows a record that is not given; add the one whose checksum begins {seals}",
        "oprava nadväzuje na záznam, ktorý nie je zadaný; pridajte záznam so začiatkom súčtu {seals}",
    )
    billed_under_absent = (
        "was billed under {number}, whose rulebook is not loaded; name its folder with --rules",
        "fakturovalo sa podľa rozhodnutia {number}, ktorého pravidlá nie sú načítané; zadajte ich "
        "priečinok cez --rules",
    )
    bad_seal = "is missing or damaged", "pečať chýba alebo je poškodená"
    bad_checksum = "does not match the record", "nezodpovedá záznamu"
    malformed = "is not in the record's format: {cause}", "nie je vo formáte záznamu: {cause}"
    wrong_step = "is {found}, but its operands give {due}", "je {found}, no z operandov vychádza {due}"
    wrong_unit = "is in a unit that its operands do not give", "má jednotku, ktorá z operandov nevychádza"
    impossible = "is not a step that can be computed", "tento krok sa nedá vypočítať"
    not_its_trace = "is {found}, but its trace ends in {due}", "je {found}, no výsledok výpočtu je {due}"
    not_cents = "is not rounded to euro cents", "suma nie je zaokrúhlená na centy"
    not_the_sum = "is {found}, but the lines add up to {due}", "je {found}, no súčet riadkov je {due}"
    not_the_difference = (
        "is {found}, but what is due less what was billed is {due}",
        "je {found}, no rozdiel správnej a fakturovanej sumy je {due}",
    )
    foreign_decision = (
        "cites decision {number}, which the recomputation does not use",
        "cituje rozhodnutie {number}, ktoré sa pri prepočte nepoužíva",
    )
    not_archived = (
        "the version that the record was made with is not at hand; give it with --archive or --rules",
        "chýba verzia pravidiel, s ktorou záznam vznikol; zadajte ju cez --archive alebo --rules",
    )
    differs = "is {found}, but recomputes to {due}", "je {found}, no po prepočte vychádza {due}"
    surplus = "is {found}, but the recomputation has none", "je {found}, no v prepočte nie je"
    lacking = "lacks what the recomputation has: {due}", "chýba to, čo je v prepočte: {due}"
    figure = "is {found}, but the rulebook says {due}", "je {found}, no pravidlá uvádzajú {due}"
    not_recomputed = "cannot be recomputed: {cause}", "nedá sa prepočítať: {cause}"
    absent = "(absent)", "(chýba)"

    record_changed = "The record was changed after it was made.", "Záznam bol po vytvorení zmenený."
    engine_changed = (
        "The engine changed: the record is from {then}, and this is {now}.",
        "Zmenil sa program: záznam je z verzie {then}, toto je verzia {now}.",
    )
    rulebook_changed = (
        "The rulebook of {number} changed after the record was made.",
        "Pravidlá rozhodnutia {number} sa od vytvorenia záznamu zmenili.",
    )
    rulebook_absent = (
        "The rulebook of {number} is not loaded; name its folder with --rules.",
        "Pravidlá rozhodnutia {number} nie sú načítané; zadajte ich priečinok cez --rules.",
    )
    rulebook_added = (
        "The rulebook of {number} was added after the record was made.",
        "Pravidlá rozhodnutia {number} pribudli po vytvorení záznamu.",
    )
    unexplained = (
        "The seal, the rulebooks and the engine's version all match, so either the record was changed "
        "and sealed again, or this is another build of the engine.",
        "Pečať, pravidlá aj verzia programu súhlasia, takže záznam bol buď zmenený a znovu zapečatený, "
        "alebo ide o iné zostavenie programu.",
    )
    resealed = (
        "No other engine or rulebook accounts for this: the record was probably changed and sealed again.",
        "Iný program ani iné pravidlá to nevysvetľujú: záznam bol zrejme zmenený a znovu zapečatený.",
    )
    billed_differently = (
        "The seal holds, but the same inputs are billed differently today: {now} € without VAT, "
        "against {then} € in the record.",
        "Pečať je neporušená, no z rovnakých vstupov dnes vychádza iná suma: {now} € bez DPH, "
        "kým v zázname je {then} €.",
    )
    same_total = (
        "The seal holds and the total without VAT is the same, but the result differs today.",
        "Pečať je neporušená a suma bez DPH je rovnaká, no výsledok sa dnes líši.",
    )
    intact_but_not_recomputed = (
        "The seal holds, but the result cannot be computed again.",
        "Pečať je neporušená, no výsledok sa nedá prepočítať.",
    )
    needs_its_engine = (
        "The rulebooks are those of the record, but the engine is not. Release {then} can show what it gave.",
        "Pravidlá sú tie zo záznamu, program však nie. Pôvodný výsledok overí verzia {then}.",
    )
    other_differences = (
        "These differ too, and change no amount, rate or decision:",
        "Ďalšie rozdiely, ktoré nemenia sumu, sadzbu ani rozhodnutie:",
    )

    not_a_record = (
        "is not a record; records are what bill, settle, traction, correct and batch write as JSON",
        "nie je záznam; záznamy vytvárajú príkazy bill, settle, traction, correct a batch vo formáte JSON",
    )
    edited = "was changed after it was made: {finding}", "obsah bol po vytvorení zmenený: {finding}"
    not_an_archived_rulebook = (
        "is not a rulebook that replay --export wrote",
        "nie je súbor pravidiel, ktorý vytvoril príkaz replay --export",
    )
    bad_places = (
        "must give each entry of the levies a place of its own",
        "každá položka odvodov musí mať vlastné poradové číslo",
    )
    not_correctable = (
        "is neither an invoice nor a correction; make it again instead",
        "nie je faktúra ani oprava; namiesto opravy zopakujte výpočet",
    )
    none_of = "holds no invoice or correction of {id}", "neobsahuje faktúru ani opravu miesta {id}"
    peaks_with_a_group = (
        "a traction group is corrected with its peaks and no levies, and a point without peaks",
        "trakčná skupina sa opravuje so súčasnými maximami a bez odvodov, odberné miesto bez maxím",
    )
    group_or_member = (
        "a traction group's invoice is corrected for the group, and a member's for the member",
        "faktúra trakčnej skupiny sa opravuje za skupinu a faktúra člena za člena",
    )
    no_records = "holds no record", "neobsahuje žiadny záznam"
    line = "line {number}", "riadok {number}"
    same = "recomputes to the same result", "po prepočte vychádza rovnako"
    not_same = "DOES NOT REPLAY", "NESÚHLASÍ"
    more = "and {count} more", "a ďalšie ({count})"
    summary = (
        "Records replayed: {count}; the same: {same}; different: {different}.",
        "Prepočítané záznamy: {count}; zhodné: {same}; odlišné: {different}.",
    )
    of_the_different = (
        "Of the different: edited: {edited}; billed differently today: {billed_differently}; "
        "not computed again: {not_recomputed}.",
        "Z odlišných: zmenené: {edited}; dnes s iným výsledkom: {billed_differently}; "
        "neprepočítané: {not_recomputed}.",
    )
    skipped = (
        "Points that were not billed, and so have no record: {count}.",
        "Miesta, ktoré neboli vyfakturované, a preto nemajú záznam: {count}.",
    )
