Feature: The RK and the breaker on NN in 2026

  Background:
    Given a supply point in network hydro-gen on rate C2-X3 since 2025-06-01
    And a 3x160 A breaker
    And metering of type A

  @0162/2026/E:A.I.g.4
  Scenario Outline: With metering of type <metering> an RK of <RK> is <answer>
    Given metering of type <metering>
    And an RK of <RK>
    Then the contract is <answer> under A.I.g.4

    # The breaker is 105.31 kW.
    Examples: From half of the breaker to the breaker
      | metering | RK     | answer   |
      | A        | 79 A   | refused  |
      | A        | 80 A   | accepted |
      | A        | 160 A  | accepted |
      | A        | 161 A  | refused  |
      | A        | 52 kW  | refused  |
      | A        | 53 kW  | accepted |
      | A        | 105 kW | accepted |
      | A        | 106 kW | refused  |

    Examples: Only with quarter-hour metering
      | metering | RK    | answer   |
      | B        | 120 A | accepted |
      | C        | 120 A | refused  |

  @0162/2026/E:A.I.g.4
  Scenario: An RK on NN is agreed for twelve months only
    Given a three-month RK of 70 kW
    Then the contract is refused under A.I.g.4

  @0162/2026/E:A.I.h.3.1 @0162/2026/E:A.I.h.3.2
  Scenario: A lower RK can be asked for after twelve months, with no revision report
    When on 2026-05-29 the customer asks for an RK of 120 A from 2026-07-01
    Then the request is refused only under A.I.h.3.1
    When on 2026-06-01 the customer asks for an RK of 120 A from 2026-07-01
    Then the request is accepted under A.I.h.3.1 and A.I.h.3.2

  @0162/2026/E:A.I.h.3.1
  Scenario: A higher RK has no wait, but starts the twelve months again
    Given an RK of 100 A
    When on 2026-01-12 the customer asks for an RK of 130 A from 2026-02-01
    Then the request is accepted
    When on 2027-01-31 the customer asks for an RK of 100 A from 2027-03-01
    Then the request is refused only under A.I.h.3.1
    When on 2027-02-01 the customer asks for an RK of 100 A from 2027-03-01
    Then the request is accepted

  @0162/2026/E:A.I.h.1
  Scenario Outline: A new RK is refused when <what is wrong>
    When on <asked> the customer asks for an RK of 120 A from <from>
    Then the request is refused only under A.I.h.1
    And the earliest possible day is 2026-12-01

    Examples:
      | what is wrong                       | asked      | from       |
      | it comes after the last working day | 2026-10-31 | 2026-11-01 |
      | it is not from the first of a month | 2026-10-12 | 2026-11-16 |

  @0162/2026/E:A.I.h.3.3
  Scenario: Without quarter-hour metering a smaller breaker needs the revision report
    Given metering of type C
    When on 2026-06-08 the customer asks for a 3x100 A breaker from 2026-07-01
    Then the request is refused only under A.I.h.3.3
    And waiting does not help
    When on 2026-06-08 the customer asks for a 3x100 A breaker from 2026-07-01 with a revision report
    Then the request is accepted under A.I.h.3.3

  @0162/2026/E:A.I.h.3.2
  Scenario: With quarter-hour metering it does not
    When on 2026-06-08 the customer asks for a 3x100 A breaker from 2026-07-01
    Then the request is accepted under A.I.h.3.2

  @0162/2026/E:A.I.h.3.1
  Scenario: A smaller breaker waits twelve months too
    When on 2026-05-31 the customer asks for a 3x100 A breaker from 2026-07-01 with a revision report
    Then the request is refused only under A.I.h.3.1

  @0162/2026/E:A.I.g.3
  Scenario: A larger breaker has no wait, and lifts the RK to its new minimum
    Given an RK of 90 A
    When on 2026-02-09 the customer asks for a 3x250 A breaker from 2026-03-01
    Then the request is accepted under A.I.g.3
    And on 2026-03-01 the RK is 125 A

  Scenario: A household changes its breaker with no wait and no report
    Given the contract has rate = D3 Aktiv
    When on 2026-02-09 the customer asks for a 3x40 A breaker from 2026-02-16
    Then the request is accepted

  Scenario: A household has no RK to change
    Given the contract has rate = D3 Aktiv
    When on 2026-06-08 the customer asks for an RK of 120 A from 2026-07-01
    Then the request is refused as not provided for
