Feature: Exceeding the RK and the MRK on VVN and VN in 2026
  Each kW above the RK costs 33.1939 €, and each kW above the MRK 99.5818 €.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 900 kW and a twelve-month RK of 630 kW

  @0162/2026/E:A.I.j.1 @0162/2026/E:A.IV
  Scenario Outline: A peak of <peak> is held against both limits
    Given a reading of 187,340 kWh with a peak of <peak> for May 2026
    When May 2026 is billed
    Then the RK excess line is <RK excess> under A.I.j.1
    And the MRK excess line is <MRK excess> under A.I.j.1

    Examples:
      | peak     | RK excess  | MRK excess |
      | 630 kW   | 0 €        | 0 €        |
      | 630.1 kW | 3.32 €     | 0 €        |
      | 900 kW   | 8,962.35 € | 0 €        |
      | 900.1 kW | 8,965.67 € | 9.96 €     |

  @0162/2026/E:A.IV
  Scenario Outline: The excess of a peak of <peak> is rounded half-up to four places
    Given a reading of 187,340 kWh with a peak of <peak> for May 2026
    When May 2026 is billed
    Then the trace shows excess = <excess>
    And the MRK excess line is <amount>

    Examples:
      | peak         | excess    | amount   |
      | 904.12344 kW | 4.1234 kW | 410.62 € |
      | 904.12345 kW | 4.1235 kW | 410.63 € |

  @0162/2026/E:A.I.j.1
  Scenario Outline: A peak above the MRK, read as <reading>
    Given the interpretation prekrocenie is <reading>
    And a reading of 187,340 kWh with a peak of 926 kW for May 2026
    When May 2026 is billed
    Then the RK excess line is <RK excess>
    And the MRK excess line is 2,589.13 €
    And the result relies on the interpretation prekrocenie

    # 296 kW or 270 kW above the RK, and 26 kW above the MRK
    Examples:
      | reading | RK excess  |
      | stacked | 9,825.39 € |
      | banded  | 8,962.35 € |

  @0162/2026/E:A.I.j.1
  Scenario: Both tariffs are due on VN where the RK equals the MRK
    Given a twelve-month RK of 900 kW
    And a reading of 187,340 kWh with a peak of 926 kW for May 2026
    When May 2026 is billed
    Then the RK excess line is 863.04 €
    And the MRK excess line is 2,589.13 €

  @0162/2026/E:A.IV
  Scenario: Each month is judged on its own highest peak
    Given the readings:
      | period                   | energy      | peak   |
      | 2026-05-01 to 2026-05-15 | 90,000 kWh  | 641 kW |
      | 2026-05-16 to 2026-05-31 | 90,000 kWh  | 655 kW |
      | June 2026                | 170,000 kWh | 629 kW |
    When the readings are billed
    Then the RK excess line for May 2026 is 829.85 €
    And there is no RK excess line for June 2026

  Scenario: A month without its peak cannot be billed
    Given a reading of 187,340 kWh for May 2026
    When May 2026 is billed
    Then the input is rejected with "max_kw"

  @0162/2026/E:A.I.j.2 @0162/2026/E:A.I.j.5
  Scenario: X2-S pays for a peak above the MRK, but not for one above the RK
    Given the contract has rate = X2-S
    And a reading of 187,340 kWh with a peak of 926 kW for May 2026
    When May 2026 is billed
    Then there is no RK excess line under A.I.j.2
    And the MRK excess line is 2,589.13 € under A.I.j.5

  @0162/2026/E:A.I.j.9
  Scenario: After an emergency the peak is billed as a monthly RK, in that month only
    Given the readings for each month:
      | period                | energy      | peak   |
      | May 2026 to June 2026 | 187,340 kWh | 926 kW |
    When the operator waives the excess for May 2026
    And the readings are billed
    # 926 × 6.6859, then 630 × 4.9417
    Then the invoices are:
      | period    | capacity   | RK excess  | MRK excess |
      | May 2026  | 6,191.14 € | -          | -          |
      | June 2026 | 3,113.27 € | 9,825.39 € | 2,589.13 € |
    And there is no MRK excess line for May 2026 under A.I.j.9

  @0162/2026/E:A.I.j.9
  Scenario: A waiver changes nothing in a month without an excess
    Given a reading of 187,340 kWh with a peak of 630 kW for May 2026
    When the operator waives the excess for May 2026
    And May 2026 is billed
    Then the capacity line is 3,113.27 €

  @0162/2026/E:A.I.j.9
  Scenario: An excess that rounds to nothing leaves nothing to waive
    Given a reading of 187,340 kWh with a peak of 630.00004 kW for May 2026
    When the operator waives the excess for May 2026
    And May 2026 is billed
    Then the capacity line is 3,113.27 €
