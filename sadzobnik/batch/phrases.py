"""What a batch has to say, in words."""

from sadzobnik.domain.basics.messages import Catalogue


class Say(Catalogue):
    not_a_file = (
        "is not a regular file; a batch needs one so that it can be resumed",
        "nie je bežný súbor; dávka ho potrebuje, aby sa v nej dalo pokračovať",
    )
    not_line_by_line = (
        "is one JSON document; a batch takes each point on a line of its own",
        "je jeden dokument JSON; v dávke musí byť každé odberné miesto na samostatnom riadku",
    )
    no_points = "holds no points", "neobsahuje žiadne odberné miesta"
    same_file = (
        "would overwrite another file of this batch",
        "výstup by prepísal iný súbor tejto dávky",
    )
    lines_suffix = "must end in .csv or .parquet", "musí mať príponu .csv alebo .parquet"
    workers_or_scheduler = (
        "give either workers or a scheduler; a cluster has workers of its own",
        "zadajte buď počet procesov, alebo plánovač; klaster má vlastné procesy",
    )
    workers_range = "must be from 1 to {most}", "musí byť od 1 do {most}"
    busy = "another batch is writing this file", "do tohto súboru práve zapisuje iná dávka"
    changed = (
        "an unfinished batch had other inputs ({what}); put them back to resume it, or begin again "
        "with --restart",
        "nedokončená dávka mala iné vstupy ({what}); vráťte ich, ak v nej chcete pokračovať, alebo začnite "
        "odznova s --restart",
    )
    changed_meanwhile = (
        "was changed while it was being billed; run the batch again",
        "súbor sa počas fakturácie zmenil; spustite dávku znova",
    )
    worker_died = (
        "a worker process ended unexpectedly; run the same batch again to resume it",
        "pracovný proces sa nečakane skončil; spustite tú istú dávku znova a bude pokračovať",
    )
    interrupted = (
        "Interrupted. Run the same command again to resume.",
        "Prerušené. Spustite ten istý príkaz znova a dávka bude pokračovať.",
    )
    needs_dask = (
        "needs the extra 'dask': pip install 'sadzobnik[dask]'",
        "vyžaduje doplnok 'dask': pip install 'sadzobnik[dask]'",
    )
    cluster_failed = (
        "the cluster at {address} failed: {cause}; run the same batch again to resume it",
        "klaster na adrese {address} zlyhal: {cause}; spustite tú istú dávku znova a bude pokračovať",
    )
    no_scheduler = (
        "no scheduler answers at {address}: {cause}",
        "na adrese {address} neodpovedá žiadny plánovač: {cause}",
    )
    no_workers = (
        "the cluster at {address} has had no workers for {seconds} s",
        "klaster na adrese {address} nemá už {seconds} s žiadne pracovné procesy",
    )
    other_version = (
        "a worker runs Sadzobník {theirs}, and this is {ours}",
        "pracovný proces má Sadzobník vo verzii {theirs}, no dávka vo verzii {ours}",
    )
    internal = (
        "could not be billed because of a defect in Sadzobník: {cause}",
        "miesto sa nedalo vyfakturovať pre chybu v programe Sadzobník: {cause}",
    )
    repeated_id = (
        "this id is on an earlier line too, and each line is billed on its own, for other days",
        "toto id je aj na skoršom riadku a každý riadok sa fakturuje samostatne, za iné dni",
    )
    copy = "repeats {other}, so it is not billed again", "opakuje {other}, preto sa nefakturuje znova"
    billed_twice = (
        "{other} bills {days} for this point too, so neither is billed. Keep one line, and record a change "
        "of RK, MRK or rate as an event: a row of the sheet “Zmeny” or of an --events file (Číslo OM, Zmena "
        "= “zmena RK”, Požiadané, Platí od, RK, Typ RK), or change_rk in a JSON line's events",
        "obdobie {days} fakturuje tomuto miestu aj {other}, preto sa nefakturuje ani jeden. Ponechajte jeden "
        "riadok a zmenu RK, MRK alebo sadzby zapíšte ako udalosť: do hárka „Zmeny“ alebo súboru --events "
        "(Číslo OM, Zmena = „zmena RK“, Požiadané, Platí od, RK, Typ RK), v JSON ako change_rk v events",
    )
    skipped = "The contract has no day of the period.", "Zmluva v tomto období neplatí."
    other_days = (
        "Its readings are of other days, and {other} bills the period.",
        "Jeho odpočty sú za iné dni a obdobie fakturuje {other}.",
    )
    events_in_lines = (
        "goes only with a table of points; a JSON line holds its own events",
        "patrí len k tabuľke odberných miest; riadok JSON obsahuje svoje udalosti sám",
    )
    meters_unused = (
        "meter data of points that are not in the list was not used ({count}): {ids}",
        "namerané údaje miest, ktoré nie sú v zozname, sa nepoužili ({count}): {ids}",
    )
    meters_unnamed = (
        "{files}: names no point, so a batch cannot use it",
        "{files}: neuvádza odberné miesto, preto sa v dávke nedá použiť",
    )


class Input(Catalogue):
    """What the output depends on."""

    points = "the list of points", "zoznam odberných miest"
    period = "the period", "obdobie"
    meters = "the meter files", "súbory s meraním"
    meter_options = "the options for meter files", "voľby pre súbory s meraním"
    rulebooks = "the rulebooks", "pravidlá"
    levies = "the levies", "odvody"
    vyklad = "the interpretations", "výklady"
    lines = "whether invoice lines are written", "zápis položiek faktúr"
    engine = "the version of Sadzobník", "verzia programu Sadzobník"


class Word(Catalogue):
    sustava = "Network", "Sústava"
    sadzba = "Rate", "Sadzba"
    charge = "Charge", "Položka"
    lines = "Lines", "Počet"
    amount = "Amount", "Suma"
    subtotal = "In all, without VAT", "Spolu bez DPH"
    net = "Total without VAT", "Celkom bez DPH"
    gross = "Total with VAT", "Celkom s DPH"
    counts = (
        "Points billed: {billed}. Failed: {failed}. Invoices: {invoices}.",
        "Vyfakturované odberné miesta: {billed}. Neúspešné: {failed}. Faktúry: {invoices}.",
    )
    skipped = (
        "Skipped, with nothing to bill in the period: {count}.",
        "Vynechané miesta, ktorým v tomto období niet čo fakturovať: {count}.",
    )
    resumed = (
        "Points kept from the interrupted run: {count}.",
        "Odberné miesta prevzaté z prerušenej dávky: {count}.",
    )
    failures = "Failed", "Neúspešné"
    warnings = "Warnings", "Upozornenia"
    line = "line {number}", "riadok {number}"
    more = "… and {count} more", "… a ďalšie ({count})"
    billing = "Billing", "Fakturácia"
    progress = "Points done: {done} of {total}", "Hotové odberné miesta: {done} z {total}"
