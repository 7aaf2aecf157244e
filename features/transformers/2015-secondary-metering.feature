Feature: Metering behind a transformer in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 400 kW and a twelve-month RK of 280 kW
    And the readings:
      | period     | energy     | peak   | reactive draw |
      | April 2015 | 75,000 kWh | 280 kW | 23,400 kVArh  |

  @0144/2015/E:I.m @0144/2015/E:I.m.1 @0144/2015/E:I.m.2
  Scenario: Active losses raise the energy by 4 %, but neither the capacity charge nor the peak
    Given the contract has transformer compensated = yes
    When April 2015 is billed
    # 280 × 4.6005; 78,000 × 0.009558; 78,000 × 0.002279
    Then the invoice has the lines:
      | charge       | amount     | clause |
      | capacity     | 1,288.14 € |        |
      | distribution | 745.52 €   | I.m.1  |
      | losses       | 177.76 €   | I.m.1  |
    # 23,400 ÷ 78,000, with no no-load losses
    And the trace shows tg φ = 0.3

  @0144/2015/E:I.m.1
  Scenario: A lower percentage may be agreed
    Given the contract has:
      | transformer losses      | 2.5 % |
      | transformer compensated | yes   |
    When April 2015 is billed
    # 75,000 × 1.025 × 0.009558
    Then the distribution line is 734.77 €

  @0144/2015/E:I.m.1
  Scenario Outline: The cap is 4 %, so a contract with <losses> is <answer>
    Given the contract has transformer losses = <losses>
    Then the contract is <answer> under I.m.1

    Examples:
      | losses | answer   |
      | 4 %    | accepted |
      | 4.1 %  | refused  |

  @0144/2015/E:VI.b @0144/2015/E:I.m.2
  Scenario Outline: An uncompensated transformer of <rating> at <voltage> with <sheets> sheets adds <added>
    Given the contract has:
      | transformer rating  | <rating>  |
      | transformer voltage | <voltage> |
      | transformer sheets  | <sheets>  |
    When April 2015 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <surcharge>

    # tg φ = (23,400 + added) ÷ 78,000; the base is 280 × 4.6005 + 51.403 % × 78,000 × 0.009558
    Examples:
      | rating    | voltage | sheets | added        | tg φ  | surcharge  |
      | 160 kVA   | 22 kV   | old    | nothing      | 0.3   | 0.00 €     |
      | 630 kVA   | 10 kV   | old    | 23,931 kVArh | 0.607 | 558.07 €   |
      | 999 kVA   | 35 kV   | new    | 5,984 kVArh  | 0.377 | 50.31 €    |
      | 1,000 kVA | 35 kV   | new    | 7,671 kVArh  | 0.398 | 101.95 €   |
      | 1,600 kVA | 6 kV    | old    | 51,428 kVArh | 0.959 | 1,516.09 € |

  @0144/2015/E:I.m.2
  Scenario: The operator's own transformer adds no no-load losses
    Given the contract has:
      | transformer rating     | 630 kVA |
      | operator's transformer | yes     |
    When April 2015 is billed
    Then the trace shows tg φ = 0.3

  @0144/2015/E:VI.a
  Scenario Outline: A capacitor compensates only if every phase reaches the table: <sheets> sheets, <currents>
    Given the contract has:
      | transformer rating  | 630 kVA    |
      | transformer voltage | 22 kV      |
      | transformer sheets  | <sheets>   |
      | capacitor currents  | <currents> |
    When April 2015 is billed
    Then the trace shows tg φ = <tg φ>
    And the result cites <clause>

    # (23,400 + 23,931) ÷ 78,000 and (23,400 + 5,523) ÷ 78,000
    @0144/2015/E:VI.a.1
    Examples:
      | sheets | currents           | clause | tg φ  |
      | old    | 37 A; 40 A; 37 A   | VI.a.1 | 0.3   |
      | old    | 36.9 A; 50 A; 50 A | VI.a.1 | 0.607 |

    @0144/2015/E:VI.a.2
    Examples:
      | sheets | currents          | clause | tg φ  |
      | new    | 10 A; 10 A; 12 A  | VI.a.2 | 0.3   |
      | new    | 14 A; 9.9 A; 14 A | VI.a.2 | 0.371 |
