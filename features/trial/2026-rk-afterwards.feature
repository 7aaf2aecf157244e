Feature: The RK after trial operation in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.m.6
  Scenario Outline: An RK for <from> can be ordered until <deadline>, whatever the usual windows say
    Given on 2026-01-12 the customer asks for trial operation from <first day> until <last day> to set the RK
    When on <too late> the customer asks for a twelve-month RK of 480 kW from <from>
    Then the request is refused only under A.I.m.6
    And the earliest possible day is <earliest>
    When on <deadline> the customer asks for a twelve-month RK of 480 kW from <from>
    Then the request is accepted under A.I.m.6
    And on <from> the twelve-month RK is 480 kW

    # The 15th is a Wednesday, a Saturday, and a holiday.
    Examples:
      | first day  | last day   | from       | deadline   | too late   | earliest   |
      | 2026-06-01 | 2026-06-30 | 2026-07-01 | 2026-07-15 | 2026-07-16 | 2026-08-01 |
      | 2026-06-01 | 2026-07-31 | 2026-08-01 | 2026-08-17 | 2026-08-18 | 2026-09-01 |
      | 2027-08-01 | 2027-08-31 | 2027-09-01 | 2027-09-16 | 2027-09-17 | 2027-10-01 |

  @0162/2026/E:A.I.g.2
  Scenario: The RK ordered must still be within its bounds
    Given on 2026-05-11 the customer asks for trial operation from 2026-06-01 until 2026-06-30 to set the RK
    When on 2026-07-06 the customer asks for a twelve-month RK of 449 kW from 2026-07-01
    Then the request is refused only under A.I.g.2

  @0162/2026/E:A.I.m.6
  Scenario Outline: With no order, a last peak of <peak> becomes a monthly RK of <RK>
    Given the readings:
      | period    | energy      | peak   |
      | May 2026  | 110,000 kWh | 840 kW |
      | June 2026 | 110,000 kWh | <peak> |
      | July 2026 | 110,000 kWh | 440 kW |
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-06-30 to set the RK
    And July 2026 is billed
    Then the capacity line is <capacity> under A.I.m.6
    And on 2026-07-01 the monthly RK is <RK>

    # The RK stays between half of the MRK and the MRK, and costs 6.6859 € a kW.
    Examples:
      | peak   | RK     | capacity   |
      | 449 kW | 450 kW | 3,008.66 € |
      | 717 kW | 717 kW | 4,793.79 € |
      | 912 kW | 900 kW | 6,017.31 € |

  @0162/2026/E:A.I.m.6
  Scenario: That RK holds, and can be exceeded, until another is ordered
    Given the readings:
      | period         | energy      | peak   |
      | June 2026      | 110,000 kWh | 717 kW |
      | July 2026      | 110,000 kWh | 690 kW |
      | August 2026    | 110,000 kWh | 725 kW |
      | September 2026 | 110,000 kWh | 725 kW |
    When on 2026-05-11 the customer asks for trial operation from 2026-06-01 until 2026-06-30 to set the RK
    And on 2026-08-24 the customer asks for a twelve-month RK of 740 kW from 2026-09-01
    And July 2026 to September 2026 is billed
    # 717 × 6.6859; 8 × 33.1939; 740 × 4.9417
    Then the invoices are:
      | period         | capacity   | RK excess |
      | July 2026      | 4,793.79 € | -         |
      | August 2026    | 4,793.79 € | 265.55 €  |
      | September 2026 | 3,656.86 € | -         |

  @0162/2026/E:A.I.h.2.1
  Scenario: A trial for the power factor leaves the RK and its term alone
    Given on 2026-05-11 the customer asks for trial operation from 2026-06-01 until 2026-06-30 to set the power factor
    When on 2026-06-22 the customer asks for a twelve-month RK of 480 kW from 2026-07-01
    Then the request is refused only under A.I.h.2.1
    And on 2026-07-01 the twelve-month RK is 630 kW

  @0162/2026/E:A.I.m.6
  Scenario Outline: An MRK of <MRK> moves the RK set by a peak of <peak> only as far as its bounds need
    Given the readings:
      | period      | energy      | peak   |
      | June 2026   | 110,000 kWh | <peak> |
      | August 2026 | 110,000 kWh | 440 kW |
    When on 2026-04-14 the customer asks for trial operation from 2026-05-01 until 2026-06-30 to set the RK
    And on 2026-07-10 the customer asks for an MRK of <MRK> from 2026-08-01
    And August 2026 is billed
    Then the capacity line is <capacity> under A.I.m.6

    # 450, 600 and 900 kW at 6.6859 €
    Examples:
      | peak   | MRK      | capacity   |
      | 100 kW | 600 kW   | 3,008.66 € |
      | 100 kW | 1,200 kW | 4,011.54 € |
      | 950 kW | 1,200 kW | 6,017.31 € |
