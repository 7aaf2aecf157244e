Feature: Feeding in above the MRK in 2026
  Only the feed-in MRK counts. A peak above the feed-in RK costs nothing.

  @0162/2026/E:A.I.r.8 @0162/2026/E:A.IV
  Scenario Outline: A business with a feed-in MRK of 850 kW feeds in <peak>
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | feed-in MRK | 850 kW |
    And the readings:
      | period   | feed-in peak |
      | May 2026 | <peak>       |
    When May 2026 is billed
    Then the feed-in excess line is <amount> under A.I.r.8
    And there is no RK excess line

    # 7.3 × 99.5818
    Examples:
      | peak     | amount   |
      | 850 kW   | 0 €      |
      | 857.3 kW | 726.95 € |

  @0162/2026/E:B.I.p @0162/2026/E:B.III
  Scenario: A household pays a lower price, month by month on its yearly invoice
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
      | breaker     | 3x25 A |
      | feed-in MRK | 6 kW   |
    And the readings:
      | period    | energy  | feed-in peak |
      | May 2026  | 210 kWh | 6 kW         |
      | June 2026 | 180 kWh | 7.35 kW      |
      | July 2026 | 190 kWh | 6.41235 kW   |
    When the readings are billed
    # 1.35 and, rounded to four places, 0.4124 × 14.3609
    Then there is no feed-in excess line for May 2026
    And the feed-in excess line for June 2026 is 19.39 € under B.I.p and B.III
    And the feed-in excess line for July 2026 is 5.92 €
    And the trace shows excess = 0.4124 kW

  @0162/2026/E:B.II.c.1
  Scenario: A household pays nothing for its feed-in RK
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
      | breaker     | 1x16 A |
      | feed-in MRK | 30 kW  |
    And a reading of 2,300 kWh for 2026
    When the year 2026 is billed
    # 12 × 16 × 0.1254
    Then the capacity line is 24.08 €
