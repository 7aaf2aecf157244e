# language: sk
Funkcia: Skúšobná prevádzka

  @0162/2026/E:A.I.m.4.a @0162/2026/E:A.I.m.6
  Scenár: Platí sa za nameraný výkon a posledný z nich sa stane RK
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A odpočty sú:
      | obdobie    | odber      | nameraný výkon |
      | marec 2026 | 60 000 kWh | 200 kW         |
      | apríl 2026 | 60 000 kWh | 450 kW         |
      | máj 2026   | 60 000 kWh | 440 kW         |
    Keď odberateľ dňa 20. 2. 2026 požiada o skúšobnú prevádzku od 1. 3. 2026 do 30. 4. 2026 na nastavenie RK
    A sa vyfakturuje marec 2026 až máj 2026
    # 250 kW (polovica MRK) a 450 kW × 6,6859 × 1,25; potom 450 kW × 6,6859
    Tak položka prístup za marec 2026 je 2 089,34 €
    A položka prístup za apríl 2026 je 3 760,82 €
    A položka prístup za máj 2026 je 3 008,66 €
    A položka prekročenie RK za apríl 2026 sa neúčtuje
    A dňa 1. 5. 2026 platí mesačná RK 450 kW

  @0144/2015/E:I.l.5
  Scenár: V roku 2015 sa dá skúšobná prevádzka predĺžiť o mesiac
    Pokiaľ odberné miesto v sústave ppa-power má sadzbu X2 od 1. 2. 2015
    A MRK je 500 kW a dvanásťmesačná RK je 150 kW
    Keď odberateľ dňa 20. 2. 2015 požiada o skúšobnú prevádzku od 1. 3. 2015 do 31. 5. 2015
    A odberateľ dňa 15. 5. 2015 požiada o predĺženie skúšobnej prevádzky do 30. 6. 2015
    Tak dňa 30. 6. 2015 prebieha skúšobná prevádzka
    Ale dňa 1. 7. 2015 neprebieha skúšobná prevádzka
