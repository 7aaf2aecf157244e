"""Each kind of rule in Slovak. The English is the docstring of its class."""

SUMMARIES = {
    "billing_period": "Na VVN, VN a pri uvedených typoch merania sa fakturuje mesačne, inak ročne.",
    "days_of_month": "Za neúplný mesiac sa platí v pomere jeho dní k počtu dní toho mesiaca.",
    "days_of_year": "Za každý deň neúplného mesiaca sa platí dvanásť mesačných platieb delených `days`.",
    "estimate": "Ak meradlo nemožno odčítať, fakturuje sa podľa rovnakého obdobia vlani, inak podľa "
    "posledného odpočtu.",
    "advances": "Mesačné zálohy sa odhadujú podľa sadzby a minulej alebo očakávanej spotreby.",
    "phases": "Cena za ampér je za jednu fázu, preto sa pri trojfázovom ističi platí trikrát.",
    "unknown_breaker": (
        "Neznámy istič sa fakturuje podľa náhradnej hodnoty v zmluve, najmenej ako `at_least`."
    ),
    "unsealed_breaker": (
        "Pri nezaplombovanom nastaviteľnom ističi platí najvyššie nastavenie; nesmie presiahnuť MRK."
    ),
    "mrk_in_kw": "MRK dohodnutá na NN v kW sa fakturuje po prepočte na ampéry.",
    "amps_to_kw": "Ampéry sa prepočítajú na kW z napätia a účinníka. Pri `assumed` ich rozhodnutie neuvádza.",
    "losses": "Tarifa za straty z každej distribuovanej kWh.",
    "reactive_supply": "Tarifa za každú kVArh dodanú do sústavy, ak sa meria.",
    "fee": "Ďalšia položka s vlastným `code` a `label`: za mesiac, za kWh alebo za kW či ampér RK.",
    "levies": "Rozhodnutie ukladá fakturovať tieto odvody; ich ceny sa určujú inde.",
    "rk_excess": "Tarifa za každý kW výkonu nad RK. Na NN sa neplatí, ak sa RK rovná MRK.",
    "mrk_excess": "Tarifa za každý kW výkonu nad MRK. V sadzbe bez RK sa výkon nemusí merať.",
    "feed_in_excess": "Tarifa za každý kW dodaný nad MRK odovzdávacieho miesta.",
    "surcharge_on_share": (
        "Percento z mesačnej platby za prístup a z podielu platby za distribúciu podľa sadzby."
    ),
    "surcharge_on_peak_and_energy": (
        "Percento z ceny výkonu (na NN za `peak_price`), z distribúcie a z hodnoty elektriny bez prenosu."
    ),
    "agreed_power_factor": "Prirážka sa neplatí, kým účinník nie je horší než dohodnutý s prevádzkovateľom.",
    "small_draw_of_producer": (
        "Prirážku neplatí výrobca, ktorý odoberie menej než `share` svojej RK za `hours`."
    ),
    "compensation_outage": "Počas odstávky kompenzácie sa jalový odber zníži o časť, ktorú by pokryla.",
    "on_rate": "Položky, ktoré sa v daných sadzbách neplatia nikdy alebo sa platia vždy.",
    "in_trial": (
        "Položky, ktoré sa v skúšobnej prevádzke s účelom z `purposes` neplatia alebo platia naďalej."
    ),
    "vulnerable": "Položky, ktoré zraniteľný odberateľ neplatí.",
    "own_use": "Položky, ktoré neplatí výrobca, ak odoberá len pre vlastnú spotrebu pri výrobe.",
    "only_with_metering": "Položky vyhodnocované len pri niektorých typoch merania a od MRK `from_mrk`.",
    "waiver": "Položky v `exempt` sa nefakturujú za mesiac, za ktorý ich prevádzkovateľ odpustí.",
    "emergency_waiver": "Po mimoriadnej udalosti sa namiesto prekročenia celý výkon ocení cenou mesačnej RK.",
    "transformer_losses": (
        "K nameranej elektrine sa pripočíta `share`: pri `fixed` presne, inak najviac toľko."
    ),
    "no_load_losses": (
        "Pri nevykompenzovanom transformátore sa mesačne pripočíta `times`-násobok jalových strát z tabuľky."
    ),
    "capacitor_current": (
        "Transformátor je nevykompenzovaný, ak je kapacitný prúd v niektorej fáze pod hranicou."
    ),
    "capacitor_report": "Kompenzácia sa uzná len na `months` mesiacov od mesiaca po hlásení o kontrole.",
    "feeder_prices": "Pre ďalšie napájacie vedenie platia ceny prvého pásma, ktoré pokryje celú jeho RK.",
    "feeder_by_agreement": "Pre ďalšie napájacie vedenie platia ceny dohodnuté v zmluve.",
    "feed_in_capacity": (
        "RK pre dodávku je `share` z jej MRK alebo inštalovaného výkonu; platí sa, ak prevýši RK odberu."
    ),
    "feed_in_exemption": (
        "Za prístup neplatia malé vodné elektrárne ani zdroje `sources` potvrdené do dňa `confirm_by`."
    ),
    "traction_group": (
        "Členovia RK neobjednávajú. Skupina platí za súčasný výkon, najmenej `floor` zo súčtu MRK."
    ),
    "traction_obstacle": (
        "Prekročenie MRK o viac než `above` sa odpustí, ak člen preukáže prekážku "
        "do `working_days` pracovných dní."
    ),
    "trial_capacity": (
        "V skúšobnej prevádzke je mesačnou RK nameraný výkon, najmenej `floor` z MRK; cena krát `times`."
    ),
    "same_connection": "Zmenou sadzby sa nemení napäťová úroveň a domácnosť ostáva domácnosťou.",
    "metering_required": "Sadzba je len pre tieto typy merania.",
    "facts_required": (
        "Sadzba je len pre miesta, ktoré spĺňajú tieto podmienky. Neuvedená sa považuje za splnenú."
    ),
    "declared_fact": (
        "Sadzba má vlastnú podmienku `fact`, prípadne s výkonom `at_least`. Neuvedená sa považuje za splnenú."
    ),
    "nt_schedule": "Nízke pásmo platí na každom mieste v čase `hours`, napríklad „pi 15:00 - po 06:00“.",
    "rate_for_equipment": (
        "Miesto so zariadením `equipment` musí mať sadzbu `sadzba` a po inštalácii sa do nej preradí."
    ),
    "unmetered": "Sadzba, v ktorej sa elektrina nefakturuje, pre stály príkon do `up_to` či občasný odber.",
    "temporary_connection": (
        "Pripojenie najviac na `days` dní, na jednom mieste najviac `per_year`-krát za rok."
    ),
    "rate_terms": (
        "Sadzba platí na obdobia, ktoré sa obnovujú. Pri `circumstances_by` ich skráti zmena pomerov."
    ),
    "rate_reassignment": "Nesprávnu sadzbu zmení prevádzkovateľ od mesiaca po uplynutí `days` dní od výzvy.",
    "rate_wait": (
        "Sadzbu možno zmeniť, keď ku dňu účinnosti alebo ku dňu žiadosti uplynulo `months` mesiacov."
    ),
    "operator_reassignment": "Nesprávnu sadzbu nahradí prevádzkovateľ od ktoréhokoľvek dňa, bez viazanosti.",
    "rk_bounds": "RK je medzi podielom `minimum` z MRK a MRK.",
    "rk_types": "RK sa dohodne na jeden, tri alebo dvanásť mesiacov.",
    "rk_below_breaker": "Na NN je RK daná ističom. Nižšia vyžaduje meranie `metering`, prípadne celé kW.",
    "fixed_rk": "RK sa nedojednáva, je podielom `share` z MRK.",
    "rk_rises_with_mrk": "Vyššia MRK zvýši RK na nové minimum, na žiadosť aj viac. Obdobie RK plynie ďalej.",
    "first_of_month": "Zmena RK, ktorou je aj menší istič, alebo zmena MRK platí od prvého dňa mesiaca.",
    "rk_deadline": "O RK sa žiada do posledného (pracovného) dňa predošlého mesiaca alebo do jej prvého dňa.",
    "rk_value_term": "Hodnota RK sa mení až na konci jej obdobia; `rise_clause` dovoľuje zvýšiť ju skôr.",
    "rk_type_switch": (
        "Typ RK `from_months` možno zmeniť po `after_months` mesiacoch; pri `once_a_year` možno "
        "na 12-mesačný prejsť raz za rok."
    ),
    "rk_wait": "O nižšiu RK či istič, prípadne o každú inú RK, sa žiada najskôr `months` mesiacov po zmene.",
    "revision_report": "Pri meraní `metering` treba k menšiemu ističu revíznu správu o jeho výmene.",
    "breaker_after_unknown": "Istič osadený namiesto neznámeho sa fakturuje od mesiaca po jeho dohodnutí.",
    "former_mrk": "Za návrat k pôvodnej MRK do `months` mesiacov od zníženia sa cena za pripojenie neplatí.",
    "trial_eligibility": (
        "Skúšobná prevádzka je pre úrovne `levels`, na NN s daným meraním, nie pre miesta s `not_with`."
    ),
    "trial_purpose": "Skúšobná prevádzka má jeden z účelov `purposes`.",
    "trial_deadline": (
        "Žiada sa do dňa `day` alebo do konca predošlého mesiaca; nové miesto do `new_point_days` dní."
    ),
    "trial_length": (
        "Skúšobná prevádzka trvá najviac `months` kalendárnych mesiacov, najviac `per_year`-krát za rok."
    ),
    "trial_extension": (
        "Skúšobnú prevádzku možno pred koncom predĺžiť o `months` mesiacov, najviac `times`-krát."
    ),
    "rk_frozen_in_trial": "Počas skúšobnej prevádzky s účelom z `purposes` nemožno meniť RK.",
    "rk_restarts_after_trial": (
        "Po skúšobnej prevádzke sa začína nové obdobie dohodnutej RK a možno ju zmeniť."
    ),
    "rk_ordered_after_trial": (
        "Po skúšobnej prevádzke sa RK objedná do dňa `order_by`. Dovtedy je ňou posledný výkon."
    ),
    "top_months_share": (
        "Na `months` mesiacov s najvyšším odberom pripadá `share` ročného odberu; inak sa za RK považuje "
        "nameraný výkon."
    ),
    "rk_utilisation": (
        "Ročný odber delený priemernou RK a hodinami roka je nad `above`; inak sa RK ocení znova."
    ),
    "yearly_consumption": (
        "Ročná spotreba je pod `below` alebo aspoň `at_least`. Za časť roka sa rozhodne, len ak "
        "spotreba hranicu dosiahla."
    ),
    "vt_share": "V `months` mesiacoch sezóny, ktorá sa končí v danom roku, je podiel VT najviac `at_most`.",
    "unenforced": "Ustanovenie sa neuplatňuje a každá faktúra týchto sadzieb na to upozorňuje.",
    "rebilling": "Nesprávne pridelenú sadzbu môže prevádzkovateľ prefakturovať v správnej.",
}
