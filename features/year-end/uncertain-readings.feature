Feature: A year-end test says when its readings are not the year's own

  Background:
    Given a supply point in network hydro-gen on rate D1 since 2026-01-01

  @0162/2026/E:B.II.a
  Scenario: An estimate
    Given the readings:
      | period | energy    | estimated |
      | 2026   | 1,530 kWh | yes       |
    When the year 2026 is settled
    Then the year-end test is failed under B.II.a
    And the result warns of "estimate"

  @0162/2026/E:B.II.a
  Scenario: A reading that runs into the next year
    Given a reading of 1,584 kWh for January 2026 to January 2027
    When the year 2026 is settled
    # 365 of 396 days are 1,460 kWh.
    Then the year-end test is passed under B.II.a
    And the result notes "split by days"
