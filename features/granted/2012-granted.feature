Feature: What the operator grants against a clause of 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 820 kW and a twelve-month RK of 560 kW
    And the readings for each month:
      | period                     | energy     | peak   |
      | May 2012 to September 2012 | 90,000 kWh | 415 kW |

  @0139/2012/E:A.I.g.5
  Scenario: A lower RK inside its term is billed as granted, with a warning from its first month
    When on 2012-05-14 the customer asks for a twelve-month RK of 430 kW from 2012-06-01
    Then the request is refused only under A.I.g.5
    When the operator grants it anyway
    Then the request is accepted
    And the result warns of "granted" under A.I.g.5
    When May 2012 is billed
    Then the capacity line is 2,991.58 €
    And the result does not warn
    When June 2012 is billed
    # 430 × 5.3421
    Then the capacity line is 2,297.10 €
    And the result warns of "granted" under A.I.g.5

  @0139/2012/E:A.I.i.3
  Scenario: A trial extended after its end warns in each month that it gained
    Given on 2012-04-16 the customer asks for trial operation from 2012-05-01 until 2012-05-31
    When on 2012-07-09 the customer asks to extend the trial operation until 2012-07-31
    Then the request is refused only under A.I.i.3
    When the operator grants it anyway
    And June 2012 is billed
    # The 560 kW of April × 7.2276
    Then the capacity line is 4,047.46 €
    And the result warns of "granted" under A.I.i.3
    When August 2012 is billed
    Then the result does not warn

  @0139/2012/E:A.I.j.1
  Scenario: A contract with transformer losses of its own is billed on them
    Given the contract has:
      | transformer losses | 2.5 % |
      | granted            | yes   |
    When May 2012 is billed
    # 560 × 5.3421 × 1.025; 92,250 × 0.009406
    Then the capacity line is 3,066.37 €
    And the distribution line is 867.70 €
    And the result warns of "granted" under A.I.j.1
