Feature: Excess on X2-S and on NN in 2012

  @0139/2012/E:A.I.g.10.iii @0139/2012/E:A.I.g.10.iv
  Scenario: X2-S pays for a peak above the MRK, but not above the RK
    Given a supply point in network istrochem on rate X2-S since 2012-02-01
    And an MRK of 900 kW
    And the readings:
      | period      | energy     | peak   |
      | July 2012   | 73,400 kWh | 900 kW |
      | August 2012 | 73,400 kWh | 907 kW |
    When the readings are billed
    Then there is no RK excess line under A.I.g.10.iii
    And there is no MRK excess line for July 2012
    # 7 × 99.5818
    And the MRK excess line for August 2012 is 697.07 € under A.I.g.10.iv

  @0139/2012/E:A.I.g.14
  Scenario Outline: NN pays for excess only with power metering and an MRK from 150 kW: <metering>, <MRK>
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And an MRK of <MRK>
    And metering of type <metering>
    And a reading of 38,000 kWh with a peak of 163 kW for May 2012
    When May 2012 is billed
    Then the MRK excess line is <MRK excess> under A.I.g.14
    # The RK equals the MRK
    And there is no RK excess line

    # 13 × 99.5818
    Examples:
      | metering | MRK    | MRK excess |
      | A        | 150 kW | 1,294.56 € |
      | B        | 150 kW | 1,294.56 € |
      | A        | 149 kW | 0.00 €     |
      | C        | 150 kW | 0.00 €     |

  @0139/2012/E:A.I.g.14 @0139/2012/E:A.III.a.8
  Scenario Outline: An RK in amps is exceeded in kW, at a power factor of <cos φ>
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And a 3x315 A breaker
    And metering of type A
    And an RK of 200 A
    And the interpretation cos_phi is <cos φ>
    And a reading of 38,000 kWh with a peak of 163 kW for May 2012
    When May 2012 is billed
    Then the RK excess line is <RK excess> under A.III.a.8
    And there is no MRK excess line

    # The RK is √3 × 0.4 × 200 × cos φ, so 31.3641 kW or 24.4359 kW × 33.1939
    Examples:
      | cos φ | RK excess  |
      | 0.95  | 1,041.10 € |
      | 1     | 811.12 €   |
