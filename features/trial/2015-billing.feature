Feature: Billing trial operation on VN in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-03-01
    And an MRK of 750 kW and a twelve-month RK of 260 kW

  @0144/2015/E:I.l.6 @0144/2015/E:I.j.3 @0144/2015/E:I.j.5
  Scenario: A trial month pays the monthly price on its peak, which never falls, and only MRK excess
    Given the readings:
      | period      | energy     | peak   |
      | May 2015    | 80,000 kWh | 445 kW |
      | June 2015   | 80,000 kWh | 330 kW |
      | July 2015   | 80,000 kWh | 762 kW |
      | August 2015 | 80,000 kWh | 275 kW |
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And the readings are billed
    # 445 × 6.2243; 762 × 6.2243; 12 × 99.5818; 260 × 4.6005; 15 × 33.1939
    Then the invoices are:
      | period      | capacity   | RK excess | MRK excess |
      | May 2015    | 2,769.81 € | -         | -          |
      | June 2015   | 2,769.81 € | -         | -          |
      | July 2015   | 4,742.92 € | -         | 1,194.98 € |
      | August 2015 | 1,196.13 € | 497.91 €  | -          |

  @0144/2015/E:I.l.6
  Scenario Outline: The minimum of the first trial month with a peak of <peak>, read as <reading>
    Given the interpretation skusobna_minimum is <reading>
    And a reading of 30,000 kWh with a peak of <peak> for May 2015
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And May 2015 is billed
    Then the capacity line is <capacity> under I.l.6
    And the result relies on the interpretation skusobna_minimum

    # The 260 kW agreed for April, 20 % of the MRK, or the peak, × 6.2243
    Examples:
      | reading      | peak   | capacity   |
      | from_agreed  | 149 kW | 1,618.32 € |
      | within_trial | 149 kW | 933.65 €   |
      | within_trial | 151 kW | 939.87 €   |

  @0144/2015/E:V.d
  Scenario: A trial pays for reactive energy unless that is waived
    Given the readings for each month:
      | period                | energy     | peak   | reactive draw | reactive supply |
      | May 2015 to June 2015 | 80,000 kWh | 445 kW | 36,000 kVArh  | 1,300 kVArh     |
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And the operator waives the power-factor charges for June 2015
    And the readings are billed
    # (445 × 6.2243 + 51.403 % × 80,000 × 0.009558) × 12.50 %; 1,300 × 0.0166
    Then the invoices are:
      | period    | power-factor | reactive supply |
      | May 2015  | 395.36 €     | 21.58 €         |
      | June 2015 | -            | -               |
