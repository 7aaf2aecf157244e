Feature: Changing a business rate in 2026
  A rate holds for twelve calendar months at a time and then renews.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2025-07-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.d
  Scenario Outline: A change asked for on <asked> takes effect when a term ends
    When on <asked> the customer asks for rate X2-S from <from>
    Then the request is accepted under A.I.d
    And on <last day> the rate is X2
    And on <from> the rate is X2-S

    # 30 days before 30 June is 31 May.
    Examples:
      | asked      | last day   | from       |
      | 2026-05-31 | 2026-06-30 | 2026-07-01 |
      | 2027-05-31 | 2027-06-30 | 2027-07-01 |

  @0162/2026/E:A.I.d
  Scenario Outline: A change is refused when <what is wrong>
    When on <asked> the customer asks for rate X2-S from <from>
    Then the request is refused only under A.I.d
    And the earliest possible day is <earliest>
    And on <from> the rate is X2

    Examples:
      | what is wrong               | asked      | from       | earliest   |
      | the term has a month to run | 2026-03-02 | 2026-06-01 | 2026-07-01 |
      | the notice is a day short   | 2026-06-01 | 2026-07-01 | 2027-07-01 |
      | the term has renewed itself | 2026-06-15 | 2026-08-01 | 2027-07-01 |

  @0162/2026/E:A.I.d
  Scenario: A term that began in mid-month counts from the first whole month
    Given the contract has first day = 2026-02-17
    When on 2026-12-01 the customer asks for rate X2-S from 2027-02-17
    Then the request is refused under A.I.d
    And the earliest possible day is 2027-03-01

  @0162/2026/E:A.I.d
  Scenario Outline: A business cannot change sooner <reason>
    When on 2026-02-02 the customer asks for rate X2-S from 2026-04-01 <reason>
    Then the request is refused under A.I.d

    Examples:
      | reason                           |
      | because of changed circumstances |
      | by agreement                     |

  @0162/2026/E:A.I.c
  Scenario: A rate of another voltage level is never granted
    When on 2026-05-04 the customer asks for rate X1 from 2026-07-01
    Then the request is refused only under A.I.c
    And waiting does not help

  @0162/2026/E:A.I.g.2
  Scenario: A point that leaves X2-S must bring its RK up to half of the MRK
    Given the contract has rate = X2-S
    And a twelve-month RK of 90 kW
    When on 2026-05-04 the customer asks for rate X2 from 2026-07-01
    Then the request is refused only under A.I.g.2
    When on 2026-05-04 the customer asks for rate X2 with a twelve-month RK of 450 kW from 2026-07-01
    Then the request is accepted
