Feature: Business rates on NN in 2026

  @0162/2026/E:A.III.1
  Scenario: C2-X3 pays for its breaker, for distribution and for losses
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x32 A breaker
    And a reading of 14,730 kWh for 2026
    When the year 2026 is billed
    # 12 × 3 × 32 × 0.2202; 14,730 × 0.025939; 14,730 × 0.010468
    Then the invoice has the lines:
      | charge       | amount   | clause  |
      | capacity     | 253.67 € | A.III.1 |
      | distribution | 382.08 € | A.III.1 |
      | losses       | 154.19 € | A.III.1 |

  Scenario Outline: The price per amp is paid for each phase of a <breaker> breaker
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a <breaker> breaker
    And a reading of 2,900 kWh for 2026
    When the year 2026 is billed
    Then the capacity line is <capacity> under <clause>

    # 12 × 20 × 0.2202
    @0162/2026/E:A.III.1.1
    Examples: One phase
      | breaker | capacity | clause    |
      | 1x20 A  | 52.85 €  | A.III.1.1 |

    @0162/2026/E:A.III.1.2
    Examples: Three phases
      | breaker | capacity | clause    |
      | 3x20 A  | 158.54 € | A.III.1.2 |

  @0162/2026/E:A.III.1.3
  Scenario: An unknown breaker is billed as the rating of the metering set
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
      | breaker          | unknown |
      | fallback breaker | 3x80 A  |
    And a reading of 2,900 kWh for 2026
    When the year 2026 is billed
    # 12 × 3 × 80 × 0.2202
    Then the capacity line is 634.18 € under A.III.1.3

  @0162/2026/E:A.III.1.3
  Scenario: Once a known breaker is installed, it is billed instead
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
      | breaker          | unknown |
      | fallback breaker | 3x80 A  |
    And a reading of 2,900 kWh for 2026
    When on 2026-04-14 the customer asks for a 3x20 A breaker from 2026-05-01
    And the year 2026 is billed
    # 4 × 240 × 0.2202, then 8 × 60 × 0.2202
    Then the capacity line for January 2026 to April 2026 is 211.39 € under A.III.1.3
    And the capacity line for May 2026 to December 2026 is 105.70 €

  Scenario: An unknown breaker cannot be billed without that rating
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And the contract has breaker = unknown
    Then the input is rejected at fallback_istic

  @0162/2026/E:A.III.1 @0162/2026/E:A.I.g.4
  Scenario Outline: An RK of <RK> below the breaker is billed in the unit in which it was agreed
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x160 A breaker
    And metering of type A
    And an RK of <RK>
    And a reading of 18,400 kWh with a peak of 58 kW for May 2026
    When May 2026 is billed
    Then the capacity line is <capacity>

    # 67 × 0.9574; 3 × 110 × 0.2202
    Examples:
      | RK    | capacity |
      | 67 kW | 64.15 €  |
      | 110 A | 72.67 €  |

  @0162/2026/E:A.III.2
  Scenario: C9 pays a flat fee and needs no reading
    Given a supply point in network hydro-gen on rate C9 since 2026-01-01
    When the year 2026 is billed
    # 12 × 1.3277
    Then the invoice has the lines:
      | charge   | amount  | clause  |
      | capacity | 15.93 € | A.III.2 |

  @0162/2026/E:A.III.2
  Scenario: Energy is not billed on C9 even where it is known
    Given a supply point in network hydro-gen on rate C9 since 2026-01-01
    And a reading of 870 kWh for 2026
    When the year 2026 is billed
    Then there is no distribution line under A.III.2
    And the net total is 15.93 €

  @0162/2026/E:A.III.3
  Scenario: A temporary connection on NN pays for energy alone
    Given a supply point in network hydro-gen on rate C11 since 2026-08-07 until 2026-08-23
    And a reading of 3,185 kWh for 2026-08-07 to 2026-08-23
    When August 2026 is billed
    # 3,185 × 0.048496; 3,185 × 0.010468
    Then the invoice has the lines:
      | charge       | amount   | clause  |
      | distribution | 154.46 € | A.III.3 |
      | losses       | 33.34 €  | A.III.3 |
