Feature: Changing the type of an RK on VVN and VN in 2026
  With a new type, the value may go anywhere within its bounds.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-02-01
    And an MRK of 900 kW

  Scenario Outline: A <held> RK can become a <asked> one from <from>, and not a month sooner
    Given a <held> RK of 630 kW
    When on 2026-01-12 the customer asks for a <asked> RK of 470 kW from <too soon>
    Then the request is refused only under <clause>
    And the earliest possible day is <from>
    When on 2026-01-12 the customer asks for a <asked> RK of 470 kW from <from>
    Then the request is accepted under <clause>
    And on <from> the <asked> RK is 470 kW

    @0162/2026/E:A.I.h.2.3.a
    Examples: After three months of twelve
      | held         | asked       | too soon   | from       | clause      |
      | twelve-month | three-month | 2026-04-01 | 2026-05-01 | A.I.h.2.3.a |
      | twelve-month | monthly     | 2026-04-01 | 2026-05-01 | A.I.h.2.3.a |

    @0162/2026/E:A.I.h.2.3.b
    Examples: After three months of three
      | held        | asked        | too soon   | from       | clause      |
      | three-month | monthly      | 2026-04-01 | 2026-05-01 | A.I.h.2.3.b |
      | three-month | twelve-month | 2026-04-01 | 2026-05-01 | A.I.h.2.3.b |

    @0162/2026/E:A.I.h.2.3.c
    Examples: After one month
      | held    | asked        | too soon   | from       | clause      |
      | monthly | three-month  | 2026-02-01 | 2026-03-01 | A.I.h.2.3.c |
      | monthly | twelve-month | 2026-02-01 | 2026-03-01 | A.I.h.2.3.c |

  Scenario Outline: A second move from a <type> to a twelve-month RK waits for the next calendar year
    Given a monthly RK of 630 kW
    And on 2026-02-09 the customer asks for a twelve-month RK of 630 kW from 2026-03-01
    And on 2026-05-11 the customer asks for a <type> RK of 630 kW from 2026-06-01
    When on 2026-08-10 the customer asks for a twelve-month RK of 630 kW from 2026-09-01
    Then the request is refused only under <clause>
    And the earliest possible day is <earliest>

    # The three-month RK has renewed itself on 1 December.
    @0162/2026/E:A.I.h.2.3.b
    Examples: From a three-month RK
      | type        | clause      | earliest   |
      | three-month | A.I.h.2.3.b | 2027-03-01 |

    @0162/2026/E:A.I.h.2.3.c
    Examples: From a monthly RK
      | type    | clause      | earliest   |
      | monthly | A.I.h.2.3.c | 2027-01-01 |

  @0162/2026/E:A.I.h.2.3.c
  Scenario: Opening with a twelve-month RK does not use up the one move of the year
    Given a twelve-month RK of 630 kW
    And on 2026-04-14 the customer asks for a monthly RK of 630 kW from 2026-05-01
    When on 2026-05-11 the customer asks for a twelve-month RK of 630 kW from 2026-06-01
    Then the request is accepted under A.I.h.2.3.c

  Scenario Outline: A <type> RK a month into its renewed term, read as <reading>
    Given a <type> RK of 630 kW
    And the interpretation lehota_rk is <reading>
    When on 2026-04-14 the customer asks for a monthly RK of 630 kW from <from>
    Then the request is <answer>
    And the result relies on the interpretation lehota_rk

    @0162/2026/E:A.I.h.2.3.a
    Examples: Renewed in February 2027
      | type         | from       | reading      | answer   |
      | twelve-month | 2027-03-01 | current_term | refused  |
      | twelve-month | 2027-03-01 | first_term   | accepted |

    @0162/2026/E:A.I.h.2.3.b
    Examples: Renewed in May 2026
      | type        | from       | reading      | answer   |
      | three-month | 2026-06-01 | current_term | refused  |
      | three-month | 2026-06-01 | first_term   | accepted |

  @0162/2026/E:A.I.h.2.3.a
  Scenario: Billing follows the new type and value
    Given a twelve-month RK of 630 kW
    And the readings for each month:
      | period                 | energy      | peak   |
      | April 2026 to May 2026 | 120,000 kWh | 500 kW |
    When on 2026-04-14 the customer asks for a three-month RK of 470 kW from 2026-05-01
    And the readings are billed
    # 630 × 4.9417, then 470 × 5.8138 and 30 × 33.1939
    Then the invoices are:
      | period     | capacity   | RK excess |
      | April 2026 | 3,113.27 € | -         |
      | May 2026   | 2,732.49 € | 995.82 €  |
