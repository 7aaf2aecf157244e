Feature: Asking for trial operation in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-13
    And an MRK of 900 kW and a twelve-month RK of 300 kW

  @0139/2012/E:A.I.i.2
  Scenario Outline: A trial from <from> that is asked for on <asked> is <answer>
    When on <asked> the customer asks for trial operation from <from> until 2012-04-30
    Then the request is <answer> under A.I.i.2

    Examples: An existing point asks by the end of the month before
      | from       | asked      | answer   |
      | 2012-04-01 | 2012-03-31 | accepted |
      | 2012-04-01 | 2012-04-01 | refused  |

    Examples: A new point asks by its first day
      | from       | asked      | answer   |
      | 2012-02-13 | 2012-02-13 | accepted |
      | 2012-02-13 | 2012-02-14 | refused  |

  @0139/2012/E:A.I.i.3
  Scenario Outline: A trial lasts three calendar months at most, so <from> to <until> is <answer>
    When on 2012-02-13 the customer asks for trial operation from <from> until <until>
    Then the request is <answer> under A.I.i.3

    Examples:
      | from       | until      | answer   |
      | 2012-04-01 | 2012-06-30 | accepted |
      | 2012-04-01 | 2012-07-31 | refused  |
      | 2012-02-13 | 2012-05-31 | refused  |
      | 2012-04-10 | 2012-05-31 | refused  |
      | 2012-04-01 | 2012-05-20 | refused  |

  @0139/2012/E:A.I.i.3
  Scenario Outline: Before it ends a trial may gain three months: until <until>, asked on <asked>
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    And on <asked> the customer asks to extend the trial operation until <until>
    Then the request is <answer> under A.I.i.3

    Examples:
      | asked      | until      | answer   |
      | 2012-06-30 | 2012-09-30 | accepted |
      | 2012-06-30 | 2012-10-31 | refused  |
      | 2012-07-01 | 2012-09-30 | refused  |

  @0139/2012/E:A.I.i.3
  Scenario: A trial is extended only once
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    And on 2012-06-11 the customer asks to extend the trial operation until 2012-07-31
    And on 2012-07-16 the customer asks to extend the trial operation until 2012-08-31
    Then the request is refused only under A.I.i.3
    And on 2012-07-31 the point is in trial operation
    But on 2012-08-01 the point is not in trial operation

  @0139/2012/E:A.I.i.7
  Scenario Outline: With additional feeder = <feeder> a trial is <answer>
    Given the contract has additional feeder = <feeder>
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    Then the request is <answer> under A.I.i.7

    Examples:
      | feeder | answer   |
      | no     | accepted |
      | yes    | refused  |

  @0139/2012/E:A.I.i.1
  Scenario: There is no trial on NN, whatever the metering
    Given the contract has:
      | rate     | C2-X3 |
      | metering | A     |
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-06-30
    Then the request is refused only under A.I.i.1

  @0139/2012/E:A.I.g.5
  Scenario: The term of the agreed RK runs on through a trial
    Given a three-month RK of 300 kW
    When on 2012-03-12 the customer asks for trial operation from 2012-04-01 until 2012-05-31
    And on 2012-05-14 the customer asks for a three-month RK of 500 kW from 2012-06-01
    Then the request is refused only under A.I.g.5
    And the earliest possible day is 2012-08-01
