Feature: Power factor on the other rates of 2015 and 2016
  Each month here has a tg φ of 0.8, which takes 61.88 %.

  @0144/2015/E:VI.c
  Scenario: X2-S has a share of its own
    Given a supply point in network ppa-power on rate X2-S since 2015-02-01
    And an MRK of 750 kW and a twelve-month RK of 90 kW
    And the readings:
      | period    | energy     | peak   | reactive draw |
      | July 2015 | 55,000 kWh | 488 kW | 44,000 kVArh  |
    When July 2015 is billed
    # (90 × 0.1775 + 83.175 % × 55,000 × 0.027606) × 61.88 %
    Then the power-factor line is 791.35 €

  @0144/2015/E:V.a
  Scenario Outline: C2-X3 of any size is surcharged if its power is metered: metering <metering>
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 3x40 A breaker
    And metering of type <metering>
    And the readings:
      | period    | energy    | peak  | reactive draw | reactive supply |
      | July 2015 | 3,500 kWh | 19 kW | 2,800 kVArh   | 410 kVArh       |
    When July 2015 is billed
    Then the power-factor line is <surcharge> under V.a
    # 410 × 0.0166
    And the reactive supply line is 6.81 €

    # (120 × 0.2202 + 115.435 % × 3,500 × 0.025623) × 61.88 %
    Examples:
      | metering | surcharge |
      | B        | 80.41 €   |
      | C        | 0.00 €    |

  @0144/2015/E:VI.c
  Scenario Outline: C11 has neither a share nor an RK, so read as <reading> it pays no surcharge
    Given a supply point in network ppa-power on rate C11 since 2015-06-01 until 2015-06-30
    And metering of type A
    And the interpretation ucinnik_bez_podielu is <reading>
    And the readings:
      | period    | energy    | reactive draw |
      | June 2015 | 3,500 kWh | 2,800 kVArh   |
    When June 2015 is billed
    Then there is no power-factor line under VI.c

    Examples:
      | reading |
      | none    |
      | rk_only |
