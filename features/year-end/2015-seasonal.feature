Feature: The seasonal test of X2-S in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2-S since 2015-02-01
    And an MRK of 750 kW and a twelve-month RK of 80 kW

  @0144/2015/E:I.k.1
  Scenario: Seven months with exactly 90 % of the energy pass
    Given the readings for each month:
      | period                        | energy     | peak   |
      | January 2016 to April 2016    | 45,000 kWh | 420 kW |
      | May 2016 to September 2016    | 7,000 kWh  | 25 kW  |
      | October 2016 to December 2016 | 45,000 kWh | 420 kW |
    When the year 2016 is settled
    # 315,000 ÷ 350,000
    Then the trace shows seasonal share = 90 %
    And the year-end test is passed under I.k.1
    And the settlement comes to 0.00 €

  @0144/2015/E:I.k.1 @0144/2015/E:I.k.2
  Scenario: Just under 90 % the year is priced in X2 on each month's peak, at least 5 % of the MRK
    Given the readings for each month:
      | period                        | energy     | peak   |
      | January 2016 to April 2016    | 45,000 kWh | 420 kW |
      | May 2016 to September 2016    | 7,001 kWh  | 25 kW  |
      | October 2016 to December 2016 | 45,000 kWh | 420 kW |
    When the year 2016 is settled
    Then the year-end test is failed under I.k.1
    # 80 × 0.1775; 420 × 6.2243; 45,000 × 0.027606; 45,000 × 0.009558; 37.5 × 6.2243; 7,001 × 0.027606;
    # 7,001 × 0.009558
    And the recalculation includes:
      | period     | charge       | billed     | recalculated |
      | April 2016 | capacity     | 14.20 €    | 2,614.21 €   |
      | April 2016 | distribution | 1,242.27 € | 430.11 €     |
      | May 2016   | capacity     | 14.20 €    | 233.41 €     |
      | May 2016   | distribution | 193.27 €   | 66.92 €      |
    # Seven times April's difference and five times May's
    And the settlement comes to 12,979.25 €
    And the settlement is final

  @0144/2015/E:I.k.1
  Scenario Outline: A season lasts one month at least, so a year with only <energy> in December is <outcome>
    Given the readings for each month:
      | period                        | energy   | peak   |
      | January 2016 to November 2016 | 0 kWh    | 0 kW   |
      | December 2016                 | <energy> | <peak> |
    When the year 2016 is settled
    Then the year-end test is <outcome> under I.k.1

    Examples:
      | energy     | peak   | outcome |
      | 45,000 kWh | 420 kW | passed  |
      | 0 kWh      | 0 kW   | failed  |

  @0144/2015/E:I.k.2
  Scenario Outline: A failed year that is cheaper in X2, read as <reading>
    Given the interpretation doplatok is <reading>
    And the readings for each month:
      | period | energy     | peak   |
      | 2016   | 50,000 kWh | 100 kW |
    When the year 2016 is settled
    Then the year-end test is failed
    And the settlement comes to <amount>
    And the result relies on the interpretation doplatok

    # 12 × (622.43 + 477.90 − 14.20 − 1,380.30)
    Examples:
      | reading   | amount      |
      | no_refund | 0.00 €      |
      | refund    | -3,530.04 € |

  @0144/2015/E:I.k.1
  Scenario: Before the year is over, the result says where the point stands
    Given the readings for each month:
      | period                      | energy     | peak   |
      | January 2016 to August 2016 | 50,000 kWh | 420 kW |
    When the year 2016 is settled
    Then the trace shows seasonal share = 87.5 %
    And the year-end test is failed
    But the settlement is provisional

  Scenario: The decision provides no other re-billing of a rate
    Given the readings for each month:
      | period | energy     | peak   |
      | 2016   | 50,000 kWh | 420 kW |
    When the year 2016 is settled at rate X2
    Then the input is rejected with "0144/2015/E"
