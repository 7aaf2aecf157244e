Feature: The calendar month as the unit of billing in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 820 kW and a twelve-month RK of 560 kW

  Scenario: Events that change no price leave the month whole
    Given a reading of 143,000 kWh with a peak of 540 kW for July 2012
    When from 2012-07-11 the point has:
      | storage | yes |
    And on 2012-07-02 the customer asks for an MRK of 880 kW from 2012-07-23
    And July 2012 is billed
    # 560 × 5.3421, and not 31 days at 12 ÷ 366 of it; 143,000 × 0.009406 and × 0.003256
    Then the invoice has the lines:
      | charge       | amount     |
      | capacity     | 2,991.58 € |
      | distribution | 1,345.06 € |
      | losses       | 465.61 €   |
    And the result does not warn

  @0139/2012/E:A.I.n.1 @0139/2012/E:A.I.g.11
  Scenario: An event that does change the price cuts the month
    Given the readings:
      | period    | energy      | peak   | feed-in peak |
      | July 2012 | 143,000 kWh | 540 kW | 210 kW       |
    When from 2012-07-11 the point has:
      | feed-in MRK | 300 kW |
      | own use     | yes    |
    And July 2012 is billed
    # 560 × 5.3421 × 12 × 10 ÷ 366
    Then the capacity line is 980.84 € under A.I.g.11
    And the result cites A.I.n.1

  @0139/2012/E:A.IV
  Scenario Outline: The excess of two parts adds up to the month's, with a later peak of <peak>
    Given the readings:
      | period                   | energy     | peak   |
      | 2012-10-01 to 2012-10-12 | 58,000 kWh | 583 kW |
      | 2012-10-13 to 2012-10-31 | 85,000 kWh | <peak> |
    When 2012-10-01 to 2012-10-12 is billed
    Then the RK excess line is 763.46 € under A.IV
    When 2012-10-13 to 2012-10-31 is billed
    Then the RK excess line is <rest>
    When October 2012 is billed
    Then the RK excess line is <month>

    # 23 and 24 kW × 33.1939
    Examples:
      | peak   | rest    | month    |
      | 583 kW | 0 €     | 763.46 € |
      | 584 kW | 33.19 € | 796.65 € |

  @0139/2012/E:A.VI.3
  Scenario: A surcharge on the first days is given back if the month keeps its power factor
    Given the readings:
      | period                   | energy     | peak   | reactive draw |
      | 2012-10-01 to 2012-10-12 | 58,000 kWh | 540 kW | 29,000 kVArh  |
      | 2012-10-13 to 2012-10-31 | 85,000 kWh | 540 kW | 17,000 kVArh  |
    When 2012-10-01 to 2012-10-12 is billed
    # tg φ 0.5: 19.15 % × (560 × 5.3421 × 12 × 12 ÷ 366 + 56.421 % × 58,000 × 0.009406)
    Then the power-factor line is 284.34 € under A.VI.3
    When 2012-10-13 to 2012-10-31 is billed
    # The month's tg φ is 0.322.
    Then the power-factor line is -284.34 €
    When October 2012 is billed
    Then there is no power-factor line

  @0139/2012/E:A.IV
  Scenario: A waiver prices the whole month by its peak, on whichever side of an event that fell
    Given the readings:
      | period                   | energy     | peak   |
      | 2012-10-01 to 2012-10-12 | 58,000 kWh | 510 kW |
      | 2012-10-13 to 2012-10-31 | 85,000 kWh | 637 kW |
    When from 2012-10-13 the point has:
      | storage | yes |
    And the operator waives the excess for October 2012
    And October 2012 is billed
    # 637 × 7.2276
    Then the capacity line is 4,603.98 € under A.IV
    And there is no RK excess line

  Scenario Outline: A peak of <peak> read across a change of the MRK
    Given a reading of 143,000 kWh with a peak of <peak> for July 2012
    When on 2012-07-02 the customer asks for an MRK of 880 kW from 2012-07-23
    And July 2012 is billed
    Then the MRK excess line is <amount>
    And the result <warns>

    # It is held against the lower limit: 1 × 99.5818
    Examples:
      | peak   | amount  | warns                                      |
      | 820 kW | 0 €     | does not warn                              |
      | 821 kW | 99.58 € | warns of "does not say when its peak fell" |

  Scenario: With a reading on the day of the change, each peak meets its own MRK
    Given the readings:
      | period                   | energy     | peak   |
      | 2012-07-01 to 2012-07-22 | 98,000 kWh | 824 kW |
      | 2012-07-23 to 2012-07-31 | 45,000 kWh | 871 kW |
    When on 2012-07-02 the customer asks for an MRK of 880 kW from 2012-07-23
    And July 2012 is billed
    # 4 × 99.5818; 311 × 33.1939
    Then the MRK excess line is 398.33 €
    And the RK excess line is 10,323.30 €
    And the result does not warn
