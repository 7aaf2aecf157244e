Feature: An emergency on an additional feeder in 2015 and 2016

  @0144/2015/E:II.b @0144/2015/E:I.j.7
  Scenario Outline: The agreed RK of <RK> picks the row, and not the peak that the waiver bills
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
      | additional feeder | yes |
    And an MRK of 13,000 kW and a twelve-month RK of <RK>
    And a reading of 420,000 kWh with a peak of 10,640 kW for October 2015
    When the operator waives the excess for October 2015
    And October 2015 is billed
    Then the capacity line is <capacity> under II.b, I.j.7
    And there is no RK excess line

    # 10,640 × 0.9336 and × 0.4668
    Examples:
      | RK        | capacity   |
      | 10,000 kW | 9,933.50 € |
      | 10,001 kW | 4,966.75 € |
