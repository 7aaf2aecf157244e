Feature: The bounds of an RK on VVN and VN in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.g.2
  Scenario Outline: On <rate> an RK of <RK> is <answer>
    Given the contract has rate = <rate>
    And a twelve-month RK of <RK>
    Then the contract is <answer> under A.I.g.2

    Examples: From half of the MRK to the MRK
      | rate | RK       | answer   |
      | X2   | 449.9 kW | refused  |
      | X2   | 450 kW   | accepted |
      | X2   | 900 kW   | accepted |
      | X2   | 900.1 kW | refused  |
      | X1   | 449.9 kW | refused  |
      | X2-N | 449.9 kW | refused  |

    Examples: From 5 % for a seasonal point
      | rate | RK       | answer   |
      | X2-S | 44.9 kW  | refused  |
      | X2-S | 45 kW    | accepted |
      | X2-S | 900.1 kW | refused  |

  Scenario Outline: An MRK of <MRK> lifts the RK only if it leaves it below the minimum
    When on 2026-04-14 the customer asks for an MRK of <MRK> from 2026-05-01
    Then on 2026-04-30 the RK is 630 kW
    And on 2026-05-01 the twelve-month RK is <RK>

    @0162/2026/E:A.I.g.2
    Examples: At the minimum
      | MRK      | RK     |
      | 1,260 kW | 630 kW |

    @0162/2026/E:A.I.g.3
    Examples: Below it
      | MRK      | RK     |
      | 1,262 kW | 631 kW |

  @0162/2026/E:A.I.g.3
  Scenario: A lifted RK is billed, and its term runs on
    Given a reading of 187,340 kWh with a peak of 611 kW for May 2026
    When on 2026-04-14 the customer asks for an MRK of 1,500 kW from 2026-05-01
    And May 2026 is billed
    # 750 × 4.9417
    Then the capacity line is 3,706.28 € under A.I.g.3
    When on 2026-05-11 the customer asks for a monthly RK of 750 kW from 2026-06-01
    Then the request is accepted

  @0162/2026/E:A.I.g.3
  Scenario: A higher RK asked for with the MRK does not restart the term either
    When on 2026-04-14 the customer asks for an MRK of 1,500 kW with a twelve-month RK of 1,100 kW from 2026-05-01
    Then on 2026-05-01 the RK is 1,100 kW
    When on 2026-12-07 the customer asks for a twelve-month RK of 800 kW from 2027-01-01
    Then the request is accepted

  @0162/2026/E:A.I.g.2
  Scenario Outline: The MRK cannot fall below the RK, so <MRK> is <answer>
    When on 2026-04-14 the customer asks for an MRK of <MRK> from 2026-05-01
    Then the request is <answer> under A.I.g.2

    Examples:
      | MRK    | answer   |
      | 630 kW | accepted |
      | 629 kW | refused  |

  Scenario: The decision does not give a former MRK back free of the connection fee
    When on 2026-04-14 the customer asks for an MRK of 700 kW from 2026-05-01
    And on 2026-08-10 the customer asks for an MRK of 900 kW from 2026-09-01
    Then the connection fee is not waived
