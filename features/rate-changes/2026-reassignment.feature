Feature: The operator replaces a wrong rate in 2026
  That is not a request, so no term and no notice holds it.

  Scenario Outline: <rate> becomes <right> inside its term only if the operator sets it
    Given a supply point in network hydro-gen on rate <rate> since 2026-01-01
    And a 3x20 A breaker
    When on 2026-05-11 the customer asks for rate <right> from 2026-05-12
    Then the request is refused only under <lock>
    When on 2026-05-11 the customer asks for rate <right> from 2026-05-12 on the operator's notice
    Then the request is accepted under <clause>
    And on 2026-05-12 the rate is <right>

    @0162/2026/E:A.I.s
    Examples: A business
      | rate | right | lock  | clause |
      | C9   | C2-X3 | A.I.d | A.I.s  |

    @0162/2026/E:B.I.l
    Examples: A household
      | rate     | right | lock  | clause |
      | D3 Aktiv | D2    | B.I.c | B.I.l  |

  @0162/2026/E:A.I.g.2
  Scenario Outline: The new rate's bounds still hold, so X2 with an RK of <RK> is <answer>
    Given a supply point in network hydro-gen on rate X2-S since 2026-01-01
    And an MRK of 600 kW and a twelve-month RK of 40 kW
    When on 2026-05-11 the customer asks for rate X2 with a monthly RK of <RK> from 2026-06-01 on the operator's notice
    Then the request is <answer> under A.I.g.2

    Examples:
      | RK     | answer   |
      | 299 kW | refused  |
      | 300 kW | accepted |

  @0162/2026/E:B.I.l
  Scenario: A business that was given a household rate is moved to a business one
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x20 A breaker
    When on 2026-05-11 the customer asks for rate C2-X3 from 2026-06-01 on the operator's notice
    Then the request is accepted under B.I.l
    And on 2026-06-01 the rate is C2-X3
