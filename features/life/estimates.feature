Feature: Estimated readings
  Only the 2012 decision says how to bill a meter that could not be read.

  Rule: A household is billed as in the last like period

    Background:
      Given a supply point in network istrochem on rate D2 since 2012-02-01

    @0139/2012/E:B.I.4 @0139/2012/E:B.I.6
    Scenario: The last reading is scaled by days, and the invoice says so
      Given a reading of 1,210 kWh for February to May 2012
      When the consumption for June to August 2012 is estimated
      And June to August 2012 is billed
      # 1,210 kWh in 121 days is 920 kWh in 92
      Then the distribution line is 11.65 €
      And the losses line is 10.88 €
      And the result warns of "estimate" under B.I.6

    Scenario: A reading that was taken needs no such clause
      Given a reading of 920 kWh for June to August 2012
      When June to August 2012 is billed
      Then the distribution line is 11.65 €
      And the result does not warn

    @0139/2012/E:B.I.6
    Scenario: An estimate is no ground for the next one
      Given a reading of 1,210 kWh for February to May 2012
      And an estimated reading of 5,000 kWh for June to August 2012
      When the consumption for September 2012 is estimated
      And September 2012 is billed
      Then the trace shows energy = 300 kWh

    Scenario: With no earlier reading there is no estimate
      When the consumption for February 2012 is estimated
      Then the input is rejected with "nothing to estimate from"

  Rule: A business is billed by estimate too

    @0139/2012/E:A.I.e
    Scenario: The energy is scaled, and the peak is kept
      Given a supply point in network istrochem on rate X2 since 2012-02-01
      And an MRK of 500 kW and a twelve-month RK of 400 kW
      And a reading of 31,000 kWh with a peak of 410 kW for March 2012
      When the consumption for April 2012 is estimated
      And April 2012 is billed
      # 30,000 × 0.003256
      Then the losses line is 97.68 €
      And the trace shows excess = 10 kW
      And the result warns of "estimate" under A.I.e

  Rule: Where the decision is silent, the estimate is the operator's own

    Background:
      Given a supply point in network hydro-gen on rate D2 since 2026-01-01

    Scenario: The engine makes none
      Given a reading of 2,500 kWh for 2026
      When the consumption for 2027 is estimated
      Then the input is rejected with "no way to estimate"

    Scenario: One that is given is billed with a warning
      Given an estimated reading of 2,500 kWh for 2026
      When 2026 is billed
      Then the net total is 108.59 €
      And the result warns of "estimate"
