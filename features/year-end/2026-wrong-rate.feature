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

  @0162/2026/E:B.II.a
  Scenario Outline: D1 is tested on the whole year, its months on D3 Aktiv too: <earlier> before it
    Given a supply point in network hydro-gen on rate D3 Aktiv since 2026-01-01
    And a 1x25 A breaker
    And a reading of <earlier> for January 2026 to August 2026
    And a reading of 412 kWh for September 2026 to December 2026
    When on 2026-08-10 the customer asks for rate D1 from 2026-09-01 because of changed circumstances
    And the year 2026 is settled
    Then the year-end test is <outcome> under B.II.a

    Examples:
      | earlier   | outcome |
      | 1,099 kWh | passed  |
      | 1,100 kWh | failed  |

  @0162/2026/E:B.I.l
  Scenario: A business billed as a household pays the difference in losses too
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x20 A breaker
    And a reading of 6,150 kWh for 2026
    When the year 2026 is settled at rate C2-X3
    # 12 × 4.5807 against 12 × 60 × 0.2202; 6,150 × 0.013979 against × 0.025939, and × 0.007468 against × 0.010468
    Then the recalculation includes:
      | charge       | billed  | recalculated |
      | capacity     | 54.97 € | 158.54 €     |
      | distribution | 85.97 € | 159.52 €     |
      | losses       | 45.93 € | 64.38 €      |
    And the settlement comes to 195.57 €
    And the result cites B.I.l

  @0162/2026/E:B.I.l
  Scenario: Once the operator has replaced the rate, the wrong days are billed again by their period
    Given a supply point in network hydro-gen on rate D1 since 2026-01-01
    And a reading of 2,300 kWh for January 2026 to July 2026
    And a reading of 1,700 kWh for August 2026 to December 2026
    When on 2026-07-27 the customer asks for rate D2 from 2026-08-01 on the operator's notice
    And the year 2026 is settled at rate D2
    Then the settlement comes to 0 €
    And the result notes "give their period"
    When the year 2026 is settled at rate D2 for January 2026 to July 2026
    # 7 × (4.5807 − 1.3206) + 2,300 × (0.013979 − 0.039846), each term rounded
    Then the settlement comes to -36.68 €
    And the result cites B.I.l

  @0162/2026/E:A.I.s
  Scenario Outline: X2-S with an RK of <RK> is billed again in X2
    Given a supply point in network hydro-gen on rate X2-S since 2026-11-01 until 2026-11-30
    And an MRK of 600 kW and a twelve-month RK of <RK>
    And a reading of 52,000 kWh with a peak of 318 kW for November 2026
    When the year 2026 is settled at rate X2
    Then the settlement comes to <amount>
    And the result cites A.I.s

    # An RK that X2 allows stands: 300 × 4.9417 and an excess of 18 × 33.1939. In place of one that it does not,
    # the peak is a monthly RK: 318 × 6.6859. Both less RK × 0.1926 and 52,000 × (0.029432 − 0.010315).
    Examples:
      | RK     | amount     |
      | 300 kW | 1,028.14 € |
      | 299 kW | 1,074.45 € |

  @0162/2026/E:A.I.s
  Scenario Outline: A trial <purpose> is still one when X2-S is billed again in X2
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 600 kW and a twelve-month RK of 40 kW
    And the readings:
      | period        | energy     | peak   | reactive draw |
      | November 2026 | 52,000 kWh | 318 kW | 26,000 kVArh  |
    When on 2026-10-12 the customer asks for trial operation from 2026-11-01 until 2026-11-30 <purpose>
    And the year 2026 is settled at rate X2 for November 2026
    Then the settlement comes to <amount>
    And the result cites A.I.s

    # Neither bill has a surcharge. 318 × 6.6859 − 40 × 0.1926, or 318 × 1.25 × (6.6859 − 0.1926);
    # less 52,000 × (0.029432 − 0.010315)
    Examples:
      | purpose                            | amount     |
      | to set the power factor            | 1,124.34 € |
      | to set the RK and the power factor | 1,587.01 € |

  @0162/2026/E:A.I.s
  Scenario: Billing the first days of a month again also changes what its last days pay for the month
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 600 kW and a twelve-month RK of 300 kW
    And the readings:
      | period                   | energy     | peak   |
      | 2026-11-01 to 2026-11-15 | 26,000 kWh | 318 kW |
      | 2026-11-16 to 2026-11-30 | 26,000 kWh | 311 kW |
    When on 2026-11-09 the customer asks for rate X2 from 2026-11-16 on the operator's notice
    And the year 2026 is settled at rate X2 for 2026-11-01 to 2026-11-15
    # November has paid for 11 kW of the 18: 7 × 33.1939 more.
    # 150 × (4.9417 − 0.1926) + 26,000 × (0.010315 − 0.029432), each term rounded
    Then the settlement comes to 447.69 €
    And the result cites A.I.s
