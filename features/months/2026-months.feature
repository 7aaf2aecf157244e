Feature: The calendar month as the unit of billing in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 760 kW and a twelve-month RK of 480 kW

  @0162/2026/E:A.I.r.1
  Scenario Outline: A plant of <plant> cuts the month only if its RK is the higher
    Given the interpretation pomerna_cast is 365
    And the readings:
      | period    | energy      | peak   | feed-in peak |
      | July 2026 | 128,000 kWh | 465 kW | 900 kW       |
    When from 2026-07-21 the point has:
      | feed-in MRK | <plant> |
    And July 2026 is billed
    Then the capacity line is <capacity>
    And the result cites A.I.r.1

    # 480 × 4.9417; then 480 for 20 days and 481 for 11, each × 4.9417 × 12 ÷ 365
    Examples:
      | plant    | capacity   |
      | 2,400 kW | 2,372.02 € |
      | 2,405 kW | 2,419.29 € |

  @0162/2026/E:A.IV
  Scenario Outline: The excess of three parts adds up to the month's, with a last peak of <peak>
    Given the readings:
      | period                   | energy     | peak   |
      | 2026-06-01 to 2026-06-10 | 41,000 kWh | 497 kW |
      | 2026-06-11 to 2026-06-20 | 44,000 kWh | 489 kW |
      | 2026-06-21 to 2026-06-30 | 43,000 kWh | <peak> |
    When 2026-06-01 to 2026-06-10 is billed
    Then the RK excess line is 564.30 € under A.IV
    When 2026-06-11 to 2026-06-20 is billed
    Then there is no RK excess line
    When 2026-06-21 to 2026-06-30 is billed
    Then the RK excess line is <rest>
    When June 2026 is billed
    Then the RK excess line is <month>

    # 17 and 18 kW × 33.1939
    Examples:
      | peak   | rest    | month    |
      | 497 kW | 0 €     | 564.30 € |
      | 498 kW | 33.19 € | 597.49 € |

  @0162/2026/E:A.V.j
  Scenario: The surcharges of two parts add up to the month's
    Given the readings:
      | period                   | energy     | peak   | reactive draw |
      | 2026-06-01 to 2026-06-10 | 41,000 kWh | 465 kW | 16,400 kVArh  |
      | 2026-06-11 to 2026-06-30 | 87,000 kWh | 465 kW | 47,600 kVArh  |
    When 2026-06-01 to 2026-06-10 is billed
    # tg φ 0.4: 6.10 % × (480 × 4.9417 × 10 ÷ 30 + 66.807 % × 41,000 × 0.010315)
    Then the power-factor line is 65.47 € under A.V.j
    When 2026-06-11 to 2026-06-30 is billed
    Then the power-factor line is 557.69 €
    When June 2026 is billed
    # tg φ 0.5: 19.15 % × (480 × 4.9417 + 66.807 % × 128,000 × 0.010315)
    Then the power-factor line is 623.16 €

  @0162/2026/E:A.I.j.9
  Scenario: A waiver prices the whole month by its peak, on whichever side of an event that fell
    Given the readings:
      | period                   | energy     | peak   |
      | 2026-06-01 to 2026-06-10 | 41,000 kWh | 566 kW |
      | 2026-06-11 to 2026-06-30 | 87,000 kWh | 465 kW |
    When from 2026-06-11 the point has:
      | storage | yes |
    And the operator waives the excess for June 2026
    And June 2026 is billed
    # 566 × 6.6859
    Then the capacity line is 3,784.22 € under A.I.j.9
    And there is no RK excess line

  Scenario Outline: A peak of <peak> read across a change of the MRK
    Given a reading of 128,000 kWh with a peak of <peak> for June 2026
    When on 2026-06-01 the customer asks for an MRK of 840 kW from 2026-06-18
    And June 2026 is billed
    Then the MRK excess line is <amount>
    And the result <warns>

    # It is held against the lower limit: 5 × 99.5818
    Examples:
      | peak   | amount   | warns                                      |
      | 760 kW | 0 €      | does not warn                              |
      | 765 kW | 497.91 € | warns of "does not say when its peak fell" |

  Scenario: A peak read past the end of the contract is in doubt
    Given a reading of 128,000 kWh with a peak of 497 kW for June 2026
    When the contract is terminated on 2026-06-12
    And June 2026 is billed
    # 480 × 4.9417 × 12 ÷ 30; 17 × 33.1939
    Then the capacity line is 948.81 €
    And the RK excess line is 564.30 €
    And the result warns of "does not say when its peak fell"

  @0162/2026/E:A.I.j.1
  Scenario: So is one read across a move from a rate that pays no RK excess
    Given the contract has rate = X2-S
    And a reading of 128,000 kWh with a peak of 497 kW for June 2026
    When on 2026-06-08 the customer asks for rate X2 from 2026-06-21 on the operator's notice
    And June 2026 is billed
    Then the RK excess line is 564.30 € under A.I.j.1
    And the result warns of "does not say when its peak fell"

  @0162/2026/E:A.V.j
  Scenario Outline: In a month on <first> and then <second>, each rate brings its own share to the surcharge
    Given the contract has rate = <first>
    And the readings:
      | period    | energy      | peak   | reactive draw |
      | June 2026 | 120,000 kWh | 465 kW | 60,000 kVArh  |
    When on 2026-06-08 the customer asks for rate <second> from 2026-06-21 on the operator's notice
    And June 2026 is billed
    Then the power-factor line is <amount> under A.V.j

    # 19.15 % of 20 days with 80,000 kWh and 10 days with 40,000 kWh. A month on X2 has a base of
    # 480 × 4.9417 + 66.807 % × 120,000 × 0.010315, one on X2-S of 480 × 0.1926 + 88.367 % × 120,000 × 0.029432,
    # and one on X2-N has none.
    Examples:
      | first | second | amount   |
      | X2-S  | X2     | 614.45 € |
      | X2-N  | X2     | 204.20 € |
      | X2    | X2-N   | 408.40 € |

  Scenario: A decision that begins in mid-month cuts only the charge whose price it changes
    Given the rulebook:
      """
      number = "9026/2026/E"
      amends = "0162/2026/E"
      from = 2026-07-21
      to = 2027-12-31
      rules.losses_vn.price = "0.005 EUR/kWh"
      """
    And the interpretation pomerna_cast is 365
    And a reading of 124,000 kWh with a peak of 497 kW for July 2026
    When July 2026 is billed
    # 480 × 4.9417; 17 × 33.1939; 80,000 × 0.004629; 44,000 × 0.005
    Then the capacity line is 2,372.02 €
    And the RK excess line is 564.30 €
    And the losses line for 2026-07-01 to 2026-07-20 is 370.32 €
    And the losses line for 2026-07-21 to 2026-07-31 is 220.00 €
