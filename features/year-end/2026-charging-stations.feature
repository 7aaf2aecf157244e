Feature: The utilisation test of X2-N in 2026
  The energy of a year, divided by the mean RK times 365 × 24 hours, must be above 0.3.

  Background:
    Given a supply point in network hydro-gen on rate X2-N since 2026-01-01
    And an MRK of 400 kW and a twelve-month RK of 250 kW

  @0162/2026/E:A.I.l.1 @0162/2026/E:A.I.l.2
  Scenario: Just above 0.3 passes
    Given the readings for each month:
      | period | energy     | peak   |
      | 2026   | 54,751 kWh | 240 kW |
    When the year 2026 is settled
    Then the year-end test is passed under A.I.l.2
    And the settlement comes to 0 €

  @0162/2026/E:A.I.l.1 @0162/2026/E:A.I.l.2 @0162/2026/E:A.I.l.4
  Scenario: Exactly 0.3 fails, and the agreed RK is priced again as a monthly one
    Given the readings for each month:
      | period | energy     | peak   |
      | 2026   | 54,750 kWh | 240 kW |
    When the year 2026 is settled
    # 657,000 ÷ (250 × 8,760)
    Then the trace shows RK utilisation (MVRK) = 0.3
    And the year-end test is failed under A.I.l.4
    # 250 × 4.9417 against 250 × 6.6859; energy costs the same in both rates
    And the recalculation includes:
      | period   | charge       | billed     | recalculated |
      | May 2026 | capacity     | 1,235.43 € | 1,671.48 €   |
      | May 2026 | distribution | 564.75 €   | 564.75 €     |
    And the settlement comes to 5,232.60 €

  @0162/2026/E:A.I.l.2
  Scenario: An RK that changed counts with its mean over the twelve months
    Given the readings for each month:
      | period | energy     | peak   |
      | 2026   | 63,875 kWh | 240 kW |
    When on 2026-09-14 the customer asks for a twelve-month RK of 370 kW from 2026-10-01
    And the year 2026 is settled
    # (9 × 250 + 3 × 370) ÷ 12 = 280 kW; 766,500 ÷ (280 × 8,760)
    Then the trace shows RK utilisation (MVRK) = 0.3125
    And the year-end test is passed

  @0162/2026/E:A.I.l.3
  Scenario: A first, incomplete year is not tested
    Given the contract has first day = 2026-11-01
    And the readings for each month:
      | period                         | energy  | peak   |
      | November 2026 to December 2026 | 900 kWh | 240 kW |
    When the year 2026 is settled
    Then the year-end test is passed under A.I.l.3
    And the settlement comes to 0 €

  @0162/2026/E:A.I.l.3
  Scenario Outline: The first test covers all days of operation, with <at first> in each of the first two months
    Given the contract has first day = 2026-11-01
    And the readings for each month:
      | period                         | energy     | peak   |
      | November 2026 to December 2026 | <at first> | 240 kW |
      | 2027                           | 60,000 kWh | 240 kW |
    When the year 2027 is settled
    Then the year-end test is <result> under A.I.l.3
    And the settlement comes to <amount>

    # 0.3 × 250 × (61 + 365) × 24 = 766,800 kWh. Only the twelve months of 2027 are priced again.
    Examples:
      | at first   | result | amount     |
      | 23,401 kWh | passed | 0 €        |
      | 23,400 kWh | failed | 5,232.60 € |

  @0162/2026/E:A.I.l.4
  Scenario: A year that ends early is tested over its own days
    Given the contract has last day = 2026-11-30
    And the readings for each month:
      | period                        | energy     | peak   |
      | January 2026 to November 2026 | 54,654 kWh | 240 kW |
    When the year 2026 is settled
    # 0.3 × 250 × 334 × 24 = 601,200 kWh, or 54,654.5 a month; 11 × (1,671.48 − 1,235.43)
    Then the year-end test is failed
    And the settlement comes to 4,796.55 €

  Scenario: A year that ends early can pass
    Given the contract has last day = 2026-11-30
    And the readings for each month:
      | period                        | energy     | peak   |
      | January 2026 to November 2026 | 54,655 kWh | 240 kW |
    When the year 2026 is settled
    Then the year-end test is passed under A.I.l.2

  @0162/2026/E:A.I.l.4
  Scenario: A trial month is priced again on the agreed RK, like any other
    Given the readings for each month:
      | period | energy     | peak   |
      | 2026   | 54,750 kWh | 240 kW |
    When on 2026-11-10 the customer asks for trial operation from 2026-12-01 until 2026-12-31 to set the RK
    And the year 2026 is settled
    # 240 × 4.9417 × 1.25 against 250 × 6.6859
    Then the recalculation includes:
      | period        | charge   | billed     | recalculated |
      | December 2026 | capacity | 1,482.51 € | 1,671.48 €   |
