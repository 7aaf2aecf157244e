Feature: The breaker that is billed in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C3 since 2021-02-01
    And a reading of 2,100 kWh for March 2021

  @0154/2021/E:2.1.7.a
  Scenario: A single-phase breaker pays for each amp once
    Given a 1x40 A breaker
    When March 2021 is billed
    # 40 × 0.3853
    Then the capacity line is 15.41 € under 2.1.7.a

  @0154/2021/E:1.2.1
  Scenario Outline: An MRK of <MRK> is rounded up to whole amps: single phase = <single phase>
    Given an MRK of <MRK>
    And the contract has single phase = <single phase>
    When March 2021 is billed
    Then the capacity line is <capacity> under 1.2.1 and <formula>

    # 29 ÷ (√3 × 0.4 × 0.95) = 44.06, so 3 × 45 A; 7 ÷ (0.23 × 0.95) = 32.04, so 33 A; × 0.3853
    Examples:
      | MRK   | single phase | formula | capacity |
      | 29 kW | no           | 2.1.10  | 52.02 €  |
      | 7 kW  | yes          | 2.1.11  | 12.71 €  |

  @0154/2021/E:1.2.4
  Scenario Outline: An MRK is agreed in whole kW from 1 kW, so <MRK> is <answer>
    Given an MRK of <MRK>
    Then the contract is <answer> under 1.2.4

    Examples:
      | MRK     | answer   |
      | 0.9 kW  | refused  |
      | 1 kW    | accepted |
      | 28.5 kW | refused  |

  @0154/2021/E:2.1.17
  Scenario Outline: An unknown breaker behind a <fuse> fuse is billed as that fuse, but at least as 3x63 A
    Given the contract has:
      | breaker          | unknown |
      | fallback breaker | <fuse>  |
    When March 2021 is billed
    Then the capacity line is <capacity> under 2.1.17

    # 3 × 63 × 0.3853; 3 × 80 × 0.3853
    Examples:
      | fuse   | capacity |
      | 1x80 A | 72.82 €  |
      | 3x50 A | 72.82 €  |
      | 3x80 A | 92.47 €  |

  @0154/2021/E:2.1.18
  Scenario: A breaker installed in place of an unknown one is billed from the month after it is agreed
    Given the contract has:
      | breaker          | unknown |
      | fallback breaker | 3x80 A  |
    And a reading of 2,100 kWh for April 2021
    When on 2021-03-01 the customer asks for a 3x25 A breaker from 2021-03-01
    Then the request is refused only under 2.1.18
    And the earliest possible day is 2021-04-01
    When on 2021-03-31 the customer asks for a 3x25 A breaker from 2021-04-01
    And the readings are billed
    # 3 × 80 × 0.3853; 3 × 25 × 0.3853
    Then the capacity line for March 2021 is 92.47 €
    And the capacity line for April 2021 is 28.90 €

  @0154/2021/E:2.1.16
  Scenario: An adjustable breaker that cannot be sealed is billed at its top setting
    Given a 3x100 A breaker
    And the contract has unsealed breaker = 3x90 A
    When March 2021 is billed
    # 3 × 90 × 0.3853
    Then the capacity line is 104.03 € under 2.1.16

  @0154/2021/E:2.1.16
  Scenario Outline: That setting must not be above the agreed MRK, so <top setting> is <answer>
    Given a 3x100 A breaker
    And the contract has unsealed breaker = <top setting>
    Then the contract is <answer> under 2.1.16

    Examples:
      | top setting | answer   |
      | 3x100 A     | accepted |
      | 3x101 A     | refused  |
