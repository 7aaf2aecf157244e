Feature: Advice does not move a point to a rate whose test the rest of the year could fail

  Scenario Outline: A household on D1 with <energy> in the first quarter is advised <rate>
    Given a supply point in network hydro-gen on rate D1 since 2026-01-01
    And a reading of <energy> for 2026-01-01 to 2026-03-31
    When the cheapest terms are sought
    And the customer follows the advice
    Then on 2026-01-01 the rate is <rate>

    # D2 is the cheaper for both, but is only for 1,512 kWh a year or more.
    Examples:
      | energy    | rate |
      | 1,511 kWh | D1   |
      | 1,512 kWh | D2   |
