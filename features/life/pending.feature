Feature: A request for a day with no known decision is pending
  The last decision of hydro-gen ends on 31 December 2027.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW

  Scenario: It does not stop the invoices of earlier days
    Given a reading of 100,000 kWh with a peak of 300 kW for December 2027
    When on 2027-11-15 the customer asks for an RK of 300 kW from 2028-01-01
    Then the request is pending
    And the result does not warn
    When December 2027 is billed
    Then the capacity line is 1,976.68 €

  Scenario: One for the last decided month is judged
    When on 2027-11-15 the customer asks for an RK of 450 kW from 2027-12-01
    Then the request is accepted

  Scenario: It warns where the present rules would refuse it
    When on 2027-11-15 the customer asks for an RK of 249 kW from 2028-01-01
    Then the request is pending
    And the result warns of "would be refused" under A.I.g.2

  Scenario Outline: Once the decision is known, an RK of <RK> is <answer>
    Given the rulebook:
      """
      number = "9001/2028/E"
      extends = "0162/2026/E"
      from = 2028-01-01
      to = 2028-12-31
      """
    When on 2027-11-15 the customer asks for an RK of <RK> from 2028-01-01
    Then the request is <answer>

    Examples:
      | RK     | answer   |
      | 250 kW | accepted |
      | 249 kW | refused  |

  Scenario: The days after a gap between decisions are not billed on terms that may have changed
    Given the rulebook:
      """
      number = "9001/2028/E"
      extends = "0162/2026/E"
      from = 2028-02-01
      to = 2028-12-31
      """
    And a reading of 100,000 kWh with a peak of 300 kW for February 2028
    When on 2027-11-15 the customer asks for an RK of 300 kW from 2028-01-01
    Then the request is pending
    When on 2028-02-10 the customer asks for an MRK of 600 kW from 2028-03-01
    Then the request is pending
    When February 2028 is billed
    Then the input is rejected with "are not known"

  Scenario Outline: A request under next year's decision holds back no change of this year: an RK of <RK>
    Given the rulebook:
      """
      number = "9001/2028/E"
      extends = "0162/2026/E"
      from = 2028-01-01
      to = 2028-12-31
      """
    And a reading of 100,000 kWh with a peak of 300 kW for December 2027
    And on 2027-10-05 the customer asks for an RK of <RK> from 2028-01-01
    When on 2027-10-10 the customer asks for an RK of 450 kW from 2027-11-01
    Then the request is accepted
    And the result <warning>
    When December 2027 is billed
    Then the capacity line is 2,223.77 €

    # The rise starts a new term, within which the RK can rise again but cannot fall.
    Examples:
      | RK     | warning               |
      | 260 kW | warns of "is refused" |
      | 460 kW | does not warn         |
