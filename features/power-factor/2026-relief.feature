Feature: Relief from the charges for reactive energy in 2026
  Without relief, tg φ of 0.62 pays 33.39 % × (600 × 4.9417 + 66.807 % × 100,000 × 0.010315),
  and the reactive supply 1,850 × 0.0166.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 800 kW and a twelve-month RK of 600 kW
    And the readings for each month:
      | period                | energy      | peak   | reactive draw | reactive supply |
      | May 2026 to June 2026 | 100,000 kWh | 570 kW | 62,000 kVArh  | 1,850 kVArh     |

  @0162/2026/E:A.V.d @0162/2026/E:A.V.f
  Scenario: An emergency or a rebuild of the compensation lifts both charges for the month waived
    When the operator waives the power-factor charges for May 2026
    And the readings are billed
    Then the invoices are:
      | period    | power-factor | reactive supply |
      | May 2026  | -            | -               |
      | June 2026 | 1,220.12 €   | 30.71 €         |
    And there is no power-factor line for May 2026 under A.V.d and A.V.f

  @0162/2026/E:A.I.q
  Scenario: A fault in the compensation lifts only the charge for reactive supply
    When the operator waives the reactive supply for May 2026
    And May 2026 is billed
    Then there is no reactive supply line under A.I.q
    But the power-factor line is 1,220.12 €

  Scenario: Being vulnerable is no relief on VN
    Given the contract has vulnerable customer = yes
    When May 2026 is billed
    Then the power-factor line is 1,220.12 €
    And the reactive supply line is 30.71 €
    And the result notes "has no effect"

  @0162/2026/E:A.V.e
  Scenario Outline: The <offset> that idle compensation would have covered is deducted
    Given the readings:
      | period    | energy      | peak   | reactive draw | reactive offset |
      | July 2026 | 100,000 kWh | 570 kW | 62,000 kVArh  | <offset>        |
    When compensation of 120 kVAr is out of service from 2026-07-06 until 2026-07-24
    And July 2026 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <amount> under A.V.e

    # 12.50 % in place of 33.39 %
    Examples:
      | offset       | tg φ  | amount   |
      | 17,000 kVArh | 0.45  | 456.77 € |
      | 27,400 kVArh | 0.346 | 0 €      |

  Scenario: Nothing is deducted in a month with no outage
    When compensation of 120 kVAr is out of service from 2026-07-01 until 2026-07-24
    And June 2026 is billed
    Then the power-factor line is 1,220.12 €
    And the result does not cite A.V.e

  @0162/2026/E:A.V.i
  Scenario Outline: A point on VVN at a power factor of 0.85 has agreed on <agreed>
    Given the contract has:
      | rate                | X1       |
      | agreed power factor | <agreed> |
    When May 2026 is billed
    Then the power-factor line is <amount>
    And the result cites A.V.i

    # 33.39 % × (600 × 2.4414 + 17.901 % × 861.50)
    Examples:
      | agreed | amount   |
      | 0.85   | 0 €      |
      | 0.86   | 540.60 € |

  Scenario: Another power factor cannot be agreed on VN
    Given the contract has agreed power factor = 0.85
    Then the contract is refused as not provided for

  Scenario Outline: A point that also feeds in and draws <energy> is held against 5 % × RK × 720 h
    Given the contract has feed-in MRK = 500 kW
    And the readings:
      | period    | energy   | peak   | reactive draw | feed-in peak |
      | July 2026 | <energy> | 570 kW | 13,400 kVArh  | 480 kW       |
    When July 2026 is billed
    Then the power-factor line is <amount> under <clause>

    @0162/2026/E:A.V.h
    Examples: Below 21,600 kWh
      | energy     | amount | clause |
      | 21,599 kWh | 0 €    | A.V.h  |

    # 33.39 % × (600 × 4.9417 + 66.807 % × 21,600 × 0.010315)
    @0162/2026/E:A.V.j
    Examples: At the limit
      | energy     | amount     | clause |
      | 21,600 kWh | 1,039.72 € | A.V.j  |

  @0162/2026/E:A.V.j
  Scenario: A small draw is no relief for a point that does not feed in
    Given the readings:
      | period    | energy     | peak   | reactive draw |
      | July 2026 | 21,599 kWh | 570 kW | 13,400 kVArh  |
    When July 2026 is billed
    Then the power-factor line is 1,039.72 €
