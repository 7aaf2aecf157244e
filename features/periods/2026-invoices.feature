Feature: Billing periods and incomplete months in 2026

  @0162/2026/E:A.I.i.2
  Scenario: VN has an invoice for each month
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And the readings for each month:
      | period | energy      | peak   |
      | 2026   | 150,000 kWh | 600 kW |
    When the year 2026 is billed
    Then there are 12 invoices

  @0162/2026/E:A.I.i.2
  Scenario Outline: A business on NN with metering of type <metering> has <invoices> invoices in two years
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x63 A breaker
    And metering of type <metering>
    And the readings for each month:
      | period                        | energy    | peak  |
      | January 2026 to December 2027 | 2,600 kWh | 21 kW |
    When the readings are billed
    Then there are <invoices> invoices

    Examples:
      | metering | invoices |
      | A        | 24       |
      | B        | 24       |
      | C        | 2        |

  @0162/2026/E:B.I.h
  Scenario: A household has one invoice a calendar year, even with quarter-hour metering
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And metering of type A
    And the readings for each month:
      | period                        | energy  |
      | October 2026 to February 2027 | 300 kWh |
    When the readings are billed
    # 3 and 2 × 4.5807
    Then the invoices are:
      | period                        | capacity |
      | October 2026 to December 2026 | 13.74 €  |
      | January 2027 to February 2027 | 9.16 €   |

  @0162/2026/E:A.I.i.4
  Scenario Outline: An incomplete month pays part of the RK, read as <reading>
    Given a supply point in network hydro-gen on rate X2 since 2026-02-19
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And the interpretation pomerna_cast is <reading>
    And a reading of 52,000 kWh with a peak of 600 kW for 2026-02-19 to 2026-02-28
    When February 2026 is billed
    Then the capacity line is <capacity> under A.I.i.4
    And the result relies on the interpretation pomerna_cast

    # 630 × 4.9417 × 10 ÷ 28, or × 12 × 10 ÷ 365
    Examples:
      | reading    | capacity   |
      | month_days | 1,111.88 € |
      | 365        | 1,023.54 € |

  Scenario: A whole month pays the monthly price under either reading
    Given a supply point in network hydro-gen on rate X2 since 2026-02-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And the interpretation pomerna_cast is 365
    And a reading of 152,000 kWh with a peak of 600 kW for February 2026
    When February 2026 is billed
    Then the capacity line is 3,113.27 €
    And the result does not rely on the interpretation pomerna_cast

  @0162/2026/E:A.I.i.4 @0162/2026/E:A.IV
  Scenario: The last month of a contract pays part of the RK, but the whole excess
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01 until 2026-10-06
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And a reading of 31,000 kWh with a peak of 647 kW for 2026-10-01 to 2026-10-06
    When October 2026 is billed
    # 630 × 4.9417 × 6 ÷ 31; 17 × 33.1939
    Then the capacity line is 602.57 €
    And the RK excess line is 564.30 €

  @0162/2026/E:B.I.j
  Scenario Outline: A household's first and last month are prorated, read as <reading>
    Given a supply point in network hydro-gen on rate D2 since 2026-02-08 until 2026-11-09
    And the interpretation pomerna_cast is <reading>
    And a reading of 2,480 kWh for 2026-02-08 to 2026-11-09
    When the year 2026 is billed
    Then the capacity line is <fee> under B.I.j

    # 4.5807 × (8 + 21 ÷ 28 + 9 ÷ 30), or × (8 + 12 × 30 ÷ 365)
    Examples:
      | reading    | fee     |
      | month_days | 41.46 € |
      | 365        | 41.16 € |

  @0162/2026/E:A.I.i.3
  Scenario: A business reading that spans a change of rate is split by days
    Given a supply point in network hydro-gen on rate C2-X3 since 2025-04-01
    And a 1x10 A breaker
    And a reading of 730 kWh for 2026
    When on 2026-02-16 the customer asks for rate C9 from 2026-04-01
    And the year 2026 is billed
    # 730 × 90 ÷ 365 × 0.025939; then 9 × 1.3277 and no energy
    Then the distribution line is 4.67 €
    And the capacity line for April 2026 to December 2026 is 11.95 €
    And the result notes "split by days"

  @0162/2026/E:B.I.g
  Scenario: A household reading that spans a change of rate is split by days
    Given a supply point in network hydro-gen on rate D1 since 2025-09-01
    And a reading of 2,190 kWh for 2026
    When on 2026-07-15 the customer asks for rate D2 from 2026-09-01
    And the year 2026 is billed
    # 6 kWh a day: 243 days × 0.039846, then 122 days × 0.013979
    Then the distribution line for January 2026 to August 2026 is 58.10 €
    And the distribution line for September 2026 to December 2026 is 10.23 €
    And the result notes "split by days"

  Scenario: A reading taken on the day of the change needs no split
    Given a supply point in network hydro-gen on rate D1 since 2025-09-01
    And a reading of 900 kWh for January 2026 to August 2026
    And a reading of 1,290 kWh for September 2026 to December 2026
    When on 2026-07-15 the customer asks for rate D2 from 2026-09-01
    And the year 2026 is billed
    Then the distribution line for January 2026 to August 2026 is 35.86 €
    And the distribution line for September 2026 to December 2026 is 18.03 €
    And the result does not cite B.I.g

  Scenario Outline: The decision prices <day>
    Given a supply point in network hydro-gen on rate D2 since 2025-01-01
    And a reading of 100 kWh for <day>
    When <day> is billed
    Then the distribution line is 1.40 €

    Examples:
      | day        |
      | 2026-01-01 |
      | 2027-12-31 |

  Scenario Outline: No decision prices <day>
    Given a supply point in network hydro-gen on rate D2 since 2025-01-01
    And a reading of 100 kWh for <day>
    When <day> is billed
    Then the input is rejected with "<day>"

    Examples:
      | day        |
      | 2025-12-31 |
      | 2028-01-01 |
