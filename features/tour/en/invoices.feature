Feature: Invoices
  A point on VN pays for its RK, for its energy, and for what it takes above the RK.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW

  @0162/2026/E:A.II.a @0162/2026/E:A.IV
  Scenario: A peak above the RK pays for each kW of the excess
    Given a reading of 120,000 kWh with a peak of 430.5 kW for March 2026
    When March 2026 is billed
    # 400 × 4.9417; 120,000 × 0.010315; 120,000 × 0.004629; 30.5 × 33.1939
    Then the invoice has the lines:
      | charge       | amount     | clause |
      | capacity     | 1,976.68 € | A.II.a |
      | distribution | 1,237.80 € | A.II.a |
      | losses       | 555.48 €   | A.II.a |
      | RK excess    | 1,012.41 € | A.IV   |
    And the net total is 4,782.37 €
    And the trace shows excess = 30.5 kW
    And the result does not rely on the interpretation prekrocenie

  Scenario Outline: A peak above the MRK, read as <reading>
    Given the interpretation prekrocenie is <reading>
    And a reading of 120,000 kWh with a peak of 512.25 kW for March 2026
    When March 2026 is billed
    Then the RK excess line is <RK excess>
    And the MRK excess line is 1,219.88 € under A.IV
    And the result relies on the interpretation prekrocenie

    # 112.25 kW or 100 kW × 33.1939; 12.25 kW × 99.5818
    Examples:
      | reading | RK excess  |
      | stacked | 3,726.02 € |
      | banded  | 3,319.39 € |

  @0162/2026/E:A.I.i.2
  Scenario: Each month has its own invoice
    Given the readings:
      | period        | energy      | peak     |
      | February 2026 | 100,000 kWh | 400 kW   |
      | March 2026    | 120,000 kWh | 430.5 kW |
    When the readings are billed
    Then there are 2 invoices
    And the invoices are:
      | period        | net        | RK excess  |
      | February 2026 | 3,471.08 € | -          |
      | March 2026    | 4,782.37 € | 1,012.41 € |

  Scenario: A meter file gives the energy and the peak
    Given the meter file ../data/one-day.csv
    When 2026-03-02 is billed
    # (95 × 400 kW + 430.5 kW) × 0.25 h × 0.010315
    Then the distribution line is 99.10 €
    And the trace shows peak = 430.5 kW

  Scenario: A month with no reading is an error, not a zero
    Given a reading of 120,000 kWh with a peak of 380 kW for March 2026
    When April 2026 is billed
    Then the input is rejected at readings

  Scenario: Prices are not carried past the end of the decision
    Given a reading of 120,000 kWh with a peak of 380 kW for January 2028
    When January 2028 is billed
    Then the input is rejected with "2028-01-01"
