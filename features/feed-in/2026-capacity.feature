Feature: What a feed-in point pays for capacity in 2026
  Its RK is not agreed. It is 20 % of the feed-in MRK or of installed power, at the twelve-month price.

  @0162/2026/E:A.I.r.3 @0162/2026/E:A.I.r.3.1 @0162/2026/E:A.I.r.4 @0162/2026/E:A.I.f.2 @0162/2026/E:A.I.i.5
  Scenario Outline: A plant that only feeds in on <rate> pays for a fifth of its MRK
    Given a supply point in network hydro-gen on rate <rate> since 2026-01-01
      | metering        | A      |
      | feed-in MRK     | 185 kW |
      | installed power | 240 kW |
    And the readings:
      | period   | feed-in peak |
      | May 2026 | 170 kW       |
    When May 2026 is billed
    Then the invoice has the lines:
      | charge   | amount     | clause  |
      | capacity | <capacity> | A.I.r.4 |

    # 37 kW × 2.4414, 4.9417 or 0.9574
    Examples:
      | rate  | capacity |
      | X1    | 90.33 €  |
      | X2    | 182.84 € |
      | C2-X3 | 35.42 €  |

  @0162/2026/E:A.I.r.3.2 @0162/2026/E:A.I.r.3.2.a
  Scenario: Without a connection contract the RK is a fifth of installed power
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | installed power | 240 kW |
    And the readings:
      | period   | feed-in peak |
      | May 2026 | 170 kW       |
    When May 2026 is billed
    # 48 × 4.9417
    Then the capacity line is 237.20 € under A.I.r.3.2.a

  @0162/2026/E:A.I.r.1
  Scenario Outline: With a draw RK of 360 kW and a feed-in MRK of <feed-in MRK>, the higher RK is billed
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 450 kW and a monthly RK of 360 kW
    And the contract has feed-in MRK = <feed-in MRK>
    And the readings:
      | period   | energy     | peak   | feed-in peak |
      | May 2026 | 47,300 kWh | 340 kW | 1,500 kW     |
    When May 2026 is billed
    Then the capacity line is <capacity> under <clause>
    # 47,300 × 0.010315
    And the distribution line is 487.90 €

    # 360 × 6.6859
    @0162/2026/E:A.I.r.1.1
    Examples: The draw RK is higher, or the two are equal
      | feed-in MRK | capacity   | clause    |
      | 1,795 kW    | 2,406.92 € | A.I.r.1.1 |
      | 1,800 kW    | 2,406.92 € | A.I.r.1.1 |

    # 361 × 4.9417
    @0162/2026/E:A.I.r.1.2
    Examples: The feed-in RK is higher
      | feed-in MRK | capacity   | clause    |
      | 1,805 kW    | 1,783.95 € | A.I.r.1.2 |

  @0162/2026/E:A.I.r.1.2 @0162/2026/E:A.I.j.1
  Scenario: A draw is held against its own RK even where the feed-in RK is billed
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 450 kW and a twelve-month RK of 360 kW
    And the contract has feed-in MRK = 2,600 kW
    And the readings:
      | period   | energy     | peak   | feed-in peak |
      | May 2026 | 47,300 kWh | 374 kW | 1,500 kW     |
    When May 2026 is billed
    # 520 × 4.9417; 14 × 33.1939
    Then the capacity line is 2,569.68 €
    And the RK excess line is 464.71 €

  @0162/2026/E:A.I.r.1.2 @0162/2026/E:A.III.1
  Scenario: On NN a higher feed-in RK replaces the fee for the breaker
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
      | breaker     | 3x25 A |
      | metering    | A      |
      | feed-in MRK | 95 kW  |
    And the readings:
      | period   | energy  | peak  | feed-in peak |
      | May 2026 | 640 kWh | 11 kW | 88 kW        |
    When May 2026 is billed
    # 19 kW is above the breaker's 16.45 kW; 19 × 0.9574
    Then the capacity line is 18.19 €

  @0162/2026/E:A.I.r.3.2.b @0162/2026/E:A.I.r.5
  Scenario Outline: A nested network with a plant of <installed> pays by installed power, not by the contract
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | feed-in MRK     | 2,000 kW    |
      | installed power | <installed> |
      | nested network  | yes         |
    And an MRK of 450 kW and a twelve-month RK of 360 kW
    And the readings:
      | period   | energy     | peak   | feed-in peak |
      | May 2026 | 47,300 kWh | 340 kW | 1,500 kW     |
    When May 2026 is billed
    Then the capacity line is <capacity>

    # The plant's 530 kW, or the draw's 360 kW where the plant's RK is only 340 kW, × 4.9417
    Examples:
      | installed | capacity   |
      | 2,650 kW  | 2,619.10 € |
      | 1,700 kW  | 1,779.01 € |

  Scenario: A plant in a nested network must give its installed power
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | feed-in MRK    | 2,000 kW |
      | nested network | yes      |
    Then the input is rejected at installed_kw
