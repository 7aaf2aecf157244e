# language: sk
Funkcia: Faktúry
  Miesto na VN platí za RK, za odobratú elektrinu a za výkon nad RK.

  Pozadie:
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW

  @0162/2026/E:A.II.a @0162/2026/E:A.IV
  Scenár: Výkon nad RK platí za každý prekročený kW
    Pokiaľ odber za marec 2026 je 120 000 kWh a nameraný výkon 430,5 kW
    Keď sa vyfakturuje marec 2026
    # 400 × 4,9417; 120 000 × 0,010315; 120 000 × 0,004629; 30,5 × 33,1939
    Tak faktúra má položky:
      | položka        | suma       | ustanovenie |
      | prístup        | 1 976,68 € | A.II.a      |
      | distribúcia    | 1 237,80 € | A.II.a      |
      | straty         | 555,48 €   | A.II.a      |
      | prekročenie RK | 1 012,41 € | A.IV        |
    A suma bez DPH je 4 782,37 €
    A vo výpočte je prekročenie = 30,5 kW
    A výsledok nezávisí od výkladu prekrocenie

  Náčrt scenára: Výkon nad MRK pri výklade <výklad>
    Pokiaľ výklad prekrocenie je <výklad>
    A odber za marec 2026 je 120 000 kWh a nameraný výkon 512,25 kW
    Keď sa vyfakturuje marec 2026
    Tak položka prekročenie RK je <prekročenie RK>
    A položka prekročenie MRK je 1 219,88 € podľa A.IV
    A výsledok závisí od výkladu prekrocenie

    # 112,25 kW alebo 100 kW × 33,1939; 12,25 kW × 99,5818
    Príklady:
      | výklad  | prekročenie RK |
      | stacked | 3 726,02 €     |
      | banded  | 3 319,39 €     |

  @0162/2026/E:A.I.i.2
  Scenár: Každý mesiac má vlastnú faktúru
    Pokiaľ odpočty sú:
      | obdobie      | odber       | nameraný výkon |
      | február 2026 | 100 000 kWh | 400 kW         |
      | marec 2026   | 120 000 kWh | 430,5 kW       |
    Keď sa vyfakturujú odpočty
    Tak počet faktúr je 2
    A faktúry sú:
      | obdobie      | bez DPH    | prekročenie RK |
      | február 2026 | 3 471,08 € | -              |
      | marec 2026   | 4 782,37 € | 1 012,41 €     |

  Scenár: Odber aj výkon sa berú zo súboru z elektromera
    Pokiaľ údaje z elektromera sú v súbore ../data/one-day.csv
    Keď sa vyfakturuje 2. 3. 2026
    # (95 × 400 kW + 430,5 kW) × 0,25 h × 0,010315
    Tak položka distribúcia je 99,10 €
    A vo výpočte je nameraný výkon = 430,5 kW

  Scenár: Mesiac bez odpočtu je chyba, nie nula
    Pokiaľ odber za marec 2026 je 120 000 kWh a nameraný výkon 380 kW
    Keď sa vyfakturuje apríl 2026
    Tak vstup je odmietnutý pre údaj readings

  Scenár: Ceny sa po skončení rozhodnutia nepoužijú
    Pokiaľ odber za január 2028 je 120 000 kWh a nameraný výkon 380 kW
    Keď sa vyfakturuje január 2028
    Tak vstup je odmietnutý s hlásením „2028-01-01“
