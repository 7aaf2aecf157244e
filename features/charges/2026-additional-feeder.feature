Feature: The additional feeder in 2026
  A second supply line pays a lower price for its RK, and the usual prices for energy.

  @0162/2026/E:A.I.b @0162/2026/E:A.II.b
  Scenario Outline: An additional feeder on <rate> prices a <type> RK
    Given a supply point in network hydro-gen on rate <rate> since 2026-01-01
    And an MRK of 1,100 kW and a <type> RK of 770 kW
    And the contract has additional feeder = yes
    And a reading of 41,260 kWh with a peak of 705 kW for June 2026
    When June 2026 is billed
    Then the invoice has the lines:
      | charge       | amount         | clause |
      | capacity     | <capacity>     | A.II.b |
      | distribution | <distribution> | A.II.b |
      | losses       | <losses>       |        |

    # 770 × 0.3662, 0.4308 or 0.4955; 41,260 × 0.008615; 41,260 × 0.000980
    Examples: VVN
      | rate | type         | capacity | distribution | losses  |
      | X1   | twelve-month | 281.97 € | 355.45 €     | 40.43 € |
      | X1   | three-month  | 331.72 € | 355.45 €     | 40.43 € |
      | X1   | monthly      | 381.54 € | 355.45 €     | 40.43 € |

    # 770 × 0.7413, 0.8721 or 1.0029; 41,260 × 0.010315; 41,260 × 0.004629
    Examples: VN
      | rate | type         | capacity | distribution | losses   |
      | X2   | twelve-month | 570.80 € | 425.60 €     | 190.99 € |
      | X2   | three-month  | 671.52 € | 425.60 €     | 190.99 € |
      | X2   | monthly      | 772.23 € | 425.60 €     | 190.99 € |

  @0162/2026/E:A.II.b @0162/2026/E:A.IV
  Scenario: An additional feeder pays the full price for an excess
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 1,100 kW and a twelve-month RK of 770 kW
    And the contract has additional feeder = yes
    And a reading of 41,260 kWh with a peak of 783 kW for June 2026
    When June 2026 is billed
    # 13 × 33.1939
    Then the RK excess line is 431.52 €

  Scenario: There is no additional feeder on NN
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x80 A breaker
    And the contract has additional feeder = yes
    Then the contract is refused as not provided for
