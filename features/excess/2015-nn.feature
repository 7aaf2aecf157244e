Feature: Excess on NN in 2015 and 2016

  Background:
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 3x50 A breaker
    And a reading of 7,300 kWh with a peak of 36 kW for May 2015

  @0144/2015/E:I.j.6
  Scenario Outline: A peak above the breaker is charged only with power metering: <metering>, cos φ <cos φ>
    Given metering of type <metering>
    And the interpretation cos_phi is <cos φ>
    When May 2015 is billed
    Then the MRK excess line is <MRK excess> under I.j.6
    # The RK equals the MRK
    And there is no RK excess line

    # The MRK is √3 × 0.4 × 50 × cos φ, so 3.0910 kW or 1.3590 kW × 99.5818
    Examples:
      | metering | cos φ | MRK excess |
      | A        | 0.95  | 307.81 €   |
      | B        | 1     | 135.33 €   |
      | C        | 0.95  | 0.00 €     |

  @0144/2015/E:I.j.6 @0144/2015/E:III.a.5
  Scenario: With an RK below the breaker both tariffs are due
    Given metering of type A
    And an RK of 25 kW
    When May 2015 is billed
    # 11 × 33.1939; 3.0910 × 99.5818
    Then the RK excess line is 365.13 €
    And the MRK excess line is 307.81 €

  @0144/2015/E:I.j.7
  Scenario: After an emergency the peak pays the price per kW
    Given metering of type A
    When the operator waives the excess for May 2015
    And May 2015 is billed
    # 36 × 0.9574
    Then the capacity line is 34.47 € under I.j.7
    And there is no MRK excess line
