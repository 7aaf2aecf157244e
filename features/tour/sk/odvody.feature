# language: sk
Funkcia: Odvody a DPH
  Ich výšku žiadne z rozhodnutí neurčuje. Tieto čísla sú vymyslené.

  Pozadie:
    Pokiaľ odberné miesto je v súbore ../data/hala.toml

  Scenár: Odvod je samostatná položka a DPH sa môže líšiť podľa položiek
    Pokiaľ odvod NJF za rok 2026 je 3 €/MWh
    A DPH je 20 %
    A DPH z položky NJF je 5 %
    Keď sa vyfakturuje marec 2026
    Tak položka NJF je 360,00 €
    # 20 % z 3 769,96 a 5 % z 360,00
    A položka DPH 20 % je 753,99 €
    A suma s DPH je 4 901,95 €

  Scenár: Jeden súbor odvodov slúži viacerým miestam
    Pokiaľ odvody sú v súbore ../data/levies.toml
    Keď sa vyfakturuje marec 2026
    # 4 129,96 + 825,99
    Tak suma s DPH je 4 955,95 €
