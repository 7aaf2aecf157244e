# language: sk
Funkcia: Najlacnejšie podmienky

  Scenár: RK nad všetkými nameranými výkonmi sa dá znížiť aj s rezervou
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW a dvanásťmesačná RK je 400 kW
    A odpočty za každý mesiac sú:
      | obdobie | odber      | nameraný výkon |
      | 2026    | 60 000 kWh | 300 kW         |
    Keď sa hľadajú najlacnejšie podmienky s rezervou 10 %
    # 12 × (1 976,68 − 1 630,76), teda 400 kW a 330 kW po 4,9417
    Tak odporúčanie ušetrí 4 151,04 €
    # 12 × (1 630,76 + 618,90 + 277,74)
    A najlacnejšie podmienky stoja 30 328,80 €
    A s najlepšou nemennou RK by sa platilo 30 328,80 €
    Keď odberateľ prijme odporúčanie
    Tak dňa 1. 6. 2026 platí dvanásťmesačná RK 330 kW
