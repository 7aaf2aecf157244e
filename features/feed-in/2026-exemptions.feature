Feature: Plants that pay nothing for capacity in 2026
  Where it is due, the charge is 20 % × 850 kW × 4.9417.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | feed-in MRK | 850 kW |
    And the readings for each month:
      | period                | feed-in peak |
      | May 2026 to June 2026 | 810 kW       |

  Scenario Outline: A <source> plant of <installed> with no confirmation pays <capacity>
    Given the contract has:
      | feed-in source  | <source>    |
      | installed power | <installed> |
    When May 2026 is billed
    Then the capacity line is <capacity>

    @0162/2026/E:A.I.r.2
    Examples: Hydro up to 1 MW
      | source | installed | capacity |
      | hydro  | 1,000 kW  | 0 €      |

    @0162/2026/E:A.I.r.4
    Examples: Other plants
      | source | installed | capacity |
      | hydro  | 1,001 kW  | 840.09 € |
      | solar  | 1,000 kW  | 840.09 € |

  @0162/2026/E:A.I.r.2
  Scenario Outline: Small hydro in a month without a confirmation and in one with it, read as <reading>
    Given the contract has:
      | feed-in source  | hydro  |
      | installed power | 900 kW |
    And the interpretation vodna is <reading>
    When on 2026-07-02 the customer hands in the confirmation of ancillary services for June 2026
    And the readings are billed
    Then the capacity line for May 2026 is <May>
    And there is no capacity line for June 2026 under A.I.r.2
    And the result relies on the interpretation vodna

    Examples:
      | reading   | May      |
      | exempt    | 0 €      |
      | confirmed | 840.09 € |

  @0162/2026/E:A.I.r.2 @0162/2026/E:A.I.r.6
  Scenario Outline: A plant for <source> is exempt in a month confirmed by the 5th, and not in one confirmed later
    Given the contract has feed-in source = <source>
    When on 2026-06-05 the customer hands in the confirmation of ancillary services for May 2026
    And on 2026-07-06 the customer hands in the confirmation of ancillary services for June 2026
    And the readings are billed
    Then there is no capacity line for May 2026 under A.I.r.6
    But the capacity line for June 2026 is 840.09 €

    Examples:
      | source             |
      | ancillary services |
      | pumped hydro       |
      | traction           |

  Scenario: A confirmation does not exempt any other plant
    Given the contract has feed-in source = biogas
    When on 2026-06-05 the customer hands in the confirmation of ancillary services for May 2026
    And May 2026 is billed
    Then the capacity line is 840.09 €

  @0162/2026/E:A.I.r.2
  Scenario: The exemption covers the RK of a draw at the same connection, but not its energy
    Given an MRK of 450 kW and a twelve-month RK of 360 kW
    And the contract has:
      | feed-in source  | hydro  |
      | installed power | 900 kW |
    And the readings:
      | period    | energy     | peak   | feed-in peak |
      | July 2026 | 47,300 kWh | 340 kW | 810 kW       |
    When July 2026 is billed
    Then the invoice has the lines:
      | charge       | amount   |
      | distribution | 487.90 € |
      | losses       | 218.95 € |

  @0162/2026/E:A.I.r.2
  Scenario Outline: A hydro plant of <installed> frees a draw of 4,000 kW, and the invoice <warns>
    Given an MRK of 5,000 kW and a twelve-month RK of 4,000 kW
    And the contract has:
      | feed-in source  | hydro       |
      | feed-in MRK     | <installed> |
      | installed power | <installed> |
    And the readings:
      | period    | energy        | peak     | feed-in peak |
      | July 2026 | 1,500,000 kWh | 3,900 kW | 4 kW         |
    When July 2026 is billed
    Then there is no capacity line under A.I.r.2
    And the result <warns>

    Examples:
      | installed | warns                      |
      | 5 kW      | warns of "far larger draw" |
      | 399 kW    | warns of "far larger draw" |
      | 400 kW    | does not warn              |
