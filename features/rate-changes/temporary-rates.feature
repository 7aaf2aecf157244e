Feature: Temporary rates are for places with no permanent connection

  Scenario Outline: <rate> in <network> with permanent connection = <permanent> is <answer>
    Given a supply point in network <network> on rate <rate> since <year>-08-03 until <year>-08-21
      | permanent connection | <permanent> |
    Then the contract is <answer> under <clause>

    Examples: 2012
      | network   | year | rate | permanent | answer   | clause  |
      | istrochem | 2012 | X2-D | no        | accepted | A.II    |
      | istrochem | 2012 | X2-D | yes       | refused  | A.II    |
      | istrochem | 2012 | C11  | no        | accepted | A.III.c |
      | istrochem | 2012 | C11  | yes       | refused  | A.III.c |

    Examples: 2015
      | network   | year | rate | permanent | answer   | clause |
      | ppa-power | 2015 | X2-D | no        | accepted | II.a   |
      | ppa-power | 2015 | X2-D | yes       | refused  | II.a   |
      | ppa-power | 2015 | C11  | no        | accepted | III.c  |
      | ppa-power | 2015 | C11  | yes       | refused  | III.c  |

    Examples: 2026
      | network   | year | rate | permanent | answer   | clause  |
      | hydro-gen | 2026 | X2-D | no        | accepted | A.II.a  |
      | hydro-gen | 2026 | X2-D | yes       | refused  | A.II.a  |
      | hydro-gen | 2026 | C11  | no        | accepted | A.III.3 |
      | hydro-gen | 2026 | C11  | yes       | refused  | A.III.3 |

  Scenario Outline: In <network> a point that has had another rate is taken to have one
    Given a supply point in network <network> on rate C2-X3 since <since> until <year>-08-21
    And a 3x25 A breaker
    When on <year>-06-08 the customer asks for rate C11 from <year>-08-01
    Then the request is refused only under <clause>

    @0139/2012/E:A.III.c
    Examples:
      | network   | since      | year | clause  |
      | istrochem | 2011-08-01 | 2012 | A.III.c |

    @0144/2015/E:III.c
    Examples:
      | network   | since      | year | clause |
      | ppa-power | 2015-08-01 | 2016 | III.c  |

    @0162/2026/E:A.III.3
    Examples:
      | network   | since      | year | clause  |
      | hydro-gen | 2026-08-01 | 2027 | A.III.3 |
