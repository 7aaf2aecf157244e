Feature: The consumption threshold and wrongly assigned rates in 2026

  Scenario Outline: A year of <energy> on <rate> is <result>, and the test itself charges nothing
    Given a supply point in network hydro-gen on rate <rate> since 2026-01-01
    And a reading of <energy> for 2026
    When the year 2026 is settled
    Then the year-end test is <result> under <clause>
    And the settlement comes to 0 €

    @0162/2026/E:B.II.a
    Examples: D1 is for less than 1,512 kWh
      | rate | energy    | result | clause |
      | D1   | 1,511 kWh | passed | B.II.a |
      | D1   | 1,512 kWh | failed | B.II.a |

    @0162/2026/E:B.II.b
    Examples: D2 is for the rest
      | rate | energy    | result | clause |
      | D2   | 1,511 kWh | failed | B.II.b |
      | D2   | 1,512 kWh | passed | B.II.b |

  @0162/2026/E:B.II.b
  Scenario: Part of a year below the threshold does not fail D2
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 800 kWh for January 2026 to May 2026
    When the year 2026 is settled
    Then the year-end test is passed
    But the settlement is provisional

  @0162/2026/E:B.I.l
  Scenario: A household on a wrong rate is billed again in the right one
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
    And a 1x20 A breaker
    And a reading of 4,263 kWh for 2026
    When the year 2026 is settled at rate D2
    # 12 × 20 × 0.1254 against 12 × 4.5807; 4,263 × 0.003962 against × 0.013979
    Then the recalculation includes:
      | charge       | billed  | recalculated |
      | capacity     | 30.10 € | 54.97 €      |
      | distribution | 16.89 € | 59.59 €      |
    And the settlement comes to 67.57 €
    And the result cites B.I.l

  @0162/2026/E:A.I.s
  Scenario: A business on a wrong rate is billed again in the right one
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 700 kW and a three-month RK of 420 kW
    And the readings for each month:
      | period | energy     | peak   |
      | 2026   | 40,000 kWh | 410 kW |
    When the year 2026 is settled at rate X2
    # 12 × (420 × 5.8138 + 412.60 − 420 × 0.1926 − 1,177.28), each term rounded
    Then the settlement comes to 19,154.76 €
    And the result cites A.I.s

  Scenario: Billing a year again in its own rate changes nothing
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 4,263 kWh for 2026
    When the year 2026 is settled at rate D2
    Then the settlement comes to 0 €
    And the result does not cite B.I.l
