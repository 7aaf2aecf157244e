Feature: Requests in the order in which they are filed
  Each is placed by its effective day, and those for later days are judged again.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And on 2026-02-10 the customer asks for an RK of 300 kW from 2027-01-01

  Scenario: A change accepted for next January does not block an earlier one
    When on 2026-03-02 the customer asks for an MRK of 600 kW from 2026-04-01
    Then the request is accepted
    And on 2026-04-01 the MRK is 600 kW
    And on 2026-12-31 the RK is 400 kW
    And on 2027-01-01 the twelve-month RK is 300 kW

  Scenario: One that would make it fail is refused, and says which
    # A higher RK starts a new term, within which it cannot fall.
    When on 2026-03-02 the customer asks for an RK of 450 kW from 2026-04-01
    Then the request is refused under A.I.h.2.1
    And the result notes "2027-01-01"
    And on 2026-04-01 the RK is 400 kW

  @0162/2026/E:A.I.g.3
  Scenario: A higher MRK is not refused for its sake, but lifts it to the new minimum
    When on 2026-03-02 the customer asks for an MRK of 602 kW from 2026-04-01
    Then the request is accepted
    And the result warns of "is fitted"
    And on 2026-12-31 the RK is 400 kW
    And on 2027-01-01 the twelve-month RK is 301 kW

  Scenario: It lapses if the contract ends the day before
    When the contract is terminated on 2026-12-31
    Then the result notes "lapses"

  Scenario: It holds if the contract ends on its day
    When the contract is terminated on 2027-01-01
    Then on 2027-01-01 the RK is 300 kW
