Feature: Levies in 2012
  The decision has them billed but does not price them. These prices are made up.

  Scenario Outline: <rate> pays the three levies on its energy, under its own part of the decision
    Given a supply point in network istrochem on rate <rate> since 2012-02-01
    And a 3x25 A breaker
    And the levy TSS is 7.1 €/MWh for 2012
    And the levy TPS is 15.3 €/MWh for 2012
    And the levy NJF is 2.9 €/MWh for 2012
    And a reading of 4,000 kWh for February 2012 to December 2012
    When the readings are billed
    Then the TSS line is 28.40 € under <system tariffs>
    And the TPS line is 61.20 € under <system tariffs>
    And the NJF line is 11.60 € under <nuclear fund>

    Examples:
      | rate  | system tariffs | nuclear fund |
      | C2-X3 | A.VII.1        | A.VII.2      |
      | D2    | B.III.2        | B.III.3      |
