Feature: Business rates on NN in 2012

  @0139/2012/E:A.III.a @0139/2012/E:A.III.a.5
  Scenario Outline: <rate> pays for each amp three times, and one price for VT and NT
    Given a supply point in network istrochem on rate <rate> since 2012-02-01
    And a 3x32 A breaker
    And the readings:
      | period                         | VT        | NT        |
      | February 2012 to December 2012 | 9,140 kWh | 5,230 kWh |
    When the readings are billed
    # 11 × 3 × 32 × 0.2202; 14,370 × 0.025761; 14,370 × 0.011830
    Then the invoice has the lines:
      | charge       | amount   | clause    |
      | capacity     | 232.53 € | A.III.a.5 |
      | distribution | 370.19 € | A.III.a   |
      | losses       | 170.00 € | A.III.a   |

    Examples:
      | rate   |
      | C2-X3  |
      | C5-X3A |
      | C6-X3B |

  @0139/2012/E:A.III.a.4
  Scenario: A single-phase breaker pays for each amp once
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And a 1x32 A breaker
    And a reading of 310 kWh for March 2012
    When March 2012 is billed
    # 32 × 0.2202
    Then the capacity line is 7.05 € under A.III.a.4

  @0139/2012/E:A.III.a.7
  Scenario: An unknown breaker is billed as the rating of the metering set
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
      | breaker          | unknown |
      | fallback breaker | 3x50    |
    And a reading of 310 kWh for March 2012
    When March 2012 is billed
    # 3 × 50 × 0.2202
    Then the capacity line is 33.03 € under A.III.a.7

  Scenario: An RK in amps is billed in place of the breaker
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And a 3x125 A breaker
    And metering of type A
    And an RK of 70 A
    And a reading of 9,800 kWh with a peak of 41 kW for March 2012
    When March 2012 is billed
    # 3 × 70 × 0.2202
    Then the capacity line is 46.24 €

  @0139/2012/E:A.I.g.13 @0139/2012/E:A.III.a.8
  Scenario Outline: An MRK in kW is billed as its amps, at a power factor of <cos φ>
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And an MRK of 45 kW
    And the interpretation cos_phi is <cos φ>
    And a reading of 4,100 kWh for March 2012
    When March 2012 is billed
    Then the capacity line is <capacity> under A.I.g.13 and A.III.a.8
    And the result relies on the interpretation cos_phi

    # 45 ÷ (√3 × 0.4 × 0.95) × 3 × 0.2202; 45 ÷ (√3 × 0.4) × 3 × 0.2202
    Examples:
      | cos φ | capacity |
      | 0.95  | 45.17 €  |
      | 1     | 42.91 €  |

  @0139/2012/E:A.III.b
  Scenario: C9 pays a monthly fee and needs no reading
    Given a supply point in network istrochem on rate C9 since 2012-02-01
    When February 2012 to December 2012 is billed
    # 11 × 1.3277
    Then the invoice has the lines:
      | charge   | amount  | clause  |
      | capacity | 14.60 € | A.III.b |

  @0139/2012/E:A.III.c
  Scenario: C11 pays for energy and losses only
    Given a supply point in network istrochem on rate C11 since 2012-07-09 until 2012-07-22
    And a reading of 1,730 kWh for 2012-07-09 to 2012-07-22
    When the readings are billed
    # 1,730 × 0.051652; 1,730 × 0.011830
    Then the invoice has the lines:
      | charge       | amount  | clause  |
      | distribution | 89.36 € | A.III.c |
      | losses       | 20.47 € | A.III.c |
