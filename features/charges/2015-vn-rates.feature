Feature: Rates on VN in 2015 and 2016
  Three prices of X2 are misprinted in the decision. The corrected ones are billed:
  0.009558 for energy, 0.002279 for losses and 6.2243 for a monthly RK.

  @0144/2015/E:II.a @0144/2015/E:I.g.1
  Scenario Outline: X2 pays for its energy, its losses and a <type> RK
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 750 kW and a <type> RK of 520 kW
    And a reading of 163,900 kWh with a peak of 488 kW for March 2016
    Then the contract is accepted under <clause>
    When March 2016 is billed
    # 163,900 × 0.009558; 163,900 × 0.002279
    Then the invoice has the lines:
      | charge       | amount     | clause |
      | capacity     | <capacity> | II.a   |
      | distribution | 1,566.56 € | II.a   |
      | losses       | 373.53 €   | II.a   |

    # 520 × 4.6005; 520 × 5.4124; 520 × 6.2243
    @0144/2015/E:I.g.1.3
    Examples:
      | type         | clause  | capacity   |
      | twelve-month | I.g.1.3 | 2,392.26 € |

    @0144/2015/E:I.g.1.2
    Examples:
      | type        | clause  | capacity   |
      | three-month | I.g.1.2 | 2,814.45 € |

    @0144/2015/E:I.g.1.1
    Examples:
      | type    | clause  | capacity   |
      | monthly | I.g.1.1 | 3,236.64 € |

  @0144/2015/E:II.a
  Scenario Outline: X2-S pays one price for its agreed RK, here a <type> one
    Given a supply point in network ppa-power on rate X2-S since 2015-02-01
    And an MRK of 750 kW and a <type> RK of 90 kW
    And a reading of 58,600 kWh with a peak of 488 kW for August 2015
    When August 2015 is billed
    # 90 × 0.1775; 58,600 × 0.027606; 58,600 × 0.002279
    Then the invoice has the lines:
      | charge       | amount     |
      | capacity     | 15.98 €    |
      | distribution | 1,617.71 € |
      | losses       | 133.55 €   |

    Examples:
      | type         |
      | twelve-month |
      | monthly      |

  @0144/2015/E:II.a
  Scenario: X2-D pays for energy and losses only
    Given a supply point in network ppa-power on rate X2-D since 2015-06-08 until 2015-06-28
    And a reading of 6,450 kWh for 2015-06-08 to 2015-06-28
    When the readings are billed
    # 6,450 × 0.025525; 6,450 × 0.002279
    Then the invoice has the lines:
      | charge       | amount   |
      | distribution | 164.64 € |
      | losses       | 14.70 €  |

  @0144/2015/E:II.b @0144/2015/E:I.b
  Scenario Outline: An additional feeder pays the row that its whole RK picks: a <type> RK of <RK>
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
      | additional feeder | yes |
    And an MRK of 14,000 kW and a <type> RK of <RK>
    And a reading of 310,000 kWh with a peak of 7,200 kW for March 2015
    When March 2015 is billed
    # 310,000 × 0.009558; 310,000 × 0.002279
    Then the invoice has the lines:
      | charge       | amount     | clause |
      | capacity     | <capacity> | II.b   |
      | distribution | 2,962.98 € | II.b   |
      | losses       | 706.49 €   |        |

    # 10,000 × 0.6901; 10,000 × 0.8119; 10,000 × 0.9336; 10,001 × 0.3450; 10,001 × 0.4059; 10,001 × 0.4668
    Examples:
      | type         | RK        | capacity   |
      | twelve-month | 10,000 kW | 6,901.00 € |
      | three-month  | 10,000 kW | 8,119.00 € |
      | monthly      | 10,000 kW | 9,336.00 € |
      | twelve-month | 10,001 kW | 3,450.35 € |
      | three-month  | 10,001 kW | 4,059.41 € |
      | monthly      | 10,001 kW | 4,668.47 € |

  Scenario: There is no additional feeder on NN
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
      | breaker           | 3x63 |
      | additional feeder | yes  |
    Then the contract is refused as not provided for
