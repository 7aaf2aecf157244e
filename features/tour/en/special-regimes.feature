Feature: Transformers, feed-in and traction

  @0162/2026/E:A.I.o.2
  Scenario: Metering behind a transformer adds its losses
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the distribution is metered on the secondary side of the transformer of 630 kVA, with losses of 4 %
    And a reading of 120,000 kWh with a peak of 380 kW for March 2026
    When March 2026 is billed
    # 124,800 × 0.010315
    Then the distribution line is 1,287.31 €

  Scenario: The decision of 2026 knows no capacitor report
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the contract has:
      | transformer rating | 630 kVA |
    And the point was connected on 2019-05-01
    When on 2026-02-10 the customer hands in the capacitor report
    Then the request is refused as not provided for

  @0162/2026/E:A.I.r.1.2 @0162/2026/E:A.I.r.3.1
  Scenario: The feed-in RK is billed once it is the higher one
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the contract has feed-in MRK = 1,000 kW
    And the readings for each month:
      | period                   | energy     | peak   | feed-in peak |
      | March 2026 to April 2026 | 60,000 kWh | 380 kW | 900 kW       |
    When on 2026-03-02 the customer asks for a feed-in MRK of 3 MW from 2026-04-01
    And the readings are billed
    # 400 kW, then 20 % of 3,000 kW, × 4.9417
    Then the capacity line for March 2026 is 1,976.68 €
    And the capacity line for April 2026 is 2,965.02 €
    And the RK billed for April 2026 is 600 kW
    And on 2026-04-01 the RK is 400 kW
    And the distribution line is 618.90 € each month

  @0162/2026/E:A.I.r.2
  Scenario: A plant for ancillary services pays no capacity in a confirmed month
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | feed-in MRK    | 3,000 kW           |
      | feed-in source | ancillary services |
    And the readings for each month:
      | period                   | feed-in peak |
      | March 2026 to April 2026 | 900 kW       |
    When on 2026-04-05 the customer hands in the confirmation of ancillary services for March 2026
    And the readings are billed
    Then there is no capacity line for March 2026 under A.I.r.2
    And the capacity line for April 2026 is 2,965.02 €

  @0162/2026/E:A.I.n.4
  Scenario: A traction group pays for its coincident peak
    Given a supply point north in network hydro-gen on rate X2 since 2026-01-01
      | MRK      | 1,000 kW |
      | traction | member   |
    And a supply point south in network hydro-gen on rate X2 since 2026-01-01
      | MRK      | 1,000 kW |
      | traction | member   |
    And the coincident peaks:
      | period     | peak     |
      | March 2026 | 1,500 kW |
    When the traction group is billed
    # 1,500 × 4.9417
    Then the net total is 7,412.55 €
