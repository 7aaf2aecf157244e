Feature: Excess on VN in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 900 kW and a twelve-month RK of 640 kW

  @0139/2012/E:A.IV @0139/2012/E:A.I.g.2
  Scenario Outline: A peak of <peak> against an RK of 640 kW and an MRK of 900 kW
    Given a reading of 187,300 kWh with a peak of <peak> for May 2012
    When May 2012 is billed
    Then the RK excess line is <RK excess> under A.I.g.2
    And the MRK excess line is <MRK excess> under A.I.g.2

    # The excess kW, rounded to four places, × 33.1939 and × 99.5818
    Examples:
      | peak         | RK excess  | MRK excess |
      | 640 kW       | 0.00 €     | 0.00 €     |
      | 640.00045 kW | 0.02 €     | 0.00 €     |
      | 900 kW       | 8,630.41 € | 0.00 €     |
      | 900.00005 kW | 8,630.42 € | 0.01 €     |

  @0139/2012/E:A.IV
  Scenario Outline: A peak above the MRK, read as <reading>
    Given the interpretation prekrocenie is <reading>
    And a reading of 187,300 kWh with a peak of 931.4 kW for May 2012
    When May 2012 is billed
    Then the RK excess line is <RK excess>
    # 31.4 × 99.5818
    And the MRK excess line is 3,126.87 € under A.IV
    And the result relies on the interpretation prekrocenie

    # 291.4 × 33.1939; 260 × 33.1939
    Examples:
      | reading | RK excess  |
      | stacked | 9,672.70 € |
      | banded  | 8,630.41 € |

  Scenario: An incomplete month pays its excess in full
    Given the contract has last day = 2012-05-06
    And a reading of 30,000 kWh with a peak of 655 kW for 2012-05-01 to 2012-05-06
    When the readings are billed
    # 15 × 33.1939
    Then the RK excess line is 497.91 €

  @0139/2012/E:A.IV
  Scenario: After an emergency no excess is due and the whole peak is priced as a monthly RK
    Given the readings for each month:
      | period                | energy      | peak     |
      | May 2012 to June 2012 | 187,300 kWh | 931.4 kW |
    When the operator waives the excess for May 2012
    And the readings are billed
    # 931.4 × 7.2276; 640 × 5.3421; 291.4 × 33.1939; 31.4 × 99.5818
    Then the invoices are:
      | period    | capacity   | RK excess  | MRK excess |
      | May 2012  | 6,731.79 € | -          | -          |
      | June 2012 | 3,418.94 € | 9,672.70 € | 3,126.87 € |

  Scenario: An emergency waiver of a month with no excess changes nothing
    Given a reading of 187,300 kWh with a peak of 611 kW for May 2012
    When the operator waives the excess for May 2012
    And May 2012 is billed
    # 640 × 5.3421
    Then the capacity line is 3,418.94 €
    And the result notes "changes nothing"

  Scenario: A month with no peak is not billed
    Given a reading of 187,300 kWh for May 2012
    When May 2012 is billed
    Then the input is rejected with "max_kw"
