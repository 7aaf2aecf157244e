Feature: Who may have which rate in 2015 and 2016

  Scenario Outline: A temporary connection on <rate> until <last day> is <answer>: 30 days at most
    Given a supply point in network ppa-power on rate <rate> since 2016-02-10 until <last day>
    Then the contract is <answer> under <clause>

    @0144/2015/E:II.a
    Examples:
      | rate | last day   | answer   | clause |
      | X2-D | 2016-03-10 | accepted | II.a   |
      | X2-D | 2016-03-11 | refused  | II.a   |

    @0144/2015/E:III.c
    Examples:
      | rate | last day   | answer   | clause |
      | C11  | 2016-03-10 | accepted | III.c  |
      | C11  | 2016-03-11 | refused  | III.c  |

  Scenario Outline: A place is connected on <rate> four times a year at most, the first on <first>
    Given a supply point in network ppa-power on rate <rate> since 2016-10-03 until 2016-10-09
      | earlier connections | <first>; 2016-03-07; 2016-05-02; 2016-08-01 |
    Then the contract is <answer> under <clause>

    @0144/2015/E:II.a
    Examples:
      | rate | first      | answer   | clause |
      | X2-D | 2015-12-31 | accepted | II.a   |
      | X2-D | 2016-01-01 | refused  | II.a   |

    @0144/2015/E:III.c
    Examples:
      | rate | first      | answer   | clause |
      | C11  | 2015-12-31 | accepted | III.c  |
      | C11  | 2016-01-01 | refused  | III.c  |

  @0144/2015/E:III.b.1
  Scenario Outline: C9 with a steady load of <load> is <answer>
    Given a supply point in network ppa-power on rate C9 since 2015-02-01
      | installed load | <load> |
    Then the contract is <answer> under III.b.1

    Examples:
      | load    | answer   |
      | 1,000 W | accepted |
      | 1,001 W | refused  |

  @0144/2015/E:III.b
  Scenario: C9 is not for a draw that can be metered
    Given a supply point in network ppa-power on rate C9 since 2015-02-01
      | unmetered | no |
    Then the contract is refused only under III.b

  @0144/2015/E:I.k.1
  Scenario Outline: X2-S with metering <metering> is <answer>
    Given a supply point in network ppa-power on rate X2-S since 2015-02-01
    And an MRK of 750 kW and a twelve-month RK of 90 kW
    And metering of type <metering>
    Then the contract is <answer> under I.k.1

    Examples:
      | metering | answer   |
      | B        | accepted |
      | C        | refused  |

  @0144/2015/E:III.a.6
  Scenario Outline: C2-X3 is open to metering <metering>
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 3x40 A breaker
    And metering of type <metering>
    Then the contract is accepted under III.a.6

    Examples:
      | metering |
      | A        |
      | B        |
      | C        |

  @0144/2015/E:I.c
  Scenario: A point on NN cannot have a VN rate
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 3x40 A breaker
    When on 2015-12-07 the customer asks for rate X2 from 2016-02-01
    Then the request is refused only under I.c
    And waiting does not help

  Scenario Outline: C9 for a siren of 4 kW, with occasional use "<occasional>", is <answer>
    Given a supply point in network ppa-power on rate C9 since 2015-02-01
      | installed load | 4,000 W      |
      | occasional use | <occasional> |
    Then the contract is <answer> under <clause>

    @0144/2015/E:III.b.2
    Examples: Occasional use has no cap
      | occasional | answer   | clause  |
      | yes        | accepted | III.b.2 |

    @0144/2015/E:III.b.1
    Examples: Steady use has
      | occasional | answer  | clause  |
      | no         | refused | III.b.1 |
