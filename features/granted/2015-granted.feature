Feature: What the operator grants against a clause of 2015

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 680 kW and a monthly RK of 440 kW
    And the readings for each month:
      | period                     | energy     | peak   |
      | May 2015 to September 2015 | 30,000 kWh | 110 kW |

  @0144/2015/E:I.g.1
  Scenario: An RK below the minimum warns for as long as it is held
    When on 2015-04-13 the customer asks for a monthly RK of 120 kW from 2015-05-01
    Then the request is refused only under I.g.1
    When the operator grants it anyway
    And on 2015-05-11 the customer asks for a three-month RK of 120 kW from 2015-06-01
    And on 2015-08-10 the customer asks for a three-month RK of 136 kW from 2015-09-01
    And July 2015 is billed
    # 120 × 5.4124
    Then the capacity line is 649.49 €
    And the result warns of "granted" under I.g.1
    When September 2015 is billed
    Then the result does not warn

  @0144/2015/E:I.g.1
  Scenario: The grant covers no other breach of the same clause
    When on 2015-04-13 the customer asks for a monthly RK of 120 kW from 2015-05-01
    Then the request is refused
    When the operator grants it anyway
    And on 2015-05-11 the customer asks for a monthly RK of 115 kW from 2015-06-01
    Then the request is refused only under I.g.1

  @0144/2015/E:I.l.3
  Scenario: A trial on an additional feeder warns through its extension, and no longer
    Given the contract has additional feeder = yes
    When on 2015-04-13 the customer asks for trial operation from 2015-05-01 until 2015-05-31
    Then the request is refused only under I.l.3
    When the operator grants it anyway
    And on 2015-05-11 the customer asks to extend the trial operation until 2015-06-30
    And June 2015 is billed
    # The 440 kW of April × 0.9336
    Then the capacity line is 410.78 €
    And the result warns of "granted" under I.l.3
    When July 2015 is billed
    Then the result does not warn
