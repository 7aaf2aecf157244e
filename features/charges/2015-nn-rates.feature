Feature: Rates on NN in 2015 and 2016

  @0144/2015/E:III.a
  Scenario Outline: C2-X3 pays for energy, losses and each amp of each phase of a <breaker> breaker
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a <breaker> breaker
    And a reading of 11,760 kWh for 2016
    When the year 2016 is billed
    # 11,760 × 0.025623; 11,760 × 0.008278
    Then the invoice has the lines:
      | charge       | amount     | clause   |
      | capacity     | <capacity> | <clause> |
      | distribution | 301.33 €   | III.a    |
      | losses       | 97.35 €    | III.a    |

    # 12 × 40 × 0.2202; 12 × 3 × 40 × 0.2202
    @0144/2015/E:III.a.1
    Examples:
      | breaker | clause  | capacity |
      | 1x40 A  | III.a.1 | 105.70 € |

    @0144/2015/E:III.a.2
    Examples:
      | breaker | clause  | capacity |
      | 3x40 A  | III.a.2 | 317.09 € |

  @0144/2015/E:III.a.4
  Scenario: An unknown breaker is billed as the rating of the metering set
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
      | breaker          | unknown |
      | fallback breaker | 3x50    |
    And a reading of 640 kWh for March 2015
    When March 2015 is billed
    # 3 × 50 × 0.2202
    Then the capacity line is 33.03 € under III.a.4

  @0144/2015/E:III.a
  Scenario Outline: An agreed RK of <RK> is billed in its own unit
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 3x160 A breaker
    And metering of type A
    And an RK of <RK>
    And a reading of 9,800 kWh with a peak of 38 kW for March 2015
    When March 2015 is billed
    Then the capacity line is <capacity>

    # 65 × 0.9574; 3 × 65 × 0.2202
    Examples:
      | RK    | capacity |
      | 65 kW | 62.23 €  |
      | 65 A  | 42.94 €  |

  @0144/2015/E:I.e.2 @0144/2015/E:III.a.5
  Scenario Outline: An MRK in kW is billed as its amps, at a power factor of <cos φ>
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And an MRK of 58 kW
    And the interpretation cos_phi is <cos φ>
    And a reading of 4,100 kWh for March 2015
    When March 2015 is billed
    Then the capacity line is <capacity> under I.e.2 and III.a.5
    And the result relies on the interpretation cos_phi

    # 58 ÷ (√3 × 0.4 × 0.95) × 3 × 0.2202; 58 ÷ (√3 × 0.4) × 3 × 0.2202
    Examples:
      | cos φ | capacity |
      | 0.95  | 58.21 €  |
      | 1     | 55.30 €  |

  @0144/2015/E:III.b
  Scenario: C9 pays a monthly fee and needs no reading
    Given a supply point in network ppa-power on rate C9 since 2015-02-01
    When July 2016 to December 2016 is billed
    # 6 × 1.3277
    Then the invoice has the lines:
      | charge   | amount | clause |
      | capacity | 7.97 € | III.b  |

  @0144/2015/E:III.c
  Scenario: C11 pays for energy and losses only
    Given a supply point in network ppa-power on rate C11 since 2016-07-11 until 2016-07-24
    And a reading of 2,190 kWh for 2016-07-11 to 2016-07-24
    When the readings are billed
    # 2,190 × 0.052694; 2,190 × 0.008278
    Then the invoice has the lines:
      | charge       | amount   | clause |
      | distribution | 115.40 € | III.c  |
      | losses       | 18.13 €  | III.c  |
