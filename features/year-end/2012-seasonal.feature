Feature: The seasonal test of X2-S in 2012

  Background:
    Given a supply point in network istrochem on rate X2-S since 2012-02-01
    And an MRK of 900 kW

  @0139/2012/E:A.I.h.1
  Scenario: Seven months with exactly 90 % of the energy pass, even if they are not consecutive
    Given the readings for each month:
      | period                          | energy     | peak   |
      | February 2012 to April 2012     | 36,000 kWh | 400 kW |
      | May 2012 to August 2012         | 7,000 kWh  | 30 kW  |
      | September 2012 to December 2012 | 36,000 kWh | 400 kW |
    When the year 2012 is settled
    # 252,000 ÷ 280,000
    Then the trace shows seasonal share = 90 %
    And the year-end test is passed under A.I.h.1
    And the settlement comes to 0.00 €

  @0139/2012/E:A.I.h.1 @0139/2012/E:A.I.h.2
  Scenario: Just under 90 % the year is priced in X2, with each peak as a monthly RK however low it is
    Given the readings for each month:
      | period                          | energy     | peak   |
      | February 2012 to April 2012     | 36,000 kWh | 400 kW |
      | May 2012 to August 2012         | 7,001 kWh  | 30 kW  |
      | September 2012 to December 2012 | 36,000 kWh | 400 kW |
    When the year 2012 is settled
    Then the year-end test is failed under A.I.h.1
    # 45 × 0.1806; 400 × 7.2276; 36,000 × 0.029261; 36,000 × 0.009406; 30 × 7.2276; 7,001 × 0.029261;
    # 7,001 × 0.009406
    And the recalculation includes:
      | period     | charge       | billed     | recalculated |
      | April 2012 | capacity     | 8.13 €     | 2,891.04 €   |
      | April 2012 | distribution | 1,053.40 € | 338.62 €     |
      | May 2012   | capacity     | 8.13 €     | 216.83 €     |
      | May 2012   | distribution | 204.86 €   | 65.85 €      |
    # Seven times April's difference and four times May's
    And the settlement comes to 15,455.67 €

  @0139/2012/E:A.I.h.1
  Scenario Outline: A season lasts three months at least, so one from <first> to December is <outcome>
    Given the readings for each month:
      | period                            | energy     | peak   |
      | February 2012 to <last idle> 2012 | 0 kWh      | 0 kW   |
      | <first> 2012 to December 2012     | 36,000 kWh | 400 kW |
    When the year 2012 is settled
    Then the year-end test is <outcome> under A.I.h.1

    Examples:
      | last idle | first    | outcome |
      | September | October  | passed  |
      | October   | November | failed  |

  @0139/2012/E:A.I.h.2
  Scenario Outline: A failed year that is cheaper in X2, read as <reading>
    Given the interpretation doplatok is <reading>
    And the readings for each month:
      | period                         | energy     | peak   |
      | February 2012 to December 2012 | 60,000 kWh | 100 kW |
    When the year 2012 is settled
    Then the year-end test is failed
    And the settlement comes to <amount>
    And the result relies on the interpretation doplatok

    # 11 × (722.76 + 564.36 − 8.13 − 1,755.66)
    Examples:
      | reading   | amount      |
      | no_refund | 0.00 €      |
      | refund    | -5,243.37 € |
