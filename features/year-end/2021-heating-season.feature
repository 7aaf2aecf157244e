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
