Feature: Where the waits and the trial's floor start in 2015 and 2016

  @0144/2015/E:I.h.2.1
  Scenario Outline: A twelve-month RK that began on <since> may change its type from <from>
    Given a supply point in network ppa-power on rate X2 since <since>
    And an MRK of 680 kW and a twelve-month RK of 440 kW
    When on 2015-04-07 the customer asks for a monthly RK of 390 kW from <too soon>
    Then the request is refused only under I.h.2.1
    And the earliest possible day is <from>
    When on 2015-04-07 the customer asks for a monthly RK of 390 kW from <from>
    Then the request is accepted

    Examples:
      | since      | too soon   | from       |
      | 2015-04-01 | 2015-06-01 | 2015-07-01 |
      | 2015-04-02 | 2015-07-01 | 2015-08-01 |

  @0144/2015/E:I.h.3.1
  Scenario Outline: With an RK of 70 A, asking for <change> leaves a decrease a year from the start <answer>
    Given a supply point in network ppa-power on rate C2-X3 since 2015-03-01
    And a 3x100 A breaker
    And metering of type B
    And an RK of 70 A
    When on 2015-09-14 the customer asks for <change> from 2015-10-01
    And on 2016-03-01 the customer asks for an RK of 55 A from 2016-04-01
    Then the request is <answer> under I.h.3.1

    Examples:
      | change                    | answer   |
      | a 3x125 A breaker         | accepted |
      | a 3x80 A breaker          | accepted |
      | an RK of 70 A             | accepted |
      | a twelve-month RK of 70 A | accepted |
      | an RK of 71 A             | refused  |

  @0144/2015/E:I.l.6
  Scenario Outline: A second trial from <month> has as its floor what the month before billed
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 680 kW and a twelve-month RK of 440 kW
    And a reading of 97,000 kWh with a peak of 615 kW for April 2015
    And a reading of 60,000 kWh with a peak of 280 kW for <month>
    When on 2015-03-09 the customer asks for trial operation from 2015-04-01 until 2015-04-30
    And on 2015-04-13 the customer asks for trial operation from <first> until 2015-06-30
    And <month> is billed
    Then the capacity line is <capacity> under I.l.6

    # April's 615 kW, or the 440 kW that May pays for between the trials; × 6.2243
    Examples:
      | month     | first      | capacity   |
      | May 2015  | 2015-05-01 | 3,827.94 € |
      | June 2015 | 2015-06-01 | 2,738.69 € |

  @0144/2015/E:I.l.6
  Scenario: On NN the month before billed the breaker
    Given a supply point in network ppa-power on rate C2-X3 since 2015-03-01
    And a 3x100 A breaker
    And metering of type B
    And a reading of 6,000 kWh with a peak of 31 kW for June 2015
    When on 2015-05-11 the customer asks for trial operation from 2015-06-01 until 2015-06-30
    And June 2015 is billed
    # √3 × 0.4 × 100 × 0.95 × 0.9574
    Then the capacity line is 63.01 € under I.l.6
