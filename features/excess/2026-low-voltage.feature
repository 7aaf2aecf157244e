Feature: Exceeding the RK and the MRK on NN in 2026
  The MRK is the breaker in kW: for 3x100 A, √3 × 0.4 × 100 × 0.95 = 65.81793 kW.

  Background:
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x100 A breaker
    And metering of type A

  @0162/2026/E:A.I.j.7
  Scenario Outline: Excess is charged only with quarter-hour metering, here of type <metering>
    Given metering of type <metering>
    And a reading of 15,800 kWh with a peak of 72 kW for May 2026
    When May 2026 is billed
    Then the MRK excess line is <MRK excess> under A.I.j.7

    # 6.1821 × 99.5818
    Examples:
      | metering | MRK excess |
      | A        | 615.62 €   |
      | B        | 615.62 €   |
      | C        | 0 €        |

  @0162/2026/E:A.I.j.8 @0162/2026/E:A.III.1.4
  Scenario Outline: Where the RK is the breaker, a peak of <peak> can only exceed the MRK
    Given a reading of 15,800 kWh with a peak of <peak> for May 2026
    When May 2026 is billed
    Then there is no RK excess line under A.I.j.8
    And the MRK excess line is <MRK excess> under A.III.1.4

    # The second is 0.0021 kW above.
    Examples:
      | peak     | MRK excess |
      | 65.81 kW | 0 €        |
      | 65.82 kW | 0.21 €     |

  @0162/2026/E:A.I.j.7
  Scenario Outline: An RK of <RK> below the breaker has an excess of its own
    Given an RK of <RK>
    And a reading of 15,800 kWh with a peak of 72 kW for May 2026
    When May 2026 is billed
    Then the RK excess line is <RK excess> under A.I.j.7
    And the MRK excess line is 615.62 €

    # 27 kW, or 72 − 52.65434 kW, × 33.1939
    Examples:
      | RK    | RK excess |
      | 45 kW | 896.24 €  |
      | 80 A  | 642.16 €  |

  @0162/2026/E:A.III.1.4
  Scenario Outline: A <breaker> breaker converts to kW at a power factor of <cos φ>
    Given a <breaker> breaker
    And the interpretation cos_phi is <cos φ>
    And a reading of 1,800 kWh with a peak of <peak> for May 2026
    When May 2026 is billed
    Then the trace shows excess = <excess>
    And the MRK excess line is <amount>
    And the result relies on the interpretation cos_phi

    # √3 × 0.4 × 100 or 0.23 × 40, times the power factor
    Examples:
      | breaker | cos φ | peak  | excess    | amount   |
      | 3x100 A | 0.95  | 72 kW | 6.1821 kW | 615.62 € |
      | 3x100 A | 1     | 72 kW | 2.718 kW  | 270.66 € |
      | 1x40 A  | 0.95  | 10 kW | 1.26 kW   | 125.47 € |
      | 1x40 A  | 1     | 10 kW | 0.8 kW    | 79.67 €  |

  @0162/2026/E:A.I.j.9
  Scenario: After an emergency the peak is billed at the price per kW
    Given a reading of 15,800 kWh with a peak of 72 kW for May 2026
    When the operator waives the excess for May 2026
    And May 2026 is billed
    # 72 × 0.9574
    Then the capacity line is 68.93 € under A.I.j.9
    And there is no MRK excess line
