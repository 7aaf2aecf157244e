Feature: Where a rate's term starts in 2020 and 2021

  @0257/2020/E:B.I.c
  Scenario Outline: Asking for <rate> while on D2 leaves a change at the end of the first term <answer>
    Given a supply point in network energy-one on rate D2 since 2020-03-01
    When on 2020-08-10 the customer asks for rate <rate> from 2020-09-01 because of changed circumstances
    And on 2021-01-11 the customer asks for rate D1 from 2021-03-01
    Then the request is <answer> under B.I.c

    Examples:
      | rate | answer   |
      | D2   | accepted |
      | D3   | refused  |
