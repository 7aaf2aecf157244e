# language: sk
Funkcia: Presnejšie vyjadrenia

  Scenár: Zmluva po častiach a účinok zmeny
    Pokiaľ odberné miesto je v sústave hydro-gen
    A zmluva platí od 1. 1. 2026
    A v zmluve je sadzba = X2
    A sadzba je určená pre podnikateľa
    A sústava má rozhodnutie 0162/2026/E
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Keď odberateľ požiada o MRK 1 000 kW od 1. 4. 2026, ako zvýšenie, namiesto 500 kW
    A prevádzkovateľ žiadosť posúdi
    A prevádzkovateľ žiadosť schváli
    Tak výsledok sa týka žiadosti
    A do 31. 3. 2026 platí RK 400 kW
    A od 1. 4. 2026 je RK vyššia ako predtým, na základe ustanovenia
    A odberné miesto má sadzbu pre VN

  Scenár: Veličiny za faktúrou
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 3. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A dňa 1. 3. 2026 je stav elektromera 5 000 kWh
    A dňa 31. 3. 2026 je stav elektromera 125 000 kWh
    A elektromer ukazuje nameraný výkon = 430,5 kW; účinník = 0,96 za marec 2026
    A na zálohách sa zaplatilo 4 000 €
    Keď sa vyfakturuje marec 2026
    Tak jediné prekročenie stojí 1 012,41 €
    A položka prekročenie RK je za prekročenie o 30,5 kW
    A nameraný výkon nie je nad MRK
    A položka prístup vychádza z veličiny RK
    A v každom výpočte je nameraný výkon = 430,5 kW
    A z každého výpočtu vychádza účinník 0,96
    A každá faktúra je na 120 000 kWh
    A nedoplatok je 782,37 €

  Scenár: Výrobňa od začiatku
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A odberné miesto dodáva do sústavy zo zdroja slnko, s MRK dodávky 100 kW
    A inštalovaný výkon je 120 kW
    Tak zmluva je prijatá

  Scenár: Výrobňa, ktorá pribudne
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Keď od 1. 6. 2026 miesto dodáva do sústavy zo zdroja slnko, s MRK dodávky 100 kW
    Tak žiadosť je prijatá
