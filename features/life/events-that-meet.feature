Feature: Events that meet each other
  What a clause does by itself always happens, and requests for one day count as one.

  @0162/2026/E:B.I.o
  Scenario Outline: A plant comes before an accepted change to <rate>, which lapses
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker
    And on 2026-11-10 the customer asks for rate <rate> from 2027-01-01
    When from 2026-12-10 the point has:
      | feed-in MRK | 5 kW |
    Then the event is accepted under B.I.o
    And the result warns of "lapses"
    And on 2026-12-10 the rate is D3 Aktiv
    And on 2027-01-01 the rate is D3 Aktiv

    Examples:
      | rate     |
      | D1       |
      | D3 Aktiv |

  Scenario: A request that is filed after the plant is known is refused
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker
    And from 2026-12-10 the point has:
      | feed-in MRK | 5 kW |
    When on 2026-11-10 the customer asks for rate D1 from 2027-01-01
    Then the request is refused under B.I.m

  @0162/2026/E:A.I.g.3
  Scenario: A higher MRK lifts the RK past an accepted rise, which lapses
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And on 2026-03-02 the customer asks for an RK of 450 kW from 2026-09-01
    When on 2026-05-11 the customer asks for an MRK of 1,000 kW from 2026-06-01
    Then the request is accepted under A.I.g.3
    And the result warns of "lapses"
    And on 2026-09-01 the RK is 500 kW

  Scenario: The bounds alone lift nothing in 2015, so there the MRK is refused
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 500 kW and a monthly RK of 400 kW
    And on 2015-05-04 the customer asks for an RK of 100 kW from 2015-07-01
    When on 2015-05-11 the customer asks for an MRK of 800 kW from 2015-06-01
    Then the request is refused

  Scenario Outline: An RK raised from <day>, with the MRK from 1 June, can fall at the year's end or not
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And on 2026-05-11 the customer asks for an MRK of 1,000 kW from 2026-06-01
    And on 2026-05-11 the customer asks for an RK of 800 kW from <day>
    When on 2026-12-01 the customer asks for an RK of 500 kW from 2027-01-01
    Then the request is <answer>

    Examples:
      | day        | answer   |
      | 2026-06-01 | accepted |
      | 2026-07-01 | refused  |

  @0162/2026/E:A.I.g.3
  Scenario: An RK that was agreed first is lifted by a higher MRK for the same day
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a monthly RK of 400 kW
    And on 2026-05-04 the customer asks for an RK of 300 kW from 2026-06-01
    When on 2026-05-11 the customer asks for an MRK of 800 kW from 2026-06-01
    Then the request is accepted under A.I.g.3
    And on 2026-06-01 the RK is 400 kW

  Scenario Outline: Each of two requests for one day keeps its own deadline: the RK's on <day> is <answer>
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And on 2026-11-16 the customer asks for rate X2-N from 2027-01-01
    When on <day> the customer asks for an RK of 300 kW from 2027-01-01
    Then the request is <answer>

    Examples:
      | day        | answer   |
      | 2026-12-31 | accepted |
      | 2027-01-01 | refused  |

  @0162/2026/E:A.I.g.3
  Scenario: An RK above the present MRK passes with the higher MRK that is asked for after it
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2026-05-11 the customer asks for an RK of 800 kW from 2026-06-01
    And on 2026-05-11 the customer asks for an MRK of 1,000 kW from 2026-06-01
    Then the request is accepted under A.I.g.3
    And on 2026-06-01 the RK is 800 kW

  @0162/2026/E:A.I.g.3
  Scenario Outline: A request that lapsed has no bearing on another for its day: <RK> is <answer>
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 300 kW
    And on 2026-03-01 the customer asks for an MRK of 550 kW from 2026-09-01
    When on 2026-04-01 the customer asks for an MRK of 1,200 kW from 2026-06-01
    Then the result warns of "lapses"
    When on 2026-08-10 the customer asks for <RK> from 2026-09-01
    Then the request is <answer>
    And on 2026-09-01 the RK is <held>
    And on 2026-09-01 the MRK is 1,200 kW

    Examples:
      | RK                          | answer   | held   |
      | a twelve-month RK of 800 kW | accepted | 800 kW |
      | a twelve-month RK of 500 kW | refused  | 600 kW |
      | a monthly RK of 500 kW      | refused  | 600 kW |

  @0162/2026/E:A.I.g.3
  Scenario: Of two requests for one day, only the one that no longer passes lapses
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 300 kW
    And on 2026-03-01 the customer asks for an MRK of 1,100 kW from 2026-09-01
    And on 2026-03-02 the customer asks for an RK of 560 kW from 2026-09-01
    When on 2026-04-01 the customer asks for an MRK of 1,200 kW from 2026-06-01
    Then the result warns of "lapses"
    And on 2026-09-01 the MRK is 1,100 kW
    And on 2026-09-01 the RK is 600 kW

  @0162/2026/E:A.I.g.3
  Scenario: A higher MRK that joins an earlier request for its day still lifts a later RK
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 300 kW
    And on 2026-03-01 the customer asks for an RK of 450 kW from 2026-06-01
    And on 2026-03-05 the customer asks for a monthly RK of 300 kW from 2026-10-01
    When on 2026-04-01 the customer asks for an MRK of 800 kW from 2026-06-01
    Then the request is accepted
    And on 2026-06-01 the RK is 450 kW
    And on 2026-10-01 the RK is 400 kW

  @0162/2026/E:B.I.o
  Scenario: A request for a rate lapses if a plant moves the point elsewhere on that very day
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker
    And on 2026-11-10 the customer asks for rate D1 from 2027-01-01
    When from 2027-01-01 the point has:
      | feed-in MRK | 5 kW |
    Then the result warns of "lapses"
    And on 2027-01-01 the rate is D3 Aktiv

  @0162/2026/E:A.I.g.3
  Scenario: A higher MRK in mid-month lifts the RK from its own day
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 300 kW
    And a reading of 100,000 kWh with a peak of 250 kW for June 2026
    When on 2026-05-11 the customer asks for an MRK of 800 kW from 2026-06-16
    Then the request is accepted under A.I.g.3
    And on 2026-06-15 the RK is 300 kW
    And on 2026-06-16 the RK is 400 kW
    When June 2026 is billed
    # Half a month each of 300 kW and 400 kW, × 4.9417
    Then the capacity line is 1,729.60 €

  Scenario: An RK that is asked for with it must still start on a 1st
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 300 kW
    And on 2026-05-11 the customer asks for an MRK of 800 kW from 2026-06-16
    When on 2026-05-11 the customer asks for an RK of 450 kW from 2026-06-16
    Then the request is refused under A.I.h.2.2
