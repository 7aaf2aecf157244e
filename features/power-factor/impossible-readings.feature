Feature: Reactive readings that the point's own facts rule out

  Scenario Outline: In <year> three days without 40 kVAr explain 2,880 kVArh
    Given a supply point in network <network> on rate X2 since <year>-02-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period      | energy     | peak   | reactive draw | reactive offset |
      | June <year> | 80,000 kWh | 390 kW | 34,880 kVArh  | 2,880 kVArh     |
    When compensation of 40 kVAr is out of service from <year>-06-08 until <year>-06-10
    And June <year> is billed
    Then the trace shows tg φ = 0.4
    And the power-factor line is <amount> under <clause>

    # 6.10 % of the capacity charge and of the rate's share of the distribution charge
    @0139/2012/E:A.V.5
    Examples:
      | network   | year | clause | amount   |
      | istrochem | 2012 | A.V.5  | 156.25 € |

    @0144/2015/E:V.e
    Examples:
      | network   | year | clause | amount   |
      | ppa-power | 2015 | V.e    | 136.23 € |

    @0162/2026/E:A.V.e
    Examples:
      | network   | year | clause | amount   |
      | hydro-gen | 2026 | A.V.e  | 154.21 € |

  Scenario Outline: In <year> they cannot explain one more
    Given a supply point in network <network> on rate X2 since <year>-02-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period      | energy     | peak   | reactive draw | reactive offset |
      | June <year> | 80,000 kWh | 390 kW | 34,880 kVArh  | 2,881 kVArh     |
    When compensation of 40 kVAr is out of service from <year>-06-08 until <year>-06-10
    And June <year> is billed
    Then the input is rejected at kvarh_offset

    Examples:
      | network   | year |
      | istrochem | 2012 |
      | ppa-power | 2015 |
      | hydro-gen | 2026 |

  Scenario Outline: In <year> only the days of an outage that are in the reading count
    Given a supply point in network <network> on rate X2 since <year>-02-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period      | energy     | peak   | reactive draw | reactive offset |
      | June <year> | 80,000 kWh | 390 kW | 34,880 kVArh  | 961 kVArh       |
    When compensation of 40 kVAr is out of service from <year>-05-04 until <year>-06-01
    And June <year> is billed
    Then the input is rejected with "more than the 960"

    Examples:
      | network   | year |
      | istrochem | 2012 |
      | ppa-power | 2015 |
      | hydro-gen | 2026 |

  Scenario: No more can be deducted than was drawn
    Given a supply point in network hydro-gen on rate X2 since 2026-02-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period    | energy     | peak   | reactive draw | reactive offset |
      | June 2026 | 80,000 kWh | 390 kW | 34,880 kVArh  | 34,880 kVArh    |
      | July 2026 | 80,000 kWh | 390 kW | 34,880 kVArh  | 34,881 kVArh    |
    When compensation of 150 kVAr is out of service from 2026-06-01 until 2026-07-31
    And June 2026 is billed
    Then there is no power-factor line
    When July 2026 is billed
    Then the input is rejected with "whole reactive draw"

  Scenario Outline: A <column> of <value> on a connection of 500 kW <warns>
    Given a supply point in network hydro-gen on rate X2 since 2026-02-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period    | energy     | peak   | <column> |
      | June 2026 | 80,000 kWh | 390 kW | <value>  |
    When June 2026 is billed
    Then the result <warns>

    # VArh typed for kVArh are far more than ten times the connection over the hours of the month.
    Examples:
      | column          | value            | warns         |
      | reactive supply | 4,200 kVArh      | does not warn |
      | reactive supply | 4,200,000 kVArh  | warns         |
      | reactive draw   | 21,000,000 kVArh | warns         |
