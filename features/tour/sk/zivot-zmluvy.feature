# language: sk
Funkcia: Život zmluvy

  Pozadie:
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A odber za marec 2026 je 120 000 kWh a nameraný výkon 280 kW

  Scenár: Výnimka z rozhodnutia sa fakturuje s upozornením
    Keď odberateľ dňa 10. 2. 2026 požiada o mesačnú RK 300 kW od 1. 3. 2026
    A prevádzkovateľ žiadosti napriek tomu vyhovie
    A sa vyfakturuje marec 2026
    Tak výsledok upozorňuje na „výnimku“ podľa A.I.h.2.3.a
    A položka prístup sa účtuje
    A sa neúčtuje nič z položiek prekročenie RK a prekročenie MRK

  Scenár: Zmluva sa ukončí predčasne
    Pokiaľ zmluva platí od 1. 1. 2026 do 31. 12. 2026
    Keď sa zmluva ukončí 31. 3. 2026
    Tak posledný deň zmluvy je 31. 3. 2026

  Scenár: Odchádzajúci odberateľ platí za svoje dni
    Keď sa 1. 4. 2026 zmení odberateľ
    A sa vystaví faktúra predchádzajúcemu odberateľovi za marec 2026
    # 1976,68 + 1237,80 + 555,48
    Tak celková suma je 3 769,96 €
    A výsledok na nič neupozorňuje

  Scenár: Opravený odpočet vedie k oprave faktúry
    Keď sa vyfakturuje marec 2026
    A sa odber za marec 2026 opraví na 100 000 kWh
    A sa faktúry opravia
    Tak oprava má položky:
      | položka     | fakturované | prepočítané | rozdiel   |
      | distribúcia | 1 237,80 €  | 1 031,50 €  | -206,30 € |
      | straty      | 555,48 €    | 462,90 €    | -92,58 €  |
    A oprava je vo výške -298,88 €

  Scenár: Výkon, ktorý zostane v rámci RK, nič neopraví
    Keď sa vyfakturuje marec 2026
    A sa odpočty opravia:
      | obdobie    | odber       | nameraný výkon |
      | marec 2026 | 120 000 kWh | 400 kW         |
    A sa faktúry opravia
    Tak oprava nič nemení

  Scenár: Žiadosť na deň bez známeho rozhodnutia naň čaká
    Keď odberateľ dňa 15. 11. 2027 požiada o RK 300 kW od 1. 1. 2028
    Tak žiadosť čaká na rozhodnutie

  Scenár: Zamietnutie povie, kedy žiadosť podať
    Keď odberateľ dňa 15. 12. 2025 požiada o skúšobnú prevádzku od 1. 2. 2026 do 28. 2. 2026 na nastavenie RK
    Tak žiadosť možno podať znova od 1. 1. 2026 s účinnosťou od 1. 2. 2026
    A posledný deň na podanie žiadosti je 31. 1. 2026
