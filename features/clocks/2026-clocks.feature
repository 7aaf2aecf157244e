Feature: Where the waits and the first test of a charging station start in 2026

  @0162/2026/E:A.I.h.2.3.a
  Scenario Outline: A twelve-month RK that began on <since> may change its type from <from>
    Given a supply point in network hydro-gen on rate X2 since <since>
    And an MRK of 760 kW and a twelve-month RK of 480 kW
    When on 2026-06-08 the customer asks for a three-month RK of 420 kW from <too soon>
    Then the request is refused only under A.I.h.2.3.a
    And the earliest possible day is <from>
    When on 2026-06-08 the customer asks for a three-month RK of 420 kW from <from>
    Then the request is accepted

    Examples:
      | since      | too soon   | from       |
      | 2026-06-01 | 2026-08-01 | 2026-09-01 |
      | 2026-06-02 | 2026-09-01 | 2026-10-01 |

  @0162/2026/E:A.I.h.3.1
  Scenario Outline: With an RK of 70 A, asking for <change> leaves a decrease a year from the start <answer>
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-02-01
    And a 3x100 A breaker
    And metering of type A
    And an RK of 70 A
    When on 2026-09-14 the customer asks for <change> from 2026-10-01
    And on 2027-02-01 the customer asks for an RK of <lower> from 2027-03-01
    Then the request is <answer> under A.I.h.3.1

    # A breaker of 160 A lifts the RK to 80 A, which is a change of it.
    Examples:
      | change            | lower | answer   |
      | a 3x125 A breaker | 65 A  | accepted |
      | a 3x160 A breaker | 79 A  | refused  |
      | an RK of 70 A     | 65 A  | accepted |
      | an RK of 71 A     | 65 A  | refused  |

  @0162/2026/E:B.I.c
  Scenario Outline: Asking for <rate> while on D2 leaves a change at the end of the first term <answer>
    Given a supply point in network hydro-gen on rate D2 since 2026-02-01
    And a 1x25 A breaker
    When on 2026-07-13 the customer asks for rate <rate> from 2026-08-01 because of changed circumstances
    And on 2026-12-07 the customer asks for rate D1 from 2027-02-01
    Then the request is <answer> under B.I.c

    Examples:
      | rate     | answer   |
      | D2       | accepted |
      | D3 Aktiv | refused  |

  Scenario Outline: An old station that comes to X2-N in May is tested on the whole year: <energy> a month
    Given a supply point in network hydro-gen on rate X2 since 2025-05-01
      | connected on | 2023-09-14 |
    And an MRK of 300 kW and a twelve-month RK of 200 kW
    And the readings for each month:
      | period | energy   | peak   |
      | 2026   | <energy> | 190 kW |
    When on 2026-03-16 the customer asks for rate X2-N from 2026-05-01
    And the year 2026 is settled
    Then the year-end test is <outcome>
    And the settlement comes to <amount>

    # 0.3 × 200 × 8,760 ÷ 12 is 43,800 kWh. Only the months on X2-N pay: 8 × 200 × (6.6859 − 4.9417)
    @0162/2026/E:A.I.l.4
    Examples:
      | energy     | outcome | amount     |
      | 43,800 kWh | failed  | 2,790.72 € |

    Examples:
      | energy     | outcome | amount |
      | 43,801 kWh | passed  | 0 €    |

  Scenario Outline: A new customer's first months are tested only if the station is old: connected on <connected>
    Given a supply point in network hydro-gen on rate X2-N since 2026-10-01
      | connected on | <connected> |
    And an MRK of 300 kW and a twelve-month RK of 200 kW
    And the readings for each month:
      | period                        | energy     | peak   |
      | October 2026 to December 2026 | 12,000 kWh | 190 kW |
    When the year 2026 is settled
    Then the year-end test is <outcome>
    And the settlement comes to <amount>

    # 3 × 200 × (6.6859 − 4.9417)
    Examples:
      | connected  | outcome | amount     |
      | 2026-01-01 | failed  | 1,046.52 € |

    @0162/2026/E:A.I.l.3
    Examples:
      | connected  | outcome | amount |
      | 2026-01-02 | passed  | 0 €    |
