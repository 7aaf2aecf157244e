Feature: Billing periods and incomplete months in 2020

  @0257/2020/E:B.I.i
  Scenario: A household has one invoice a calendar year
    Given a supply point in network energy-one on rate D2 since 2020-01-01
    And the readings for each month:
      | period                     | energy  |
      | January 2020 to March 2021 | 300 kWh |
    When the readings are billed
    # 12 and 3 × 4.2466
    Then the invoices are:
      | period                     | capacity |
      | 2020                       | 50.96 €  |
      | January 2021 to March 2021 | 12.74 €  |
    And the result does not rely on the interpretation pomerna_cast

  @0257/2020/E:B.I.k
  Scenario Outline: An incomplete February of a leap year is prorated, read as <reading>
    Given a supply point in network energy-one on rate D5 since 2020-02-12
    And a 3x40 A breaker
    And the interpretation pomerna_cast is <reading>
    And a reading of 11,900 kWh for 2020-02-12 to 2020-12-31
    When the year 2020 is billed
    Then the capacity line is <fee> under B.I.k
    And the result relies on the interpretation pomerna_cast

    # 18 € a month × (10 + 18 ÷ 29), or × (10 + 12 × 18 ÷ 365)
    Examples:
      | reading    | fee      |
      | month_days | 191.17 € |
      | 365        | 190.65 € |

  @0257/2020/E:B.I.h
  Scenario: A reading that spans a change of rate is split by days
    Given a supply point in network energy-one on rate D1 since 2019-05-01
    And a reading of 1,830 kWh for 2020
    When on 2020-03-10 the customer asks for rate D2 from 2020-05-01
    And the year 2020 is billed
    # 5 kWh a day: 121 days × 0.037753, then 245 days × 0.011569
    Then the distribution line for January 2020 to April 2020 is 22.84 €
    And the distribution line for May 2020 to December 2020 is 14.17 €
    And the result notes "split by days"

  Scenario: A reading taken on the day of the change needs no split
    Given a supply point in network energy-one on rate D1 since 2019-05-01
    And a reading of 430 kWh for January 2020 to April 2020
    And a reading of 1,400 kWh for May 2020 to December 2020
    When on 2020-03-10 the customer asks for rate D2 from 2020-05-01
    And the year 2020 is billed
    Then the distribution line for January 2020 to April 2020 is 16.23 €
    And the distribution line for May 2020 to December 2020 is 16.20 €
    And the result does not cite B.I.h

  Scenario Outline: The decision prices <day>
    Given a supply point in network energy-one on rate D2 since 2019-01-01
    And a reading of 100 kWh for <day>
    When <day> is billed
    Then the distribution line is 1.16 €

    Examples:
      | day        |
      | 2020-01-01 |
      | 2021-12-31 |

  Scenario Outline: No decision prices <day>
    Given a supply point in network energy-one on rate D2 since 2019-01-01
    And a reading of 100 kWh for <day>
    When <day> is billed
    Then the input is rejected with "<day>"

    Examples:
      | day        |
      | 2019-12-31 |
      | 2022-01-01 |
