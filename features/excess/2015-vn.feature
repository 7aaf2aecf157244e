Feature: Excess on VN in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 750 kW and a twelve-month RK of 520 kW

  @0144/2015/E:IV @0144/2015/E:I.j.1
  Scenario Outline: A peak of <peak> against an RK of 520 kW and an MRK of 750 kW
    Given a reading of 163,900 kWh with a peak of <peak> for May 2015
    When May 2015 is billed
    Then the RK excess line is <RK excess> under I.j.1
    And the MRK excess line is <MRK excess> under I.j.1

    # The excess kW, rounded to four places, × 33.1939 and × 99.5818
    Examples:
      | peak         | RK excess  | MRK excess |
      | 520 kW       | 0.00 €     | 0.00 €     |
      | 520.00045 kW | 0.02 €     | 0.00 €     |
      | 750 kW       | 7,634.60 € | 0.00 €     |
      | 750.00005 kW | 7,634.60 € | 0.01 €     |

  @0144/2015/E:IV
  Scenario Outline: A peak above the MRK, read as <reading>
    Given the interpretation prekrocenie is <reading>
    And a reading of 163,900 kWh with a peak of 768.2 kW for May 2015
    When May 2015 is billed
    Then the RK excess line is <RK excess>
    # 18.2 × 99.5818
    And the MRK excess line is 1,812.39 € under IV
    And the result relies on the interpretation prekrocenie

    # 248.2 × 33.1939; 230 × 33.1939
    Examples:
      | reading | RK excess  |
      | stacked | 8,238.73 € |
      | banded  | 7,634.60 € |

  Scenario: On VN an RK equal to the MRK pays both tariffs
    Given a twelve-month RK of 750 kW
    And a reading of 163,900 kWh with a peak of 768.2 kW for May 2015
    When May 2015 is billed
    # 18.2 × 33.1939; 18.2 × 99.5818
    Then the RK excess line is 604.13 €
    And the MRK excess line is 1,812.39 €

  @0144/2015/E:I.j.7
  Scenario: After an emergency no excess is due and the whole peak is priced as a monthly RK
    Given the readings for each month:
      | period                | energy      | peak     |
      | May 2015 to June 2015 | 163,900 kWh | 768.2 kW |
    When the operator waives the excess for May 2015
    And the readings are billed
    # 768.2 × 6.2243; 520 × 4.6005; 248.2 × 33.1939; 18.2 × 99.5818
    Then the invoices are:
      | period    | capacity   | RK excess  | MRK excess |
      | May 2015  | 4,781.51 € | -          | -          |
      | June 2015 | 2,392.26 € | 8,238.73 € | 1,812.39 € |

  @0144/2015/E:I.j.2 @0144/2015/E:I.j.4
  Scenario: X2-S pays for a peak above the MRK, but not above the RK
    Given the contract has rate = X2-S
    And the readings:
      | period      | energy     | peak   |
      | July 2015   | 58,600 kWh | 750 kW |
      | August 2015 | 58,600 kWh | 759 kW |
    When the readings are billed
    Then there is no RK excess line under I.j.2
    And there is no MRK excess line for July 2015
    # 9 × 99.5818
    And the MRK excess line for August 2015 is 896.24 € under I.j.4

  Scenario: The decision has no tariff for feeding in too much
    Given the contract has feed-in MRK = 200 kW
    And the readings:
      | period   | energy      | peak   | feed-in peak |
      | May 2015 | 163,900 kWh | 488 kW | 260 kW       |
    When May 2015 is billed
    Then there is no feed-in excess line
