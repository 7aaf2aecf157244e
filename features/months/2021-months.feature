Feature: The calendar month as the unit of billing in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C3 since 2021-02-01
    And a 3x125 A breaker
    And metering of type A
    And an RK of 54 kW

  Scenario Outline: An event that changes no price leaves the month whole, read as <reading>
    Given the interpretation alikvotne is <reading>
    And a reading of 11,400 kWh with a peak of 51 kW for August 2022
    When from 2022-08-19 the point has:
      | charger | yes |
    And August 2022 is billed
    # 54 × 1.7634, and not 31 days at 12 ÷ 365 of it
    Then the capacity line is 95.22 €

    Examples:
      | reading          |
      | months_then_days |
      | all_days         |

  @0154/2021/E:2.1.9 @0154/2021/E:1.2.14
  Scenario: A change of rate cuts the capacity charge, but the month has one excess
    Given the readings:
      | period                   | energy    | peak  |
      | 2022-08-01 to 2022-08-18 | 6,900 kWh | 59 kW |
      | 2022-08-19 to 2022-08-31 | 4,500 kWh | 57 kW |
    When on 2022-07-04 the customer asks for rate C2 from 2022-08-19
    And August 2022 is billed
    # 54 × 1.7634 × 12 × 18 ÷ 365; 54 × 0.5428 × 12 × 13 ÷ 365; 5 × 5 × 1.8283
    Then the capacity line for 2022-08-01 to 2022-08-18 is 56.35 € under 2.1.9
    And the capacity line for 2022-08-19 to 2022-08-31 is 12.53 €
    And the RK excess line is 45.71 € under 1.2.14

  @0154/2021/E:1.2.14
  Scenario Outline: The excess of two parts adds up to the month's, with a later peak of <peak>
    Given the readings:
      | period                   | energy    | peak   |
      | 2022-08-01 to 2022-08-18 | 6,900 kWh | 59 kW  |
      | 2022-08-19 to 2022-08-31 | 4,500 kWh | <peak> |
    When 2022-08-01 to 2022-08-18 is billed
    Then the RK excess line is 45.71 € under 1.2.14
    When 2022-08-19 to 2022-08-31 is billed
    Then the RK excess line is <rest>

    # 5 and 6 kW × 5 × 1.8283
    Examples:
      | peak  | rest   |
      | 59 kW | 0 €    |
      | 60 kW | 9.14 € |

  @0154/2021/E:3.2.8
  Scenario: The month's peak enters the surcharge once, however many parts are billed
    Given the readings:
      | period                   | energy    | peak  | reactive draw |
      | 2022-08-01 to 2022-08-18 | 6,900 kWh | 48 kW | 4,140 kVArh   |
      | 2022-08-19 to 2022-08-31 | 4,500 kWh | 52 kW | 2,700 kVArh   |
    When 2022-08-01 to 2022-08-18 is billed
    # tg φ 0.6: 11.02 % × (48 × 1.8283 + 6.9 × (37.36 + 53.4749 − 8.3809))
    Then the power-factor line is 72.37 € under 3.2.8
    When 2022-08-19 to 2022-08-31 is billed
    Then the power-factor line is 41.69 €
    When August 2022 is billed
    # The same with 52 kW and 11.4 MWh
    Then the power-factor line is 114.06 €

  @0154/2021/E:1.2.17
  Scenario: A feed-in peak read across the start of its contract is in doubt
    Given the readings:
      | period      | energy     | peak  | feed-in peak |
      | August 2022 | 11,400 kWh | 51 kW | 17 kW        |
    When from 2022-08-19 the point has:
      | feed-in MRK | 20 kW |
    And August 2022 is billed
    # Before the 19th the MRK is 0: 17 × 15 × 1.8283
    Then the feed-in excess line is 466.22 € under 1.2.17
    And the result warns of "does not say when its peak fell"
