# language: sk
Funkcia: Odhady, zálohy a zariadenia

  Scenár: Odber z neprístupného elektromera sa odhadne
    Pokiaľ odberné miesto v sústave istrochem má sadzbu D2 od 1. 2. 2012
    A odber za február 2012 až máj 2012 je 1 210 kWh
    Keď sa odhadne odber za jún 2012 až august 2012
    A sa vyfakturuje jún 2012 až august 2012
    Tak vo výpočte je odobratá elektrina = 920 kWh

  Scenár: Pri nízkych zálohách zostáva suma na úhradu
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
    Keď sa rozpíšu zálohy na rok 2026 pri odbere 2 500 kWh
    Tak počet záloh je 12
    A záloha za marec 2026 je 9,05 €
    A zálohy sú spolu 108,60 €
    Keď zálohy sa zaplatili podľa rozpisu
    A odhadnutý odber za rok 2026 je 3 000 kWh
    A sa vyfakturuje rok 2026
    # 54,97 + 41,94 + 22,40 − 108,60
    Tak na úhradu zostáva 10,71 €

  Scenár: Čo sa zaplatilo navyše, vráti sa
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
    A odber za rok 2026 je 1 500 kWh vo VT a 1 000 kWh v NT
    A na zálohách sa zaplatilo 120,00 €
    Keď sa vyfakturuje rok 2026
    Tak preplatok je 11,41 €

  Scenár: Nové zariadenie istič nemení
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
    A istič je 3x25 A
    Keď od 1. 6. 2026 má odberné miesto dvojtarifný elektromer
    Tak 1. 6. 2026 platí istič 3x25 A

  Scenár: Vymyslená sadzba vyžaduje skutočnosť, ktorú zmluva popiera
    Pokiaľ platia pravidlá:
      """
      number = "9002/2027/E"
      extends = "0162/2026/E"
      from = 2027-01-01
      to = 2027-12-31
      [rules.heat_pump]
      kind = "declared_fact"
      clause = "B.II.b"
      applies_to = ["D2"]
      fact = "heat_pump"
      means = { en = "a heat pump", sk = "tepelné čerpadlo" }
      """
    A odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2027
    A skutočnosť heat_pump je nie
    Tak zmluva je zamietnutá podľa 9002/2027/E B.II.b
