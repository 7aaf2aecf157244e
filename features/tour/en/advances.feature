Feature: Estimates, advances and equipment

  Scenario: A meter that could not be read is estimated
    Given a supply point in network istrochem on rate D2 since 2012-02-01
    And a reading of 1,210 kWh for February 2012 to May 2012
    When the consumption for June 2012 to August 2012 is estimated
    And June 2012 to August 2012 is billed
    Then the trace shows energy = 920 kWh

  Scenario: Advances that fall short leave an amount due
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    When the advances for 2026 are scheduled on 2,500 kWh
    Then there are 12 advances
    And the advance for March 2026 is 9.05 €
    And the advances come to 108.60 €
    When the advances were paid as scheduled
    And an estimated reading of 3,000 kWh for 2026
    And the year 2026 is billed
    # 54.97 + 41.94 + 22.40 − 108.60
    Then the amount due is 10.71 €

  Scenario: What was paid above the invoice comes back
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 1,500 kWh in VT and 1,000 kWh in NT for 2026
    And advances of 120.00 € were paid
    When the year 2026 is billed
    Then the refund is 11.41 €

  Scenario: New equipment leaves the breaker as it was
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker
    When from 2026-06-01 the point has a two-band meter
    Then on 2026-06-01 the breaker is 3x25 A

  Scenario: A made-up rate requires a fact that the contract denies
    Given the rulebook:
      """
      number = "9002/2027/E"
      extends = "0162/2026/E"
      from = 2027-01-01
      to = 2027-12-31
      [rules.heat_pump]
      kind = "declared_fact"
      clause = "B.II.b"
      applies_to = ["D2"]
      fact = "heat_pump"
      means = { en = "a heat pump", sk = "tepelné čerpadlo" }
      """
    And a supply point in network hydro-gen on rate D2 since 2027-01-01
    And the fact heat_pump is no
    Then the contract is refused under 9002/2027/E B.II.b
