Feature: What the operator grants against a clause of 2020

  Background:
    Given a supply point in network energy-one on rate D1 since 2020-01-01

  @0257/2020/E:B.I.c
  Scenario: A change of rate inside the term is billed as granted, and starts a new term
    Given a reading of 520 kWh for January 2020 to May 2020
    And a reading of 2,260 kWh for June 2020 to December 2020
    When on 2020-05-25 the customer asks for rate D2 from 2020-06-01
    Then the request is refused only under B.I.c
    When the operator grants it anyway
    And the year 2020 is billed
    # 5 × 1.3132; 7 × 4.2466
    Then the capacity line for January 2020 to May 2020 is 6.57 €
    And the capacity line for June 2020 to December 2020 is 29.73 €
    And the result warns of "granted" under B.I.c
    When on 2020-10-05 the customer asks for rate D3 from 2021-01-01
    Then the earliest possible day is 2021-06-01

  Scenario: What the decision does not provide for cannot be granted, as nothing would price it
    When on 2020-05-11 the customer asks for trial operation from 2020-06-01 until 2020-06-30
    Then the request is refused as not provided for
    When the operator grants it anyway
    Then the request is refused as not provided for
