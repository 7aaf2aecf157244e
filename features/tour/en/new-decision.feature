Feature: A new decision
  Both decisions here are made up.

  Background:
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a reading of 3,650 kWh for 2027

  Scenario: An invoice across the change is split
    Given the rulebooks in ../data/rules
    When the year 2027 is billed
    Then on 2027-07-01 the decision is 9001/2027/E
    # 6 × 4.5807, then 6 × 5
    And the capacity line for 2027-01-01 to 2027-06-30 is 27.48 € under 0162/2026/E B.II.b.1
    And the capacity line for 2027-07-01 to 2027-12-31 is 30.00 € under 9001/2027/E B.II.b.1

  Scenario: A rulebook can stand in the scenario itself
    Given the rulebook:
      """
      number = "9002/2027/E"
      extends = "0162/2026/E"
      from = 2027-01-01
      to = 2027-12-31
      sadzby.D2.distribucia = "0.02 EUR/kWh"
      """
    When the year 2027 is billed
    Then the distribution line is 73.00 €
