Feature: Billing trial operation in 2026
  A trial for the RK pays 1.25 times the monthly price, 6.6859 € a kW, on each month's peak.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.m.4 @0162/2026/E:A.I.m.4.a
  Scenario: An existing point pays for its peak, and at least for half of the MRK
    Given the readings:
      | period    | energy      | peak   |
      | May 2026  | 110,000 kWh | 717 kW |
      | June 2026 | 110,000 kWh | 451 kW |
      | July 2026 | 110,000 kWh | 449 kW |
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-07-31 to set the RK
    And the readings are billed
    # 717, 451 and 450 kW
    Then the invoices are:
      | period    | capacity   |
      | May 2026  | 5,992.24 € |
      | June 2026 | 3,769.18 € |
      | July 2026 | 3,760.82 € |

  @0162/2026/E:A.I.m.4.b
  Scenario: A new point pays at least for 5 % of the MRK, and its first month is prorated
    Given the contract has first day = 2026-04-19
    And the readings:
      | period                   | energy    | peak   |
      | 2026-04-19 to 2026-04-30 | 9,000 kWh | 130 kW |
      | May 2026                 | 9,000 kWh | 46 kW  |
      | June 2026                | 9,000 kWh | 44 kW  |
    When on 2026-04-20 the customer asks for trial operation from 2026-04-19 until 2026-06-30 to set the RK
    And the readings are billed
    # 130 kW for 12 of 30 days, then 46 and 45 kW
    Then the invoices are:
      | period                   | capacity |
      | 2026-04-19 to 2026-04-30 | 434.58 € |
      | May 2026                 | 384.44 € |
      | June 2026                | 376.08 € |

  @0162/2026/E:A.I.j.6
  Scenario Outline: What is due in a trial <purpose>
    Given the readings:
      | period   | energy      | peak   | reactive draw | reactive supply |
      | May 2026 | 100,000 kWh | 912 kW | 45,000 kVArh  | 1,850 kVArh     |
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-05-31 <purpose>
    And May 2026 is billed
    Then the capacity line is <capacity>
    And the RK excess line is <RK excess> under <excess clause>
    # 12 × 99.5818
    And the MRK excess line is 1,194.98 € under A.I.j.6
    And the power-factor line is <surcharge> under <reactive clause>
    And the reactive supply line is <supply> under <reactive clause>

    # 912 kW; 12.50 % × (7,621.926 + 66.807 % × 1,031.50); 1,850 × 0.0166
    @0162/2026/E:A.I.j.3 @0162/2026/E:A.I.j.3.1 @0162/2026/E:A.I.m.5.a
    Examples: No RK excess
      | purpose       | capacity   | RK excess | excess clause | surcharge  | supply  | reactive clause |
      | to set the RK | 7,621.93 € | 0 €       | A.I.j.3.1     | 1,038.88 € | 30.71 € | A.I.m.5.a       |

    # 630 × 4.9417; 282 × 33.1939
    @0162/2026/E:A.I.j.4 @0162/2026/E:A.I.m.5.b
    Examples: No reactive charges
      | purpose                 | capacity   | RK excess  | excess clause | surcharge | supply | reactive clause |
      | to set the power factor | 3,113.27 € | 9,360.68 € | A.I.j.4       | 0 €       | 0 €    | A.I.m.5.b       |

    @0162/2026/E:A.I.j.3 @0162/2026/E:A.I.j.3.2 @0162/2026/E:A.I.m.5.c
    Examples: Neither
      | purpose                            | capacity   | RK excess | excess clause | surcharge | supply | reactive clause |
      | to set the RK and the power factor | 7,621.93 € | 0 €       | A.I.j.3.2     | 0 €       | 0 €    | A.I.m.5.c       |

  @0162/2026/E:A.I.m.8
  Scenario: An additional feeder on trial uses its own monthly price
    Given the contract has additional feeder = yes
    And a reading of 110,000 kWh with a peak of 717 kW for May 2026
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-05-31 to set the RK
    And May 2026 is billed
    # 717 × 1.0029 × 1.25
    Then the capacity line is 898.85 € under A.I.m.8

  @0162/2026/E:A.I.m.4.a
  Scenario: On NN the monthly price is the price per kW
    Given a supply point workshop in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x160 A breaker
    And metering of type A
    And a reading of 19,000 kWh with a peak of 83 kW for May 2026
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-05-31 to set the RK
    And May 2026 is billed
    # 83 × 0.9574 × 1.25
    Then the capacity line is 99.33 €
