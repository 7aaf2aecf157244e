# language: sk
Funkcia: Účinník

  Pozadie:
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu X2 od 1. 1. 2026
    A MRK je 500 kW
    A dvanásťmesačná RK je 400 kW
    A odpočty sú:
      | obdobie    | odber       | nameraný výkon | jalový odber | jalová dodávka |
      | apríl 2026 | 120 000 kWh | 380 kW         | 66 000 kVArh | 1 000 kVArh    |

  @0162/2026/E:A.V.j
  Scenár: Za nedodržaný účinník sa platí prirážka
    Keď sa vyfakturuje apríl 2026
    Tak vo výpočte je tg φ = 0,55
    # 22,58 % × (1 976,68 + 66,807 % × 1 237,80); 1 000 × 0,0166
    A položka účinník je 633,06 €
    A položka jalová dodávka je 16,60 €
    A výsledok cituje A.V.b a A.V.j
    Ale výsledok necituje A.V.d

  @0162/2026/E:A.V.d
  Scenár: Prevádzkovateľ môže obe platby odpustiť
    Keď prevádzkovateľ odpustí platby za účinník za apríl 2026
    A sa vyfakturuje apríl 2026
    Tak položka účinník sa neúčtuje podľa A.V.d
    A položka jalová dodávka sa neúčtuje

  @0162/2026/E:A.V.e
  Scenár: Odstavená kompenzácia sa zohľadní
    Pokiaľ odpočty sú:
      | obdobie  | odber       | nameraný výkon | jalový odber | pokryté kompenzáciou |
      | jún 2026 | 120 000 kWh | 380 kW         | 66 000 kVArh | 36 000 kVArh         |
    Keď kompenzácia 50 kVAr je mimo prevádzky od 1. 6. 2026 do 30. 6. 2026
    A sa vyfakturuje jún 2026
    # (66 000 − 36 000) ÷ 120 000
    Tak vo výpočte je tg φ = 0,25
    A položka účinník sa neúčtuje
