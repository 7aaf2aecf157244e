Feature: A feed-in MRK is agreed in whole kW in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C2 since 2021-02-01
    And a 3x40 A breaker

  @0154/2021/E:1.2.4
  Scenario Outline: A contract with <MRK> is <answer>
    Given the contract has feed-in MRK = <MRK>
    Then the contract is <answer> under 1.2.4

    Examples:
      | MRK    | answer   |
      | 0.9 kW | refused  |
      | 1 kW   | accepted |
      | 8.5 kW | refused  |

  @0154/2021/E:1.2.4
  Scenario: So is the MRK of a new plant, and a change of it
    When from 2021-06-01 the point has:
      | feed-in MRK | 8.5 kW |
    Then the request is refused only under 1.2.4
    When from 2021-06-01 the point has:
      | feed-in MRK | 8 kW |
    And on 2021-08-09 the customer asks for a feed-in MRK of 9.5 kW from 2021-09-01
    Then the request is refused only under 1.2.4
