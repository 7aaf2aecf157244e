Feature: The life of a contract

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And a reading of 120,000 kWh with a peak of 280 kW for March 2026

  Scenario: What the operator grants against a clause is billed with a warning
    When on 2026-02-10 the customer asks for a monthly RK of 300 kW from 2026-03-01
    And the operator grants it anyway
    And March 2026 is billed
    Then the result warns of "granted" under A.I.h.2.3.a
    And the capacity line is charged
    And nothing is charged for RK excess and MRK excess

  Scenario: A contract is terminated early
    Given the contract runs from 2026-01-01 until 2026-12-31
    When the contract is terminated on 2026-03-31
    Then the contract ends on 2026-03-31

  Scenario: The customer who leaves pays for their own days
    When the customer changes on 2026-04-01
    And the previous customer is billed for March 2026
    # 1976.68 + 1237.80 + 555.48
    Then the total is 3,769.96 €
    And the result does not warn

  Scenario: A corrected reading corrects the invoice
    When March 2026 is billed
    And the reading for March 2026 is corrected to 100,000 kWh
    And the invoices are corrected
    Then the correction has the lines:
      | charge       | billed     | recalculated | difference |
      | distribution | 1,237.80 € | 1,031.50 €   | -206.30 €  |
      | losses       | 555.48 €   | 462.90 €     | -92.58 €   |
    And the correction comes to -298.88 €

  Scenario: A peak that stays within the RK corrects nothing
    When March 2026 is billed
    And the readings are corrected:
      | period     | energy      | peak   |
      | March 2026 | 120,000 kWh | 400 kW |
    And the invoices are corrected
    Then the correction changes nothing

  Scenario: A request for a day with no known decision is pending
    When on 2027-11-15 the customer asks for an RK of 300 kW from 2028-01-01
    Then the request is pending

  Scenario: A refusal says when to file
    When on 2025-12-15 the customer asks for trial operation from 2026-02-01 until 2026-02-28 to set the RK
    Then it can be filed again from 2026-01-01 to apply from 2026-02-01
    And the last day to ask is 2026-01-31
