Feature: Changing the rate in 2012

  @0139/2012/E:A.I.f
  Scenario: A business changes its rate after twelve months, on 30 days' notice
    Given a supply point in network istrochem on rate C2-X3 since 2011-08-01
    And a 3x25 A breaker
    When on 2012-07-02 the customer asks for rate C5-X3A from 2012-08-01
    Then the request is accepted under A.I.f
    And on 2012-07-31 the rate is C2-X3
    And on 2012-08-01 the rate is C5-X3A

  @0139/2012/E:A.I.f
  Scenario Outline: A business is refused if it asks <fault>
    Given a supply point in network istrochem on rate C2-X3 since 2011-08-01
    And a 3x25 A breaker
    When on <asked> the customer asks for rate C5-X3A from <from>
    Then the request is refused only under A.I.f
    And the earliest possible day is <earliest>

    Examples:
      | fault                     | asked      | from       | earliest   |
      | after eleven months       | 2012-05-02 | 2012-07-01 | 2012-08-01 |
      | 29 days ahead             | 2012-07-03 | 2012-08-01 | 2012-09-01 |
      | for the middle of a month | 2012-07-02 | 2012-09-15 | 2012-10-01 |

  @0139/2012/E:A.I.f
  Scenario: Changed circumstances do not free a business
    Given a supply point in network istrochem on rate C2-X3 since 2011-08-01
    And a 3x25 A breaker
    When on 2012-03-01 the customer asks for rate C5-X3A from 2012-05-01 because of changed circumstances
    Then the request is refused only under A.I.f

  @0139/2012/E:B.I.5
  Scenario Outline: A household may ask twelve months after the last change, so on <asked> it is <answer>
    Given a supply point in network istrochem on rate D1 since 2011-05-17
    When on <asked> the customer asks for rate D2 from 2012-05-23
    Then the request is <answer> under B.I.5

    Examples:
      | asked      | answer   |
      | 2012-05-16 | refused  |
      | 2012-05-17 | accepted |

  @0139/2012/E:B.I.5
  Scenario Outline: A household that asks sooner <reason> is <answer>
    Given a supply point in network istrochem on rate D1 since 2012-02-01
    When on 2012-05-14 the customer asks for rate D2 from 2012-05-23 <reason>
    Then the request is <answer> under B.I.5

    Examples:
      | reason                           | answer   |
      | because of changed circumstances | accepted |
      | because of seasonal appliances   | refused  |

  @0139/2012/E:B.I.5
  Scenario: A change starts the twelve months again
    Given a supply point in network istrochem on rate D1 since 2011-01-01
    When on 2012-02-06 the customer asks for rate D2 from 2012-03-01
    And on 2012-11-05 the customer asks for rate D1 from 2012-12-01
    Then the request is refused only under B.I.5
