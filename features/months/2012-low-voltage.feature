Feature: Changes inside a month or a year on NN in 2012

  Scenario: A household's year stays whole through a new breaker that its rate does not price
    Given a supply point in network istrochem on rate D2 since 2012-02-01
    And a 1x25 A breaker
    And a reading of 2,940 kWh for February 2012 to December 2012
    When on 2012-05-03 the customer asks for a 3x25 A breaker from 2012-05-17
    And the year 2012 is billed
    # 11 × 4.2466; 2,940 × 0.012668 and × 0.011830
    Then the invoice has the lines:
      | period                         | charge       | amount  |
      | February 2012 to December 2012 | capacity     | 46.71 € |
      | February 2012 to December 2012 | distribution | 37.24 € |
      | February 2012 to December 2012 | losses       | 34.78 € |

  @0139/2012/E:B.I.4
  Scenario: A split by days warns that it stands in for the reading at a household's change of rate
    Given a supply point in network istrochem on rate D1 since 2012-02-01
    And a reading of 3,350 kWh for February 2012 to December 2012
    When on 2012-05-03 the customer asks for rate D2 from 2012-06-01 because of changed circumstances
    And the year 2012 is billed
    # 121 and 214 days, at 10 kWh a day
    Then the distribution line for February 2012 to May 2012 is 48.24 €
    And the distribution line for June 2012 to December 2012 is 27.11 €
    And the result warns of "stands in" under B.I.4

  Scenario: A reading on the day of the change leaves nothing to warn of
    Given a supply point in network istrochem on rate D1 since 2012-02-01
    And a reading of 460 kWh for February 2012 to May 2012
    And a reading of 2,890 kWh for June 2012 to December 2012
    When on 2012-05-03 the customer asks for rate D2 from 2012-06-01 because of changed circumstances
    And the year 2012 is billed
    Then the distribution line for February 2012 to May 2012 is 18.34 €
    And the result does not warn

  @0139/2012/E:A.I.e
  Scenario: A business is warned too, here where its metering ends
    Given a supply point in network istrochem on rate C2-X3 since 2011-06-01
    And a 1x10 A breaker
    And a reading of 670 kWh for February 2012 to December 2012
    When on 2012-04-16 the customer asks for rate C9 from 2012-06-01
    And the readings are billed
    # 121 of 335 days
    Then the distribution line is 6.23 €
    And the result warns of "stands in" under A.I.e

  @0139/2012/E:A.I.g.14
  Scenario: A peak read across the day on which the MRK reaches 150 kW is in doubt
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And metering of type A
    And an MRK of 140 kW
    And a reading of 31,000 kWh with a peak of 163 kW for July 2012
    When on 2012-07-02 the customer asks for an MRK of 160 kW from 2012-07-23
    And July 2012 is billed
    # 3 × 99.5818, which is not due if the peak fell before the 23rd
    Then the MRK excess line is 298.75 € under A.I.g.14
    And the result warns of "does not say when its peak fell"
