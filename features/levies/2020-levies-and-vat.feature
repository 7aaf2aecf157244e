Feature: Levies and VAT in 2020
  The decision has the nuclear fund levy collected but prices no levy. The figures here are made up.

  Background:
    Given a supply point in network energy-one on rate D2 since 2020-01-01
    # 50.96 + 42.34 + 29.81 = 123.11 €
    And a reading of 3,660 kWh for 2020

  Scenario: An invoice without levies says so
    When the year 2020 is billed
    Then the net total is 123.11 €
    And the result notes "were not supplied"

  @0257/2020/E:B.III.b
  Scenario: The nuclear fund levy is a line of its own, and bears VAT
    Given the levy NJF is 2.85 €/MWh for 2020
    And VAT is 18 %
    When the year 2020 is billed
    # 3.66 × 2.85; (123.11 + 10.43) × 1.18
    Then the NJF line is 10.43 € under B.III.b
    And the total with VAT is 157.58 €

  @0257/2020/E:B.III.b
  Scenario: A levy that changes inside the year is split by days
    Given the levy NJF is 2 €/MWh for January 2020 to June 2020
    And the levy NJF is 3 €/MWh for July 2020 to December 2020
    When the year 2020 is billed
    # 10 kWh a day, for 182 and 184 days
    Then the NJF line for January 2020 to June 2020 is 3.64 €
    And the NJF line for July 2020 to December 2020 is 5.52 €
