Feature: Where the waits start in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C2 since 2021-03-01
    And a 3x125 A breaker
    And metering of type A

  @0154/2021/E:1.2.12
  Scenario Outline: After a <breaker> breaker over an agreed RK, another RK asked for on <asked> is <answer>
    Given an RK of 54 kW
    When on 2021-10-11 the customer asks for a <breaker> breaker from 2021-11-01
    And on <asked> the customer asks for an RK of 47 kW from 2022-04-01
    Then the request is <answer> under 1.2.12

    Examples:
      | breaker | asked      | answer   |
      | 3x160 A | 2022-02-28 | refused  |
      | 3x160 A | 2022-03-01 | accepted |
      | 3x100 A | 2022-03-01 | accepted |

  @0154/2021/E:1.2.11
  Scenario Outline: Where the breaker is the RK, asking for <breaker> leaves a decrease <answer>
    When on 2021-10-11 the customer asks for a <breaker> breaker from 2021-11-01
    And on 2022-03-01 the customer asks for a 3x100 A breaker from 2022-04-01
    Then the request is <answer> under 1.2.11

    Examples:
      | breaker | answer   |
      | 3x125 A | accepted |
      | 3x160 A | refused  |

  @0154/2021/E:2.1.5
  Scenario Outline: Asking for <rate> while on C2 leaves the next change <answer>
    When on 2022-01-17 the customer asks for rate <rate> from 2022-03-01
    And on 2022-05-02 the customer asks for rate C1 from 2022-06-15
    Then the request is <answer> under 2.1.5

    Examples:
      | rate | answer   |
      | C2   | accepted |
      | C3   | refused  |
