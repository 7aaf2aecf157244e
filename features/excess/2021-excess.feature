Feature: Excess in 2021 and 2022
  A breaker of 3x125 A is √3 × 0.4 × 125 × 0.95 = 82.27 kW, which is rounded to an MRK of 82 kW.

  Background:
    Given a supply point in network kron-energy on rate C3 since 2021-02-01
    And a 3x125 A breaker
    And metering of type A

  @0154/2021/E:1.2.13 @0154/2021/E:1.2.14 @0154/2021/E:2.1.10
  Scenario Outline: A peak of <peak> against an RK of 57 kW
    Given an RK of 57 kW
    And a reading of 16,000 kWh with a peak of <peak> for May 2021
    When May 2021 is billed
    Then the RK excess line is <RK excess> under 1.2.14
    And the MRK excess line is <MRK excess> under 1.2.14

    # The excess kW, not rounded, × 5 × 1.8283 and × 15 × 1.8283
    Examples:
      | peak    | RK excess | MRK excess |
      | 57 kW   | 0.00 €    | 0.00 €     |
      | 57.3 kW | 2.74 €    | 0.00 €     |
      | 82 kW   | 228.54 €  | 0.00 €     |
      | 82.2 kW | 230.37 €  | 5.48 €     |

  @0154/2021/E:1.2.14
  Scenario Outline: A peak above the MRK, read as <reading>
    Given an RK of 57 kW
    And the interpretation prekrocenie is <reading>
    And a reading of 16,000 kWh with a peak of 91.5 kW for May 2021
    When May 2021 is billed
    Then the RK excess line is <RK excess>
    # 9.5 × 15 × 1.8283
    And the MRK excess line is 260.53 €
    And the result relies on the interpretation prekrocenie

    # 34.5 × 5 × 1.8283; 25 × 5 × 1.8283
    Examples:
      | reading | RK excess |
      | stacked | 315.38 €  |
      | banded  | 228.54 €  |

  @0154/2021/E:1.2.16
  Scenario: An RK agreed at the rounded MRK pays only the MRK excess
    Given an RK of 82 kW
    And a reading of 16,000 kWh with a peak of 91.5 kW for May 2021
    When May 2021 is billed
    Then there is no RK excess line under 1.2.16
    # 9.5 × 15 × 1.8283
    And the MRK excess line is 260.53 €

  @0154/2021/E:1.2.16
  Scenario: So does a point with no agreed RK, and in full for an incomplete month
    Given the contract has last day = 2021-05-04
    And a reading of 2,000 kWh with a peak of 91.5 kW for 2021-05-01 to 2021-05-04
    When the readings are billed
    Then there is no RK excess line under 1.2.16
    And the MRK excess line is 260.53 €

  @0154/2021/E:2.1.11
  Scenario: A single-phase breaker has its own formula, whatever the interpretation of cos φ
    Given a 1x40 A breaker
    And the interpretation cos_phi is 1
    And a reading of 1,600 kWh with a peak of 10.5 kW for May 2021
    When May 2021 is billed
    # 0.23 × 40 × 0.95 = 8.74, so 9 kW; 1.5 × 15 × 1.8283
    Then the MRK excess line is 41.14 € under 2.1.11
    And the result does not rely on the interpretation cos_phi

  @0154/2021/E:1.2.5
  Scenario Outline: Excess is evaluated only with power metering: <metering>
    Given metering of type <metering>
    And a reading of 16,000 kWh with a peak of 91.5 kW for May 2021
    When May 2021 is billed
    Then the MRK excess line is <MRK excess> under 1.2.5

    Examples:
      | metering | MRK excess |
      | B        | 260.53 €   |
      | C        | 0.00 €     |

  Scenario: The decision has no waiver for an emergency
    When the operator waives the excess for May 2021
    Then the request is refused as not provided for
