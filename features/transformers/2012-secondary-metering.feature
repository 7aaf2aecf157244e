Feature: Metering behind a transformer in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 240 kW and a twelve-month RK of 180 kW
    And the readings:
      | period     | energy     | peak   | reactive draw |
      | April 2012 | 50,000 kWh | 180 kW | 15,600 kVArh  |

  @0139/2012/E:A.I.j @0139/2012/E:A.I.j.1 @0139/2012/E:A.I.j.2
  Scenario: Active losses raise the energy and the capacity charge by 4 %, but not the peak
    Given the contract has transformer compensated = yes
    When April 2012 is billed
    # 180 × 5.3421 × 1.04; 52,000 × 0.009406; 52,000 × 0.003256
    Then the invoice has the lines:
      | charge       | amount     | clause  |
      | capacity     | 1,000.04 € | A.I.j.1 |
      | distribution | 489.11 €   | A.I.j.1 |
      | losses       | 169.31 €   | A.I.j.1 |
    # 15,600 ÷ 52,000, with no no-load losses
    And the trace shows tg φ = 0.3

  @0139/2012/E:A.I.j.1
  Scenario Outline: The percentage is fixed, so a contract with <losses> is <answer>
    Given the contract has transformer losses = <losses>
    Then the contract is <answer> under A.I.j.1

    Examples:
      | losses | answer   |
      | 3.9 %  | refused  |
      | 4 %    | accepted |
      | 4.1 %  | refused  |

  @0139/2012/E:A.I.j.1
  Scenario: On VVN, which only an extending rulebook prices, the losses are 2 %
    Given the rulebook:
      """
      number = "9012/2013/E"
      extends = "0139/2012/E"
      from = 2013-01-01
      to = 2013-12-31
      sadzby.X2.level = "VVN"
      rules.losses_vn.applies_to = ["VVN", "VN"]
      rules.billing.applies_to = ["VVN", "VN"]
      """
    And the contract has transformer compensated = yes
    And a reading of 50,000 kWh with a peak of 180 kW for April 2013
    When April 2013 is billed
    # 180 × 5.3421 × 1.02; 51,000 × 0.009406
    Then the capacity line is 980.81 €
    And the distribution line is 479.71 €

  @0139/2012/E:A.VI.2 @0139/2012/E:A.I.j.2
  Scenario Outline: An uncompensated transformer of <rating> at <voltage> with <sheets> sheets adds <added>
    Given the contract has:
      | transformer rating  | <rating>  |
      | transformer voltage | <voltage> |
      | transformer sheets  | <sheets>  |
    When April 2012 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <surcharge>

    # tg φ = (15,600 + added) ÷ 52,000; the base is 1.04 × (180 × 5.3421 + 56.421 % × 50,000 × 0.009406)
    Examples:
      | rating    | voltage | sheets | added        | tg φ  | surcharge |
      | 249 kVA   | 22 kV   | old    | nothing      | 0.3   | 0.00 €    |
      | 250 kVA   | 6 kV    | old    | 9,314 kVArh  | 0.479 | 201.48 €  |
      | 399 kVA   | 22 kV   | old    | 10,775 kVArh | 0.507 | 244.35 €  |
      | 400 kVA   | 22 kV   | new    | 4,383 kVArh  | 0.384 | 77.84 €   |
      | 2,500 kVA | 35 kV   | old    | nothing      | 0.3   | 0.00 €    |

  @0139/2012/E:A.I.j.2
  Scenario: The operator's own transformer adds no no-load losses
    Given the contract has:
      | transformer rating     | 400 kVA |
      | operator's transformer | yes     |
    When April 2012 is billed
    Then the trace shows tg φ = 0.3

  @0139/2012/E:A.VI.1
  Scenario Outline: A capacitor compensates only if every phase reaches the table: <sheets> sheets, <currents>
    Given the contract has:
      | transformer rating      | 400 kVA    |
      | transformer voltage     | 22 kV      |
      | transformer sheets      | <sheets>   |
      | transformer compensated | yes        |
      | capacitor currents      | <currents> |
    When April 2012 is billed
    Then the trace shows tg φ = <tg φ>
    And the result cites <clause>

    # (15,600 + 16,364) ÷ 52,000 and (15,600 + 4,383) ÷ 52,000
    @0139/2012/E:A.VI.1.a
    Examples:
      | sheets | currents           | clause   | tg φ  |
      | old    | 27 A; 27 A; 31 A   | A.VI.1.a | 0.3   |
      | old    | 35 A; 26.9 A; 35 A | A.VI.1.a | 0.615 |

    @0139/2012/E:A.VI.1.b
    Examples:
      | sheets | currents        | clause   | tg φ  |
      | new    | 6 A; 6 A; 7 A   | A.VI.1.b | 0.3   |
      | new    | 9 A; 9 A; 5.9 A | A.VI.1.b | 0.384 |
