Feature: A trial meets other events in 2026

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 760 kW and a twelve-month RK of 480 kW
    And on 2026-03-16 the customer asks for trial operation from 2026-04-01 until 2026-05-31 to set the RK

  @0162/2026/E:A.I.m.2
  Scenario: A plant cannot be connected until the trial is over
    When from 2026-05-31 the point has:
      | feed-in MRK | 200 kW |
    Then the request is refused only under A.I.m.2
    When from 2026-06-01 the point has:
      | feed-in MRK | 200 kW |
    Then the request is accepted

  @0162/2026/E:A.I.m.4
  Scenario: Other equipment can, and the month stays whole
    Given the readings:
      | period                   | energy     | peak   |
      | 2026-05-01 to 2026-05-11 | 40,000 kWh | 612 kW |
      | 2026-05-12 to 2026-05-31 | 70,000 kWh | 455 kW |
    When from 2026-05-12 the point has:
      | charger | yes |
    And May 2026 is billed
    # 612 × 6.6859 × 1.25
    Then the capacity line is 5,114.71 € under A.I.m.4

  @0162/2026/E:A.I.m.4
  Scenario: The first days of a trial month warn that its peak can still rise
    Given a reading of 40,000 kWh with a peak of 455 kW for 2026-05-01 to 2026-05-11
    When the readings are billed
    # 455 × 6.6859 × 1.25 × 11 ÷ 31
    Then the capacity line is 1,349.31 € under A.I.m.4
    And the result warns of "peak of the whole month"

  @0162/2026/E:A.I.m.4
  Scenario: They do not if the contract ends with them
    Given a reading of 40,000 kWh with a peak of 455 kW for 2026-05-01 to 2026-05-11
    When the contract is terminated on 2026-05-11
    And the readings are billed
    Then the capacity line is 1,349.31 € under A.I.m.4
    And the result does not warn

  @0162/2026/E:A.I.m.4
  Scenario: A reading that runs past the contract's end may have the next customer's peak
    Given a reading of 110,000 kWh with a peak of 612 kW for May 2026
    When the contract is terminated on 2026-05-11
    And May 2026 is billed
    Then the capacity line is 1,814.90 € under A.I.m.4
    And the result warns of "peak of the whole month"

  @0162/2026/E:A.I.m.6
  Scenario: The RK after a trial is in doubt if its last month was read in part
    Given a reading of 70,000 kWh with a peak of 455 kW for 2026-05-12 to 2026-05-31
    And a reading of 100,000 kWh with a peak of 440 kW for June 2026
    When June 2026 is billed
    # 455 × 6.6859
    Then the capacity line is 3,042.08 € under A.I.m.6
    And the result warns of "peak of the whole month"
