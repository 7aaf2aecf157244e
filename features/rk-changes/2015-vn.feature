Feature: The RK on VN in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-03-01
    And an MRK of 750 kW

  @0144/2015/E:I.g.1
  Scenario Outline: On <rate> an RK of <RK> is <answer>
    Given the contract has rate = <rate>
    And a twelve-month RK of <RK>
    Then the contract is <answer> under I.g.1

    # From 20 % of the MRK, or 5 % for a seasonal point, up to the MRK
    Examples:
      | rate | RK      | answer   |
      | X2   | 149 kW  | refused  |
      | X2   | 150 kW  | accepted |
      | X2   | 750 kW  | accepted |
      | X2   | 751 kW  | refused  |
      | X2-S | 37.4 kW | refused  |
      | X2-S | 37.5 kW | accepted |
      | X2-S | 751 kW  | refused  |

  @0144/2015/E:I.h.2
  Scenario Outline: Inside its term an RK of 520 kW cannot become <RK>
    Given a twelve-month RK of 520 kW
    When on 2016-01-11 the customer asks for a twelve-month RK of <RK> from 2016-02-01
    Then the request is refused only under I.h.2
    And the earliest possible day is 2016-03-01

    Examples:
      | RK     |
      | 400 kW |
      | 600 kW |

  @0144/2015/E:I.h.1 @0144/2015/E:I.h.2 @0144/2015/E:I.g.3 @0144/2015/E:I.g.1.3
  Scenario: A new value may be asked for until the last day of the term
    Given a twelve-month RK of 520 kW
    When on 2016-02-29 the customer asks for a twelve-month RK of 400 kW from 2016-03-01
    Then the request is accepted under I.h.1 and I.g.3
    And on 2016-02-29 the RK is 520 kW
    And on 2016-03-01 the RK is 400 kW

  @0144/2015/E:I.h.1
  Scenario: A day later the RK has renewed itself
    Given a three-month RK of 520 kW
    When on 2015-06-01 the customer asks for a three-month RK of 400 kW from 2015-06-01
    Then the request is refused only under I.h.1
    And the earliest possible day is 2015-09-01

  @0144/2015/E:I.h.1
  Scenario: An RK does not change in the middle of a month
    Given a monthly RK of 520 kW
    When on 2015-04-13 the customer asks for a monthly RK of 400 kW from 2015-05-18
    Then the request is refused under I.h.1
    And the earliest possible day is 2015-06-01

  Scenario Outline: A <held> RK may become a <asked> one from <earliest>, and no sooner
    Given a <held> RK of 520 kW
    When on 2015-02-23 the customer asks for a <asked> RK of 400 kW from <too soon>
    Then the request is refused only under <clause>
    And the earliest possible day is <earliest>
    When on 2015-02-23 the customer asks for a <asked> RK of 400 kW from <earliest>
    Then the request is accepted under <clause>
    And on <earliest> the <asked> RK is 400 kW

    @0144/2015/E:I.h.2.1
    Examples:
      | held         | asked       | too soon   | earliest   | clause  |
      | twelve-month | three-month | 2015-05-01 | 2015-06-01 | I.h.2.1 |
      | twelve-month | monthly     | 2015-05-01 | 2015-06-01 | I.h.2.1 |

    @0144/2015/E:I.h.2.2
    Examples:
      | held        | asked        | too soon   | earliest   | clause  |
      | three-month | monthly      | 2015-05-01 | 2015-06-01 | I.h.2.2 |
      | three-month | twelve-month | 2015-05-01 | 2015-06-01 | I.h.2.2 |

    @0144/2015/E:I.h.2.3
    Examples:
      | held    | asked        | too soon   | earliest   | clause  |
      | monthly | three-month  | 2015-03-01 | 2015-04-01 | I.h.2.3 |
      | monthly | twelve-month | 2015-03-01 | 2015-04-01 | I.h.2.3 |

  @0144/2015/E:I.h.2.1
  Scenario Outline: Leaving a renewed twelve-month RK after a month is <answer> if read as <reading>
    Given a twelve-month RK of 520 kW
    And the interpretation lehota_rk is <reading>
    When on 2016-03-14 the customer asks for a monthly RK of 400 kW from 2016-04-01
    Then the request is <answer> under I.h.2.1
    And the result relies on the interpretation lehota_rk

    Examples:
      | reading      | answer   |
      | current_term | refused  |
      | first_term   | accepted |

  Scenario Outline: A <type> RK becomes a twelve-month one only once a calendar year
    Given a monthly RK of 520 kW
    When on 2015-03-16 the customer asks for a twelve-month RK of 520 kW from 2015-04-01
    And on 2015-06-15 the customer asks for a <type> RK of 400 kW from 2015-07-01
    And on 2015-09-14 the customer asks for a twelve-month RK of 400 kW from 2015-10-01
    Then the request is refused only under <clause>
    And the earliest possible day is 2016-01-01

    @0144/2015/E:I.h.2.2
    Examples:
      | type        | clause  |
      | three-month | I.h.2.2 |

    @0144/2015/E:I.h.2.3
    Examples:
      | type    | clause  |
      | monthly | I.h.2.3 |
