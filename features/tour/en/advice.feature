Feature: The cheapest terms

  Scenario: An RK above every peak can be lowered, with a margin
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the readings for each month:
      | period | energy     | peak   |
      | 2026   | 60,000 kWh | 300 kW |
    When the cheapest terms are sought with a margin of 10 %
    # 12 × (1,976.68 − 1,630.76), for 400 kW and 330 kW at 4.9417
    Then the advice saves 4,151.04 €
    # 12 × (1,630.76 + 618.90 + 277.74)
    And the cheapest terms cost 30,328.80 €
    And the best single RK would cost 30,328.80 €
    When the customer follows the advice
    Then on 2026-06-01 the twelve-month RK is 330 kW
