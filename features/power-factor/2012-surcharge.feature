Feature: Power factor and reactive supply on X2 in 2012
  In every month here the base of the surcharge is
  640 × 5.3421 + 56.421 % × 200,000 × 0.009406 = 4,480.3358… €.

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 900 kW and a twelve-month RK of 640 kW

  @0139/2012/E:A.VI.3 @0139/2012/E:A.V.1 @0139/2012/E:A.V.2 @0139/2012/E:A.V.3 @0139/2012/E:A.I.k
  Scenario Outline: A tg φ of <tg φ> is surcharged by <percentage>
    Given the readings:
      | period     | energy      | peak   | reactive draw |
      | April 2012 | 200,000 kWh | 611 kW | <reactive>    |
    When April 2012 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <surcharge> under A.VI.3

    Examples:
      | reactive      | tg φ  | percentage | surcharge   |
      | 69,299 kVArh  | 0.346 | nothing    | 0.00 €      |
      | 69,300 kVArh  | 0.347 | 3.01 %     | 134.86 €    |
      | 75,800 kVArh  | 0.379 | 3.01 %     | 134.86 €    |
      | 76,000 kVArh  | 0.380 | 6.10 %     | 273.30 €    |
      | 351,000 kVArh | 1.755 | 255.57 %   | 11,450.39 € |
      | 351,200 kVArh | 1.756 | 269.74 %   | 12,085.26 € |

  @0139/2012/E:A.VI.3
  Scenario: kVArh beside zero kWh pay the highest surcharge
    Given the readings:
      | period     | energy | peak | reactive draw |
      | April 2012 | 0 kWh  | 0 kW | 700 kVArh     |
    When April 2012 is billed
    # 640 × 5.3421 × 269.74 %
    Then the power-factor line is 9,222.26 €
    And the result notes "no active energy"

  Scenario: Unread reactive energy is left off the invoice, with a note
    Given a reading of 200,000 kWh with a peak of 611 kW for April 2012
    When April 2012 is billed
    Then there is no power-factor line
    And there is no reactive supply line
    And the result notes "No reactive energy was read"

  @0139/2012/E:A.I.l @0139/2012/E:A.IV @0139/2012/E:A.V.4
  Scenario: A waiver covers one month, and either both charges or reactive supply alone
    Given the readings for each month:
      | period                  | energy      | peak   | reactive draw | reactive supply |
      | April 2012 to June 2012 | 200,000 kWh | 611 kW | 100,000 kVArh | 3,450 kVArh     |
    When the operator waives the power-factor charges for May 2012
    And the operator waives the reactive supply for June 2012
    And the readings are billed
    # tg φ 0.5 takes 19.15 %; 3,450 × 0.0166
    Then the invoices are:
      | period     | power-factor | reactive supply |
      | April 2012 | 857.98 €     | 57.27 €         |
      | May 2012   | -            | -               |
      | June 2012  | 857.98 €     | -               |
    And there is no power-factor line for May 2012 under A.V.4
    And there is no reactive supply line for June 2012 under A.I.l

  @0139/2012/E:A.V.5
  Scenario: What idle compensation would have covered is taken off the reactive draw
    Given the readings:
      | period     | energy      | peak   | reactive draw | reactive offset |
      | April 2012 | 200,000 kWh | 611 kW | 100,000 kVArh | 22,000 kVArh    |
    When compensation of 120 kVAr is out of service from 2012-04-10 until 2012-04-20
    And April 2012 is billed
    # (100,000 − 22,000) ÷ 200,000 takes 6.10 %
    Then the trace shows tg φ = 0.39
    And the power-factor line is 273.30 € under A.V.5

  Scenario: Nothing is taken off unless compensation was out of service
    Given the readings:
      | period     | energy      | peak   | reactive draw | reactive offset |
      | April 2012 | 200,000 kWh | 611 kW | 100,000 kVArh | 22,000 kVArh    |
    When April 2012 is billed
    Then the input is rejected with "compensation_outage"

  @0139/2012/E:A.V.6
  Scenario: An agreed power factor replaces 0.95 as the limit
    Given the contract has agreed power factor = 0.9
    And the readings:
      | period     | energy      | peak   | reactive draw |
      | April 2012 | 200,000 kWh | 611 kW | 99,600 kVArh  |
      | May 2012   | 200,000 kWh | 611 kW | 99,800 kVArh  |
    When the readings are billed
    # tg φ 0.498 is cos φ 0.90; 0.499 is 0.89 and takes 19.15 %
    Then there is no power-factor line for April 2012 under A.V.6
    And the power-factor line for May 2012 is 857.98 €
