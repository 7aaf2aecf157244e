Feature: The RK and the breaker on NN in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate C2-X3 since 2014-06-17
    And a 3x160 A breaker

  @0144/2015/E:I.f.2
  Scenario: Unless another is agreed, the RK is the breaker
    Then the contract is accepted under I.f.2
    And on 2015-03-01 the RK is 160 A

  @0144/2015/E:I.g.2
  Scenario Outline: An RK of <RK> with metering <metering> is <answer>
    Given metering of type <metering>
    And an RK of <RK>
    Then the contract is <answer> under I.g.2

    # From 20 % of the breaker up to the breaker, which is 105.31 kW, and only with power metering
    Examples:
      | metering | RK     | answer   |
      | A        | 31 A   | refused  |
      | A        | 32 A   | accepted |
      | B        | 105 kW | accepted |
      | B        | 106 kW | refused  |
      | C        | 100 A  | refused  |

  @0144/2015/E:I.g.2
  Scenario: On NN an RK is always for twelve months
    Given metering of type A
    And a three-month RK of 60 kW
    Then the contract is refused only under I.g.2

  @0144/2015/E:I.h.3.1
  Scenario Outline: A lower RK may be asked for after twelve months, so on <asked> it is <answer>
    Given metering of type A
    When on <asked> the customer asks for an RK of 60 kW from 2015-07-01
    Then the request is <answer> under I.h.3.1

    Examples:
      | asked      | answer   |
      | 2015-06-16 | refused  |
      | 2015-06-17 | accepted |

  @0144/2015/E:I.h.3.1 @0144/2015/E:I.h.3.2
  Scenario: A higher RK needs no wait and no revision report, but starts the twelve months again
    Given metering of type A
    And an RK of 60 kW
    When on 2015-02-09 the customer asks for an RK of 80 kW from 2015-03-01
    Then the request is accepted under I.h.3.2
    When on 2016-02-29 the customer asks for an RK of 60 kW from 2016-04-01
    Then the request is refused only under I.h.3.1

  @0144/2015/E:I.h.3.3
  Scenario: Without power metering a smaller breaker needs the revision report
    When on 2015-07-13 the customer asks for a 3x100 A breaker from 2015-08-01
    Then the request is refused only under I.h.3.3
    When on 2015-07-13 the customer asks for a 3x100 A breaker from 2015-08-01 with a revision report
    Then the request is accepted under I.h.3.3

  @0144/2015/E:I.h.3.4
  Scenario Outline: For a user connected on <connected>, the fee to go back up to <breaker> is <fee>
    Given the contract has connected on = <connected>
    When on 2015-07-13 the customer asks for a 3x100 A breaker from 2015-08-01 with a revision report
    And on 2016-10-10 the customer asks for a <breaker> breaker from 2016-11-01
    Then the connection fee is <fee>

    Examples:
      | connected  | breaker | fee        |
      | 2005-01-01 | 3x160 A | waived     |
      | 2005-01-01 | 3x200 A | not waived |
      | 2004-12-31 | 3x160 A | not waived |

  @0144/2015/E:I.h.3.4
  Scenario Outline: Two years are allowed, which outlast the decision: asked on <asked> the fee is <fee>
    Given the rulebook:
      """
      number = "9015/2017/E"
      extends = "0144/2015/E"
      from = 2017-01-01
      to = 2017-12-31
      """
    When on 2015-07-13 the customer asks for a 3x100 A breaker from 2015-08-01 with a revision report
    And on <asked> the customer asks for a 3x160 A breaker from 2017-09-01
    Then the connection fee is <fee>

    Examples:
      | asked      | fee        |
      | 2017-08-01 | waived     |
      | 2017-08-02 | not waived |
