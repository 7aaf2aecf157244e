Feature: Household rates in 2012

  @0139/2012/E:B.III.1
  Scenario Outline: <rate> pays a monthly fee, distribution and losses
    Given a supply point in network istrochem on rate <rate> since 2012-03-01
    And a 3x20 A breaker
    And a reading of 2,470 kWh for March 2012 to December 2012
    When the readings are billed
    # 2,470 × 0.011830
    Then the invoice has the lines:
      | charge       | amount         | clause     |
      | capacity     | <capacity>     | <clause>.a |
      | distribution | <distribution> | <clause>.b |
      | losses       | 29.22 €        | B.III.1    |

    # 10 × 1.3311; 2,470 × 0.039865
    @0139/2012/E:B.II.1.a @0139/2012/E:B.II.1.b
    Examples:
      | rate | clause | capacity | distribution |
      | D1   | B.II.1 | 13.31 €  | 98.47 €      |

    # 10 × 4.2466; 2,470 × 0.012668
    @0139/2012/E:B.II.2.a @0139/2012/E:B.II.2.b
    Examples:
      | rate | clause | capacity | distribution |
      | D2   | B.II.2 | 42.47 €  | 31.29 €      |

    # 10 × 8.2051; 2,470 × 0.012668
    @0139/2012/E:B.II.3.a @0139/2012/E:B.II.3.b
    Examples:
      | rate | clause | capacity | distribution |
      | D3   | B.II.3 | 82.05 €  | 31.29 €      |

    # 10 × 3 × 20 × 0.1450; 2,470 × 0.004592
    @0139/2012/E:B.II.4.a @0139/2012/E:B.II.4.b
    Examples:
      | rate | clause | capacity | distribution |
      | D4   | B.II.4 | 87.00 €  | 11.34 €      |

    # 10 × 3 × 20 × 0.1825; 2,470 × 0.004592
    @0139/2012/E:B.II.5.a @0139/2012/E:B.II.5.b
    Examples:
      | rate | clause | capacity | distribution |
      | D5   | B.II.5 | 109.50 € | 11.34 €      |

  @0139/2012/E:B.I.8.a
  Scenario Outline: A single-phase breaker on <rate> pays for each amp once
    Given a supply point in network istrochem on rate <rate> since 2012-03-01
    And a 1x40 A breaker
    And a reading of 520 kWh for March 2012
    When March 2012 is billed
    Then the capacity line is <capacity> under B.I.8.a

    # 40 × 0.1450; 40 × 0.1825
    Examples:
      | rate | capacity |
      | D4   | 5.80 €   |
      | D5   | 7.30 €   |

  @0139/2012/E:B.I.13
  Scenario: An unknown breaker is billed as the rating of the metering set
    Given a supply point in network istrochem on rate D4 since 2012-03-01
      | breaker          | unknown |
      | fallback breaker | 3x40    |
    And a reading of 520 kWh for March 2012
    When March 2012 is billed
    # 3 × 40 × 0.1450
    Then the capacity line is 17.40 € under B.I.13

  Scenario: A household pays for no excess and no reactive energy
    Given a supply point in network istrochem on rate D2 since 2012-03-01
    And a 1x16 A breaker
    And metering of type A
    And the readings:
      | period     | energy  | peak | reactive draw | reactive supply |
      | March 2012 | 520 kWh | 9 kW | 480 kVArh     | 130 kVArh       |
    When March 2012 is billed
    # 4.2466; 520 × 0.012668; 520 × 0.011830
    Then the invoice has the lines:
      | charge       | amount |
      | capacity     | 4.25 € |
      | distribution | 6.59 € |
      | losses       | 6.15 € |
