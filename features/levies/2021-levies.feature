Feature: Levies and VAT in 2021 and 2022
  The decision names the nuclear fund levy and leaves VAT out of its prices. These figures are made up.

  @0154/2021/E:4
  Scenario: The levy is a line of its own, and VAT comes on top of everything
    Given a supply point in network kron-energy on rate C1 since 2021-02-01
    And a 3x20 A breaker
    And the levy NJF is 3.5 €/MWh for 2022
    And VAT is 20 %
    And a reading of 6,000 kWh for 2022
    When the year 2022 is billed
    # 6 × 3.5
    Then the NJF line is 21.00 € under 4
    # (48.82 + 352.32 + 40.87 + 21.00) × 1.2
    And the total with VAT is 555.61 €
