Feature: Rates on VVN and VN in 2026
  A point pays for its RK by the kW, and for distribution and losses by the kWh.

  @0162/2026/E:A.II.a
  Scenario Outline: <rate> prices a <type> RK
    Given a supply point in network hydro-gen on rate <rate> since 2026-01-01
    And an MRK of 900 kW and a <type> RK of 630 kW
    And a reading of 187,340 kWh with a peak of 611 kW for May 2026
    When May 2026 is billed
    Then the invoice has the lines:
      | charge       | amount         | clause |
      | capacity     | <capacity>     | A.II.a |
      | distribution | <distribution> | A.II.a |
      | losses       | <losses>       | A.II.a |

    # 630 × 2.4414, 2.8722 or 3.3030; 187,340 × 0.008615; 187,340 × 0.000980
    Examples: VVN
      | rate | type         | capacity   | distribution | losses   |
      | X1   | twelve-month | 1,538.08 € | 1,613.93 €   | 183.59 € |
      | X1   | three-month  | 1,809.49 € | 1,613.93 €   | 183.59 € |
      | X1   | monthly      | 2,080.89 € | 1,613.93 €   | 183.59 € |

    # 630 × 4.9417, 5.8138 or 6.6859; 187,340 × 0.010315; 187,340 × 0.004629
    Examples: VN
      | rate | type         | capacity   | distribution | losses   |
      | X2   | twelve-month | 3,113.27 € | 1,932.41 €   | 867.20 € |
      | X2   | three-month  | 3,662.69 € | 1,932.41 €   | 867.20 € |
      | X2   | monthly      | 4,212.12 € | 1,932.41 €   | 867.20 € |

    # X2-S: 630 × 0.1926 and 187,340 × 0.029432. X2-N: 630 × 4.9417 and 187,340 × 0.010315.
    Examples: One price for every type of RK
      | rate | type         | capacity   | distribution | losses   |
      | X2-S | twelve-month | 121.34 €   | 5,513.79 €   | 867.20 € |
      | X2-S | monthly      | 121.34 €   | 5,513.79 €   | 867.20 € |
      | X2-N | twelve-month | 3,113.27 € | 1,932.41 €   | 867.20 € |
      | X2-N | monthly      | 3,113.27 € | 1,932.41 €   | 867.20 € |

  @0162/2026/E:A.II.a
  Scenario: A temporary connection on VN pays for energy alone
    Given a supply point in network hydro-gen on rate X2-D since 2026-07-06 until 2026-07-19
    And a reading of 23,470 kWh for 2026-07-06 to 2026-07-19
    When July 2026 is billed
    # 23,470 × 0.028193; 23,470 × 0.004629
    Then the invoice has the lines:
      | charge       | amount   |
      | distribution | 661.69 € |
      | losses       | 108.64 € |

  @0162/2026/E:A.II.a
  Scenario: The RK is paid for even when nothing is drawn
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And a reading of 0 kWh with a peak of 0 kW for May 2026
    When May 2026 is billed
    Then the invoice has the lines:
      | charge   | amount     |
      | capacity | 3,113.27 € |

  Scenario: Each line is rounded half-up on its own, and the net total adds the rounded lines
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 100 kW and a twelve-month RK of 50 kW
    And a reading of 5,000 kWh with a peak of 41 kW for May 2026
    When May 2026 is billed
    # 247.085, 51.575 and 23.145, which unrounded would add up to 321.805
    Then the invoice has the lines:
      | charge       | amount   |
      | capacity     | 247.09 € |
      | distribution | 51.58 €  |
      | losses       | 23.15 €  |
    And the net total is 321.82 €
