Feature: Where the waits and the trial's floor start in 2012

  Scenario Outline: A <held> RK that began on 20 February waits from that day
    Given a supply point in network istrochem on rate X2 since 2012-02-20
    And an MRK of 820 kW and a <held> RK of 560 kW
    When on 2012-02-22 the customer asks for a three-month RK of 500 kW from <too soon>
    Then the request is refused under <clause>
    And the earliest possible day is <from>
    When on 2012-02-22 the customer asks for a three-month RK of 500 kW from <from>
    Then the request is accepted

    @0139/2012/E:A.I.g.7.i
    Examples: Three months end on 20 May
      | held         | too soon   | from       | clause    |
      | twelve-month | 2012-05-01 | 2012-06-01 | A.I.g.7.i |

    @0139/2012/E:A.I.g.7.iii
    Examples: One month ends on 20 March
      | held    | too soon   | from       | clause      |
      | monthly | 2012-03-01 | 2012-04-01 | A.I.g.7.iii |

  @0139/2012/E:A.I.g.13.ii
  Scenario Outline: After a larger breaker over an agreed RK, a lower RK asked for on <asked> is <answer>
    Given a supply point in network istrochem on rate C2-X3 since 2011-09-01
    And a 3x200 A breaker
    And metering of type A
    And an RK of 140 A
    When on 2012-04-10 the customer asks for a 3x250 A breaker from 2012-05-01
    And on <asked> the customer asks for an RK of 110 A from 2012-10-01
    Then the request is <answer> under A.I.g.13.ii

    Examples:
      | asked      | answer   |
      | 2012-08-31 | refused  |
      | 2012-09-01 | accepted |

  @0139/2012/E:A.I.g.13.ii
  Scenario Outline: Where the breaker is the RK, asking for <change> leaves a decrease <answer>
    Given a supply point in network istrochem on rate C2-X3 since 2011-09-01
    And a 3x200 A breaker
    And metering of type A
    When on 2012-04-10 the customer asks for <change> from 2012-05-01
    And on 2012-09-03 the customer asks for an RK of 110 A from 2012-10-01
    Then the request is <answer> under A.I.g.13.ii

    Examples:
      | change            | answer   |
      | a 3x250 A breaker | refused  |
      | a 3x200 A breaker | accepted |
      | an RK of 200 A    | accepted |

  @0139/2012/E:A.I.f
  Scenario Outline: Asking for <rate> while on C2-X3 leaves the next change <answer>
    Given a supply point in network istrochem on rate C2-X3 since 2011-03-01
    And a 3x40 A breaker
    When on 2012-02-06 the customer asks for rate <rate> from 2012-04-01
    And on 2012-07-09 the customer asks for rate C6-X3B from 2012-09-01
    Then the request is <answer> under A.I.f

    Examples:
      | rate   | answer   |
      | C2-X3  | accepted |
      | C5-X3A | refused  |

  @0139/2012/E:A.I.i.4
  Scenario Outline: After a waived month with a peak of <peak>, a trial bills at least what that month did
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 820 kW and a twelve-month RK of 560 kW
    And the readings:
      | period    | energy      | peak   |
      | May 2012  | 120,000 kWh | <peak> |
      | June 2012 | 90,000 kWh  | 415 kW |
    When the operator waives the excess for May 2012
    And on 2012-05-14 the customer asks for trial operation from 2012-06-01 until 2012-07-31
    And June 2012 is billed
    Then the capacity line is <capacity> under A.I.i.4

    # With no excess to waive May billed the agreed 560 kW, and otherwise its peak; × 7.2276
    Examples:
      | peak   | capacity   |
      | 530 kW | 4,047.46 € |
      | 694 kW | 5,015.95 € |

  @0139/2012/E:A.I.i.4
  Scenario: The floor is the RK of the month before, and not one that starts with the trial
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 820 kW and a monthly RK of 560 kW
    And a reading of 90,000 kWh with a peak of 415 kW for June 2012
    When on 2012-05-14 the customer asks for a monthly RK of 300 kW from 2012-06-01
    And on 2012-05-14 the customer asks for trial operation from 2012-06-01 until 2012-07-31
    And June 2012 is billed
    Then the capacity line is 4,047.46 € under A.I.i.4
