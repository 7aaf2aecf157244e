Feature: Power factor on the other rates of 2012
  Each month here has a tg φ of 0.6, which takes 29.73 %.

  @0139/2012/E:A.VI.3
  Scenario: X2-S has a share of its own
    Given a supply point in network istrochem on rate X2-S since 2012-02-01
    And an MRK of 900 kW
    And the readings:
      | period    | energy     | peak   | reactive draw |
      | July 2012 | 70,000 kWh | 611 kW | 42,000 kVArh  |
    When July 2012 is billed
    # (45 × 0.1806 + 85.991 % × 70,000 × 0.029261) × 29.73 %
    Then the power-factor line is 526.06 €

  @0139/2012/E:A.V.3
  Scenario Outline: <rate> with metering <metering> and a <breaker> breaker is surcharged only from 150 kW
    Given a supply point in network istrochem on rate <rate> since 2012-02-01
    And a <breaker> breaker
    And metering of type <metering>
    And the readings:
      | period    | energy     | peak   | reactive draw | reactive supply |
      | July 2012 | 30,000 kWh | 110 kW | 18,000 kVArh  | 850 kVArh       |
    When July 2012 is billed
    Then the power-factor line is <surcharge> under A.V.3
    # 850 × 0.0166
    And the reactive supply line is 14.11 €

    # 228 A is 150.07 kW and 227 A is 149.41 kW; (684 × 0.2202 + 128.097 % × 30,000 × 0.025761) × 29.73 %
    Examples:
      | rate   | metering | breaker | surcharge |
      | C2-X3  | A        | 3x228 A | 339.10 €  |
      | C5-X3A | B        | 3x228 A | 339.10 €  |
      | C6-X3B | A        | 3x228 A | 339.10 €  |
      | C2-X3  | A        | 3x227 A | 0.00 €    |
      | C2-X3  | C        | 3x228 A | 0.00 €    |

  @0139/2012/E:A.VI.3
  Scenario Outline: X2-D has neither a share nor an RK, so read as <reading> it pays no surcharge
    Given a supply point in network istrochem on rate X2-D since 2012-06-01 until 2012-06-30
    And the interpretation ucinnik_bez_podielu is <reading>
    And the readings:
      | period    | energy    | reactive draw |
      | June 2012 | 8,000 kWh | 4,800 kVArh   |
    When June 2012 is billed
    Then there is no power-factor line under A.VI.3

    Examples:
      | reading |
      | none    |
      | rk_only |
