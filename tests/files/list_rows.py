"""Rows of a made-up list. The hall's March comes to 4,782.37 €."""

HEADER = "Číslo OM;Sústava;Od;Sadzba;MRK (kW);RK (kW);Typ RK"
HALL = "hala;hydro-gen;1.1.2026;X2;500;400;12-mesačná"
READ = "Číslo OM;Od;Do;Spotreba (kWh);Max. výkon (kW)"
MARCH = "hala;1.3.2026;31.3.2026;120000;430,5"
CHANGES = "Číslo OM;Zmena;Požiadané;Platí od;RK (kW);Typ RK"
