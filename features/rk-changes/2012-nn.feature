Feature: The RK and the breaker on NN in 2012

  Background:
    Given a supply point in network istrochem on rate C2-X3 since 2011-04-12
    And a 3x125 A breaker

  @0139/2012/E:A.I.g.13.i
  Scenario Outline: An RK of <RK> with metering <metering> is <answer>
    Given metering of type <metering>
    And an RK of <RK>
    Then the contract is <answer> under A.I.g.13.i

    # From 20 % of the breaker up to the breaker, and only with power metering
    Examples:
      | metering | RK    | answer   |
      | A        | 24 A  | refused  |
      | A        | 25 A  | accepted |
      | B        | 125 A | accepted |
      | B        | 126 A | refused  |
      | C        | 80 A  | refused  |

  @0139/2012/E:A.I.g.13.ii
  Scenario Outline: A lower RK may be asked for after twelve months, so on <asked> it is <answer>
    Given metering of type A
    When on <asked> the customer asks for an RK of 80 A from 2012-05-01
    Then the request is <answer> under A.I.g.13.ii

    Examples:
      | asked      | answer   |
      | 2012-04-11 | refused  |
      | 2012-04-12 | accepted |

  @0139/2012/E:A.I.g.13.ii @0139/2012/E:A.I.g.13.iii
  Scenario: A higher RK needs no wait and no revision report, but starts the twelve months again
    Given metering of type A
    And an RK of 80 A
    When on 2012-02-06 the customer asks for an RK of 100 A from 2012-03-01
    Then the request is accepted under A.I.g.13.iii
    When on 2012-10-08 the customer asks for an RK of 80 A from 2012-11-01
    Then the request is refused only under A.I.g.13.ii

  @0139/2012/E:A.I.g.13.iv
  Scenario: Without power metering a smaller breaker needs the revision report
    When on 2012-05-14 the customer asks for a 3x80 A breaker from 2012-06-01
    Then the request is refused only under A.I.g.13.iv
    When on 2012-05-14 the customer asks for a 3x80 A breaker from 2012-06-01 with a revision report
    Then the request is accepted under A.I.g.13.iv

  @0139/2012/E:A.I.g.13.ii
  Scenario: A smaller breaker waits twelve months too
    When on 2012-04-11 the customer asks for a 3x80 A breaker from 2012-05-01 with a revision report
    Then the request is refused only under A.I.g.13.ii

  @0139/2012/E:A.I.g.13.vi
  Scenario: A user connected after 2004 gets its former breaker back free
    Given the contract has connected on = 2005-01-01
    When on 2012-05-14 the customer asks for a 3x80 A breaker from 2012-06-01 with a revision report
    And on 2012-10-08 the customer asks for a 3x125 A breaker from 2012-11-01
    Then the connection fee is waived

  @0139/2012/E:A.I.g.13.vi
  Scenario Outline: The connection fee is due for <case>
    Given the contract has connected on = <connected>
    When on 2012-05-14 the customer asks for a 3x80 A breaker from 2012-06-01 with a revision report
    And on 2012-10-08 the customer asks for a <breaker> breaker from 2012-11-01
    Then the connection fee is not waived

    Examples:
      | case                         | connected  | breaker |
      | a user connected in 2004     | 2004-12-31 | 3x125 A |
      | more than the former breaker | 2005-01-01 | 3x160 A |
