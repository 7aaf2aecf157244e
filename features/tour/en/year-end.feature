Feature: The year's settlement

  @0162/2026/E:A.I.k.1 @0162/2026/E:A.I.k.2
  Scenario: An even year is not seasonal, and is priced again in X2
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings for each month:
      | period | energy     | peak   |
      | 2026   | 60,000 kWh | 300 kW |
    When the year 2026 is settled
    Then the year-end test is failed under A.I.k.1
    And the trace shows seasonal share = 58.33… %
    # 400 × 0.1926 and 300 × 6.6859; 60,000 × 0.029432 and 60,000 × 0.010315
    And the recalculation includes:
      | period     | charge       | billed     | recalculated |
      | March 2026 | capacity     | 77.04 €    | 2,005.77 €   |
      | March 2026 | distribution | 1,765.92 € | 618.90 €     |
    And the settlement comes to 9,380.52 €
    And the settlement is final

  Scenario: Before the year is over the result is provisional
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings for each month:
      | period                    | energy     | peak   |
      | January 2026 to June 2026 | 60,000 kWh | 300 kW |
    When the year 2026 is settled
    Then the year-end test is passed
    But the settlement is provisional
    And the result notes "the year is not over"

  @0162/2026/E:B.I.l
  Scenario: A wrongly assigned rate is billed again
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And metering of type C
    And a reading of 3,000 kWh for 2026
    When the year 2026 is settled at rate D1
    # (15.85 + 119.54) − (54.97 + 41.94)
    Then the settlement comes to 38.48 €
