Feature: The seasonal test of X2-S in 2026
  The seven highest months must hold at least 80 % of the year's energy.

  Background:
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 700 kW and a twelve-month RK of 350 kW

  @0162/2026/E:A.I.k.1
  Scenario: Exactly 80 % passes, and the months need not follow each other
    Given the readings for each month:
      | period                          | energy     | peak   |
      | January 2026 to March 2026      | 40,000 kWh | 520 kW |
      | April 2026 to August 2026       | 14,000 kWh | 130 kW |
      | September 2026 to December 2026 | 40,000 kWh | 520 kW |
    When the year 2026 is settled
    # 280,000 of 350,000 kWh
    Then the year-end test is passed under A.I.k.1
    And the trace shows seasonal share = 80 %
    And the settlement comes to 0 €
    And the settlement is final

  @0162/2026/E:A.I.k.1 @0162/2026/E:A.I.k.2
  Scenario: Just under 80 % is priced again in X2, on each month's peak and at least half of the MRK
    Given the readings for each month:
      | period                          | energy     | peak   |
      | January 2026 to March 2026      | 40,000 kWh | 520 kW |
      | April 2026 to August 2026       | 14,001 kWh | 130 kW |
      | September 2026 to December 2026 | 40,000 kWh | 520 kW |
    When the year 2026 is settled
    Then the year-end test is failed under A.I.k.1 and A.I.k.2
    # 350 × 0.1926 against 520 or 350 × 6.6859; the energy × 0.029432 against × 0.010315
    And the recalculation includes:
      | period     | charge       | billed     | recalculated |
      | March 2026 | capacity     | 67.41 €    | 3,476.67 €   |
      | March 2026 | distribution | 1,177.28 € | 412.60 €     |
      | April 2026 | capacity     | 67.41 €    | 2,340.07 €   |
      | April 2026 | distribution | 412.08 €   | 144.42 €     |
    # Seven times the difference of March, and five times that of April
    And the settlement comes to 28,537.06 €

  @0162/2026/E:A.I.k.2
  Scenario Outline: A failed year that is cheaper in X2, read as <reading>
    Given the interpretation doplatok is <reading>
    And the readings for each month:
      | period | energy      | peak   |
      | 2026   | 230,000 kWh | 380 kW |
    When the year 2026 is settled
    Then the year-end test is failed
    And the settlement comes to <amount>
    And the result relies on the interpretation doplatok

    # 12 × (2,540.64 + 2,372.45 − 67.41 − 6,769.36)
    Examples:
      | reading   | amount       |
      | no_refund | 0 €          |
      | refund    | -23,084.16 € |

  @0162/2026/E:A.I.k.1
  Scenario: One month of consumption is enough
    Given the readings for each month:
      | period                        | energy     | peak   |
      | January 2026 to November 2026 | 0 kWh      | 0 kW   |
      | December 2026                 | 40,000 kWh | 520 kW |
    When the year 2026 is settled
    Then the year-end test is passed under A.I.k.1

  @0162/2026/E:A.I.k.1
  Scenario: A year with none is not seasonal
    Given the readings for each month:
      | period | energy | peak |
      | 2026   | 0 kWh  | 0 kW |
    When the year 2026 is settled
    Then the year-end test is failed under A.I.k.1
    # 12 × (2,340.07 − 67.41)
    And the settlement comes to 27,271.92 €

  @0162/2026/E:A.I.k.1
  Scenario: Before the year is over, the settlement says where the point stands
    Given the readings for each month:
      | period                         | energy     | peak   |
      | January 2026 to September 2026 | 40,000 kWh | 520 kW |
    When the year 2026 is settled
    # Seven of nine equal months
    Then the trace shows seasonal share = 77.78… %
    And the year-end test is failed
    But the settlement is provisional
