Feature: Changing the reserved capacity

  @0162/2026/E:A.I.h.2.3.a
  Scenario: A twelve-month RK cannot be left after two months
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2026-02-10 the customer asks for a monthly RK of 300 kW from 2026-03-01
    Then the request is refused under A.I.h.2.3.a
    And the earliest possible day is 2026-04-01

  @0162/2026/E:A.I.h.2.3.a
  Scenario: After three months it can
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2026-03-20 the customer asks for a monthly RK of 300 kW from 2026-04-01
    Then the request is accepted
    And on 2026-03-31 the twelve-month RK is 400 kW
    And on 2026-04-01 the monthly RK is 300 kW
    And the twelve-month RK before the change was 400 kW

  @0162/2026/E:A.I.g.2
  Scenario: An RK below half of the MRK is never granted
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2026-03-20 the customer asks for a monthly RK of 249 kW from 2026-04-01
    Then the request is refused only under A.I.g.2
    And waiting does not help

  @0162/2026/E:A.I.g.3
  Scenario: A higher MRK lifts the RK to its new minimum
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2026-03-02 the customer asks for an MRK of 1,000 kW from 2026-04-01
    Then on 2026-04-01 the MRK is 1,000 kW
    And on 2026-04-01 the RK is 500 kW

  Scenario: What can be changed next
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    Then on 2026-02-10 the next possible changes include:
      | change      | effective  | ask by     |
      | A higher RK | 2026-03-01 | 2026-02-27 |
      | A lower RK  | 2027-01-01 | 2026-12-31 |

  @0154/2021/E:1.2.7
  Scenario: A former breaker comes back free, a larger one does not
    Given a supply point in network kron-energy on rate C2 since 2021-02-01
    And a 3x63 A breaker
    When on 2022-02-01 the customer asks for a 3x40 A breaker from 2022-03-01 with a revision report
    And on 2022-05-02 the customer asks for a 3x63 A breaker from 2022-06-01
    Then the connection fee is waived
    When on 2022-08-01 the customer asks for a 3x80 A breaker from 2022-09-01
    Then the connection fee is not waived

  Scenario: The reason for a request can stand in a step of its own
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker
    When on 2026-06-10 the customer asks for rate D1 from 2026-07-01
    And the request is made because of changed circumstances
    Then the request is accepted
