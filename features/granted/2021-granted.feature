Feature: What the operator grants against a clause of 2021

  Background:
    Given a supply point in network kron-energy on rate C2 since 2021-02-01
    And a 3x80 A breaker
    And a reading of 14,600 kWh for 2022

  @0154/2021/E:1.2.6
  Scenario: A breaker changed in mid-month is billed from its day
    When on 2022-04-04 the customer asks for a 3x100 A breaker from 2022-04-19
    Then the request is refused only under 1.2.6
    When the operator grants it anyway
    And the year 2022 is billed
    # 240 × 0.1186 × (3 + 12 × 18 ÷ 365); 300 × 0.1186 × (8 + 12 × 12 ÷ 365)
    Then the capacity line for 2022-01-01 to 2022-04-18 is 102.24 €
    And the capacity line for 2022-04-19 to 2022-12-31 is 298.68 €
    And the result warns of "granted" under 1.2.6

  @0154/2021/E:1.2.4
  Scenario: A plant's odd MRK still warns after other equipment has come
    When from 2021-06-01 the point has:
      | feed-in MRK | 8.5 kW |
    Then the request is refused only under 1.2.4
    When the operator grants it anyway
    And from 2021-10-01 the point has:
      | storage | yes |
    And the year 2022 is billed
    Then the result warns of "granted" under 1.2.4

  Scenario: A waiver cannot be granted, as the decision has none
    When the operator waives the excess for March 2022
    Then the request is refused as not provided for
    When the operator grants it anyway
    Then the request is refused as not provided for
