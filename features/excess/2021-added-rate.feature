Feature: A VN rate that a rulebook adds to the clauses of 2021
  They price an excess only on NN. The rate's prices are made up.

  Scenario Outline: A peak of <peak> against an RK of 350 kW <warns>
    Given the rulebook:
      """
      number = "9021/2023/E"
      extends = "0154/2021/E"
      from = 2023-01-01
      to = 2023-12-31
      sadzby.X2 = { clause = "2.2", level = "VN", distribucia = "11 EUR/MWh", pristup = "5.5 EUR/kW/month" }
      rules.losses_vn = { kind = "losses", clause = "2.2", applies_to = ["VN"], price = "3 EUR/MWh" }
      """
    And a supply point in network kron-energy on rate X2 since 2023-01-01
    And an MRK of 500 kW and a twelve-month RK of 350 kW
    And a reading of 70,000 kWh with a peak of <peak> for April 2023
    When April 2023 is billed
    # 350 × 5.5 + 70 × (11 + 3)
    Then the net total is 2,905.00 €
    And the result <warns>

    Examples:
      | peak   | warns                    |
      | 350 kW | does not warn            |
      | 351 kW | warns of "above the RK"  |
      | 501 kW | warns of "above the MRK" |
