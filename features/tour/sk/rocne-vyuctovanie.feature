# language: sk
Funkcia: Ročné vyúčtovanie

  @0162/2026/E:A.I.k.1 @0162/2026/E:A.I.k.2
  Scenár: Rovnomerný odber nie je sezónny a prepočíta sa v sadzbe X2
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2-S od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A odpočty za každý mesiac sú:
      | obdobie | odber      | nameraný výkon |
      | 2026    | 60 000 kWh | 300 kW         |
    Keď sa vyúčtuje rok 2026
    Tak podmienky sadzby nie sú splnené podľa A.I.k.1
    A vo výpočte je sezónny podiel = 58,33… %
    # 400 × 0,1926 a 300 × 6,6859; 60 000 × 0,029432 a 60 000 × 0,010315
    A prepočet obsahuje:
      | obdobie    | položka     | fakturované | prepočítané |
      | marec 2026 | prístup     | 77,04 €     | 2 005,77 €  |
      | marec 2026 | distribúcia | 1 765,92 €  | 618,90 €    |
    A doplatok je 9 380,52 €
    A vyúčtovanie je konečné

  Scenár: Pred koncom roka je výsledok priebežný
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2-S od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A odpočty za každý mesiac sú:
      | obdobie                 | odber      | nameraný výkon |
      | január 2026 až jún 2026 | 60 000 kWh | 300 kW         |
    Keď sa vyúčtuje rok 2026
    Tak podmienky sadzby sú splnené
    Ale vyúčtovanie je priebežné
    A výsledok uvádza „rok sa ešte neskončil“

  @0162/2026/E:B.I.l
  Scenár: Neoprávnene pridelená sadzba sa prefakturuje
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
    A meranie je typu C
    A odber za rok 2026 je 3 000 kWh
    Keď sa vyúčtuje rok 2026 v sadzbe D1
    # (15,85 + 119,54) − (54,97 + 41,94)
    Tak doplatok je 38,48 €
