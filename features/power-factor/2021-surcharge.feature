Feature: Power factor and reactive supply in 2021 and 2022
  On C3, a month of 20 MWh with a peak of 64 kW has a base of
  64 × 1.8283 + 20 × 37.36 + 20 × 53.4749 − 20 × 8.3809 = 1,766.0912 €.

  Background:
    Given a supply point in network kron-energy on rate C3 since 2021-02-01
    And a 3x125 A breaker
    And metering of type A

  @0154/2021/E:3.1.1 @0154/2021/E:3.1.2 @0154/2021/E:3.2.1 @0154/2021/E:3.2.7 @0154/2021/E:3.2.8
  @0154/2021/E:3.4
  Scenario Outline: A tg φ of <tg φ> is surcharged by <percentage>
    Given the readings:
      | period     | energy     | peak  | reactive draw |
      | April 2021 | 20,000 kWh | 64 kW | <reactive>    |
    When April 2021 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <surcharge> under 3.4

    Examples:
      | reactive     | tg φ  | percentage | surcharge  |
      | 6,929 kVArh  | 0.346 | nothing    | 0.00 €     |
      | 6,930 kVArh  | 0.347 | 1.12 %     | 19.78 €    |
      | 20,140 kVArh | 1.007 | 35.58 %    | 628.38 €   |
      | 20,160 kVArh | 1.008 | 37.59 %    | 663.87 €   |
      | 35,100 kVArh | 1.755 | 94.74 %    | 1,673.19 € |
      | 35,120 kVArh | 1.756 | 100 %      | 1,766.09 € |

  @0154/2021/E:3.2.8 @0154/2021/E:3.2.9
  Scenario: On a two-band rate each band enters the base at its own price
    Given the contract has rate = C5
    And the readings:
      | period     | VT        | NT         | peak  | reactive draw |
      | April 2021 | 6,000 kWh | 14,000 kWh | 64 kW | 13,000 kVArh  |
    When April 2021 is billed
    # (64 × 1.8283 + 6 × 54.92 + 14 × 4.95 + 20 × (53.4749 − 8.3809)) × 13.79 %
    Then the power-factor line is 195.50 € under 3.2.9

  @0154/2021/E:3.2.10 @0154/2021/E:3.1.2
  Scenario Outline: Any meter's reactive supply is billed, the surcharge only monthly: <metering>
    Given metering of type <metering>
    And the readings:
      | period     | energy     | peak  | reactive draw | reactive supply |
      | April 2021 | 20,000 kWh | 64 kW | 13,000 kVArh  | 1,740 kVArh     |
    When April 2021 is billed
    # 1.74 × 39.5007
    Then the reactive supply line is 68.73 € under 3.2.10
    And the power-factor line is <surcharge> under 3.1.2

    # tg φ 0.65 takes 13.79 %
    Examples:
      | metering | surcharge |
      | B        | 243.54 €  |
      | C        | 0.00 €    |

  @0154/2021/E:3.2.11
  Scenario: A vulnerable customer pays neither
    Given the contract has vulnerable customer = yes
    And the readings:
      | period     | energy     | peak  | reactive draw | reactive supply |
      | April 2021 | 20,000 kWh | 64 kW | 13,000 kVArh  | 1,740 kVArh     |
    When April 2021 is billed
    Then there is no power-factor line under 3.2.11
    And there is no reactive supply line under 3.2.11

  Scenario: A small draw spares only a producer
    Given the readings:
      | period     | energy  | peak  | reactive draw |
      | April 2021 | 500 kWh | 12 kW | 325 kVArh     |
    When April 2021 is billed
    # (12 × 1.8283 + 0.5 × (37.36 + 53.4749 − 8.3809)) × 13.79 %
    Then the power-factor line is 8.71 €

  Scenario: The decision has no waiver
    When the operator waives the power-factor charges for April 2021
    Then the request is refused as not provided for

  Scenario: No other power factor can be agreed
    Given the contract has agreed power factor = 0.9
    Then the contract is refused as not provided for
