Feature: Metering behind a transformer under the clauses of 2021
  The decision prices no VN rate, so these clauses bite only in a rulebook that adds one. Its prices are
  made up. The surcharge takes the peak at the price of the RK, so in every month here its base is
  310 × 5.5 + 104 × (11 + 53.4749 − 8.3809) = 7,538.776 €.

  Background:
    Given the rulebook:
      """
      number = "9021/2023/E"
      extends = "0154/2021/E"
      from = 2023-01-01
      to = 2024-12-31

      [sadzby.X2]
      clause = "2.2"
      level = "VN"
      distribucia = "11 EUR/MWh"
      pristup_12 = "5.5 EUR/kW/month"
      pristup_3 = "6.5 EUR/kW/month"
      pristup_1 = "7.5 EUR/kW/month"

      [rules.losses_vn]
      kind = "losses"
      clause = "2.2"
      applies_to = ["VN"]
      price = "3 EUR/MWh"
      """
    And a supply point in network kron-energy on rate X2 since 2023-01-01
      | transformer rating  | 630 kVA |
      | transformer voltage | 22 kV   |
      | transformer sheets  | old     |
    And an MRK of 500 kW and a twelve-month RK of 350 kW
    And the readings for each month:
      | period                      | energy      | peak   | reactive draw |
      | February 2023 to March 2024 | 100,000 kWh | 310 kW | 31,200 kVArh  |

  @0154/2021/E:1.4.3 @0154/2021/E:1.4.3.a @0154/2021/E:3.2.2 @0154/2021/E:3.2.8 @0154/2021/E:3.3
  Scenario: Active losses raise the energy by 4 %, and no-load losses the reactive draw
    When April 2023 is billed
    # (31,200 + 997 × 24) ÷ 104,000
    Then the trace shows tg φ = 0.53
    # 350 × 5.5; 104 × 11; 104 × 3; 7,538.776 × 8.37 %
    And the invoice has the lines:
      | charge       | amount     | clause  |
      | capacity     | 1,925.00 € |         |
      | distribution | 1,144.00 € | 1.4.3.a |
      | losses       | 312.00 €   | 1.4.3.a |
      | power-factor | 631.00 €   | 3.3     |

  @0154/2021/E:1.4.3.a
  Scenario Outline: Active losses are capped at 4 %, so a contract with <losses> is <answer>
    Given the contract has transformer losses = <losses>
    Then the contract is <answer> under 1.4.3.a

    Examples:
      | losses | answer   |
      | 4 %    | accepted |
      | 4.1 %  | refused  |

  @0154/2021/E:3.3
  Scenario Outline: A transformer of <rating> with <sheets> sheets adds 24 times <cell>
    Given the contract has:
      | transformer rating | <rating> |
      | transformer sheets | <sheets> |
    When April 2023 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <surcharge>

    # tg φ = (31,200 + 24 × cell) ÷ 104,000; a rating between rows takes the lower one
    Examples:
      | rating    | sheets | cell      | tg φ  | surcharge |
      | 249 kVA   | old    | nothing   | 0.3   | 0.00 €    |
      | 250 kVA   | old    | 449 kVArh | 0.404 | 170.38 €  |
      | 999 kVA   | new    | 230 kVArh | 0.353 | 84.43 €   |
      | 1,600 kVA | new    | 365 kVArh | 0.384 | 170.38 €  |

  @0154/2021/E:3.2.3 @0154/2021/E:3.2.4
  Scenario: A capacitor report counts for twelve months, from the month after its delivery
    When on 2023-02-01 the customer hands in the capacitor report
    And the readings are billed
    # 7,538.776 × 8.37 %
    Then the power-factor line for February 2023 is 631.00 €
    And there is no power-factor line for March 2023 to February 2024
    And the power-factor line for March 2024 is 631.00 €

  @0154/2021/E:3.2.3 @0154/2021/E:3.2.4
  Scenario: With no report a capacitor does not count
    Given the contract has transformer compensated = yes
    When April 2023 is billed
    Then the trace shows tg φ = 0.53
    And the result notes "No capacitor report"

  @0154/2021/E:3.2.5
  Scenario: The operator's own transformer adds no no-load losses, and needs no report
    Given the contract has operator's transformer = yes
    When April 2023 is billed
    Then the trace shows tg φ = 0.3

  @0154/2021/E:3.2.6
  Scenario Outline: A reported capacitor must reach the table in every phase: <rating>, <currents>
    Given the contract has:
      | transformer rating | <rating>   |
      | transformer sheets | <sheets>   |
      | capacitor currents | <currents> |
    When on 2023-03-20 the customer hands in the capacitor report
    And April 2023 is billed
    Then the trace shows tg φ = <tg φ>

    # 37 A for old sheets; for new ones 10 A up to 1,000 kVA and 16 A above; (31,200 + 289 × 24) ÷ 104,000
    Examples:
      | rating    | sheets | currents           | tg φ  |
      | 630 kVA   | old    | 37 A; 37 A; 41 A   | 0.3   |
      | 630 kVA   | old    | 45 A; 45 A; 36.9 A | 0.53  |
      | 1,000 kVA | new    | 10 A; 12 A; 12 A   | 0.3   |
      | 1,250 kVA | new    | 10 A; 12 A; 12 A   | 0.367 |
      | 1,250 kVA | new    | 16 A; 16 A; 16 A   | 0.3   |
