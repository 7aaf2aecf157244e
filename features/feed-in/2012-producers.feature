Feature: Producers in 2012

  Background:
    Given a supply point in network istrochem on rate X2 since 2012-02-01
    And an MRK of 120 kW and a twelve-month RK of 70 kW
    And the readings:
      | period    | energy    | peak  | feed-in peak |
      | May 2012  | 6,400 kWh | 66 kW | 750 kW       |
      | June 2012 | 6,400 kWh | 66 kW | 762.5 kW     |

  @0139/2012/E:A.I.n.2 @0139/2012/E:A.IV
  Scenario: Feed-in pays for no capacity, but for a peak above its MRK
    Given the contract has feed-in MRK = 750 kW
    When the readings are billed
    # 70 × 5.3421; 12.5 × 99.5818
    Then the invoices are:
      | period    | capacity | feed-in excess |
      | May 2012  | 373.95 € | -              |
      | June 2012 | 373.95 € | 1,244.77 €     |

  @0139/2012/E:A.I.g.3
  Scenario: With no connection contract the installed power is the feed-in MRK
    Given the contract has installed power = 750 kW
    When the readings are billed
    Then there is no feed-in excess line for May 2012
    # 12.5 × 99.5818
    And the feed-in excess line for June 2012 is 1,244.77 € under A.I.g.3

  @0139/2012/E:A.I.n.1
  Scenario: A producer that draws only for its generation pays no RK, TSS or TPS
    Given the contract has:
      | feed-in MRK | 750 kW |
      | own use     | yes    |
    And the levy TSS is 7 €/MWh for 2012
    And the levy TPS is 15 €/MWh for 2012
    And the levy NJF is 3 €/MWh for 2012
    When May 2012 is billed
    # 6,400 × 0.009406; 6,400 × 0.003256; 6.4 × 3
    Then the invoice has the lines:
      | charge       | amount  |
      | distribution | 60.20 € |
      | losses       | 20.84 € |
      | NJF          | 19.20 € |
    And there is no capacity line under A.I.n.1
    And there is no TSS line under A.I.n.1
