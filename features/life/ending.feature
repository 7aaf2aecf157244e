Feature: The end of a contract, and a change of customer

  Background:
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01

  Scenario Outline: The fixed fee is billed up to the last day
    Given a reading of 500 kWh for 2026-01-01 to <last day>
    When the contract is terminated on <last day>
    And 2026 is billed
    Then the contract ends on <last day>
    And the capacity line is <fee>

    # 3 × 4.5807, and (2 + 30/31) × 4.5807
    Examples:
      | last day   | fee     |
      | 2026-03-31 | 13.74 € |
      | 2026-03-30 | 13.59 € |

  Scenario: Nothing is billed after it
    When the contract is terminated on 2026-03-31
    And April 2026 is billed
    Then the input is rejected with "contract"

  Scenario: It cannot end before it began
    When the contract is terminated on 2025-12-31
    Then the input is rejected at effective

  Scenario: Each customer pays for their own days
    Given a reading of 1,000 kWh for January to June 2026
    When the customer changes on 2026-07-01
    And a reading of 2,000 kWh for July to December 2026
    And the previous customer is billed for 2026
    # 27.48 + 13.98 + 7.47
    Then the invoices are:
      | period               | net     |
      | January to June 2026 | 48.93 € |
    When 2026 is billed
    # 27.48 + 27.96 + 14.94
    Then the invoices are:
      | period                | net     |
      | July to December 2026 | 70.38 € |

  Scenario: The same customer must wait a year for another rate
    When on 2026-06-01 the customer asks for rate D1 from 2026-07-01
    Then the request is refused
    And the earliest possible day is 2027-01-01

  Scenario: A new customer need not
    When the customer changes on 2026-07-01
      | rate | D1 |
    Then on 2026-07-01 the rate is D1

  Scenario: A reading across the change is shared by days, and both are warned
    Given a reading of 3,650 kWh for 2026
    When the customer changes on 2026-04-16
    And the previous customer is billed for 2026
    # 1,050 kWh × 0.013979
    Then the distribution line is 14.68 €
    And the result warns of "outside the contract"
    When 2026 is billed
    Then the distribution line is 36.35 €
    And the result warns of "outside the contract"
