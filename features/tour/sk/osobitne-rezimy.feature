# language: sk
Funkcia: Transformátory, dodávka do sústavy a trakcia

  @0162/2026/E:A.I.o.2
  Scenár: Pri meraní za transformátorom sa pripočítajú jeho straty
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A distribúcia elektriny je meraná na sekundárnej strane transformátora s výkonom 630 kVA, so stratami 4 %
    A odber za marec 2026 je 120 000 kWh a nameraný výkon 380 kW
    Keď sa vyfakturuje marec 2026
    # 124 800 × 0,010315
    Tak položka distribúcia je 1 287,31 €

  Scenár: Rozhodnutie z roku 2026 hlásenie o kondenzátore nepozná
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A v zmluve je:
      | výkon transformátora | 630 kVA |
    A odberné miesto bolo pripojené dňa 1. 5. 2019
    Keď odberateľ dňa 10. 2. 2026 predloží správu o kontrole kondenzátora
    Tak žiadosť je zamietnutá, lebo ju rozhodnutie neupravuje

  @0162/2026/E:A.I.r.1.2 @0162/2026/E:A.I.r.3.1
  Scenár: RK odovzdávacieho miesta sa fakturuje, keď je vyššia
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A v zmluve je MRK odovzdávacieho miesta = 1 000 kW
    A odpočty za každý mesiac sú:
      | obdobie                  | odber      | nameraný výkon | výkon dodávky |
      | marec 2026 až apríl 2026 | 60 000 kWh | 380 kW         | 900 kW        |
    Keď odberateľ dňa 2. 3. 2026 požiada o MRK odovzdávacieho miesta 3 MW od 1. 4. 2026
    A sa vyfakturujú odpočty
    # 400 kW, potom 20 % z 3 000 kW, × 4,9417
    Tak položka prístup za marec 2026 je 1 976,68 €
    A položka prístup za apríl 2026 je 2 965,02 €
    A fakturovaná RK za apríl 2026 je 600 kW
    A dňa 1. 4. 2026 platí RK 400 kW
    A položka distribúcia je 618,90 € mesačne

  @0162/2026/E:A.I.r.2
  Scenár: Zdroj podporných služieb neplatí v potvrdenom mesiaci za prístup
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
      | MRK odovzdávacieho miesta | 3 000 kW        |
      | zdroj                     | podporné služby |
    A odpočty za každý mesiac sú:
      | obdobie                  | výkon dodávky |
      | marec 2026 až apríl 2026 | 900 kW        |
    Keď odberateľ dňa 5. 4. 2026 predloží potvrdenie o podporných službách za marec 2026
    A sa vyfakturujú odpočty
    Tak položka prístup za marec 2026 sa neúčtuje podľa A.I.r.2
    A položka prístup za apríl 2026 je 2 965,02 €

  @0162/2026/E:A.I.n.4
  Scenár: Trakčná skupina platí za súčasný výkon
    Pokiaľ odberné miesto sever v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
      | MRK     | 1 000 kW     |
      | trakcia | člen skupiny |
    A odberné miesto juh v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
      | MRK     | 1 000 kW     |
      | trakcia | člen skupiny |
    A súčasné výkony skupiny sú:
      | obdobie    | nameraný výkon |
      | marec 2026 | 1 500 kW       |
    Keď sa vyfakturuje trakčná skupina
    # 1 500 × 4,9417
    Tak suma bez DPH je 7 412,55 €
