Feature: Levies in 2015 and 2016
  The decision has the nuclear fund levy billed but does not price it. These prices are made up.

  @0144/2015/E:VII
  Scenario: The levy follows its dated price, on the energy with transformer losses
    Given a supply point in network ppa-power on rate X2 since 2015-02-01
      | transformer compensated | yes |
    And an MRK of 750 kW and a twelve-month RK of 520 kW
    And the levy NJF is 3.1 €/MWh for 2015
    And the levy NJF is 3.4 €/MWh for 2016
    And the readings for each month:
      | period                        | energy      | peak   |
      | December 2015 to January 2016 | 125,000 kWh | 488 kW |
    When the readings are billed
    # 125 × 1.04 × 3.1; 125 × 1.04 × 3.4
    Then the NJF line for December 2015 is 403.00 € under VII
    And the NJF line for January 2016 is 442.00 € under VII
