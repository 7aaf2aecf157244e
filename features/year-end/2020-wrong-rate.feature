Feature: The consumption threshold and wrongly assigned rates in 2020
  The decision leaves out exactly 1,344 kWh a year. It counts as D2.

  Scenario Outline: A year of <energy> on <rate> is <result>, and the test itself charges nothing
    Given a supply point in network energy-one on rate <rate> since 2020-01-01
    And a reading of <energy> for 2020
    When the year 2020 is settled
    Then the year-end test is <result> under <clause>
    And the settlement comes to 0 €

    @0257/2020/E:B.II.a
    Examples: D1
      | rate | energy    | result | clause |
      | D1   | 1,343 kWh | passed | B.II.a |
      | D1   | 1,344 kWh | failed | B.II.a |

    @0257/2020/E:B.II.b
    Examples: D2
      | rate | energy    | result | clause |
      | D2   | 1,343 kWh | failed | B.II.b |
      | D2   | 1,344 kWh | passed | B.II.b |

  @0257/2020/E:B.II.a
  Scenario: D1 can fail before the year is over
    Given a supply point in network energy-one on rate D1 since 2020-01-01
    And a reading of 1,400 kWh for January 2020 to August 2020
    When the year 2020 is settled
    Then the year-end test is failed under B.II.a
    But the settlement is provisional

  @0257/2020/E:B.I.m
  Scenario: A household on a wrong rate is billed again in the right one
    Given a supply point in network energy-one on rate D4 since 2020-01-01
    And a 1x25 A breaker
    And a reading of 5,419 kWh for 2020
    When the year 2020 is settled at rate D3
    # 12 × 25 × 0.15 against 12 × 7.2187; 5,419 × 0.002832 against × 0.011569
    Then the recalculation includes:
      | charge       | billed  | recalculated |
      | capacity     | 45.00 € | 86.62 €      |
      | distribution | 15.35 € | 62.69 €      |
    And the settlement comes to 88.96 €
    And the result cites B.I.m

  @0257/2020/E:B.I.m
  Scenario: A right rate that comes out cheaper is refunded
    Given a supply point in network energy-one on rate D1 since 2020-01-01
    And a reading of 3,871 kWh for 2020
    When the year 2020 is settled at rate D2
    # (50.96 + 44.78) − (15.76 + 146.14)
    Then the settlement comes to -66.16 €

  @0257/2020/E:B.I.m
  Scenario Outline: After a lawful change of rate, billing again <which>
    Given a supply point in network energy-one on rate D1 since 2021-01-01
    And a 3x16 A breaker
    And a reading of 290 kWh for January 2021 to March 2021
    And a reading of 4,700 kWh for April 2021 to December 2021
    When on 2021-03-08 the customer asks for rate D5 from 2021-04-01 because of changed circumstances
    And the year 2021 is settled at rate <how>
    Then the settlement comes to <amount>
    And the result cites B.I.m

    # 9 × (7.2187 − 48 × 0.15) + 4,700 × (0.011569 − 0.002832);
    # 3 × (7.2187 − 1.3132) + 290 × (0.011569 − 0.037753); each term rounded
    Examples:
      | which                     | how                               | amount  |
      | covers only the last rate | D3                                | 41.23 € |
      | can be given other days   | D3 for January 2021 to March 2021 | 10.13 € |

  @0257/2020/E:B.II.a
  Scenario Outline: D1 is tested on the whole year, its months on D3 too: <earlier> before it
    Given a supply point in network energy-one on rate D3 since 2021-01-01
    And a reading of <earlier> for January 2021 to September 2021
    And a reading of 244 kWh for October 2021 to December 2021
    When on 2021-09-06 the customer asks for rate D1 from 2021-10-01 because of changed circumstances
    And the year 2021 is settled
    Then the year-end test is <outcome> under B.II.a

    Examples:
      | earlier   | outcome |
      | 1,099 kWh | passed  |
      | 1,100 kWh | failed  |

  @0257/2020/E:B.I.c
  Scenario: The decision lets the operator bill again, but not end a term
    Given a supply point in network energy-one on rate D1 since 2021-01-01
    When on 2021-05-03 the customer asks for rate D2 from 2021-07-01 on the operator's notice
    Then the request is refused only under B.I.c
