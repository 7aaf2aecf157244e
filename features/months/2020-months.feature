Feature: Changes inside a household's year in 2020 and 2021

  Background:
    Given a supply point in network energy-one on rate D4 since 2020-01-01
    And a 3x20 A breaker
    And the interpretation pomerna_cast is 365
    And a reading of 7,320 kWh for 2020

  Scenario: An event that changes no price leaves every month whole
    When from 2020-02-12 the point has:
      | charger | yes |
    And the year 2020 is billed
    # 12 × 60 × 0.15; 7,320 × 0.002832 and × 0.008145
    Then the invoice has the lines:
      | charge       | amount   |
      | capacity     | 108.00 € |
      | distribution | 20.73 €  |
      | losses       | 59.62 €  |
    And the result does not rely on the interpretation pomerna_cast

  Scenario: Nor does a change to a rate with the same prices cut anything
    When on 2020-03-10 the customer asks for rate D5 from 2020-04-01 because of changed circumstances
    And the year 2020 is billed
    Then the net total is 188.35 €
    And the result does not cite B.I.h

  @0257/2020/E:B.I.k
  Scenario: A new breaker cuts the fee, but not the energy
    When on 2020-02-03 the customer asks for a 3x32 A breaker from 2020-02-12
    And the year 2020 is billed
    # 60 × 0.15 × (1 + 12 × 11 ÷ 365); 96 × 0.15 × (10 + 12 × 18 ÷ 365)
    Then the capacity line for 2020-01-01 to 2020-02-11 is 12.25 € under B.I.k
    And the capacity line for 2020-02-12 to 2020-12-31 is 152.52 €
    And the distribution line is 20.73 €
    And the result does not cite B.I.h
