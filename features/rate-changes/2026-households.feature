Feature: Changing a household rate in 2026

  Background:
    Given a supply point in network hydro-gen on rate D2 since 2026-01-01
    And a 3x25 A breaker

  @0162/2026/E:B.I.c
  Scenario Outline: A change at the end of the term needs 30 days' notice, so on <asked> it is <answer>
    When on <asked> the customer asks for rate D1 from 2027-01-01
    Then the request is <answer> under B.I.c
    And on 2027-01-01 the rate is <rate>

    Examples:
      | asked      | answer   | rate |
      | 2026-12-01 | accepted | D1   |
      | 2026-12-02 | refused  | D2   |

  @0162/2026/E:B.I.c
  Scenario: Inside the term the rate holds
    When on 2026-09-07 the customer asks for rate D1 from 2026-12-01
    Then the request is refused only under B.I.c
    And the earliest possible day is 2027-01-01

  @0162/2026/E:B.I.c
  Scenario: Changed circumstances end the term early, and a new term begins
    When on 2026-08-20 the customer asks for rate D1 from 2026-09-01 because of changed circumstances
    Then on 2026-09-01 the rate is D1
    When on 2026-11-02 the customer asks for rate D2 from 2027-01-01
    Then the request is refused under B.I.c
    And the earliest possible day is 2027-09-01

  @0162/2026/E:B.I.c
  Scenario Outline: An early change is refused when <what is wrong>
    When on <asked> the customer asks for rate D1 from <from> <reason>
    Then the request is refused only under B.I.c
    And the earliest possible day is <earliest>

    Examples:
      | what is wrong            | asked      | from       | reason                           | earliest   |
      | it comes after the 20th  | 2026-08-21 | 2026-09-01 | because of changed circumstances | 2026-10-01 |
      | it is not from the 1st   | 2026-08-10 | 2026-09-15 | because of changed circumstances | 2026-10-01 |
      | the use is only seasonal | 2026-08-10 | 2026-09-01 | because of seasonal appliances   | 2027-01-01 |

  @0162/2026/E:B.II.c
  Scenario Outline: D3 Aktiv needs a two-band meter: <meter>
    Given the contract has two-band meter = <meter>
    When on 2026-10-05 the customer asks for rate D3 Aktiv from 2027-01-01
    Then the request is <answer> under B.II.c

    Examples:
      | meter | answer   |
      | yes   | accepted |
      | no    | refused  |

  @0162/2026/E:B.II.c
  Scenario Outline: The abolished rate <rate> can no longer be had
    When on 2026-10-05 the customer asks for rate <rate> from 2027-01-01
    Then the request is refused under B.II.c
    And waiting does not help

    Examples:
      | rate |
      | D4   |
      | D5   |

  Scenario Outline: With <equipment> a household can open only on D3 Aktiv
    Given the contract has <equipment> = <value>
    Then the contract is refused only under <clause>
    Given the contract has rate = D3 Aktiv
    Then the contract is accepted under <clause>

    @0162/2026/E:B.I.m
    Examples: Feed-in
      | equipment   | value | clause |
      | feed-in MRK | 6 kW  | B.I.m  |

    @0162/2026/E:B.I.n
    Examples: Storage or a charger
      | equipment | value | clause |
      | storage   | yes   | B.I.n  |
      | charger   | yes   | B.I.n  |

  Scenario Outline: Installing <equipment> moves the point to D3 Aktiv on that day, with no request
    Given a reading of 3,650 kWh for 2026
    When from 2026-06-16 the point has:
      | <equipment> | <value> |
    Then the request is accepted under <clause>
    And on 2026-06-15 the rate is D2
    When the year 2026 is billed
    # 5.5 × 4.5807, then 6.5 × 3 × 25 × 0.1254
    Then the capacity line for 2026-01-01 to 2026-06-15 is 25.19 €
    And the capacity line for 2026-06-16 to 2026-12-31 is 61.13 €

    @0162/2026/E:B.I.o
    Examples: Generation or storage
      | equipment   | value | clause |
      | feed-in MRK | 6 kW  | B.I.o  |
      | storage     | yes   | B.I.o  |

    @0162/2026/E:B.I.n
    Examples: A charger
      | equipment | value | clause |
      | charger   | yes   | B.I.n  |

  @0162/2026/E:B.I.o
  Scenario: A single-band meter does not hold the automatic move back
    Given the contract has two-band meter = no
    When from 2026-06-16 the point has:
      | storage | yes |
    Then the request is accepted under B.I.o
    And on 2026-06-16 the rate is D3 Aktiv

  Scenario: Electric heating moves nobody
    When from 2026-06-16 the point has:
      | electric heating | yes |
    Then on 2026-06-16 the rate is D2

  @0162/2026/E:B.I.m
  Scenario: A household that feeds in cannot go back to a single-band rate
    When from 2026-02-01 the point has:
      | feed-in MRK | 6 kW |
    And on 2026-11-02 the customer asks for rate D2 from 2027-02-01
    Then the request is refused only under B.I.m
    And waiting does not help
