Feature: The calendar month as the unit of billing in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 680 kW and a twelve-month RK of 440 kW

  Scenario: Events that change no price leave the month whole, even where a day is 1/365 of a year
    Given the interpretation pomerna_cast is 365
    And a reading of 97,000 kWh with a peak of 425 kW for February 2016
    When from 2016-02-09 the point has:
      | storage | yes |
    And on 2016-02-01 the customer asks for an MRK of 720 kW from 2016-02-22
    And February 2016 is billed
    # 440 × 4.6005
    Then the capacity line is 2,024.22 €
    And the result does not rely on the interpretation pomerna_cast

  @0144/2015/E:IV
  Scenario Outline: The excess of two parts adds up to the month's, with a later peak of <peak>
    Given the readings:
      | period                   | energy     | peak   |
      | 2015-09-01 to 2015-09-20 | 66,000 kWh | 686 kW |
      | 2015-09-21 to 2015-09-30 | 31,000 kWh | <peak> |
    When 2015-09-01 to 2015-09-20 is billed
    # 246 × 33.1939; 6 × 99.5818
    Then the RK excess line is 8,165.70 €
    And the MRK excess line is 597.49 € under IV
    When 2015-09-21 to 2015-09-30 is billed
    Then the RK excess line is <RK>
    And the MRK excess line is <MRK>

    # 247 × 33.1939 and 7 × 99.5818, less the above
    Examples:
      | peak   | RK      | MRK     |
      | 686 kW | 0 €     | 0 €     |
      | 687 kW | 33.19 € | 99.58 € |

  @0144/2015/E:VI.c
  Scenario: The last part pays the surcharge of the whole month, if the first had none
    Given the readings:
      | period                   | energy     | peak   | reactive draw |
      | 2015-09-01 to 2015-09-20 | 66,000 kWh | 425 kW | 19,800 kVArh  |
      | 2015-09-21 to 2015-09-30 | 31,000 kWh | 425 kW | 19,000 kVArh  |
    When 2015-09-01 to 2015-09-20 is billed
    Then there is no power-factor line
    When 2015-09-21 to 2015-09-30 is billed
    # The month's tg φ is 0.4: 6.10 % × (440 × 4.6005 + 51.403 % × 97,000 × 0.009558)
    Then the power-factor line is 152.55 € under VI.c
    And the result does not warn

  Scenario: A later part warns if the earlier days were not read
    Given a reading of 31,000 kWh with a peak of 452 kW for 2015-09-21 to 2015-09-30
    When the readings are billed
    Then the RK excess line is 398.33 €
    And the result warns of "may be counted twice"

  @0144/2015/E:I.j.7
  Scenario: Both parts of a waived month pay for the month's peak
    Given the readings:
      | period                   | energy     | peak   |
      | 2015-09-01 to 2015-09-20 | 66,000 kWh | 410 kW |
      | 2015-09-21 to 2015-09-30 | 31,000 kWh | 531 kW |
    When the operator waives the excess for September 2015
    And 2015-09-01 to 2015-09-20 is billed
    # 531 × 6.2243 × 20 ÷ 30, and × 10 ÷ 30
    Then the capacity line is 2,203.40 € under I.j.7
    And the result does not warn
    When 2015-09-21 to 2015-09-30 is billed
    Then the capacity line is 1,101.70 €
    And there is no RK excess line

  @0144/2015/E:I.j.7
  Scenario: A waived month warns while its peak can still rise
    Given a reading of 66,000 kWh with a peak of 470 kW for 2015-09-01 to 2015-09-20
    When the operator waives the excess for September 2015
    And the readings are billed
    # 470 × 6.2243 × 20 ÷ 30
    Then the capacity line is 1,950.28 € under I.j.7
    And the result warns of "peak of the whole month"

  Scenario Outline: A peak of <peak> read across a cut of the MRK
    Given a reading of 97,000 kWh with a peak of <peak> for September 2015
    When on 2015-09-01 the customer asks for an MRK of 610 kW from 2015-09-14
    And September 2015 is billed
    Then the MRK excess line is <amount>
    And the result <warns>

    Examples:
      | peak   | amount   | warns                                      |
      | 610 kW | 0 €      | does not warn                              |
      | 612 kW | 199.16 € | warns of "does not say when its peak fell" |
