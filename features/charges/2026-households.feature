Feature: Household rates in 2026
  Every rate pays 0.007468 € a kWh for losses.

  @0162/2026/E:B.II.a.1 @0162/2026/E:B.II.a.2 @0162/2026/E:B.IV.a
  Scenario: D1 has a low fee and a high price of energy
    Given a supply point in network hydro-gen on rate D1 since 2026-01-01
    And a reading of 1,137 kWh for 2026
    When the year 2026 is billed
    # 12 × 1.3206; 1,137 × 0.039846
    Then the invoice has the lines:
      | charge       | amount  | clause   |
      | capacity     | 15.85 € | B.II.a.1 |
      | distribution | 45.30 € | B.II.a.2 |
      | losses       | 8.49 €  | B.IV.a   |

  @0162/2026/E:B.II.b.1 @0162/2026/E:B.II.b.2 @0162/2026/E:B.IV.a
  Scenario: D2 has a higher fee and a lower price of energy, whatever the breaker
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x40 A breaker
    And a reading of 4,263 kWh for 2026
    When the year 2026 is billed
    # 12 × 4.5807; 4,263 × 0.013979
    Then the invoice has the lines:
      | charge       | amount  | clause   |
      | capacity     | 54.97 € | B.II.b.1 |
      | distribution | 59.59 € | B.II.b.2 |
      | losses       | 31.84 € | B.IV.a   |

  @0162/2026/E:B.II.c.1 @0162/2026/E:B.II.c.2 @0162/2026/E:B.I.e
  Scenario: D3 Aktiv pays for the amps of three phases, and one price for VT and NT
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
    And a 3x32 A breaker
    And the readings:
      | period | VT        | NT        |
      | 2026   | 2,140 kWh | 9,675 kWh |
    When the year 2026 is billed
    # 12 × 3 × 32 × 0.1254; 11,815 × 0.003962
    Then the invoice has the lines:
      | charge       | amount   | clause   |
      | capacity     | 144.46 € | B.II.c.1 |
      | distribution | 46.81 €  | B.II.c.2 |
      | losses       | 88.23 €  | B.IV.a   |

  @0162/2026/E:B.I.d
  Scenario: A single-phase breaker pays for its amps once
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
    And a 1x32 A breaker
    And a reading of 3,300 kWh for 2026
    When the year 2026 is billed
    # 12 × 32 × 0.1254
    Then the capacity line is 48.15 € under B.I.d

  @0162/2026/E:B.I.f
  Scenario: An unknown breaker is billed as the rating of the metering set
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
      | breaker          | unknown |
      | fallback breaker | 3x60 A  |
    And a reading of 3,300 kWh for 2026
    When the year 2026 is billed
    # 12 × 3 × 60 × 0.1254
    Then the capacity line is 270.86 € under B.I.f

  @0162/2026/E:B.II.c
  Scenario Outline: A point that had <rate> before 2026 is billed on D3 Aktiv
    Given a supply point in network hydro-gen on rate <rate> since 2023-06-01
    And a 3x20 A breaker
    And a reading of 8,450 kWh for 2026
    When the year 2026 is billed
    # 12 × 3 × 20 × 0.1254; 8,450 × 0.003962
    Then the capacity line is 90.29 €
    And the distribution line is 33.48 €
    And the result notes "abolished"
    And on 2026-01-01 the rate is D3 Aktiv

    Examples:
      | rate |
      | D4   |
      | D5   |

  Scenario: A household pays nothing for its peak or for reactive energy
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 1x16 A breaker
    And metering of type A
    And the readings:
      | period   | energy  | peak | reactive draw | reactive supply |
      | May 2026 | 410 kWh | 9 kW | 390 kVArh     | 120 kVArh       |
    When May 2026 is billed
    Then the invoice has the lines:
      | charge       | amount |
      | capacity     | 4.58 € |
      | distribution | 5.73 € |
      | losses       | 3.06 € |
