# language: sk
Funkcia: Nové rozhodnutie
  Obe rozhodnutia v týchto scenároch sú vymyslené.

  Pozadie:
    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026
    A odber za rok 2027 je 3 650 kWh

  Scenár: Faktúra sa v deň zmeny rozdelí
    Pokiaľ pravidlá sú v priečinku ../data/rules
    Keď sa vyfakturuje rok 2027
    Tak dňa 1. 7. 2027 platí rozhodnutie 9001/2027/E
    # 6 × 4,5807, potom 6 × 5
    A položka prístup za obdobie od 1. 1. 2027 do 30. 6. 2027 je 27,48 € podľa 0162/2026/E B.II.b.1
    A položka prístup za obdobie od 1. 7. 2027 do 31. 12. 2027 je 30,00 € podľa 9001/2027/E B.II.b.1

  Scenár: Pravidlá môžu byť priamo v scenári
    Pokiaľ platia pravidlá:
      """
      number = "9002/2027/E"
      extends = "0162/2026/E"
      from = 2027-01-01
      to = 2027-12-31
      sadzby.D2.distribucia = "0.02 EUR/kWh"
      """
    Keď sa vyfakturuje rok 2027
    Tak položka distribúcia je 73,00 €
