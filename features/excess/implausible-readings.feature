Feature: Values that contradict each other are billed, with a warning

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-02-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW

  Scenario Outline: A peak of 392 kW with <energy> <warns>
    Given a reading of <energy> with a peak of 392 kW for June 2026
    When June 2026 is billed
    Then the result <warns>

    # A quarter-hour at the peak is 98 kWh, of which a register may show 97.
    Examples:
      | energy | warns                                      |
      | 97 kWh | does not warn                              |
      | 96 kWh | warns of "less energy than a quarter-hour" |

  Scenario Outline: A plant of 60 kW with a feed-in MRK of <MRK> <warns>
    Given the contract has:
      | installed power | 60 kW |
      | feed-in MRK     | <MRK> |
    And the readings:
      | period    | energy     | peak   | feed-in peak |
      | June 2026 | 80,000 kWh | 390 kW | 48 kW        |
    When June 2026 is billed
    Then the result <warns>

    Examples:
      | MRK    | warns                                |
      | 600 kW | does not warn                        |
      | 601 kW | warns of "times the installed power" |

  Scenario: A year-end test repeats the warnings of its readings
    Given the contract has rate = X2-S
    And the readings for each month:
      | period                      | energy         | peak   |
      | February 2026 to April 2026 | 80,000,000 kWh | 390 kW |
    When the year 2026 is settled
    Then the result warns of "more energy than its peak"
