# language: sk
Funkcia: Zmena rezervovanej kapacity

  @0162/2026/E:A.I.h.2.3.a
  Scenár: Dvanásťmesačnú RK nemožno opustiť po dvoch mesiacoch
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Keď odberateľ dňa 10. 2. 2026 požiada o mesačnú RK 300 kW od 1. 3. 2026
    Tak žiadosť je zamietnutá podľa A.I.h.2.3.a
    A najskorší možný deň je 1. 4. 2026

  @0162/2026/E:A.I.h.2.3.a
  Scenár: Po troch mesiacoch to možné je
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Keď odberateľ dňa 20. 3. 2026 požiada o mesačnú RK 300 kW od 1. 4. 2026
    Tak žiadosť je prijatá
    A dňa 31. 3. 2026 platí dvanásťmesačná RK 400 kW
    A dňa 1. 4. 2026 platí mesačná RK 300 kW
    A dvanásťmesačná RK pred zmenou bola 400 kW

  @0162/2026/E:A.I.g.2
  Scenár: RK pod polovicou MRK nemožno dohodnúť nikdy
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Keď odberateľ dňa 20. 3. 2026 požiada o mesačnú RK 249 kW od 1. 4. 2026
    Tak žiadosť je zamietnutá len podľa A.I.g.2
    A čakanie nepomôže

  @0162/2026/E:A.I.g.3
  Scenár: Vyššia MRK zdvihne RK na nové minimum
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Keď odberateľ dňa 2. 3. 2026 požiada o MRK 1 000 kW od 1. 4. 2026
    Tak dňa 1. 4. 2026 platí MRK 1 000 kW
    A dňa 1. 4. 2026 platí RK 500 kW

  Scenár: Čo sa dá zmeniť najbližšie
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    Tak dňa 10. 2. 2026 sú možné aj tieto zmeny:
      | zmena     | účinnosť   | požiadať do  |
      | Vyššia RK | 1. 3. 2026 | 27. 2. 2026  |
      | Nižšia RK | 1. 1. 2027 | 31. 12. 2026 |

  @0154/2021/E:1.2.7
  Scenár: Návrat k pôvodnému ističu je bez poplatku, väčší istič nie
    Pokiaľ odberné miesto v sústave kron-energy má sadzbu C2 od 1. 2. 2021
    A istič je 3×63 A
    Keď odberateľ dňa 1. 2. 2022 požiada o istič 3×40 A od 1. 3. 2022 s revíznou správou
    A odberateľ dňa 2. 5. 2022 požiada o istič 3×63 A od 1. 6. 2022
    Tak poplatok za pripojenie je odpustený
    Keď odberateľ dňa 1. 8. 2022 požiada o istič 3×80 A od 1. 9. 2022
    Tak poplatok za pripojenie nie je odpustený

  Scenár: Dôvod žiadosti môže byť v samostatnom kroku
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
    A istič je 3×25 A
    Keď odberateľ dňa 10. 6. 2026 požiada o sadzbu D1 od 1. 7. 2026
    A žiadosť je podaná pre zmenu odberových pomerov
    Tak žiadosť je prijatá
