Feature: Saying more exactly

  Scenario: A contract in parts, and what a change did
    Given a supply point in network hydro-gen
    And the contract runs from 2026-01-01
    And the contract has rate = X2
    And the rate is meant for a business
    And the network has the decision 0162/2026/E
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When the customer asks for an MRK of 1,000 kW from 2026-04-01, as an increase, in place of 500 kW
    And the operator assesses the request
    And the operator approves the request
    Then the result is that of a request
    And until 2026-03-31 the RK is 400 kW
    And from 2026-04-01 the RK is higher than before, by a clause
    And the point has a rate for VN

  Scenario: The figures behind an invoice
    Given a supply point in network hydro-gen on rate X2 since 2026-03-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And on 2026-03-01 the meter's index is 5,000 kWh
    And on 2026-03-31 the meter's index is 125,000 kWh
    And the meter shows peak = 430.5 kW; power factor = 0.96 for March 2026
    And advances of 4,000 € were paid
    When March 2026 is billed
    Then the only excess costs 1,012.41 €
    And the RK excess line is for an excess of 30.5 kW
    And the peak stays within the MRK
    And the capacity line rests on the figure RK
    And each trace shows peak = 430.5 kW
    And each trace gives a power factor of 0.96
    And each invoice is for 120,000 kWh
    And the underpayment is 782.37 €

  Scenario: A plant from the start
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the point feeds in from solar, with a feed-in MRK of 100 kW
    And an installed power of 120 kW
    Then the contract is accepted

  Scenario: A plant that comes later
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When from 2026-06-01 the point feeds in from solar, with a feed-in MRK of 100 kW
    Then the request is accepted
