Feature: Changing a household rate in 2020
  A rate holds for twelve calendar months at a time and then renews, here from April to March.

  Background:
    Given a supply point in network energy-one on rate D2 since 2019-04-01
    And a 3x25 A breaker

  @0257/2020/E:B.I.c
  Scenario Outline: A change asked for on <asked> takes effect when a term ends
    When on <asked> the customer asks for rate D1 from <from>
    Then the request is accepted under B.I.c
    And on <from> the rate is D1

    # 30 days before 31 March is 1 March.
    Examples:
      | asked      | from       |
      | 2020-03-01 | 2020-04-01 |
      | 2021-03-01 | 2021-04-01 |

  @0257/2020/E:B.I.c
  Scenario Outline: A change is refused when <what is wrong>
    When on <asked> the customer asks for rate D1 from <from>
    Then the request is refused only under B.I.c
    And the earliest possible day is <earliest>

    Examples:
      | what is wrong               | asked      | from       | earliest   |
      | the term has a month to run | 2020-01-13 | 2020-03-01 | 2020-04-01 |
      | the notice is a day short   | 2020-03-02 | 2020-04-01 | 2021-04-01 |
      | the term has renewed itself | 2020-03-16 | 2020-05-01 | 2021-04-01 |

  @0257/2020/E:B.I.c
  Scenario: Changed circumstances end the term early, and a new term begins
    When on 2020-09-20 the customer asks for rate D5 from 2020-10-01 because of changed circumstances
    Then on 2020-10-01 the rate is D5
    When on 2021-02-01 the customer asks for rate D2 from 2021-04-01
    Then the request is refused under B.I.c
    And the earliest possible day is 2021-10-01

  @0257/2020/E:B.I.c
  Scenario Outline: An early change is refused when <what is wrong>
    When on <asked> the customer asks for rate D5 from <from> <reason>
    Then the request is refused only under B.I.c
    And the earliest possible day is <earliest>

    Examples:
      | what is wrong            | asked      | from       | reason                           | earliest   |
      | it comes after the 20th  | 2020-09-21 | 2020-10-01 | because of changed circumstances | 2020-11-01 |
      | it is not from the 1st   | 2020-09-07 | 2020-10-12 | because of changed circumstances | 2020-11-01 |
      | the use is only seasonal | 2020-09-07 | 2020-10-01 | because of seasonal appliances   | 2021-04-01 |
      | it is merely agreed      | 2020-09-07 | 2020-10-01 | by agreement                     | 2021-04-01 |

  Scenario Outline: <rate> with a two-band meter (<meter>) and electric heating (<heating>) is <answer>
    Given the contract has:
      | two-band meter   | <meter>   |
      | electric heating | <heating> |
    When on 2020-02-03 the customer asks for rate <rate> from 2020-04-01
    Then the request is <answer> under <clause>

    @0257/2020/E:B.II.c
    Examples: D3 needs the meter
      | rate | meter | heating | answer   | clause |
      | D3   | yes   | no      | accepted | B.II.c |
      | D3   | no    | no      | refused  | B.II.c |

    @0257/2020/E:B.II.d
    Examples: D4 needs both
      | rate | meter | heating | answer   | clause |
      | D4   | yes   | yes     | accepted | B.II.d |
      | D4   | no    | yes     | refused  | B.II.d |
      | D4   | yes   | no      | refused  | B.II.d |

    @0257/2020/E:B.II.e
    Examples: D5 needs both
      | rate | meter | heating | answer   | clause |
      | D5   | yes   | yes     | accepted | B.II.e |
      | D5   | no    | yes     | refused  | B.II.e |
      | D5   | yes   | no      | refused  | B.II.e |

  Scenario: Solar panels do not change the rate
    When from 2020-06-16 the point has:
      | feed-in MRK | 6 kW |
    Then on 2020-06-16 the rate is D2

  @0257/2020/E:B.I.a
  Scenario: A household keeps to part B where a made-up later decision adds a business rate
    Given the rulebook:
      """
      number = "9020/2022/E"
      extends = "0257/2020/E"
      from = 2022-01-01
      to = 2022-12-31
      sadzby.C9 = { clause = "A.I", level = "NN", pristup = "2 EUR/month" }
      rules.billing = { kind = "billing_period", clause = "A.I", applies_to = ["C9"] }
      rules.proration = { kind = "days_of_month", clause = "A.I", applies_to = ["C9"] }
      register."A.I" = { en = "A flat rate for businesses.", sk = "Paušál pre podnikateľov." }
      """
    When on 2022-02-01 the customer asks for rate C9 from 2022-04-01
    Then the request is refused only under 9020/2022/E B.I.a

  Scenario: The decision provides no RK
    When on 2020-05-11 the customer asks for an RK of 9 kW from 2020-06-01
    Then the request is refused as not provided for

  Scenario: The decision provides no trial operation
    When on 2020-05-11 the customer asks for trial operation from 2020-06-01 until 2020-06-30
    Then the request is refused as not provided for

  Scenario: The decision provides no waiver
    When the operator waives the excess for June 2020
    Then the request is refused as not provided for
