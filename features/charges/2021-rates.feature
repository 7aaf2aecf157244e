Feature: Rates of 2021 and 2022

  @0154/2021/E:2.2 @0154/2021/E:1.4.2 @0154/2021/E:2.1.7 @0154/2021/E:2.1.7.b
  Scenario Outline: <rate> pays for each amp three times, and one price for all its energy
    Given a supply point in network kron-energy on rate <rate> since 2021-02-01
    And a 3x32 A breaker
    And a reading of 13,480 kWh for 2022
    When the year 2022 is billed
    # 13.48 × 6.8111
    Then the invoice has the lines:
      | charge       | amount         | clause  |
      | capacity     | <capacity>     | 2.1.7.b |
      | distribution | <distribution> | 2.2     |
      | losses       | 91.81 €        | 1.4.2   |

    # 12 × 96 × 0.0678; 13.48 × 58.72; 12 × 96 × 0.1186; 13.48 × 52.68; 12 × 96 × 0.3853; 13.48 × 37.36
    Examples:
      | rate | capacity | distribution |
      | C1   | 78.11 €  | 791.55 €     |
      | C2   | 136.63 € | 710.13 €     |
      | C3   | 443.87 € | 503.61 €     |

  @0154/2021/E:2.2
  Scenario Outline: <rate> prices VT and NT apart
    Given a supply point in network kron-energy on rate <rate> since 2021-02-01
    And a 3x32 A breaker
    And the readings:
      | period | VT        | NT         |
      | 2022   | 5,150 kWh | 17,300 kWh |
    When the year 2022 is billed
    # 17.3 × 4.95; 22.45 × 6.8111
    Then the invoice has the lines:
      | charge          | amount     |
      | capacity        | <capacity> |
      | distribution VT | <VT>       |
      | distribution NT | 85.64 €    |
      | losses          | 152.91 €   |

    # 12 × 96 × 0.1620; 5.15 × 62.46; 12 × 96 × 0.2443; 5.15 × 54.92
    Examples:
      | rate | capacity | VT       |
      | C4   | 186.62 € | 321.67 € |
      | C5   | 281.43 € | 282.84 € |

  Scenario: A two-band rate is not billed from one total
    Given a supply point in network kron-energy on rate C4 since 2021-02-01
    And a 3x32 A breaker
    And a reading of 22,450 kWh for 2022
    When the year 2022 is billed
    Then the input is rejected with "kwh_vt"

  @0154/2021/E:2.2
  Scenario Outline: On <rate> an RK in kW pays the price per kW, and nothing per amp
    Given a supply point in network kron-energy on rate <rate> since 2021-02-01
    And a 3x125 A breaker
    And metering of type A
    And an RK of 57 kW
    And the readings:
      | period     | VT        | NT        | peak  |
      | March 2021 | 3,000 kWh | 7,000 kWh | 49 kW |
    When March 2021 is billed
    Then the capacity line is <capacity>

    # 57 × 0.3103; 57 × 0.5428; 57 × 1.7634; 57 × 0.7414; 57 × 1.1181
    Examples:
      | rate | capacity |
      | C1   | 17.69 €  |
      | C2   | 30.94 €  |
      | C3   | 100.51 € |
      | C4   | 42.26 €  |
      | C5   | 63.73 €  |
