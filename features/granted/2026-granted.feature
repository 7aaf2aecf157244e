Feature: What the operator grants against a clause of 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 760 kW and a twelve-month RK of 480 kW
    And the readings for each month:
      | period                       | energy     | peak   |
      | April 2026 to September 2026 | 90,000 kWh | 415 kW |

  @0162/2026/E:A.I.h.2.2
  Scenario: An RK raised in mid-month is billed from its day, and the month's peak is in doubt
    Given a reading of 90,000 kWh with a peak of 505 kW for October 2026
    When on 2026-09-14 the customer asks for a twelve-month RK of 540 kW from 2026-10-11
    Then the request is refused only under A.I.h.2.2
    When the operator grants it anyway
    And October 2026 is billed
    # 480 × 4.9417 × 10 ÷ 31; 540 × 4.9417 × 21 ÷ 31; 25 × 33.1939
    Then the capacity line is 2,572.88 €
    And the RK excess line is 829.85 €
    And the result warns of "granted" under A.I.h.2.2
    And the result warns of "does not say when its peak fell"

  @0162/2026/E:A.I.m.3
  Scenario: A fourth month of trial is billed as one, and the warning ends with it
    When on 2026-03-16 the customer asks for trial operation from 2026-04-01 until 2026-07-31 to set the RK
    Then the request is refused only under A.I.m.3
    When the operator grants it anyway
    And July 2026 is billed
    # 415 × 6.6859 × 1.25
    Then the capacity line is 3,468.31 €
    And the result warns of "granted" under A.I.m.3
    When August 2026 is billed
    Then the capacity line is 2,774.65 €
    And the result does not warn

  @0162/2026/E:A.I.o.2
  Scenario: A contract with transformer losses above the cap is billed on them
    Given the contract has:
      | transformer losses | 5 % |
      | granted            | yes |
    When May 2026 is billed
    # 94,500 × 0.010315
    Then the distribution line is 974.77 €
    And the result warns of "granted" under A.I.o.2

  @0162/2026/E:A.I.g.2
  Scenario: A granted MRK that leaves the RK above it warns past a later change of the feed-in MRK
    Given the contract has feed-in MRK = 100 kW
    When on 2026-01-12 the customer asks for an MRK of 450 kW from 2026-02-01
    Then the request is refused only under A.I.g.2
    When the operator grants it anyway
    And on 2026-02-09 the customer asks for a feed-in MRK of 120 kW from 2026-03-01
    And the readings:
      | period     | energy     | peak   | feed-in peak |
      | March 2026 | 90,000 kWh | 415 kW | 90 kW        |
    And March 2026 is billed
    Then the result warns of "granted" under A.I.g.2

  @0162/2026/E:A.I.m.2
  Scenario: A trial on a point that is billed yearly still pays for each month's own peak
    Given a supply point shop in network hydro-gen on rate C2-X3 since 2026-01-01
    And a 3x63 A breaker
    And the readings:
      | period     | energy    | peak  |
      | April 2026 | 5,000 kWh | 38 kW |
      | May 2026   | 5,000 kWh | 24 kW |
    When on 2026-03-16 the customer asks for trial operation from 2026-04-01 until 2026-05-31 to set the RK
    Then the request is refused only under A.I.m.2
    When the operator grants it anyway
    And the readings are billed
    # 38 and 24 × 0.9574 × 1.25
    Then the capacity line for April 2026 is 45.48 €
    And the capacity line for May 2026 is 28.72 €
