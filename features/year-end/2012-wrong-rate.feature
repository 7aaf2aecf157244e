Feature: The consumption limit of D1 and D2, and wrongly assigned rates in 2012

  Scenario Outline: A year of <energy> on <rate> is <outcome>
    Given a supply point in network istrochem on rate <rate> since 2011-01-01
    And a reading of <energy> for 2012
    When the year 2012 is settled
    Then the year-end test is <outcome> under <clause>
    And the settlement comes to 0.00 €

    @0139/2012/E:B.II.1
    Examples:
      | rate | energy    | outcome | clause |
      | D1   | 1,285 kWh | passed  | B.II.1 |
      | D1   | 1,286 kWh | failed  | B.II.1 |

    @0139/2012/E:B.II.2
    Examples:
      | rate | energy    | outcome | clause |
      | D2   | 1,285 kWh | failed  | B.II.2 |
      | D2   | 1,286 kWh | passed  | B.II.2 |

  @0139/2012/E:B.II.2
  Scenario: Part of a year does not show that D2 is wrong
    Given a supply point in network istrochem on rate D2 since 2012-09-01
    And a reading of 700 kWh for September 2012 to December 2012
    When the year 2012 is settled
    Then the year-end test is passed
    And the result notes "Part of a year does not settle the rate"

  @0139/2012/E:B.I.11
  Scenario: A household on a wrong rate is billed again in the right one
    Given a supply point in network istrochem on rate D2 since 2012-03-01
    And a reading of 5,200 kWh for March 2012 to December 2012
    When the year 2012 is settled at rate D3
    # The energy costs the same, so 82.05 − 42.47 of ten monthly fees
    Then the settlement comes to 39.58 €
    And the result cites B.I.11

  @0139/2012/E:B.I.11
  Scenario: A business wrongly billed as a household pays the difference
    Given a supply point in network istrochem on rate D2 since 2012-03-01
    And a 3x25 A breaker
    And a reading of 5,200 kWh for March 2012 to December 2012
    When the year 2012 is settled at rate C2-X3
    # 10 × 4.2466; 10 × 75 × 0.2202; 5,200 × 0.012668; 5,200 × 0.025761; 165.15 + 133.96 − 42.47 − 65.87
    Then the recalculation includes:
      | charge       | billed  | recalculated |
      | capacity     | 42.47 € | 165.15 €     |
      | distribution | 65.87 € | 133.96 €     |
    And the settlement comes to 190.77 €

  @0139/2012/E:A.I.m
  Scenario: A business on a wrong rate is billed again in the right one
    Given a supply point in network istrochem on rate C11 since 2012-06-01 until 2012-06-30
    And a 3x100 A breaker
    And a reading of 900 kWh for June 2012
    When the year 2012 is settled at rate C2-X3
    # (300 × 0.2202 + 900 × 0.025761) − 900 × 0.051652, each line rounded
    Then the settlement comes to 42.75 €
    And the result cites A.I.m

  @0139/2012/E:B.I.11
  Scenario Outline: After a lawful change of rate, billing again <which>
    Given a supply point in network istrochem on rate D1 since 2012-02-01
    And a 1x25 A breaker
    And a reading of 380 kWh for February 2012 to May 2012
    And a reading of 3,100 kWh for June 2012 to December 2012
    When on 2012-05-03 the customer asks for rate D4 from 2012-06-01 because of changed circumstances
    And the year 2012 is settled at rate <how>
    Then the settlement comes to <amount>
    And the result cites B.I.11

    # 7 × (4.2466 − 25 × 0.145) + 3,100 × (0.012668 − 0.004592);
    # 4 × (4.2466 − 1.3311) + 380 × (0.012668 − 0.039865); each term rounded
    Examples:
      | which                     | how                              | amount  |
      | covers only the last rate | D2                               | 29.38 € |
      | can be given other days   | D2 for February 2012 to May 2012 | 1.33 €  |

  @0139/2012/E:A.I.m
  Scenario: An unmetered point billed again pays for losses too
    Given a supply point in network istrochem on rate C9 since 2012-03-01
    And a 1x16 A breaker
    And a reading of 1,730 kWh for March 2012 to December 2012
    When the year 2012 is settled at rate C2-X3
    # 10 × 1.3277 against 10 × 16 × 0.2202; 1,730 × 0.025761 and × 0.011830
    Then the recalculation includes:
      | charge       | billed  | recalculated |
      | capacity     | 13.28 € | 35.23 €      |
      | distribution | 0 €     | 44.57 €      |
      | losses       | 0 €     | 20.47 €      |
    And the settlement comes to 86.99 €
    And the result cites A.I.m

  @0139/2012/E:A.I.m
  Scenario: X2-S agrees no RK, so in X2 its peak is a monthly one, and the surcharge follows
    Given a supply point in network istrochem on rate X2-S since 2012-11-01 until 2012-11-30
    And an MRK of 600 kW
    And the readings:
      | period        | energy     | peak   | reactive draw |
      | November 2012 | 52,000 kWh | 370 kW | 26,000 kVArh  |
    When the year 2012 is settled at rate X2
    # 30 × 0.1806 against 370 × 7.2276; 52,000 × 0.029261 against × 0.009406;
    # 19.15 % of the capacity and of 85.991 % against 56.421 % of the distribution
    Then the recalculation includes:
      | charge       | billed     | recalculated |
      | capacity     | 5.42 €     | 2,674.21 €   |
      | distribution | 1,521.57 € | 489.11 €     |
      | power-factor | 251.60 €   | 564.96 €     |
    And the result cites A.I.m

  @0139/2012/E:B.II.1
  Scenario Outline: D1 is tested on the whole year, its months on D2 too: <earlier> before it
    Given a supply point in network istrochem on rate D2 since 2012-02-01
    And a reading of <earlier> for February 2012 to August 2012
    And a reading of 300 kWh for September 2012 to December 2012
    When on 2012-08-06 the customer asks for rate D1 from 2012-09-01 because of changed circumstances
    And the year 2012 is settled
    Then the year-end test is <outcome> under B.II.1

    Examples:
      | earlier | outcome |
      | 985 kWh | passed  |
      | 986 kWh | failed  |
