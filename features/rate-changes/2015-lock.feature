Feature: Changing the rate in 2015 and 2016
  The contract starts on 14 April 2014, so its terms run from May to April.

  Background:
    Given a supply point in network ppa-power on rate X2 since 2014-04-14
    And an MRK of 750 kW and a twelve-month RK of 520 kW

  @0144/2015/E:I.d
  Scenario: The rate changes when a term ends, if asked for 30 days before its last day
    When on 2015-03-31 the customer asks for rate X2-S from 2015-05-01
    Then the request is accepted under I.d
    And on 2015-04-30 the rate is X2
    And on 2015-05-01 the rate is X2-S

  @0144/2015/E:I.d
  Scenario Outline: A change is refused if it is <fault>
    When on <asked> the customer asks for rate X2-S from <from>
    Then the request is refused only under I.d
    And the earliest possible day is <earliest>

    Examples:
      | fault                            | asked      | from       | earliest   |
      | twelve months from the first day | 2015-02-09 | 2015-04-14 | 2015-05-01 |
      | asked for a day late             | 2015-04-01 | 2015-05-01 | 2016-05-01 |
      | inside the renewed term          | 2015-06-08 | 2015-09-01 | 2016-05-01 |

  @0144/2015/E:I.d
  Scenario Outline: A term does not end early <reason>
    When on 2015-06-08 the customer asks for rate X2-S from 2015-09-01 <reason>
    Then the request is refused only under I.d

    Examples:
      | reason                           |
      | by agreement                     |
      | because of changed circumstances |

  @0144/2015/E:I.g.1
  Scenario: The RK must suit the new rate
    When on 2015-03-02 the customer asks for rate X2-S with a twelve-month RK of 40 kW from 2015-05-01
    And on 2016-03-01 the customer asks for rate X2 from 2016-05-01
    Then the request is refused only under I.g.1
    When on 2016-03-01 the customer asks for rate X2 with a twelve-month RK of 150 kW from 2016-05-01
    Then the request is accepted
