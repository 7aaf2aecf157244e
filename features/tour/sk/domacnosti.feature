# language: sk
Funkcia: Domácnosti a ich sadzby

  Pozadie:
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D1 od 1. 1. 2026
    A istič je 3×25 A

  @0162/2026/E:B.II.a.1 @0162/2026/E:B.II.a.2 @0162/2026/E:B.IV.a
  Scenár: Rok v sadzbe D1
    Pokiaľ odber za rok 2026 je 1 200 kWh
    Keď sa vyfakturuje rok 2026
    # 12 × 1,3206; 1 200 × 0,039846; 1 200 × 0,007468
    Tak faktúra má položky:
      | položka     | suma    |
      | prístup     | 15,85 € |
      | distribúcia | 47,82 € |
      | straty      | 8,96 €  |
    A mesačná platba je 1,3206 €

  @0162/2026/E:B.I.c
  Scenár: Sadzba platí dvanásť mesiacov, ak sa nezmenia odberové pomery
    Keď odberateľ dňa 1. 5. 2026 požiada o sadzbu D2 od 1. 7. 2026
    Tak žiadosť je zamietnutá podľa B.I.c
    A najskorší možný deň je 1. 1. 2027
    Keď odberateľ dňa 20. 6. 2026 požiada o sadzbu D2 od 1. 7. 2026 pre zmenu odberových pomerov
    Tak dňa 1. 7. 2026 platí sadzba D2

  @0162/2026/E:B.I.o
  Scenár: Fotovoltika preradí miesto do sadzby D3 Aktiv
    Keď od 1. 5. 2026 má odberné miesto:
      | MRK odovzdávacieho miesta | 10 kW |
      | zdroj                     | slnko |
    Tak dňa 1. 5. 2026 platí sadzba D3 Aktiv

  @0162/2026/E:B.I.n
  Scenár: Domácnosť s nabíjacou stanicou nemôže začať v sadzbe D1
    Pokiaľ v zmluve je nabíjacia stanica = áno
    Tak zmluva je zamietnutá podľa B.I.n

  Scenár: Domácnosť nemá skúšobnú prevádzku
    Keď odberateľ dňa 10. 2. 2026 požiada o skúšobnú prevádzku od 1. 3. 2026 do 31. 3. 2026 na nastavenie RK
    Tak žiadosť je zamietnutá, lebo ju rozhodnutie neupravuje
