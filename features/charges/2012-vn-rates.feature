Feature: Rates on VN in 2012

  @0139/2012/E:A.II @0139/2012/E:A.I.g.6
  Scenario Outline: X2 pays for its energy, its losses and a <type> RK
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 900 kW and a <type> RK of 640 kW
    And a reading of 187,300 kWh with a peak of 611 kW for March 2012
    Then the contract is accepted under <clause>
    When March 2012 is billed
    # 187,300 × 0.009406; 187,300 × 0.003256
    Then the invoice has the lines:
      | charge       | amount     | clause |
      | capacity     | <capacity> | A.II   |
      | distribution | 1,761.74 € | A.II   |
      | losses       | 609.85 €   | A.II   |

    # 640 × 5.3421; 640 × 6.2848; 640 × 7.2276
    @0139/2012/E:A.I.g.6.iii
    Examples:
      | type         | clause      | capacity   |
      | twelve-month | A.I.g.6.iii | 3,418.94 € |

    @0139/2012/E:A.I.g.6.ii
    Examples:
      | type        | clause     | capacity   |
      | three-month | A.I.g.6.ii | 4,022.27 € |

    @0139/2012/E:A.I.g.6.i
    Examples:
      | type    | clause    | capacity   |
      | monthly | A.I.g.6.i | 4,625.66 € |

  @0139/2012/E:A.II @0139/2012/E:A.I.g.10.ii
  Scenario: X2-S pays for 5 % of its MRK, and for losses although their cell is empty
    Given a supply point in network istrochem on rate X2-S since 2012-02-01
    And an MRK of 900 kW
    And a reading of 73,400 kWh with a peak of 611 kW for August 2012
    When August 2012 is billed
    # 900 × 5 % × 0.1806; 73,400 × 0.029261; 73,400 × 0.003256
    Then the invoice has the lines:
      | charge       | amount     | clause      |
      | capacity     | 8.13 €     | A.I.g.10.ii |
      | distribution | 2,147.76 € | A.II        |
      | losses       | 238.99 €   | A.II        |

  @0139/2012/E:A.II
  Scenario: X2-D pays for energy and losses only
    Given a supply point in network istrochem on rate X2-D since 2012-06-04 until 2012-06-24
    And a reading of 8,350 kWh for 2012-06-04 to 2012-06-24
    When the readings are billed
    # 8,350 × 0.027331; 8,350 × 0.003256
    Then the invoice has the lines:
      | charge       | amount   |
      | distribution | 228.21 € |
      | losses       | 27.19 €  |

  @0139/2012/E:A.I.c
  Scenario: An additional feeder pays the prices agreed for it
    Given a supply point in network istrochem on rate X2 since 2012-02-01
      | additional feeder         | yes    |
      | agreed capacity price     | 1.15   |
      | agreed distribution price | 0.0081 |
    And an MRK of 900 kW and a twelve-month RK of 640 kW
    And a reading of 21,700 kWh with a peak of 611 kW for March 2012
    When March 2012 is billed
    # 640 × 1.15; 21,700 × 0.0081; 21,700 × 0.003256
    Then the invoice has the lines:
      | charge       | amount   | clause |
      | capacity     | 736.00 € | A.I.c  |
      | distribution | 175.77 € | A.I.c  |
      | losses       | 70.66 €  | A.II   |

  Scenario: An additional feeder with no agreed price is not billed
    Given a supply point in network istrochem on rate X2 since 2012-02-01
      | additional feeder | yes |
    And an MRK of 900 kW and a twelve-month RK of 640 kW
    And a reading of 21,700 kWh with a peak of 611 kW for March 2012
    When March 2012 is billed
    Then the input is rejected at nadstandard_prices
