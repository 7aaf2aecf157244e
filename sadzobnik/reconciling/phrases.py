"""What is said about an operator's invoice."""

from sadzobnik.domain.basics.messages import Catalogue


class Said(Catalogue):
    no_lines = (
        "has no invoice lines; expected columns such as “Položka” and “Suma bez DPH”",
        "neobsahuje riadky faktúry; očakávajú sa stĺpce ako „Položka“ a „Suma bez DPH“",
    )
    which_column = (
        "any of the columns {columns} could hold the amount; name the right one “Suma bez DPH”",
        "sumu môže obsahovať ktorýkoľvek zo stĺpcov {columns}; správny pomenujte „Suma bez DPH“",
    )
    not_euros = "is in {currency}, not in euros", "je v mene {currency}, nie v eurách"
    too_many_rows = "has more than {most} rows", "má viac ako {most} riadkov"
    which_period = (
        "the billed lines name no period, and the point has {count} invoices; give the period",
        "fakturované riadky neuvádzajú obdobie a miesto má viac faktúr ({count}); zadajte obdobie",
    )
    nothing_to_compare = (
        "no billed line is for point {id} in the period asked for",
        "žiadny fakturovaný riadok sa netýka miesta {id} v požadovanom období",
    )
    partly_outside = (
        "the billed line {name} is for {period}, of which only a part was asked for",
        "fakturovaný riadok {name} je za obdobie {period}, z ktorého je požadovaná len časť",
    )

    other_points = "Lines of other points, left out: {count}.", "Vynechané riadky iných miest: {count}."
    other_periods = "Lines of other periods, left out: {count}.", "Vynechané riadky iných období: {count}."
    totals = "Totals that match their lines: {lines}.", "Súčty, ktoré zodpovedajú svojim riadkom: {lines}."
    no_amount = "{line} has no amount.", "{line} nemá sumu."
    not_read = "a table with no known headings", "tabuľka bez známej hlavičky"
    total_unchecked = (
        "{line} includes VAT that no line shows, and was not checked.",
        "{line} zahŕňa DPH, ktorá nemá vlastný riadok, preto sa suma neoverila.",
    )
    line = "“{name}”", "„{name}“"
    line_at = "“{name}” ({place})", "„{name}“ ({place})"

    title = "Invoice check: {id}", "Kontrola faktúry: {id}"
    computed = "Computed", "Vypočítané"
    compared = "Total compared", "Porovnané spolu"
    billed_as = "Billed as {lines}.", "Fakturované ako {lines}."
    not_billed = "No billed line has this charge.", "Túto položku nemá žiadny fakturovaný riadok."
    unknown = (
        "{lines} is not a charge that Sadzobník knows. If it is one, give it its usual name.",
        "{lines} nie je položka, ktorú Sadzobník pozná. Ak ňou je, dajte jej obvyklý názov.",
    )
    unchecked = (
        "Not checked: no rate was supplied for it in a levy file.",
        "Neoverené: sadzba položky nebola zadaná v súbore odvodov.",
    )
    wrong_total = (
        "{lines} is not the sum of the lines beside it.",
        "{lines} nie je súčtom susedných riadkov.",
    )
    explained = (
        "Exactly the billed amount under the interpretation {name} = {choice}: {meaning}",
        "Fakturovaná suma vychádza presne pri výklade {name} = {choice}: {meaning}",
    )
    agrees = "Every line agrees.", "Všetky riadky súhlasia."
    agrees_so_far = (
        "The lines that were checked agree. Not checked: {count}.",
        "Overené riadky súhlasia. Počet neoverených: {count}.",
    )
    differs = "Differences found: {count}.", "Počet zistených rozdielov: {count}."
    left_out = "Lines not checked: {count}.", "Počet neoverených riadkov: {count}."
    all_explained = (
        "With the interpretation {name} = {choice} there would be none.",
        "Pri výklade {name} = {choice} by nebol žiadny.",
    )
    caveat = (
        "Interpretations are model-written; no lawyer or regulator has confirmed them.",
        "Výklady napísal jazykový model; nepotvrdil ich právnik ani regulátor.",
    )
