Feature: Levies and VAT in 2026
  The decision has the nuclear fund levy collected but prices no levy. The figures here are made up.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 300 kW and a twelve-month RK of 200 kW
    # 988.34 + 638.50 + 286.54 = 1,913.38 €
    And a reading of 61,900 kWh with a peak of 190 kW for June 2026

  Scenario: An invoice without levies says so
    When June 2026 is billed
    Then the net total is 1,913.38 €
    And the result notes "were not supplied"

  @0162/2026/E:A.VII
  Scenario: Each levy is a line of its own, and VAT is charged on all lines
    Given the levy NJF is 2.85 €/MWh for 2026
    And the levy TSS is 7.4 €/MWh for 2026
    And the levy TPS is 13.15 €/MWh for 2026
    And VAT is 22 %
    When June 2026 is billed
    # 61.9 MWh at each price
    Then the NJF line is 176.42 € under A.VII
    And the TSS line is 458.06 €
    And the TPS line is 813.99 €
    And the net total is 3,361.85 €
    And the total with VAT is 4,101.46 €

  Scenario: VAT can differ by line
    Given the levy TSS is 7.4 €/MWh for 2026
    And VAT is 22 %
    And VAT on TSS is 9 %
    When June 2026 is billed
    # 22 % of 1,913.38 and 9 % of 458.06
    Then the VAT 22 % line is 420.94 €
    And the VAT 9 % line is 41.23 €

  Scenario: A levy that changes inside a month is split by days
    Given the levy TPS is 12 €/MWh for 2026-01-01 to 2026-06-12
    And the levy TPS is 15 €/MWh for 2026-06-13 to 2026-12-31
    When June 2026 is billed
    # 12 and 18 of 30 days
    Then the TPS line for 2026-06-01 to 2026-06-12 is 297.12 €
    And the TPS line for 2026-06-13 to 2026-06-30 is 557.10 €

  Scenario Outline: A price for rate <rate> wins over the general one only on that rate
    Given the levy TPS is 15 €/MWh for 2026
    And the levy TPS is 4 €/MWh for 2026
      | rates | <rate> |
    When June 2026 is billed
    Then the TPS line is <amount>

    Examples:
      | rate | amount   |
      | X2   | 247.60 € |
      | X1   | 928.50 € |

  Scenario: A levy whose price runs out is an error, not a zero
    Given the levy NJF is 2.85 €/MWh for 2026-01-01 to 2026-06-29
    When June 2026 is billed
    Then the input is rejected with "2026-06-30"

  @0162/2026/E:A.VII @0162/2026/E:A.I.o.2
  Scenario: Transformer losses count towards a levy
    Given the contract has transformer losses = 3 %
    And the levy NJF is 2.85 €/MWh for 2026
    When June 2026 is billed
    # 61.9 × 1.03 × 2.85
    Then the NJF line is 181.71 €

  @0162/2026/E:B.IV.b
  Scenario: A household pays the nuclear fund levy under its own clause
    Given a supply point cottage in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 4,263 kWh for 2026
    And the levy NJF is 2.85 €/MWh for 2026
    When the year 2026 is billed
    Then the NJF line is 12.15 € under B.IV.b

  Scenario: An unmetered point pays VAT but no levy
    Given a supply point siren in network hydro-gen on rate C9 since 2026-01-01
    And the levy NJF is 2.85 €/MWh for 2026
    And VAT is 22 %
    When the year 2026 is billed
    Then there is no NJF line
    # 15.93 × 1.22
    And the total with VAT is 19.43 €
