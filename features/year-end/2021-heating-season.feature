Feature: The VT share of C4 and C5, and wrongly assigned rates in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C4 since 2021-02-01
    And a 3x50 A breaker

  @0154/2021/E:2.2
  Scenario Outline: Three months from October to April have at most 33 % in VT: <rate>, <VT> in April
    Given the contract has rate = <rate>
    And the readings for each month:
      | period                        | VT        | NT        |
      | October 2021 to November 2021 | 990 kWh   | 2,010 kWh |
      | December 2021 to March 2022   | 1,500 kWh | 1,500 kWh |
      | April 2022                    | <VT>      | 2,010 kWh |
      | May 2022 to December 2022     | 100 kWh   | 2,900 kWh |
    When the year 2022 is settled
    Then the year-end test is <outcome> under 2.2
    And the settlement comes to 0.00 €

    # 990 of 3,000 is 33 %. The months from May belong to no season, or to the next one.
    Examples:
      | rate | VT      | outcome |
      | C4   | 990 kWh | passed  |
      | C4   | 991 kWh | failed  |
      | C5   | 990 kWh | passed  |
      | C5   | 991 kWh | failed  |

  @0154/2021/E:2.2
  Scenario: A season that can still be met has not failed
    Given the readings for each month:
      | period                       | VT        | NT        |
      | October 2021 to January 2022 | 1,500 kWh | 1,500 kWh |
    When the year 2022 is settled
    Then the result notes "That settles nothing yet"
    And the settlement is provisional

  @0154/2021/E:2.1.6
  Scenario: A wrongly assigned rate is billed again in the right one
    Given the readings:
      | period | VT        | NT        |
      | 2022   | 9,000 kWh | 8,000 kWh |
    When the year 2022 is settled at rate C2
    # 12 × 150 × 0.1620; 12 × 150 × 0.1186; 9 × 62.46 + 8 × 4.95; 17 × 52.68;
    # 1,800 × (0.1186 − 0.1620) + 17 × 52.68 − 9 × 62.46 − 8 × 4.95
    Then the recalculation includes:
      | charge       | billed   | recalculated |
      | capacity     | 291.60 € | 213.48 €     |
      | distribution | 601.74 € | 895.56 €     |
    And the settlement comes to 215.70 €
    And the result cites 2.1.6

  @0154/2021/E:2.2
  Scenario Outline: A month with no draw does not count among the three: <NT> in April
    Given the readings for each month:
      | period                        | VT      | NT        |
      | October 2021 to November 2021 | 400 kWh | 1,900 kWh |
      | December 2021 to March 2022   | 0 kWh   | 0 kWh     |
      | April 2022                    | 0 kWh   | <NT>      |
    When the year 2022 is settled
    Then the year-end test is <outcome> under 2.2

    Examples:
      | NT    | outcome |
      | 0 kWh | failed  |
      | 1 kWh | passed  |

  @0154/2021/E:2.1.6
  Scenario Outline: After a lawful change of rate, billing again <which>
    Given the readings:
      | period                     | VT        | NT        |
      | January 2022 to April 2022 | 1,500 kWh | 4,500 kWh |
      | May 2022 to December 2022  | 7,000 kWh | 4,000 kWh |
    When on 2022-03-14 the customer asks for rate C5 from 2022-05-01
    And the year 2022 is settled at rate <how>
    Then the settlement comes to <amount>
    And the result cites 2.1.6

    # 8 × 150 × (0.1186 − 0.2443) + 11 × 52.68 − 7 × 54.92 − 4 × 4.95;
    # 4 × 150 × (0.1186 − 0.1620) + 6 × 52.68 − 1.5 × 62.46 − 4.5 × 4.95; each term rounded
    Examples:
      | which                     | how                               | amount   |
      | covers only the last rate | C2                                | 24.40 €  |
      | can be given other days   | C2 for January 2022 to April 2022 | 174.07 € |

  @0154/2021/E:2.1.6 @0154/2021/E:3.2.8
  Scenario: The surcharge is billed again with the distribution that it rests on
    Given metering of type A
    And the readings:
      | period     | VT        | NT        | peak  | reactive draw |
      | March 2022 | 2,000 kWh | 3,000 kWh | 28 kW | 3,000 kVArh   |
    When the year 2022 is settled at rate C2 for March 2022
    # 11.02 % × (28 × 1.8283 + 5 × (53.4749 − 8.3809) + the distribution: 2 × 62.46 + 3 × 4.95, or 5 × 52.68)
    Then the recalculation includes:
      | charge       | billed  | recalculated |
      | power-factor | 45.89 € | 59.51 €      |
    And the result cites 2.1.6
