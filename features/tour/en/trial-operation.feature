Feature: Trial operation

  @0162/2026/E:A.I.m.4.a @0162/2026/E:A.I.m.6
  Scenario: A trial pays for its peak, and its last peak becomes the RK
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period     | energy     | peak   |
      | March 2026 | 60,000 kWh | 200 kW |
      | April 2026 | 60,000 kWh | 450 kW |
      | May 2026   | 60,000 kWh | 440 kW |
    When on 2026-02-20 the customer asks for trial operation from 2026-03-01 until 2026-04-30 to set the RK
    And March 2026 to May 2026 is billed
    # 250 kW (half of the MRK) and 450 kW × 6.6859 × 1.25; then 450 kW × 6.6859
    Then the capacity line for March 2026 is 2,089.34 €
    And the capacity line for April 2026 is 3,760.82 €
    And the capacity line for May 2026 is 3,008.66 €
    And there is no RK excess line for April 2026
    And on 2026-05-01 the monthly RK is 450 kW

  @0144/2015/E:I.l.5
  Scenario: In 2015 a trial can be extended by a month
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
    And an MRK of 500 kW and a twelve-month RK of 150 kW
    When on 2015-02-20 the customer asks for trial operation from 2015-03-01 until 2015-05-31
    And on 2015-05-15 the customer asks to extend the trial operation until 2015-06-30
    Then on 2015-06-30 the point is in trial operation
    But on 2015-07-01 the point is not in trial operation
