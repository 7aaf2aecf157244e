Feature: The RK on VN in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 900 kW

  @0139/2012/E:A.I.g.5
  Scenario Outline: An RK lies between 20 % of the MRK and the MRK, so <RK> is <answer>
    Given a twelve-month RK of <RK>
    Then the contract is <answer> under A.I.g.5

    Examples:
      | RK     | answer   |
      | 179 kW | refused  |
      | 180 kW | accepted |
      | 900 kW | accepted |
      | 901 kW | refused  |

  @0139/2012/E:A.I.g.5
  Scenario Outline: Inside its term an RK of 640 kW cannot become <RK>
    Given a three-month RK of 640 kW
    When on 2012-05-10 the customer asks for a three-month RK of <RK> from 2012-06-01
    Then the request is refused only under A.I.g.5
    # The term renewed itself for May to July
    And the earliest possible day is 2012-08-01

    Examples:
      | RK     |
      | 500 kW |
      | 700 kW |

  @0139/2012/E:A.I.g.9 @0139/2012/E:A.I.g.6.ii
  Scenario: A new value may be asked for until the last day of the term, even on a Saturday
    Given a three-month RK of 640 kW
    And the contract has first day = 2012-04-01
    When on 2012-06-30 the customer asks for a three-month RK of 500 kW from 2012-07-01
    Then the request is accepted under A.I.g.9
    And on 2012-06-30 the RK is 640 kW
    And on 2012-07-01 the RK is 500 kW

  @0139/2012/E:A.I.g.9
  Scenario: A day later the RK has renewed itself
    Given a three-month RK of 640 kW
    When on 2012-05-01 the customer asks for a three-month RK of 500 kW from 2012-05-01
    Then the request is refused only under A.I.g.9
    And the earliest possible day is 2012-08-01

  @0139/2012/E:A.I.g.9
  Scenario: An RK does not change in the middle of a month
    Given a monthly RK of 640 kW
    When on 2012-03-12 the customer asks for a monthly RK of 500 kW from 2012-04-16
    Then the request is refused under A.I.g.9
    And the earliest possible day is 2012-05-01

  @0139/2012/E:A.I.g.7
  Scenario Outline: A <held> RK may become a <asked> one from <earliest>, and no sooner
    Given a <held> RK of 640 kW
    When on 2012-01-30 the customer asks for a <asked> RK of 500 kW from <too soon>
    Then the request is refused under <clause>
    And the earliest possible day is <earliest>
    When on 2012-01-30 the customer asks for a <asked> RK of 500 kW from <earliest>
    Then the request is accepted under <clause>
    And on <earliest> the <asked> RK is 500 kW

    @0139/2012/E:A.I.g.7.i
    Examples:
      | held         | asked       | too soon   | earliest   | clause    |
      | twelve-month | three-month | 2012-04-01 | 2012-05-01 | A.I.g.7.i |
      | twelve-month | monthly     | 2012-04-01 | 2012-05-01 | A.I.g.7.i |

    @0139/2012/E:A.I.g.7.ii
    Examples:
      | held        | asked        | too soon   | earliest   | clause     |
      | three-month | monthly      | 2012-04-01 | 2012-05-01 | A.I.g.7.ii |
      | three-month | twelve-month | 2012-04-01 | 2012-05-01 | A.I.g.7.ii |

    @0139/2012/E:A.I.g.7.iii
    Examples:
      | held    | asked        | too soon   | earliest   | clause      |
      | monthly | three-month  | 2012-02-01 | 2012-03-01 | A.I.g.7.iii |
      | monthly | twelve-month | 2012-02-01 | 2012-03-01 | A.I.g.7.iii |

  @0139/2012/E:A.I.g.7.ii
  Scenario Outline: Leaving a renewed three-month RK after a month is <answer> if read as <reading>
    Given a three-month RK of 640 kW
    And the interpretation lehota_rk is <reading>
    When on 2012-05-10 the customer asks for a monthly RK of 500 kW from 2012-06-01
    Then the request is <answer> under A.I.g.7.ii
    And the result relies on the interpretation lehota_rk

    Examples:
      | reading      | answer   |
      | current_term | refused  |
      | first_term   | accepted |

  Scenario Outline: A <type> RK becomes a twelve-month one only once a calendar year
    Given a monthly RK of 640 kW
    When on 2012-02-14 the customer asks for a twelve-month RK of 640 kW from 2012-03-01
    And on 2012-05-14 the customer asks for a <type> RK of 500 kW from 2012-06-01
    And on 2012-08-14 the customer asks for a twelve-month RK of 500 kW from 2012-09-01
    Then the request is refused only under <clause>

    @0139/2012/E:A.I.g.7.ii
    Examples:
      | type        | clause     |
      | three-month | A.I.g.7.ii |

    @0139/2012/E:A.I.g.7.iii
    Examples:
      | type    | clause      |
      | monthly | A.I.g.7.iii |

  @0139/2012/E:A.I.g.7.iii @0139/2012/E:A.I.g.6.iii
  Scenario: The opening contract does not use up that one change
    Given a twelve-month RK of 640 kW
    When on 2012-04-16 the customer asks for a monthly RK of 500 kW from 2012-05-01
    And on 2012-05-14 the customer asks for a twelve-month RK of 500 kW from 2012-06-01
    Then the request is accepted under A.I.g.7.iii

  @0139/2012/E:A.I.g.5
  Scenario Outline: A new MRK must keep the RK within its bounds, so <MRK> is <answer>
    Given a twelve-month RK of 640 kW
    When on 2012-04-16 the customer asks for an MRK of <MRK> from 2012-05-01
    Then the request is <answer> under A.I.g.5

    Examples:
      | MRK      | answer   |
      | 639 kW   | refused  |
      | 640 kW   | accepted |
      | 3,200 kW | accepted |
      | 3,201 kW | refused  |

  @0139/2012/E:A.I.g.10.ii
  Scenario: On X2-S no RK can be asked for
    Given the contract has rate = X2-S
    When on 2012-04-16 the customer asks for a monthly RK of 500 kW from 2012-05-01
    Then the request is refused only under A.I.g.10.ii
    And waiting does not help

  Scenario: Nor can it be with a change of the MRK, which passes by itself
    Given the contract has rate = X2-S
    When on 2012-04-16 the customer asks for an MRK of 1,200 kW from 2012-05-01
    Then the request is accepted
    When on 2012-04-16 the customer asks for a monthly RK of 500 kW from 2012-05-01
    Then the request is refused under A.I.g.10.ii
