Feature: Regimes that meet where the 2026 decision is silent
  The amount is one reading of it, so the invoice warns.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      | MRK | 800 kW |

  @0162/2026/E:A.I.j.9 @0162/2026/E:A.I.r.2
  Scenario: A waiver has no monthly price to bill where capacity is exempt
    Given a twelve-month RK of 500 kW
    And the contract has:
      | feed-in source  | hydro  |
      | feed-in MRK     | 300 kW |
      | installed power | 300 kW |
    And the readings for each month:
      | period                | energy     | peak   | feed-in peak |
      | May 2026 to June 2026 | 90,000 kWh | 520 kW | 280 kW       |
    When the operator waives the excess for May 2026
    And May 2026 is billed
    Then there is no RK excess line
    And the result warns of "neither is billed"
    When June 2026 is billed
    # 20 × 33.1939
    Then the RK excess line is 663.88 €
    And the result does not warn

  @0162/2026/E:A.I.n.1
  Scenario: A member's additional feeder leaves the group's price as it is
    Given the contract has:
      | traction          | member |
      | additional feeder | yes    |
    And a reading of 90,000 kWh with a peak of 520 kW for May 2026
    When May 2026 is billed
    Then there is no capacity line
    And the result warns of "ordinary price"

  @0162/2026/E:A.V.h
  Scenario: A plant that comes in mid-month spares the whole month's surcharge
    Given a twelve-month RK of 500 kW
    And the readings for each month:
      | period                | energy     | peak   | reactive draw | feed-in peak |
      | May 2026 to June 2026 | 12,000 kWh | 420 kW | 9,000 kVArh   | 0 kW         |
    When from 2026-05-25 the point has:
      | feed-in MRK | 100 kW |
    And May 2026 is billed
    Then there is no power-factor line under A.V.h
    And the result warns of "only a part of the month"
    When June 2026 is billed
    Then there is no power-factor line under A.V.h
    And the result does not warn
