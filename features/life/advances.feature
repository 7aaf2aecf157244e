Feature: Advances
  A household pays the invoice for its expected consumption in even monthly parts.

  Scenario Outline: They follow the rate and the consumption expected
    Given a supply point in network <network> on rate <rate> since <since>
    When the advances for <year> are scheduled on <energy>
    Then there are <count> advances
    And the advance for December <year> is <advance>
    And the result cites <clause>

    # 11 × 4.2466, and 335 of 366 days' energy × (0.012668 + 0.011830), make 128.78.
    @0139/2012/E:B.I.7
    Examples: 2012
      | network   | rate | since      | year | energy    | count | advance | clause |
      | istrochem | D2   | 2012-02-01 | 2012 | 3,660 kWh | 11    | 11.71 € | B.I.7  |

    # 50.96 + 28.92 + 20.36
    @0257/2020/E:B.I.j
    Examples: 2020
      | network    | rate | since      | year | energy    | count | advance | clause |
      | energy-one | D2   | 2020-01-01 | 2020 | 2,500 kWh | 12    | 8.35 €  | B.I.j  |

    # 54.97 + 34.95 + 18.67, and 15.85 + 39.85 + 7.47
    @0162/2026/E:B.I.i
    Examples: 2026
      | network   | rate | since      | year | energy    | count | advance | clause |
      | hydro-gen | D2   | 2026-01-01 | 2026 | 2,500 kWh | 12    | 9.05 €  | B.I.i  |
      | hydro-gen | D1   | 2026-01-01 | 2026 | 1,000 kWh | 12    | 5.26 €  | B.I.i  |

  @0162/2026/E:B.I.i
  Scenario: Or last year's consumption, and they include VAT
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 2,500 kWh for 2026
    And VAT is 23 %
    When the advances for 2027 are scheduled
    # (108.59 + 24.98) / 12
    Then the advance for January to December 2027 is 11.13 €

  Scenario: With neither there is no schedule
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    When the advances for 2026 are scheduled
    Then the input is rejected with "give the consumption expected"

  Scenario Outline: A business has none
    Given a supply point in network <network> on rate X2 since <since>
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When the advances for <year> are scheduled on 100,000 kWh
    Then the input is rejected with "provides for no advances"

    Examples:
      | network   | since      | year |
      | istrochem | 2012-02-01 | 2012 |
      | hydro-gen | 2026-01-01 | 2026 |

  Scenario Outline: The invoice settles them
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 2,500 kWh for 2026
    And advances of <paid> were paid
    When 2026 is billed
    Then the amount due is <due>

    Examples:
      | paid     | due     |
      | 108.58 € | 0.01 €  |
      | 108.59 € | 0 €     |
      | 108.60 € | -0.01 € |
