Feature: Reactive energy on NN in 2026
  tg φ is 0.7, so the surcharge is 45.02 % × (3 × 80 × 0.2202 + 128.784 % × 9,000 × 0.025939).

  Background:
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x80 A breaker
    And the readings:
      | period   | energy    | peak  | reactive draw | reactive supply |
      | May 2026 | 9,000 kWh | 44 kW | 6,300 kVArh   | 415 kVArh       |

  @0162/2026/E:A.V.a @0162/2026/E:A.I.q
  Scenario Outline: With metering of type <metering> the surcharge is <surcharge>, and reactive supply is billed
    Given metering of type <metering>
    When May 2026 is billed
    Then the power-factor line is <surcharge> under A.V.a
    # 415 × 0.0166
    And the reactive supply line is 6.89 €

    Examples:
      | metering | surcharge |
      | A        | 159.14 €  |
      | B        | 159.14 €  |
      | C        | 0 €       |

  @0162/2026/E:A.V.g @0162/2026/E:A.I.q
  Scenario: A vulnerable customer pays neither charge
    Given metering of type A
    And the contract has vulnerable customer = yes
    When May 2026 is billed
    Then there is no power-factor line under A.V.g
    And there is no reactive supply line under A.I.q
