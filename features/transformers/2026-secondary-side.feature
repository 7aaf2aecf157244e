Feature: Metering on the secondary side of a transformer in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 800 kW and a twelve-month RK of 600 kW
    And the contract has transformer rating = 1,000 kVA

  @0162/2026/E:A.I.o
  Scenario Outline: With no share agreed, <rate> adds the most that is allowed to the energy, but not to the peak
    Given the contract has rate = <rate>
    And a reading of 143,500 kWh with a peak of 600 kW for May 2026
    When May 2026 is billed
    Then the invoice has the lines:
      | charge       | amount         |
      | capacity     | <capacity>     |
      | distribution | <distribution> |
      | losses       | <losses>       |

    # 146,370 kWh × 0.008615 and × 0.000980
    @0162/2026/E:A.I.o.1
    Examples: 2 % on VVN
      | rate | capacity   | distribution | losses   |
      | X1   | 1,464.84 € | 1,260.98 €   | 143.44 € |

    # 149,240 kWh × 0.010315 and × 0.004629
    @0162/2026/E:A.I.o.2
    Examples: 4 % on VN
      | rate | capacity   | distribution | losses   |
      | X2   | 2,965.02 € | 1,539.41 €   | 690.83 € |

  @0162/2026/E:A.I.o.2
  Scenario: A lower share may be agreed
    Given the contract has transformer losses = 2.6 %
    And a reading of 143,500 kWh with a peak of 600 kW for May 2026
    When May 2026 is billed
    # 143,500 × 1.026 × 0.010315
    Then the distribution line is 1,518.69 € under A.I.o.2

  Scenario Outline: A share of <share> on <rate> is <answer>
    Given the contract has:
      | rate               | <rate>  |
      | transformer losses | <share> |
    Then the contract is <answer> under <clause>

    @0162/2026/E:A.I.o.1
    Examples: VVN
      | rate | share  | answer   | clause  |
      | X1   | 2 %    | accepted | A.I.o.1 |
      | X1   | 2.01 % | refused  | A.I.o.1 |

    @0162/2026/E:A.I.o.2
    Examples: VN
      | rate | share  | answer   | clause  |
      | X2   | 4 %    | accepted | A.I.o.2 |
      | X2   | 4.01 % | refused  | A.I.o.2 |

  @0162/2026/E:A.V.b @0162/2026/E:A.I.o.2
  Scenario: The added losses lower tg φ, and no reactive losses are added
    Given the readings:
      | period   | energy      | peak   | reactive draw |
      | May 2026 | 100,000 kWh | 570 kW | 35,900 kVArh  |
    When May 2026 is billed
    # 35,900 ÷ 104,000, where the meter alone would give 0.359
    Then the trace shows tg φ = 0.345
    And there is no power-factor line

  Scenario Outline: With a transformer of <voltage> on <rate> the invoice <warns>
    Given the contract has:
      | rate                | <rate>    |
      | transformer voltage | <voltage> |
    And a reading of 143,500 kWh with a peak of 600 kW for May 2026
    Then the contract is accepted
    And the result <warns>
    When May 2026 is billed
    Then the result <warns>

    Examples:
      | rate | voltage | warns                 |
      | X2   | 35 kV   | does not warn         |
      | X2   | 110 kV  | warns of "check both" |
      | X1   | 110 kV  | does not warn         |
      | X1   | 22 kV   | warns of "check both" |
