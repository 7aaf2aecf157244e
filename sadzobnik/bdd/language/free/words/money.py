"""Calculations, and what they come to."""

from sadzobnik.domain.basics.messages import Catalogue


class Calculating(Catalogue):
    bill = (
        "bill|invoice|charged|billing( run|)|invoicing|statement|levied|settlement (invoice|bill)"
        "|tax invoice|raises (invoice|bill)",
        "faktúra|vyfakturuje|fakturácia|účtuje|naúčtuje|zaúčtuje|fakturuje|fakturovaná|vyúčtovacia faktúra"
        "|doklad|účtovaná|spoplatní|spoplatňuje|daňový doklad",
    )
    issue = (
        "issue|calculate|compute|create|generate|produce|done|run|prepare|arises|occurs|added|incurs|closes"
        "|performed|draws up|drawn up|drew up|carried out|carry out|executes|conducts|made out|worked out"
        "|incurred|arose|arisen|occurred|imposed|priced|processed|ran|goes out|went out|sent out",
        "vystaví|vypočíta|spočíta|vytvorí|vznikne|vzniká|urobí|vykoná|spustí|prebehne|vyhotoví|dôjde"
        "|pripraví|spracuje|vygeneruje|pripočíta|nastane|vyrúbi|uzavrie|spraví|zostaví|vystavuje|vystavenie"
        "|vyhotovuje|vyráta|zráta|počíta|ráta|vyčísli|generuje|vydá|vykonáva|spúšťa|zbehne|došlo|dochádza"
        "|nastala|pripočítava|uloží|nacení|ocení|zrealizuje|realizuje|vypracuje|spracúva",
    )
    settle = (
        "(annual |yearly |year-end |)(settle|settlement)|rebill|re-bill|evaluate|evaluation|assess"
        "|assessment|review|recalculate|reconciled|year-end|checks|true-up|reconciliation|end-of-year"
        "|year end|verify|verification|recalculation|reassess|tested|examined",
        "(ročné |koncoročné |)(vyúčtovanie|zúčtovanie|vyhodnotenie)|prefakturuje|posúdi|prepočíta|uzávierka"
        "|overí|skontroluje|(ročná |koncoročná )(kontrola|bilancia|uzávierka|previerka)|koncoročný"
        "|vyhodnocuje|zhodnotí|posúdenie|posudzuje|kontrola|prepočet|preverí|vyúčtuje|prehodnotí",
    )
    advance = (
        "advance( payment|)|instalment|installment|prepayment|deposit",
        "preddavok|záloha|zálohová platba|preddavková platba|zálohová faktúra",
    )
    schedule = "schedule", "rozpis|rozpíše|určí|stanoví"
    whether = "whether|if", "či"


class Money(Catalogue):
    difference = "difference", "rozdiel"
    positive = "positive|(above|greater than) (zero|0|0 €)", "kladná|(väčšia|vyššia) ako (nula|0|0 €)"
    line = (
        "line|item|fee|charge|payment|price|cost|penalty|component|part|tariff|line item|entry|element"
        "|portion|sanction|row|revenue|income",
        "položka|riadok|poplatok|platba|cena|pokuta|náklady|zložka|sankcia|penále|tarifa|odplata|náhrada"
        "|časť|výnos|tržba",
    )
    pay = (
        "pays|paid|payable|costs",
        "zaplatí|platí|uhradí|stojí|hradí|uhrádza|dlží|dlhuje|zaplatiť|uhradiť|stál|stoja|stáť|platia"
        "|splatná|zaplatená",
    )
    amount = "amount|sum|receivable", "suma|čiastka|pohľadávka"
    total = (
        "total|altogether|overall|in all|in total|combined|sum of|grand total|sum total|in sum|all told"
        "|aggregate|together|cumulative|summed|bottom line",
        "celková|celkom|spolu|celá|dokopy|súčet|sumárna|úhrnná|dohromady|súhrnná|v súčte|sumárne|úhrnom"
        "|úhrn|celkovo|kumulatívne",
    )
    net = (
        "net|(without|excluding|before|excl) VAT|subtotal|ex VAT|plus VAT|+ VAT"
        "|(exclusive|net) of (VAT|tax)|(without|excluding|before|excl|ex) (VAT|tax)|pre-(VAT|tax)"
        "|VAT(-| )(excluded|exclusive)|tax base|taxable amount|sub-total|VAT base|ex-VAT"
        "|(without|excluding|exclusive of|before) value(-| )added tax",
        "bez (DPH|dane)|netto|základ dane|medzisúčet|+ DPH|plus DPH|pred (DPH|zdanením|daňou)"
        "|základ (DPH|pre DPH)|bez dane z pridanej hodnoty|daňový základ|čistá|základ",
    )
    gross = (
        "gross|(with|including|incl) VAT|(with|including|incl|inc|after) (VAT|tax)|inclusive of (VAT|tax)"
        "|VAT(-| )(included|inclusive)|(with|including|inclusive of) value(-| )added tax",
        "(s|vrátane) (DPH|daňou)|brutto|(aj s|vr|vrát|spolu s) (DPH|daňou)|vrátane dane|po zdanení"
        "|(s daňou|vrátane dane) z pridanej hodnoty",
    )
    excess = (
        "excess|exceeding|overrun|exceedance|exceed|overshoot|overage|going over|goes over|over limit"
        "|overrunning|overran|overstep|surpass|went over|go over|over-run|overdraw"
        "|excess (demand|power|load)|exceedence|breach of|non-compliance with contracted values"
        "|blew through|busts",
        "prekročenie|prekračuje|presiahne|prekročí|prekračovanie|presah|presahuje|prevýši|prevyšuje"
        "|prečerpá|nadlimitný výkon|nedodržanie zmluvných hodnôt|prešvihne|prestrelí|pretiahne",
    )
    penalty = (
        "penalty|fine|penalised|penalized|sanction",
        "sankcia|pokuta|penále|sankčný|penalizácia|penalizuje|pokutuje|sankcionuje|postih",
    )
    zero = "zero|nil", "nulová|nula|nulový"
    count = "number", "počet"
    owing = (
        "due|balance|to pay|underpayment|extra|arrears|back-payment|top-up|additional (payment|charge)"
        "|outstanding|owes|owed|back-charge|back-billing|(additional|extra|supplementary|further|balancing"
        "|top-up|catch-up) (payment|charge|amount|invoice|bill)|shortfall|owing|back-billed|back-charged"
        "|back payment|left to pay|make up|retroactive charge|additionally",
        "doplatok|nedoplatok|doplatí|(zostáva |)(na úhradu|k úhrade)|dopláca|doúčtuje|dofakturuje|dlh"
        "|dofakturácia|dodatočne|doplatiť|doplácať|doúčtovanie|dodatočná (platba|úhrada|faktúra)"
        "|na zaplatenie|k platbe|dlžná|dorovná|dorovnanie|na doplatenie",
    )
    refund = (
        "refund|overpayment|credit( note|)|refunded|overpaid|repaid|reimbursed|gets back|paid back|credited",
        "preplatok|dobropis|vráti|vratka|vrátenie|preplatí|dobropisuje",
    )
    extra = "extra|additional|additionally", "priplatí|navyše|naviac"
    levied = "charge|adds|levies", "účtuje|pripočíta"
