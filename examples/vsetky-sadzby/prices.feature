Feature: Each rate is billed at its own prices
  A 3x25 A breaker pays a price per amp 75 times a month.

  Background:
    Given the rulebooks in pravidla

  Scenario Outline: A rate with one band
    Given a supply point in network vzorove-mesto on rate <rate> since 2027-01-01
    And a 3x25 A breaker
    And a reading of 1,000 kWh for 2027
    When the year 2027 is billed
    Then the capacity line is <capacity> under <clause>
    And the distribution line is <distribution> under <clause>
    And the losses line is 10.00 € under 6.1

    Examples:
      | rate | capacity | distribution | clause |
      | C1   | 90.00 €  | 60.00 €      | 3.1    |
      | C2   | 180.00 € | 50.00 €      | 3.2    |
      | C3   | 360.00 € | 40.00 €      | 3.3    |
      | C10  | 54.00 €  | 35.00 €      | 3.10   |
      | C12  | 45.00 €  | 75.00 €      | 3.12   |
      | C13  | 72.00 €  | 20.00 €      | 3.13   |
      | D1   | 16.80 €  | 42.00 €      | 4.1    |
      | D2   | 57.60 €  | 15.00 €      | 4.2    |
      | D9   | 36.00 €  | 30.00 €      | 4.9    |

  Scenario Outline: A rate with two bands
    Given a supply point in network vzorove-mesto on rate <rate> since 2027-01-01
    And a 3x25 A breaker
    And the readings:
      | period | VT        | NT        |
      | 2027   | 1,000 kWh | 2,000 kWh |
    When the year 2027 is billed
    Then the capacity line is <capacity> under <clause>
    # With 30.00 € of losses
    And the net total is <net>

    Examples:
      | rate | capacity | net      | clause |
      | C4   | 135.00 € | 246.00 € | 3.4    |
      | C5   | 225.00 € | 324.00 € | 3.5    |
      | C6   | 405.00 € | 492.00 € | 3.6    |
      | C7   | 450.00 € | 574.00 € | 3.7    |
      | C8   | 495.00 € | 615.00 € | 3.8    |
      | D3   | 84.00 €  | 140.00 € | 4.3    |
      | D4   | 126.00 € | 186.00 € | 4.4    |
      | D5   | 144.00 € | 192.00 € | 4.5    |
      | D6   | 153.00 € | 198.00 € | 4.6    |
      | D7   | 24.00 €  | 124.00 € | 4.7    |
      | D8   | 108.00 € | 150.00 € | 4.8    |

  Scenario Outline: A rate above NN
    Given a supply point in network vzorove-mesto on rate <rate> since 2027-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And a reading of 100,000 kWh with a peak of <peak> for March 2027
    When March 2027 is billed
    Then the capacity line is <capacity> under <clause>
    And the net total is <net>

    Examples:
      | rate | peak   | capacity   | net        | clause |
      | X1   | 400 kW | 1,000.00 € | 1,900.00 € | 2.1    |
      | X2   | 400 kW | 2,000.00 € | 3,500.00 € | 2.2    |
      | X2   | 401 kW | 2,000.00 € | 3,530.00 € | 2.2    |
      | X2-N | 400 kW | 400.00 €   | 3,900.00 € | 2.3    |

  Scenario: C9 pays only its monthly fee
    Given a supply point in network vzorove-mesto on rate C9 since 2027-01-01
    When the year 2027 is billed
    Then the net total is 18.00 €

  Scenario: C11 pays only for energy
    Given a supply point in network vzorove-mesto on rate C11 since 2027-03-01 until 2027-03-30
    And a reading of 1,000 kWh for 2027-03-01 to 2027-03-30
    When the readings are billed
    Then the net total is 90.00 €

  Scenario: The low band of D7 runs from Friday 15:00 to Monday 06:00
    # A steady 1 kW from Monday to Sunday: 63 kWh in NT at 10 €/MWh, and 105 kWh in VT at 50 €/MWh.
    Given a supply point in network vzorove-mesto on rate D7 since 2027-03-01 until 2027-03-07
    And the meter file week.csv
    When the readings are billed
    Then the distribution line is 5.88 € under 5.5

  Scenario Outline: A peak and reactive energy are priced on VN
    Given a supply point in network vzorove-mesto on rate X2 since 2027-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings:
      | period     | kWh         | peak   | reactive draw | reactive supply |
      | March 2027 | 100,000 kWh | <peak> | <drawn>       | 100 kVArh       |
    When March 2027 is billed
    Then the <charge> line is <amount> under <clause>

    # The surcharge is 10 % of 400 kW × 5 € + 1,000 € of distribution + 100 MWh × (100 − 5) €.
    Examples:
      | peak   | drawn        | charge                 | amount     | clause |
      | 401 kW | 0 kVArh      | RK excess              | 30.00 €    | 6.2    |
      | 501 kW | 0 kVArh      | MRK excess             | 100.00 €   | 6.2    |
      | 400 kW | 0 kVArh      | reactive supply        | 2.00 €     | 6.3    |
      | 400 kW | 34,700 kVArh | power-factor surcharge | 1,250.00 € | 6.3    |
