Feature: Who may have which rate in 2012

  Scenario Outline: A temporary connection on <rate> until <last day> is <answer>: 30 days at most
    Given a supply point in network istrochem on rate <rate> since 2012-07-10 until <last day>
    Then the contract is <answer> under <clause>

    @0139/2012/E:A.II
    Examples:
      | rate | last day   | answer   | clause |
      | X2-D | 2012-08-08 | accepted | A.II   |
      | X2-D | 2012-08-09 | refused  | A.II   |

    @0139/2012/E:A.III.c
    Examples:
      | rate | last day   | answer   | clause  |
      | C11  | 2012-08-08 | accepted | A.III.c |
      | C11  | 2012-08-09 | refused  | A.III.c |

  Scenario Outline: A place is connected on <rate> four times a year at most, the first on <first>
    Given a supply point in network istrochem on rate <rate> since 2012-09-03 until 2012-09-09
      | earlier connections | <first>; 2012-04-02; 2012-06-04; 2012-08-06 |
    Then the contract is <answer> under <clause>

    @0139/2012/E:A.II
    Examples:
      | rate | first      | answer   | clause |
      | X2-D | 2011-12-31 | accepted | A.II   |
      | X2-D | 2012-01-01 | refused  | A.II   |

    @0139/2012/E:A.III.c
    Examples:
      | rate | first      | answer   | clause  |
      | C11  | 2011-12-31 | accepted | A.III.c |
      | C11  | 2012-01-01 | refused  | A.III.c |

  @0139/2012/E:A.III.b.1
  Scenario Outline: C9 with a steady load of <load> is <answer>
    Given a supply point in network istrochem on rate C9 since 2012-02-01
      | installed load | <load> |
    Then the contract is <answer> under A.III.b.1

    Examples:
      | load    | answer   |
      | 1,000 W | accepted |
      | 1,001 W | refused  |

  @0139/2012/E:A.I.h.1
  Scenario Outline: X2-S with metering <metering> is <answer>
    Given a supply point in network istrochem on rate X2-S since 2012-02-01
    And an MRK of 900 kW
    And metering of type <metering>
    Then the contract is <answer> under A.I.h.1

    Examples:
      | metering | answer   |
      | B        | accepted |
      | C        | refused  |

  Scenario Outline: <rate> with <fact> = <value> is <answer>
    Given a supply point in network istrochem on rate <rate> since 2012-02-01
    And a 3x25 A breaker
    And the contract has <fact> = <value>
    Then the contract is <answer> under <clause>

    @0139/2012/E:A.III.b
    Examples:
      | rate | fact      | value | answer   | clause  |
      | C9   | unmetered | yes   | accepted | A.III.b |
      | C9   | unmetered | no    | refused  | A.III.b |

    @0139/2012/E:A.III.a.4
    Examples:
      | rate   | fact           | value | answer   | clause    |
      | C5-X3A | two-band meter | yes   | accepted | A.III.a.4 |
      | C5-X3A | two-band meter | no    | refused  | A.III.a.4 |
      | C6-X3B | two-band meter | no    | refused  | A.III.a.4 |

    @0139/2012/E:B.II.3
    Examples:
      | rate | fact           | value | answer   | clause |
      | D3   | two-band meter | yes   | accepted | B.II.3 |
      | D3   | two-band meter | no    | refused  | B.II.3 |

    @0139/2012/E:B.II.4
    Examples:
      | rate | fact             | value | answer   | clause |
      | D4   | electric heating | yes   | accepted | B.II.4 |
      | D4   | electric heating | no    | refused  | B.II.4 |
      | D4   | two-band meter   | no    | refused  | B.II.4 |

    @0139/2012/E:B.II.5
    Examples:
      | rate | fact             | value | answer   | clause |
      | D5   | electric heating | yes   | accepted | B.II.5 |
      | D5   | electric heating | no    | refused  | B.II.5 |
      | D5   | two-band meter   | no    | refused  | B.II.5 |

  Scenario Outline: <rate> cannot become <other>, which is for another voltage level or kind of user
    Given a supply point in network istrochem on rate <rate> since 2011-01-01
    And a 3x25 A breaker
    When on 2012-04-02 the customer asks for rate <other> from 2012-06-01
    Then the request is refused under <clause>
    And waiting does not help

    @0139/2012/E:A.I.b
    Examples:
      | rate  | other | clause |
      | C2-X3 | X2    | A.I.b  |

    @0139/2012/E:B.I.1
    Examples:
      | rate  | other | clause |
      | C2-X3 | D2    | B.I.1  |
      | D2    | C2-X3 | B.I.1  |

    @0139/2012/E:B.I.2
    Examples:
      | rate | other | clause |
      | D2   | X2    | B.I.2  |

  Scenario Outline: C9 for a siren of 4 kW, with occasional use "<occasional>", is <answer>
    Given a supply point in network istrochem on rate C9 since 2012-02-01
      | installed load | 4,000 W      |
      | occasional use | <occasional> |
    Then the contract is <answer> under <clause>

    @0139/2012/E:A.III.b.2
    Examples: Occasional use has no cap
      | occasional | answer   | clause    |
      | yes        | accepted | A.III.b.2 |

    @0139/2012/E:A.III.b.1
    Examples: Steady use has
      | occasional | answer  | clause    |
      | no         | refused | A.III.b.1 |
