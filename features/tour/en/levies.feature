Feature: Levies and VAT
  No decision prices these. The figures here are made up.

  Background:
    Given the point file ../data/hala.toml

  Scenario: A levy is a line of its own, and VAT can differ by line
    Given the levy NJF is 3 €/MWh for 2026
    And VAT is 20 %
    And VAT on NJF is 5 %
    When March 2026 is billed
    Then the NJF line is 360.00 €
    # 20 % of 3,769.96 and 5 % of 360.00
    And the VAT 20 % line is 753.99 €
    And the total with VAT is 4,901.95 €

  Scenario: One file of levies serves many points
    Given the levies file ../data/levies.toml
    When March 2026 is billed
    # 4,129.96 + 825.99
    Then the total with VAT is 4,955.95 €
