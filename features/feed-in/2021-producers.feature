Feature: Producers in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C2 since 2021-02-01
    And a 3x100 A breaker
    And metering of type A
    And an RK of 30 kW

  @0154/2021/E:1.2.15
  Scenario: Feed-in pays for no capacity, but for a peak above its MRK
    Given the contract has feed-in MRK = 45 kW
    And the readings:
      | period    | energy    | peak  | feed-in peak |
      | May 2021  | 2,400 kWh | 22 kW | 45 kW        |
      | June 2021 | 2,400 kWh | 22 kW | 48.4 kW      |
    When the readings are billed
    # 30 × 0.5428; 3.4 × 15 × 1.8283
    Then the invoices are:
      | period    | capacity | feed-in excess |
      | May 2021  | 16.28 €  | -              |
      | June 2021 | 16.28 €  | 93.24 €        |

  @0154/2021/E:1.2.17
  Scenario: With no contract for it, every kW fed in is an excess
    Given the readings:
      | period    | energy    | peak  | feed-in peak |
      | May 2021  | 2,400 kWh | 22 kW | 0 kW         |
      | June 2021 | 2,400 kWh | 22 kW | 6.2 kW       |
    When the readings are billed
    Then there is no feed-in excess line for May 2021
    # 6.2 × 15 × 1.8283
    And the feed-in excess line for June 2021 is 170.03 € under 1.2.17

  @0154/2021/E:3.2.11
  Scenario: A producer that draws less than 5 % of its RK for 720 hours pays no surcharge
    Given the contract has feed-in MRK = 45 kW
    # 5 % × 30 × 720 = 1,080 kWh
    And the readings:
      | period    | energy    | peak  | feed-in peak | reactive draw | reactive supply |
      | May 2021  | 1,079 kWh | 22 kW | 40 kW        | 1,080 kVArh   | 600 kVArh       |
      | June 2021 | 1,080 kWh | 22 kW | 40 kW        | 1,080 kVArh   | 600 kVArh       |
    When the readings are billed
    Then there is no power-factor line for May 2021 under 3.2.11
    # 0.6 × 39.5007; (22 × 1.8283 + 1.08 × (52.68 + 53.4749 − 8.3809)) × 35.58 %
    But the reactive supply line for May 2021 is 23.70 €
    And the power-factor line for June 2021 is 51.88 €

  @0154/2021/E:1.2.6
  Scenario: The feed-in MRK changes only on the first of a month
    Given the contract has feed-in MRK = 45 kW
    When on 2021-04-12 the customer asks for a feed-in MRK of 30 kW from 2021-05-10
    Then the request is refused only under 1.2.6
    And the earliest possible day is 2021-06-01

  @0154/2021/E:1.2.8
  Scenario Outline: After lowering a feed-in MRK of 45 kW, the fee for <MRK> asked on <asked> is <fee>
    # The two years outlast the decision
    Given the rulebook:
      """
      number = "9021/2023/E"
      extends = "0154/2021/E"
      from = 2023-01-01
      to = 2023-12-31
      """
    And the contract has feed-in MRK = 45 kW
    When on 2021-05-01 the customer asks for a feed-in MRK of 30 kW from 2021-05-01
    And on <asked> the customer asks for a feed-in MRK of <MRK> from 2023-06-01
    Then the connection fee is <fee>

    Examples:
      | MRK   | asked      | fee        |
      | 45 kW | 2023-05-01 | waived     |
      | 45 kW | 2023-05-02 | not waived |
      | 46 kW | 2023-05-01 | not waived |
