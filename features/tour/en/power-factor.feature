Feature: Power factor

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW
    And a twelve-month RK of 400 kW
    And the readings:
      | period     | energy      | peak   | reactive draw | reactive supply |
      | April 2026 | 120,000 kWh | 380 kW | 66,000 kVArh  | 1,000 kVArh     |

  @0162/2026/E:A.V.j
  Scenario: A poor power factor is surcharged
    When April 2026 is billed
    Then the trace shows tg φ = 0.55
    # 22.58 % × (1,976.68 + 66.807 % × 1,237.80); 1,000 × 0.0166
    And the power-factor line is 633.06 €
    And the reactive supply line is 16.60 €
    And the result cites A.V.b and A.V.j
    But the result does not cite A.V.d

  @0162/2026/E:A.V.d
  Scenario: The operator may waive both charges
    When the operator waives the power-factor charges for April 2026
    And April 2026 is billed
    Then there is no power-factor line under A.V.d
    And there is no reactive supply line

  @0162/2026/E:A.V.e
  Scenario: Compensation that is out of service is allowed for
    Given the readings:
      | period    | energy      | peak   | reactive draw | reactive offset |
      | June 2026 | 120,000 kWh | 380 kW | 66,000 kVArh  | 36,000 kVArh    |
    When compensation of 50 kVAr is out of service from 2026-06-01 until 2026-06-30
    And June 2026 is billed
    # (66,000 − 36,000) ÷ 120,000
    Then the trace shows tg φ = 0.25
    And there is no power-factor line
