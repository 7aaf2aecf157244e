Feature: A season is measured in days, and not in the months that it touches

  @0139/2012/E:A.I.h.1
  Scenario Outline: In 2012 it is three months, so a draw from 10 July until <last> has <outcome>
    Given a supply point in network istrochem on rate X2-S since 2012-07-10 until <last>
    And an MRK of 600 kW
    And the readings for each month:
      | period               | energy    | peak   |
      | 2012-07-10 to <last> | 9,000 kWh | 210 kW |
    When the year 2012 is settled
    Then the year-end test is <outcome> under A.I.h.1

    Examples:
      | last       | outcome |
      | 2012-10-08 | failed  |
      | 2012-10-09 | passed  |

  @0144/2015/E:I.k.1
  Scenario Outline: In 2015 it is a month, so a draw from 10 July until <last> has <outcome>
    Given a supply point in network ppa-power on rate X2-S since 2015-07-10 until <last>
    And an MRK of 600 kW and a monthly RK of 60 kW
    And the readings for each month:
      | period               | energy    | peak   |
      | 2015-07-10 to <last> | 9,000 kWh | 210 kW |
    When the year 2015 is settled
    Then the year-end test is <outcome> under I.k.1

    Examples:
      | last       | outcome |
      | 2015-08-08 | failed  |
      | 2015-08-09 | passed  |

  @0162/2026/E:A.I.k.1
  Scenario Outline: In 2026 it is a month, so a draw from 10 July until <last> has <outcome>
    Given a supply point in network hydro-gen on rate X2-S since 2026-07-10 until <last>
    And an MRK of 600 kW and a monthly RK of 60 kW
    And the readings for each month:
      | period               | energy    | peak   |
      | 2026-07-10 to <last> | 9,000 kWh | 210 kW |
    When the year 2026 is settled
    Then the year-end test is <outcome> under A.I.k.1

    Examples:
      | last       | outcome |
      | 2026-08-08 | failed  |
      | 2026-08-09 | passed  |
