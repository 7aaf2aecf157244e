Feature: A new point that opens in a trial with no RK in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-03-01
    And an MRK of 500 kW
    And on 2012-02-20 the customer asks for trial operation from 2012-03-01 until 2012-03-31
    And the readings for each month:
      | period                   | energy     | peak   |
      | March 2012 to April 2012 | 10,000 kWh | 120 kW |

  Scenario: It agrees one for the days after the trial
    When on 2012-03-30 the customer asks for a twelve-month RK of 200 kW from 2012-04-01
    And the readings are billed
    # 120 × 7.2276 and 200 × 5.3421
    Then the capacity line for March 2012 is 867.31 €
    And the capacity line for April 2012 is 1,068.42 €

  Scenario: No clause sets one in its place
    When April 2012 is billed
    Then the input is rejected at rk
