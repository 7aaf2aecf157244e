Feature: Billing trial operation in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 900 kW and a twelve-month RK of 300 kW

  @0139/2012/E:A.I.i.4 @0139/2012/E:A.I.i.6
  Scenario: A trial month pays the monthly price on its peak, which never falls, and only MRK excess
    Given the readings:
      | period     | energy     | peak   |
      | April 2012 | 90,000 kWh | 520 kW |
      | May 2012   | 90,000 kWh | 410 kW |
      | June 2012  | 90,000 kWh | 915 kW |
      | July 2012  | 90,000 kWh | 310 kW |
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    And the readings are billed
    # 520 × 7.2276; 915 × 7.2276; 15 × 99.5818; 300 × 5.3421; 10 × 33.1939
    Then the invoices are:
      | period     | capacity   | RK excess | MRK excess |
      | April 2012 | 3,758.35 € | -         | -          |
      | May 2012   | 3,758.35 € | -         | -          |
      | June 2012  | 6,613.25 € | -         | 1,493.73 € |
      | July 2012  | 1,602.63 € | 331.94 €  | -          |

  @0139/2012/E:A.I.i.4 @0139/2012/E:A.I.i.5
  Scenario Outline: The minimum of the first trial month, read as <reading>
    Given the interpretation skusobna_minimum is <reading>
    And a reading of 30,000 kWh with a peak of 140 kW for April 2012
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    And April 2012 is billed
    Then the capacity line is <capacity>
    And the result relies on the interpretation skusobna_minimum

    # The 300 kW agreed for March, or 20 % of the MRK, × 7.2276
    Examples:
      | reading      | capacity   |
      | from_agreed  | 2,168.28 € |
      | within_trial | 1,300.97 € |

  @0139/2012/E:A.I.i.5 @0139/2012/E:A.I.g.11
  Scenario Outline: A new point's trial bills at least 20 % of the MRK, for its days: a peak of <peak>
    Given the contract has first day = 2012-04-19
    And a reading of 12,000 kWh with a peak of <peak> for 2012-04-19 to 2012-04-30
    When on 2012-04-19 the customer asks for trial operation from 2012-04-19 until 2012-06-30
    And the readings are billed
    Then the capacity line is <capacity> under A.I.i.5

    # 180 × 7.2276 × 12 × 12 ÷ 366; 181 × 7.2276 × 12 × 12 ÷ 366
    Examples:
      | peak   | capacity |
      | 179 kW | 511.86 € |
      | 181 kW | 514.70 € |

  @0139/2012/E:A.I.i.4
  Scenario: On X2-S an RK left in the contract was never billed, so it is no minimum
    Given the contract has rate = X2-S
    And a reading of 30,000 kWh with a peak of 210 kW for April 2012
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    And April 2012 is billed
    # 210 × 0.1806
    Then the capacity line is 37.93 €

  @0139/2012/E:A.V.4
  Scenario: A trial pays for reactive energy unless that is waived
    Given the readings for each month:
      | period                 | energy     | peak   | reactive draw | reactive supply |
      | April 2012 to May 2012 | 90,000 kWh | 520 kW | 45,000 kVArh  | 2,000 kVArh     |
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    And the operator waives the power-factor charges for May 2012
    And the readings are billed
    # (520 × 7.2276 + 56.421 % × 90,000 × 0.009406) × 19.15 %; 2,000 × 0.0166
    Then the invoices are:
      | period     | power-factor | reactive supply |
      | April 2012 | 811.19 €     | 33.20 €         |
      | May 2012   | -            | -               |
