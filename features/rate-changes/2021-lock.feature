Feature: Changing the rate in 2021 and 2022

  Background:
    Given a supply point in network kron-energy on rate C1 since 2021-03-18
    And a 3x32 A breaker

  @0154/2021/E:2.1.5
  Scenario: The rate changes on any day after twelve months, on 30 days' notice
    When on 2022-02-16 the customer asks for rate C2 from 2022-03-18
    Then the request is accepted under 2.1.5
    And on 2022-03-17 the rate is C1
    And on 2022-03-18 the rate is C2

  @0154/2021/E:2.1.5
  Scenario Outline: A change is refused if it is <fault>
    When on <asked> the customer asks for rate C2 from <from>
    Then the request is refused only under 2.1.5
    And the earliest possible day is <earliest>

    Examples:
      | fault                   | asked      | from       | earliest   |
      | a day too soon          | 2022-01-10 | 2022-03-17 | 2022-03-18 |
      | asked for 29 days ahead | 2022-02-17 | 2022-03-18 | 2022-03-19 |

  @0154/2021/E:2.1.5
  Scenario Outline: An early change <reason>, asked for on <asked>, is <answer>
    When on <asked> the customer asks for rate C2 from 2021-07-10 <reason>
    Then the request is <answer> under 2.1.5

    Examples:
      | reason                           | asked      | answer   |
      | by agreement                     | 2021-06-10 | accepted |
      | by agreement                     | 2021-06-11 | refused  |
      | because of changed circumstances | 2021-06-10 | refused  |

  @0154/2021/E:2.1.6
  Scenario Outline: After a notice delivered on <delivered>, the operator replaces a wrong rate on <first>
    When on <delivered> the customer asks for rate C2 from <too soon> on the operator's notice
    Then the request is refused under 2.1.6
    And the earliest possible day is <first>
    When on <delivered> the customer asks for rate C2 from <first> on the operator's notice
    Then the request is accepted under 2.1.6
    And on <first> the rate is C2

    # The customer's 30 days end on 31 July and on 1 August
    Examples:
      | delivered  | too soon   | first      |
      | 2021-07-01 | 2021-07-31 | 2021-08-01 |
      | 2021-07-02 | 2021-08-01 | 2021-09-01 |

  @0154/2021/E:2.2
  Scenario Outline: <rate> with <fact> = <value> is <answer>
    Given the contract has <fact> = <value>
    When on 2022-02-07 the customer asks for rate <rate> from 2022-04-01
    Then the request is <answer> under 2.2

    Examples:
      | rate | fact             | value | answer   |
      | C4   | two-band meter   | yes   | accepted |
      | C4   | two-band meter   | no    | refused  |
      | C5   | electric heating | yes   | accepted |
      | C5   | electric heating | no    | refused  |

  @0154/2021/E:1.3.1
  Scenario: A point on NN cannot have a VN rate, where a rulebook adds one
    Given the rulebook:
      """
      number = "9021/2023/E"
      extends = "0154/2021/E"
      from = 2023-01-01
      to = 2023-12-31
      sadzby.X2 = { clause = "2.2", level = "VN", distribucia = "11 EUR/MWh" }
      rules.losses_vn = { kind = "losses", clause = "2.2", applies_to = ["VN"], price = "3 EUR/MWh" }
      """
    When on 2023-01-09 the customer asks for rate X2 from 2023-03-01
    Then the request is refused only under 1.3.1
    And waiting does not help

  @0154/2021/E:2.2
  Scenario Outline: <rate> with no electric heating and charger = <charger> is <answer>
    Given the contract has:
      | rate             | <rate>    |
      | electric heating | no        |
      | charger          | <charger> |
    Then the contract is <answer> under 2.2

    Examples:
      | rate | charger | answer   |
      | C4   | yes     | accepted |
      | C5   | yes     | accepted |
      | C5   | no      | refused  |
