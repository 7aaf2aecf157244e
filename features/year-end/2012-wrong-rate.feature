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
