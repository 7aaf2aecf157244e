Feature: Power factor and reactive supply on X2 in 2015 and 2016
  In every month here the base of the surcharge is
  520 × 4.6005 + 51.403 % × 160,000 × 0.009558 = 3,178.3557… €.

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 750 kW and a twelve-month RK of 520 kW

  @0144/2015/E:VI.c @0144/2015/E:V.a @0144/2015/E:V.b @0144/2015/E:V.c @0144/2015/E:I.n
  Scenario Outline: A tg φ of <tg φ> is surcharged by <percentage>
    Given the readings:
      | period     | energy      | peak   | reactive draw |
      | April 2015 | 160,000 kWh | 488 kW | <reactive>    |
    When April 2015 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <surcharge> under VI.c

    Examples:
      | reactive      | tg φ  | percentage | surcharge  |
      | 55,439 kVArh  | 0.346 | nothing    | 0.00 €     |
      | 55,440 kVArh  | 0.347 | 3.01 %     | 95.67 €    |
      | 156,320 kVArh | 0.977 | 90.71 %    | 2,883.09 € |
      | 156,480 kVArh | 0.978 | 95.99 %    | 3,050.90 € |
      | 280,800 kVArh | 1.755 | 255.57 %   | 8,122.92 € |
      | 280,960 kVArh | 1.756 | 269.74 %   | 8,573.30 € |

  @0144/2015/E:I.o @0144/2015/E:IV @0144/2015/E:V.d @0144/2015/E:V.f
  Scenario: A waiver covers one month, and either both charges or reactive supply alone
    Given the readings for each month:
      | period                  | energy      | peak   | reactive draw | reactive supply |
      | April 2015 to June 2015 | 160,000 kWh | 488 kW | 112,000 kVArh | 2,870 kVArh     |
    When the operator waives the power-factor charges for May 2015
    And the operator waives the reactive supply for June 2015
    And the readings are billed
    # tg φ 0.7 takes 45.02 %; 2,870 × 0.0166
    Then the invoices are:
      | period     | power-factor | reactive supply |
      | April 2015 | 1,430.90 €   | 47.64 €         |
      | May 2015   | -            | -               |
      | June 2015  | 1,430.90 €   | -               |
    And there is no power-factor line for May 2015 under V.d and V.f
    And there is no reactive supply line for June 2015 under I.o

  @0144/2015/E:V.e
  Scenario: What idle compensation would have covered is taken off, in the month of the outage only
    Given the readings:
      | period     | energy      | peak   | reactive draw | reactive offset |
      | April 2015 | 160,000 kWh | 488 kW | 112,000 kVArh | 40,000 kVArh    |
      | May 2015   | 160,000 kWh | 488 kW | 112,000 kVArh |                 |
    When compensation of 150 kVAr is out of service from 2015-04-07 until 2015-04-24
    And the readings are billed
    # (112,000 − 40,000) ÷ 160,000 = 0.45 takes 12.50 %; 0.7 takes 45.02 %
    Then the power-factor line for April 2015 is 397.29 € under V.e
    And the power-factor line for May 2015 is 1,430.90 €

  @0144/2015/E:V.g
  Scenario: An agreed power factor replaces 0.95 as the limit
    Given the contract has agreed power factor = 0.85
    And the readings:
      | period     | energy      | peak   | reactive draw |
      | April 2015 | 160,000 kWh | 488 kW | 101,120 kVArh |
      | May 2015   | 160,000 kWh | 488 kW | 101,280 kVArh |
    When the readings are billed
    # tg φ 0.632 is cos φ 0.85; 0.633 is 0.84 and takes 37.20 %
    Then there is no power-factor line for April 2015 under V.g
    And the power-factor line for May 2015 is 1,182.35 €
