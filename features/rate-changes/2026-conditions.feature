Feature: Who may have which rate in 2026

  @0162/2026/E:B.I.a
  Scenario: A business cannot have a household rate
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x25 A breaker
    When on 2026-10-05 the customer asks for rate D2 from 2027-01-01
    Then the request is refused only under B.I.a

  @0162/2026/E:A.I.a
  Scenario: A household cannot have a business rate
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker
    When on 2026-10-05 the customer asks for rate C2-X3 from 2027-01-01
    Then the request is refused only under A.I.a

  @0162/2026/E:A.III.2
  Scenario: An agreed RK ends with a move to a rate that has none
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x25 A breaker
    And metering of type A
    And an RK of 16 A
    When on 2026-10-05 the customer asks for rate C9 from 2027-01-01
    And January 2027 is billed
    Then the net total is 1.33 €

  @0162/2026/E:A.I.k.1
  Scenario Outline: X2-S with metering of type <metering> is <answer>
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And metering of type <metering>
    Then the contract is <answer> under A.I.k.1

    Examples:
      | metering | answer   |
      | A        | accepted |
      | B        | accepted |
      | C        | refused  |

  @0162/2026/E:A.I.l.1
  Scenario Outline: X2-N is only for points that do nothing but charge vehicles: <only>
    Given a supply point in network hydro-gen on rate X2-N since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW
    And the contract has charging only = <only>
    Then the contract is <answer> under A.I.l.1

    Examples:
      | only | answer   |
      | yes  | accepted |
      | no   | refused  |

  @0162/2026/E:A.III.1.5
  Scenario Outline: C2-X3 is open to metering of type <metering>
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x25 A breaker
    And metering of type <metering>
    Then the contract is accepted under A.III.1.5

    Examples:
      | metering |
      | A        |
      | B        |
      | C        |

  Scenario Outline: C9 with <key> = <value> is <answer>
    Given a supply point in network hydro-gen on rate C9 since 2026-01-01
    And the contract has <key> = <value>
    Then the contract is <answer> under <clause>

    @0162/2026/E:A.III.2.1
    Examples: A steady load of up to 1,000 W
      | key            | value   | answer   | clause    |
      | installed load | 1,000 W | accepted | A.III.2.1 |
      | installed load | 1,001 W | refused  | A.III.2.1 |

    @0162/2026/E:A.III.2
    Examples: Only where a meter is impractical
      | key       | value | answer   | clause  |
      | unmetered | yes   | accepted | A.III.2 |
      | unmetered | no    | refused  | A.III.2 |

  Scenario Outline: A temporary connection on <rate> from 10 September until <last day> is <answer>
    Given a supply point in network hydro-gen on rate <rate> since 2026-09-10 until <last day>
    Then the contract is <answer> under <clause>

    @0162/2026/E:A.II.a
    Examples: 30 days on VN
      | rate | last day   | answer   | clause |
      | X2-D | 2026-10-09 | accepted | A.II.a |
      | X2-D | 2026-10-10 | refused  | A.II.a |

    @0162/2026/E:A.III.3
    Examples: 30 days on NN
      | rate | last day   | answer   | clause  |
      | C11  | 2026-10-09 | accepted | A.III.3 |
      | C11  | 2026-10-10 | refused  | A.III.3 |

  Scenario Outline: The <which> temporary connection of a calendar year on <rate> is <answer>
    Given a supply point in network hydro-gen on rate <rate> since 2026-09-10 until 2026-09-20
    And the contract has earlier connections = <first>; 2026-03-06; 2026-05-15; 2026-07-24
    Then the contract is <answer> under <clause>

    @0162/2026/E:A.II.a
    Examples: VN
      | rate | which  | first      | answer   | clause |
      | X2-D | fourth | 2025-12-18 | accepted | A.II.a |
      | X2-D | fifth  | 2026-01-08 | refused  | A.II.a |

    @0162/2026/E:A.III.3
    Examples: NN
      | rate | which  | first      | answer   | clause  |
      | C11  | fourth | 2025-12-18 | accepted | A.III.3 |
      | C11  | fifth  | 2026-01-08 | refused  | A.III.3 |

  @0162/2026/E:A.III.3
  Scenario: A temporary connection must have a last day
    Given a supply point in network hydro-gen on rate C11 since 2026-09-10
    Then the contract is refused under A.III.3

  Scenario Outline: C9 for a siren of 4 kW, with occasional use "<occasional>", is <answer>
    Given a supply point in network hydro-gen on rate C9 since 2026-02-01
      | installed load | 4,000 W      |
      | occasional use | <occasional> |
    Then the contract is <answer> under <clause>

    @0162/2026/E:A.III.2.2
    Examples: Occasional use has no cap
      | occasional | answer   | clause    |
      | yes        | accepted | A.III.2.2 |

    @0162/2026/E:A.III.2.1
    Examples: Steady use has
      | occasional | answer  | clause    |
      | no         | refused | A.III.2.1 |
