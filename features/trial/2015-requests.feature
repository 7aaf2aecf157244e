Feature: Asking for trial operation in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-03-01
    And an MRK of 750 kW and a twelve-month RK of 260 kW

  @0144/2015/E:I.l.2
  Scenario Outline: A trial is asked for by the 20th of the month before: from <from>, asked on <asked>
    When on <asked> the customer asks for trial operation from <from> until 2015-05-31
    Then the request is <answer> under I.l.2

    Examples: An existing point
      | from       | asked      | answer   |
      | 2015-05-01 | 2015-04-20 | accepted |
      | 2015-05-01 | 2015-04-21 | refused  |

    Examples: A new point has the same deadline
      | from       | asked      | answer   |
      | 2015-03-01 | 2015-02-20 | accepted |
      | 2015-03-01 | 2015-02-21 | refused  |

  @0144/2015/E:I.l.3
  Scenario: An additional feeder has no trial
    Given the contract has additional feeder = yes
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    Then the request is refused only under I.l.3

  @0144/2015/E:I.l.5
  Scenario Outline: A trial lasts three calendar months at most, so one until <until> is <answer>
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until <until>
    Then the request is <answer> under I.l.5

    Examples:
      | until      | answer   |
      | 2015-07-31 | accepted |
      | 2015-08-31 | refused  |

  @0144/2015/E:I.l.5
  Scenario: A trial may be extended again and again, by one month and before it ends
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And on 2015-07-31 the customer asks to extend the trial operation until 2015-08-31
    And on 2015-08-17 the customer asks to extend the trial operation until 2015-09-30
    Then the request is accepted under I.l.5
    When on 2015-09-14 the customer asks to extend the trial operation until 2015-11-30
    Then the request is refused only under I.l.5
    When on 2015-10-01 the customer asks to extend the trial operation until 2015-10-31
    Then the request is refused only under I.l.5
    And on 2015-09-30 the point is in trial operation
    But on 2015-10-01 the point is not in trial operation

  @0144/2015/E:I.l.7
  Scenario: When a trial ends the RK may change as at the end of a term
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And on 2015-07-31 the customer asks for a twelve-month RK of 480 kW from 2015-08-01
    Then the request is accepted under I.l.7

  @0144/2015/E:I.l.7 @0144/2015/E:I.h.2
  Scenario: Otherwise the earlier RK starts a whole new term
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And on 2016-02-15 the customer asks for a twelve-month RK of 480 kW from 2016-03-01
    Then the request is refused only under I.h.2
    And the earliest possible day is 2016-08-01
