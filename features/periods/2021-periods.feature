Feature: Billing periods and parts of a month in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C3 since 2021-02-17
    And a 3x80 A breaker

  @0154/2021/E:1.4.5
  Scenario Outline: November to February with metering <metering> makes <count> invoices
    Given metering of type <metering>
    And the readings for each month:
      | period                         | energy    | peak  |
      | November 2021 to February 2022 | 4,000 kWh | 30 kW |
    When the readings are billed
    Then there are <count> invoices

    Examples:
      | metering | count |
      | A        | 4     |
      | B        | 4     |
      | C        | 2     |

  @0154/2021/E:2.1.9
  Scenario: Each day of an incomplete month pays 1/365 of twelve monthly fees
    Given a reading of 1,500 kWh for 2021-02-17 to 2021-02-28
    When the readings are billed
    # 240 × 0.3853 × 12 × 12 ÷ 365
    Then the capacity line is 36.48 € under 2.1.9
    And the result does not rely on the interpretation alikvotne

  Scenario Outline: An incomplete year, read as <reading>
    Given the contract has last day = 2021-07-09
    And the interpretation alikvotne is <reading>
    And a reading of 19,000 kWh for 2021-02-17 to 2021-07-09
    When the year 2021 is billed
    Then the capacity line is <capacity> under <clause>
    And the result relies on the interpretation alikvotne

    # 240 × 0.3853 × (4 + 12 × (12 + 9) ÷ 365); 240 × 0.3853 × 12 × 143 ÷ 365
    @0154/2021/E:2.1.9
    Examples:
      | reading          | clause | capacity |
      | months_then_days | 2.1.9  | 433.73 € |

    @0154/2021/E:1.1.6
    Examples:
      | reading  | clause | capacity |
      | all_days | 1.1.6  | 434.75 € |

  @0154/2021/E:1.1.9
  Scenario: A reading across a change of rate is split by days
    Given a reading of 36,500 kWh for 2022
    When on 2022-03-01 the customer asks for rate C2 from 2022-04-11
    And the year 2022 is billed
    # 100 days and 265 days, at 100 kWh a day: 10 × 37.36; 26.5 × 52.68
    Then the distribution line for 2022-01-01 to 2022-04-10 is 373.60 €
    And the distribution line for 2022-04-11 to 2022-12-31 is 1,396.02 €
    # 240 × 0.3853 × (3 + 12 × 10 ÷ 365); 240 × 0.1186 × (8 + 12 × 20 ÷ 365)
    And the capacity line for 2022-01-01 to 2022-04-10 is 307.82 €
    And the capacity line for 2022-04-11 to 2022-12-31 is 246.43 €
    And the result notes "split by days"

  Scenario: Prices are not carried past the end of the regulatory period
    Given a reading of 4,000 kWh for January 2023
    When January 2023 is billed
    Then the input is rejected with "2023-01-01"
