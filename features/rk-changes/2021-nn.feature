Feature: The RK and the breaker in 2021 and 2022
  A breaker of 3x160 A is 105.31 kW. It counts as 105 kW, and 20 % of it is 21.06 kW.

  Background:
    Given a supply point in network kron-energy on rate C2 since 2020-05-19
    And a 3x160 A breaker

  @0154/2021/E:1.2.10
  Scenario Outline: An RK of <RK> with metering <metering> is <answer>
    Given metering of type <metering>
    And an RK of <RK>
    Then the contract is <answer> under 1.2.10

    Examples:
      | metering | RK      | answer   |
      | B        | 105 kW  | accepted |
      | B        | 106 kW  | refused  |
      | A        | 60.5 kW | refused  |
      | A        | 100 A   | refused  |
      | C        | 60 kW   | refused  |

  @0154/2021/E:1.2.10 @0154/2021/E:1.2.18
  Scenario Outline: The minimum RK is rounded up to a whole kW, so <RK> is <answer>
    Given metering of type A
    And an RK of <RK>
    Then the contract is <answer> under 1.2.18

    Examples:
      | RK    | answer   |
      | 21 kW | refused  |
      | 22 kW | accepted |

  @0154/2021/E:1.2.12
  Scenario Outline: An RK of 60 kW moves up or down only after twelve months: <RK>, asked on <asked>
    Given metering of type A
    And an RK of 60 kW
    When on <asked> the customer asks for an RK of <RK> from 2021-06-01
    Then the request is <answer> under <clauses>

    @0154/2021/E:1.2.11 @0154/2021/E:1.2.12
    Examples:
      | RK    | asked      | answer   | clauses           |
      | 45 kW | 2021-05-18 | refused  | 1.2.11 and 1.2.12 |
      | 45 kW | 2021-05-19 | accepted | 1.2.11 and 1.2.12 |

    @0154/2021/E:1.2.12
    Examples:
      | RK    | asked      | answer   | clauses |
      | 75 kW | 2021-05-18 | refused  | 1.2.12  |
      | 75 kW | 2021-05-19 | accepted | 1.2.12  |

  @0154/2021/E:1.2.12
  Scenario: An RK may be asked for until the day it starts
    Given metering of type A
    When on 2021-07-02 the customer asks for an RK of 60 kW from 2021-07-01
    Then the request is refused only under 1.2.12
    And the earliest possible day is 2021-08-01
    When on 2021-07-01 the customer asks for an RK of 60 kW from 2021-07-01
    Then on 2021-07-01 the RK is 60 kW

  @0154/2021/E:1.2.6
  Scenario Outline: <change> starts only on the first of a month
    Given metering of type A
    When on 2021-06-07 the customer asks for <change> from 2021-07-02
    Then the request is refused only under 1.2.6
    And the earliest possible day is 2021-08-01

    Examples:
      | change            |
      | an RK of 60 kW    |
      | a 3x200 A breaker |

  @0154/2021/E:1.2.11
  Scenario: Without power metering a smaller breaker needs twelve months and the revision report
    When on 2021-05-18 the customer asks for a 3x100 A breaker from 2021-06-01 with a revision report
    Then the request is refused only under 1.2.11
    When on 2021-05-19 the customer asks for a 3x100 A breaker from 2021-06-01
    Then the request is refused only under 1.2.11
    When on 2021-05-19 the customer asks for a 3x100 A breaker from 2021-06-01 with a revision report
    Then the request is accepted under 1.2.11

  @0154/2021/E:1.2.6
  Scenario: A larger breaker needs neither
    When on 2021-02-08 the customer asks for a 3x200 A breaker from 2021-03-01
    Then the request is accepted under 1.2.6

  @0154/2021/E:1.2.7
  Scenario Outline: After lowering the breaker, the fee for <breaker> asked on <asked> is <fee>
    # The two years outlast the decision
    Given the rulebook:
      """
      number = "9021/2023/E"
      extends = "0154/2021/E"
      from = 2023-01-01
      to = 2023-12-31
      """
    When on 2021-05-19 the customer asks for a 3x100 A breaker from 2021-06-01 with a revision report
    And on <asked> the customer asks for a <breaker> breaker from 2023-07-01
    Then the connection fee is <fee>

    Examples:
      | breaker | asked      | fee        |
      | 3x160 A | 2023-06-01 | waived     |
      | 3x160 A | 2023-06-02 | not waived |
      | 3x200 A | 2023-06-01 | not waived |

  Scenario: The decision has no trial operation
    Given metering of type A
    When on 2021-06-07 the customer asks for trial operation from 2021-07-01 until 2021-07-31
    Then the request is refused as not provided for
