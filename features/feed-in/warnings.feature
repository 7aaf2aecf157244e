Feature: A peak that no line of the invoice speaks of is warned of

  Scenario Outline: In <network> a feed-in of <fed> on <rate> with no plant in the contract <warns>
    Given a supply point in network <network> on rate <rate> since <year>-02-01
    And a 3x25 A breaker
    And the readings:
      | period      | energy  | feed-in peak |
      | June <year> | 310 kWh | <fed>        |
    When the readings are billed
    Then there is no feed-in excess line
    And the result <warns>

    Examples:
      | network     | year | rate  | fed  | warns                     |
      | istrochem   | 2012 | C2-X3 | 4 kW | warns of "has no feed-in" |
      | ppa-power   | 2015 | C2-X3 | 4 kW | warns of "has no feed-in" |
      | energy-one  | 2020 | D2    | 4 kW | warns of "has no feed-in" |
      | kron-energy | 2021 | C2    | 4 kW | warns of "has no feed-in" |
      | hydro-gen   | 2026 | D2    | 4 kW | warns of "has no feed-in" |
      | hydro-gen   | 2026 | D2    | 0 kW | does not warn             |

  Scenario Outline: In <network> nothing prices a feed-in above its MRK on <rate>, so <fed> <warns>
    Given a supply point in network <network> on rate <rate> since <year>-02-01
      | feed-in MRK | 6 kW |
    And a 3x25 A breaker
    And the readings:
      | period      | energy  | feed-in peak |
      | June <year> | 310 kWh | <fed>        |
    When the readings are billed
    Then there is no feed-in excess line
    And the result <warns>

    Examples:
      | network    | year | rate  | fed    | warns              |
      | istrochem  | 2012 | D2    | 6.1 kW | warns of "no rule" |
      | ppa-power  | 2015 | C2-X3 | 6 kW   | does not warn      |
      | ppa-power  | 2015 | C2-X3 | 6.1 kW | warns of "no rule" |
      | energy-one | 2020 | D2    | 6.1 kW | warns of "no rule" |

  @0162/2026/E:A.I.i.5
  Scenario: Feed-in capacity on a yearly invoice says that the clause has it monthly
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
      | feed-in MRK | 100 kW |
    And a 3x25 A breaker
    And a reading of 3,000 kWh for 2026
    When 2026 is billed
    # 20 kW × 0.9574 × 12
    Then the capacity line is 229.78 €
    And the result notes "invoiced monthly"
