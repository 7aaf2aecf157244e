Feature: Asking for trial operation in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.m.1 @0162/2026/E:A.I.m.2
  Scenario Outline: A trial may be held <purpose>
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-06-30 <purpose>
    Then the request is accepted under A.I.m.1
    And on 2026-06-30 the point is in trial operation
    But on 2026-07-01 the point is not in trial operation

    Examples:
      | purpose                            |
      | to set the RK                      |
      | to set the power factor            |
      | to set the RK and the power factor |

  Scenario: A request must state its purpose
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-06-30
    Then the input is rejected at purpose

  @0162/2026/E:A.I.m.2
  Scenario Outline: On NN a trial with metering of type <metering> is <answer>
    Given a supply point workshop in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x160 A breaker
    And metering of type <metering>
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-06-30 to set the RK
    Then the request is <answer> under A.I.m.2

    Examples:
      | metering | answer   |
      | A        | accepted |
      | B        | accepted |
      | C        | refused  |

  @0162/2026/E:A.I.m.2
  Scenario: A connection that also feeds in has no trial
    Given the contract has feed-in MRK = 200 kW
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-06-30 to set the RK
    Then the request is refused only under A.I.m.2

  @0162/2026/E:A.I.m.3.a
  Scenario: An existing point asks by the last day of the month before, even a Sunday
    When on 2026-06-01 the customer asks for trial operation from 2026-06-01 until 2026-07-31 to set the RK
    Then the request is refused only under A.I.m.3.a
    And the earliest possible day is 2026-07-01
    When on 2026-05-31 the customer asks for trial operation from 2026-06-01 until 2026-07-31 to set the RK
    Then the request is accepted under A.I.m.3.a

  @0162/2026/E:A.I.m.3.b
  Scenario Outline: A point connected on <connected> asks by <deadline>
    Given the contract has first day = <connected>
    When on <too late> the customer asks for trial operation from <connected> until 2026-05-31 to set the RK
    Then the request is refused only under A.I.m.3.b
    When on <deadline> the customer asks for trial operation from <connected> until 2026-05-31 to set the RK
    Then the request is accepted under A.I.m.3.b

    # The fifth day is a Wednesday, a Saturday, and Good Friday.
    Examples:
      | connected  | deadline   | too late   |
      | 2026-03-13 | 2026-03-18 | 2026-03-19 |
      | 2026-03-16 | 2026-03-23 | 2026-03-24 |
      | 2026-03-29 | 2026-04-07 | 2026-04-08 |

  @0162/2026/E:A.I.m.3
  Scenario Outline: A trial from <first day> until <last day> is <answer>
    When on 2026-04-14 the customer asks for trial operation from <first day> until <last day> to set the RK
    Then the request is <answer> under A.I.m.3

    Examples: Three months at most
      | first day  | last day   | answer   |
      | 2026-05-01 | 2026-07-31 | accepted |
      | 2026-05-01 | 2026-08-31 | refused  |

    Examples: In calendar months
      | first day  | last day   | answer  |
      | 2026-05-11 | 2026-06-30 | refused |
      | 2026-05-01 | 2026-06-20 | refused |

  @0162/2026/E:A.I.m.3
  Scenario: There are two trials in a calendar year, and a third waits for the next
    Given on 2026-01-12 the customer asks for trial operation from 2026-02-01 until 2026-02-28 to set the power factor
    And on 2026-05-11 the customer asks for trial operation from 2026-06-01 until 2026-06-30 to set the power factor
    When on 2026-11-09 the customer asks for trial operation from 2026-12-01 until 2027-01-31 to set the RK
    Then the request is refused only under A.I.m.3
    And the earliest possible day is 2027-01-01

  @0162/2026/E:A.I.m.3
  Scenario: A trial cannot be extended
    Given on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-05-31 to set the RK
    When on 2026-05-18 the customer asks to extend the trial operation until 2026-06-30
    Then the request is refused under A.I.m.3

  @0162/2026/E:A.I.m.7
  Scenario Outline: During a trial <purpose>, a higher RK is <answer>
    Given on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-07-31 <purpose>
    When on 2026-05-18 the customer asks for a twelve-month RK of 700 kW from 2026-06-01
    Then the request is <answer> under A.I.m.7

    Examples:
      | purpose                            | answer   |
      | to set the RK                      | refused  |
      | to set the RK and the power factor | refused  |
      | to set the power factor            | accepted |
