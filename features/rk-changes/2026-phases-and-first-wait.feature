Feature: Fewer phases, and the first wait of an RK that starts in mid-month, in 2026

  @0162/2026/E:A.I.h.3.1
  Scenario Outline: One phase cuts an RK in amps, so asked for on <day> it is <answer>
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x25 A breaker
    And metering of type A
    And an RK of 20 A
    When on <day> the customer asks for a 1x25 A breaker from 2027-02-01
    Then the request is <answer> under A.I.h.3.1

    Examples:
      | day        | answer   |
      | 2026-12-31 | refused  |
      | 2027-01-01 | accepted |

  Scenario: A smaller breaker on the same phases leaves that RK as it is
    Given a supply point in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x25 A breaker
    And metering of type A
    And an RK of 20 A
    When on 2026-03-02 the customer asks for a 3x21 A breaker from 2026-04-01
    Then the request is accepted

  @0162/2026/E:A.I.h.2.3.b
  Scenario Outline: A three-month RK since 17 March becomes monthly from <day>: <answer>
    Given a supply point in network hydro-gen on rate X2 since 2026-03-17
    And an MRK of 500 kW and a three-month RK of 400 kW
    When on 2026-05-19 the customer asks for a monthly RK of 300 kW from <day>
    Then the request is <answer> under A.I.h.2.3.b

    # The renewal of 1 June falls inside the first wait. That of 1 September starts another.
    Examples:
      | day        | answer   |
      | 2026-06-01 | refused  |
      | 2026-07-01 | accepted |
      | 2026-09-01 | accepted |
      | 2026-10-01 | refused  |
