Feature: The members of a traction group come, go, feed in and have emergencies in 2026
  Steps about one point speak of the last one named, here "yard".

  Background:
    Given a supply point line in network hydro-gen on rate X2 since 2026-01-01
      | MRK      | 1,600 kW |
      | traction | member   |
    And a reading of 380,000 kWh with a peak of 1,050 kW for September 2026
    And a supply point yard in network hydro-gen on rate X2 since 2026-01-01
      | MRK      | 800 kW |
      | traction | member |

  @0162/2026/E:A.I.n.5
  Scenario Outline: A member that leaves on the 12th counts in the floor for its days: a peak of <peak>
    Given the coincident peaks:
      | period         | peak   |
      | September 2026 | <peak> |
    When the contract is terminated on 2026-09-12
    And the traction group is billed
    Then the net total is <amount>
    And the result cites A.I.n.5

    # The floor is 1,200 kW for 12 days and 800 kW for 18, so 960 kW for the month; × 4.9417
    Examples:
      | peak     | amount     |
      | 1,100 kW | 5,435.87 € |
      | 1,200 kW | 5,930.04 € |

  @0162/2026/E:A.I.n.1
  Scenario: A joint peak that is given across the day on which a member leaves may hold its later draw
    Given the coincident peaks:
      | period         | peak     |
      | September 2026 | 1,300 kW |
    When the contract is terminated on 2026-09-12
    And the traction group is billed
    Then the result warns of "is a member only in"

  @0162/2026/E:A.I.n.1
  Scenario: Joint peaks from before and after that day leave no doubt
    Given the coincident peaks:
      | period                   | peak     |
      | 2026-09-01 to 2026-09-12 | 1,300 kW |
      | 2026-09-13 to 2026-09-30 | 1,050 kW |
    When the contract is terminated on 2026-09-12
    And the traction group is billed
    Then the net total is 6,424.21 €
    And the result does not warn

  @0162/2026/E:A.I.n.5
  Scenario: A member's new MRK counts in the floor from its day
    Given the coincident peaks:
      | period         | peak     |
      | September 2026 | 1,100 kW |
    When on 2026-09-01 the customer asks for an MRK of 1,300 kW from 2026-09-21
    And the traction group is billed
    # 1,200 kW for 20 days and 1,450 kW for 10, × 4.9417
    Then the net total is 6,341.85 €
    And the result cites A.I.n.5

  @0162/2026/E:A.I.n.4
  Scenario Outline: The joint peak may be the highest of the members' or their sum: <peak>
    Given a reading of 95,000 kWh with a peak of 430 kW for September 2026
    And the coincident peaks:
      | period         | peak   |
      | September 2026 | <peak> |
    When the traction group is billed
    Then the capacity line is <amount> under A.I.n.4
    And the result does not warn

    # The floor of 1,200 kW, and 1,480 kW, × 4.9417
    Examples:
      | peak     | amount     |
      | 1,050 kW | 5,930.04 € |
      | 1,480 kW | 7,313.72 € |

  Scenario Outline: It cannot be <peak>
    Given a reading of 95,000 kWh with a peak of 430 kW for September 2026
    And the coincident peaks:
      | period         | peak   |
      | September 2026 | <peak> |
    When the traction group is billed
    Then the input is rejected with "<peak>"

    Examples:
      | peak     |
      | 1,049 kW |
      | 1,481 kW |

  Scenario: The joint peak of a part of the month is not the month's
    Given the coincident peaks:
      | period                   | peak     |
      | 2026-09-01 to 2026-09-15 | 1,340 kW |
    When the traction group is billed
    Then the net total is 3,310.94 €
    And the result warns of "peak of the whole month"

  @0162/2026/E:A.I.r.1.2
  Scenario Outline: A member pays for its plant of <plant>, read as <reading>
    Given the contract has feed-in MRK = <plant>
    And the interpretation trakcia is <reading>
    And the readings:
      | period         | energy     | peak   | feed-in peak |
      | September 2026 | 95,000 kWh | 430 kW | 1,900 kW     |
    When September 2026 is billed
    Then the capacity line is <amount> under A.I.r.1.2
    And the result relies on the interpretation trakcia

    # A fifth of the plant, in full or above the member's own peak of 430 kW, × 4.9417
    Examples:
      | reading | plant    | amount     |
      | in_full | 2,150 kW | 2,124.93 € |
      | top_up  | 2,150 kW | 0 €        |
      | top_up  | 2,155 kW | 4.94 €     |

  @0162/2026/E:A.I.j.9
  Scenario Outline: A member's waived month pays for its peak, read as <reading>
    Given the interpretation trakcia is <reading>
    And a reading of 95,000 kWh with a peak of 865 kW for September 2026
    When the operator waives the excess for September 2026
    And September 2026 is billed
    Then the capacity line is <amount> under A.I.j.9
    And there is no MRK excess line
    And the result relies on the interpretation trakcia

    # 865 × 6.6859, and 865 × (6.6859 − 4.9417)
    Examples:
      | reading | amount     |
      | in_full | 5,783.30 € |
      | top_up  | 1,508.73 € |

  Scenario: Within its MRK a member has nothing to waive, and pays for no capacity
    Given a reading of 95,000 kWh with a peak of 800 kW for September 2026
    When the operator waives the excess for September 2026
    And September 2026 is billed
    Then there is no capacity line
    And the result does not rely on the interpretation trakcia

  @0162/2026/E:A.I.n.5
  Scenario Outline: The month's peak of <peak> is held against the month's floor
    Given the coincident peaks:
      | period                   | peak   |
      | 2026-10-01 to 2026-10-12 | <peak> |
      | 2026-10-13 to 2026-10-31 | 700 kW |
    When the contract is terminated on 2026-10-12
    And the traction group is billed
    Then the net total is <amount>

    # (1,200 × 12 + 800 × 19) ÷ 31 = 954.84 kW; × 4.9417
    Examples:
      | peak   | amount     |
      | 954 kW | 4,718.53 € |
      | 955 kW | 4,719.32 € |
