Feature: Changing the value of an RK on VVN and VN in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.g.1 @0162/2026/E:A.I.g.5 @0162/2026/E:A.I.h.2.2
  Scenario Outline: A <type> RK can fall when its term ends on <last day>
    Given a <type> RK of 630 kW
    When on 2026-01-12 the customer asks for a <type> RK of 540 kW from <from>
    Then the request is accepted under A.I.g.5
    And on <last day> the <type> RK is 630 kW
    And on <from> the <type> RK is 540 kW

    @0162/2026/E:A.I.g.1.a
    Examples: Every month
      | type    | last day   | from       |
      | monthly | 2026-01-31 | 2026-02-01 |
      | monthly | 2026-05-31 | 2026-06-01 |

    @0162/2026/E:A.I.g.1.b
    Examples: Every third month
      | type        | last day   | from       |
      | three-month | 2026-03-31 | 2026-04-01 |
      | three-month | 2026-09-30 | 2026-10-01 |

    @0162/2026/E:A.I.g.1.c
    Examples: After twelve months
      | type         | last day   | from       |
      | twelve-month | 2026-12-31 | 2027-01-01 |

  @0162/2026/E:A.I.h.2.1
  Scenario Outline: A <type> RK cannot fall from <from>, inside a first or a renewed term
    Given a <type> RK of 630 kW
    When on 2026-01-12 the customer asks for a <type> RK of 540 kW from <from>
    Then the request is refused only under A.I.h.2.1
    And the earliest possible day is <earliest>
    And on <from> the RK is 630 kW

    Examples:
      | type         | from       | earliest   |
      | twelve-month | 2026-12-01 | 2027-01-01 |
      | three-month  | 2026-03-01 | 2026-04-01 |
      | three-month  | 2026-05-01 | 2026-07-01 |

  @0162/2026/E:A.I.h.2.1
  Scenario: The part month in which an RK begins is the first of its term
    Given the contract has first day = 2026-02-19
    And a three-month RK of 630 kW
    When on 2026-03-09 the customer asks for a three-month RK of 540 kW from 2026-04-01
    Then the earliest possible day is 2026-05-01

  @0162/2026/E:A.I.h.2.3 @0162/2026/E:A.I.h.1
  Scenario: An RK can rise in any month, and a new term then begins
    When on 2026-01-12 the customer asks for a twelve-month RK of 700 kW from 2026-02-01
    Then the request is accepted under A.I.h.2.3
    When on 2026-12-07 the customer asks for a twelve-month RK of 630 kW from 2027-01-01
    Then the request is refused under A.I.h.2.1
    And the earliest possible day is 2027-02-01

  @0162/2026/E:A.I.h.2.2
  Scenario: An RK changes only on the first of a month
    When on 2026-04-14 the customer asks for a twelve-month RK of 700 kW from 2026-05-02
    Then the request is refused only under A.I.h.2.2
    And the earliest possible day is 2026-06-01

  @0162/2026/E:A.I.h.1
  Scenario Outline: The deadline for <from> is the last working day before it, <deadline>
    When on <too late> the customer asks for a twelve-month RK of 700 kW from <from>
    Then the request is refused only under A.I.h.1
    And the earliest possible day is <earliest>
    When on <deadline> the customer asks for a twelve-month RK of 700 kW from <from>
    Then the request is accepted under A.I.h.1

    # June ends on a Tuesday, May on a Sunday and October on a Saturday.
    Examples:
      | from       | deadline   | too late   | earliest   |
      | 2026-07-01 | 2026-06-30 | 2026-07-01 | 2026-08-01 |
      | 2026-06-01 | 2026-05-29 | 2026-05-30 | 2026-07-01 |
      | 2026-11-01 | 2026-10-30 | 2026-10-31 | 2026-12-01 |

  @0162/2026/E:A.I.g.2 @0162/2026/E:A.I.h.1 @0162/2026/E:A.I.h.2.1
  Scenario: A refusal names every clause that is broken
    When on 2026-05-30 the customer asks for a twelve-month RK of 400 kW from 2026-06-01
    Then the request is refused only under A.I.g.2, A.I.h.1 and A.I.h.2.1
    And waiting does not help
