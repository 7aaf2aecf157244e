Feature: Electric traction in 2026
  Linked points pay for capacity together, and for everything else one by one.
  Steps about one point speak of the last one named, here "depot".

  Background:
    Given a supply point terminus in network hydro-gen on rate X2 since 2026-01-01
      | MRK      | 1,400 kW |
      | traction | member   |
    And a supply point depot in network hydro-gen on rate X2 since 2026-01-01
      | MRK      | 900 kW |
      | traction | member |

  @0162/2026/E:A.I.n.1 @0162/2026/E:A.I.n.4 @0162/2026/E:A.I.n.5
  Scenario Outline: A coincident peak of <peak> pays the twelve-month price, on at least half of the MRKs
    Given the coincident peaks:
      | period   | peak   |
      | May 2026 | <peak> |
    When the traction group is billed
    Then the net total is <amount>

    # The floor is 50 % × 2,300 = 1,150 kW; the price 4.9417
    Examples:
      | peak     | amount     |
      | 1,873 kW | 9,255.80 € |
      | 1,151 kW | 5,687.90 € |
      | 1,149 kW | 5,682.96 € |

  @0162/2026/E:A.I.n.2
  Scenario: A member pays for its own energy, MRK excess and reactive energy, but for no RK
    Given the readings:
      | period   | energy      | peak   | reactive supply |
      | May 2026 | 214,000 kWh | 931 kW | 3,100 kVArh     |
    When May 2026 is billed
    # 214,000 × 0.010315 and × 0.004629; 31 × 99.5818; 3,100 × 0.0166
    Then the invoice has the lines:
      | charge          | amount     | clause  |
      | distribution    | 2,207.41 € |         |
      | losses          | 990.61 €   |         |
      | MRK excess      | 3,087.04 € | A.I.n.2 |
      | reactive supply | 51.46 €    | A.I.n.2 |

  @0162/2026/E:A.I.n.2 @0162/2026/E:A.V.j
  Scenario: A member's power factor is surcharged on its own distribution charge
    Given the readings:
      | period   | energy      | peak   | reactive draw |
      | May 2026 | 200,000 kWh | 870 kW | 90,000 kVArh  |
    When May 2026 is billed
    # 12.50 % × 66.807 % × 200,000 × 0.010315
    Then the power-factor line is 172.28 € under A.I.n.2

  @0162/2026/E:A.I.n.2
  Scenario: A member orders no RK
    When on 2026-04-14 the customer asks for a twelve-month RK of 700 kW from 2026-05-01
    Then the request is refused under A.I.n.2

  @0162/2026/E:A.I.n.2
  Scenario: A trial for the RK leaves a member without one
    Given on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-05-31 to set the RK
    And a reading of 214,000 kWh with a peak of 870 kW for July 2026
    When on 2026-06-15 the customer asks for an MRK of 1,000 kW from 2026-07-01
    And July 2026 is billed
    Then there is no capacity line
    And the result does not cite A.I.m.6

  @0162/2026/E:A.I.n.1
  Scenario Outline: A member with metering of type <metering> is <answer>
    Given metering of type <metering>
    Then the contract is <answer> under A.I.n.1

    Examples:
      | metering | answer   |
      | B        | accepted |
      | C        | refused  |

  Scenario: Points on two voltage levels are not one group
    Given the contract has rate = X1
    And the coincident peaks:
      | period   | peak     |
      | May 2026 | 1,873 kW |
    When the traction group is billed
    Then the input is rejected with "group"

  @0162/2026/E:A.I.n.1
  Scenario Outline: An obstacle excuses a peak of <peak> only if it is more than 10 % above the MRK
    Given a reading of 214,000 kWh with a peak of <peak> for April 2026
    When the operator waives the excess caused by an obstacle for April 2026, as asked on 2026-05-04
    And April 2026 is billed
    Then the MRK excess line is <amount>

    # 90 × 99.5818
    Examples:
      | peak   | amount     |
      | 990 kW | 8,962.36 € |
      | 991 kW | 0 €        |

  @0162/2026/E:A.I.n.1
  Scenario Outline: An obstacle must be shown in two working days, so one shown on <day> is <answer>
    When the operator waives the excess caused by an obstacle for April 2026, as asked on <day>
    Then the request is <answer> under A.I.n.1

    # 1 May is a holiday, and a weekend follows.
    Examples:
      | day        | answer   |
      | 2026-05-05 | accepted |
      | 2026-05-06 | refused  |

  @0162/2026/E:A.I.n.6
  Scenario: A point that does not belong in the group pays for its whole MRK until it agrees an RK
    Given the contract has traction = unqualified
    And the readings for each month:
      | period                | energy     | peak   |
      | May 2026 to June 2026 | 90,000 kWh | 480 kW |
    When on 2026-05-18 the customer asks for a twelve-month RK of 520 kW from 2026-06-01
    And the readings are billed
    # 900 and 520 × 4.9417
    Then the capacity line for May 2026 is 4,447.53 € under A.I.n.6
    And the capacity line for June 2026 is 2,569.68 €
