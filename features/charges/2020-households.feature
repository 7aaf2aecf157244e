Feature: Household rates in 2020
  Every rate pays 0.008145 € a kWh for losses, and two-band rates have one price for VT and NT.

  @0257/2020/E:B.III.a
  Scenario Outline: A year on <rate>
    Given a supply point in network energy-one on rate <rate> since 2020-01-01
    And a 3x32 A breaker
    And a reading of <energy> for 2020
    When the year 2020 is billed
    Then the invoice has the lines:
      | charge       | amount         | clause     |
      | capacity     | <fee>          | <clause>.1 |
      | distribution | <distribution> | <clause>.2 |
      | losses       | <losses>       | B.III.a    |

    # 12 × 1.3132; 1,093 × 0.037753
    @0257/2020/E:B.II.a.1 @0257/2020/E:B.II.a.2
    Examples: Low consumption
      | rate | clause | energy    | fee     | distribution | losses |
      | D1   | B.II.a | 1,093 kWh | 15.76 € | 41.26 €      | 8.90 € |

    # 12 × 4.2466; 3,871 × 0.011569
    @0257/2020/E:B.II.b.1 @0257/2020/E:B.II.b.2
    Examples: Higher consumption
      | rate | clause | energy    | fee     | distribution | losses  |
      | D2   | B.II.b | 3,871 kWh | 50.96 € | 44.78 €      | 31.53 € |

    # 12 × 7.2187; 5,419 × 0.011569
    @0257/2020/E:B.II.c.1 @0257/2020/E:B.II.c.2
    Examples: Two bands
      | rate | clause | energy    | fee     | distribution | losses  |
      | D3   | B.II.c | 5,419 kWh | 86.62 € | 62.69 €      | 44.14 € |

    # 12 × 3 × 32 × 0.15; 12,647 × 0.002832
    @0257/2020/E:B.II.d.1 @0257/2020/E:B.II.d.2 @0257/2020/E:B.I.e
    Examples: Storage heating
      | rate | clause | energy     | fee      | distribution | losses   |
      | D4   | B.II.d | 12,647 kWh | 172.80 € | 35.82 €      | 103.01 € |

    # 12 × 3 × 32 × 0.15; 17,206 × 0.002832
    @0257/2020/E:B.II.e.1 @0257/2020/E:B.II.e.2 @0257/2020/E:B.I.e
    Examples: Direct heating
      | rate | clause | energy     | fee      | distribution | losses   |
      | D5   | B.II.e | 17,206 kWh | 172.80 € | 48.73 €      | 140.14 € |

  @0257/2020/E:B.II.c.2
  Scenario Outline: It makes no difference that <NT> of the energy is in NT
    Given a supply point in network energy-one on rate D3 since 2020-01-01
    And the readings:
      | period | VT   | NT   |
      | 2021   | <VT> | <NT> |
    When the year 2021 is billed
    # 5,419 × 0.011569
    Then the distribution line is 62.69 €

    Examples:
      | VT        | NT        |
      | 5,000 kWh | 419 kWh   |
      | 419 kWh   | 5,000 kWh |

  @0257/2020/E:B.I.d
  Scenario: A single-phase breaker pays for its amps once
    Given a supply point in network energy-one on rate D4 since 2020-01-01
    And a 1x32 A breaker
    And a reading of 4,700 kWh for 2020
    When the year 2020 is billed
    # 12 × 32 × 0.15
    Then the capacity line is 57.60 € under B.I.d

  @0257/2020/E:B.I.f
  Scenario: An unknown breaker is billed as the rating of the metering set, until a known one is installed
    Given a supply point in network energy-one on rate D5 since 2020-01-01
      | breaker          | unknown |
      | fallback breaker | 3x60 A  |
    And a reading of 9,300 kWh for 2020
    When on 2020-09-14 the customer asks for a 3x20 A breaker from 2020-10-01
    And the year 2020 is billed
    # 9 × 180 × 0.15, then 3 × 60 × 0.15
    Then the capacity line for January 2020 to September 2020 is 243.00 € under B.I.f
    And the capacity line for October 2020 to December 2020 is 27.00 €

  Scenario: A rate priced by the amp cannot be billed without a breaker
    Given a supply point in network energy-one on rate D4 since 2020-01-01
    Then the input is rejected at istic

  Scenario: Neither a peak, reactive energy nor feed-in has a price
    Given a supply point in network energy-one on rate D2 since 2020-01-01
      | breaker     | 1x16 A |
      | feed-in MRK | 3 kW   |
    And the readings:
      | period   | energy  | peak | reactive draw | reactive supply | feed-in peak |
      | May 2020 | 410 kWh | 9 kW | 390 kVArh     | 120 kVArh       | 5 kW         |
    When May 2020 is billed
    Then the invoice has the lines:
      | charge       | amount |
      | capacity     | 4.25 € |
      | distribution | 4.74 € |
      | losses       | 3.34 € |
