Feature: Corrections
  An invoice and its corrections add up to a fresh bill.

  Rule: A reading takes the place of an estimate

    Background:
      Given a supply point in network istrochem on rate D2 since 2012-02-01
      And a reading of 1,210 kWh for February to May 2012
      And the consumption for June to August 2012 is estimated
      And June to August 2012 is billed

    Scenario Outline: The difference is charged or refunded
      When the reading for June to August 2012 is corrected to <read>
      And the invoices are corrected
      Then the correction has the lines:
        | charge       | billed  | difference     |
        | distribution | 11.65 € | <distribution> |
        | losses       | 10.88 € | <losses>       |
      And the correction comes to <difference>
      # The estimate was billed at 35.27 €.
      And the net total is <fresh bill>
      And the result does not warn

      Examples:
        | read      | distribution | losses  | difference | fresh bill |
        | 700 kWh   | -2.78 €      | -2.60 € | -5.38 €    | 29.89 €    |
        | 1,000 kWh | 1.02 €       | 0.95 €  | 1.97 €     | 37.24 €    |

    Scenario: An estimate that was right needs no correction
      When the reading for June to August 2012 is corrected to 920 kWh
      And the invoices are corrected
      Then the correction changes nothing

    Scenario: A second correction starts from the first
      When the reading for June to August 2012 is corrected to 700 kWh
      And the invoices are corrected
      And the reading for June to August 2012 is corrected to 1,000 kWh
      And the invoices are corrected
      Then the correction comes to 7.35 €
      And the result notes "1,000 kWh, not 700 kWh"

    Scenario: A reading is not replaced in part
      When the reading for June 2012 is corrected to 300 kWh
      Then the input is rejected with "only in part"

  Rule: Whatever changes the bill is a cause

    Background:
      Given a supply point in network hydro-gen on rate X2 since 2026-01-01
      And an MRK of 500 kW and a twelve-month RK of 400 kW
      And a reading of 120,000 kWh with a peak of 430.5 kW for March 2027

    Scenario: An excess that was misread comes back with its VAT
      Given VAT is 23 %
      When March 2027 is billed
      And the reading for March 2027 is corrected to peak = 400 kW
      And the invoices are corrected
      # VAT on 4,782.37 was 1,099.95, and on 3,769.96 is 867.09.
      Then the correction has the lines:
        | charge    | difference  |
        | RK excess | -1,012.41 € |
        | VAT 23 %  | -232.86 €   |
      And the refund is 1,245.27 €

    Scenario: A backdated decision, here a made-up one
      When March 2027 is billed
      And the rulebook:
        """
        number = "9002/2027/E"
        extends = "0162/2026/E"
        from = 2027-03-01
        to = 2027-12-31
        sadzby.X2.distribucia = "0.01 EUR/kWh"
        """
      And the invoices are corrected
      Then the correction comes to -37.80 €
      And the result notes "Decision 9002/2027/E applies"
