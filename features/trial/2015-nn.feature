Feature: Trial operation on NN in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate C2-X3 since 2015-03-01
    And a 3x160 A breaker

  @0144/2015/E:I.l.3
  Scenario Outline: With metering <metering> a trial is <answer>
    Given metering of type <metering>
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    Then the request is <answer> under I.l.3

    Examples:
      | metering | answer   |
      | B        | accepted |
      | C        | refused  |

  @0144/2015/E:I.l.6
  Scenario: The peak pays the price per kW
    Given metering of type A
    And an RK of 40 kW
    And a reading of 14,000 kWh with a peak of 73 kW for May 2015
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-07-31
    And May 2015 is billed
    # 73 × 0.9574
    Then the capacity line is 69.89 € under I.l.6
