Feature: A refusal says when the request would pass

  @0162/2026/E:A.I.h.3.1
  Scenario: A decrease on NN that is filed too soon must be filed again
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-03-17
    And a 3x50 A breaker
    When on 2026-06-01 the customer asks for a 3x40 A breaker from 2026-07-01 with a revision report
    Then the request is refused under A.I.h.3.1
    And it can be filed again from 2027-03-17 to apply from 2027-04-01

  Scenario: Filed on that day, it passes
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-03-17
    And a 3x50 A breaker
    When on 2027-03-17 the customer asks for a 3x40 A breaker from 2027-04-01 with a revision report
    Then the request is accepted

  Scenario: A request that only has to wait keeps its filing day, and has a last day to ask
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2026-02-10 the customer asks for a monthly RK of 300 kW from 2026-03-01
    Then the earliest possible day is 2026-04-01
    And the last day to ask is 2026-03-31
