Feature: Households and their rates

  Background:
    Given a supply point in network hydro-gen on rate D1 since 2026-01-01
    And a 3x25 A breaker

  @0162/2026/E:B.II.a.1 @0162/2026/E:B.II.a.2 @0162/2026/E:B.IV.a
  Scenario: A year on D1
    Given a reading of 1,200 kWh for 2026
    When the year 2026 is billed
    # 12 × 1.3206; 1,200 × 0.039846; 1,200 × 0.007468
    Then the invoice has the lines:
      | charge       | amount  |
      | capacity     | 15.85 € |
      | distribution | 47.82 € |
      | losses       | 8.96 €  |
    And the monthly fee is 1.3206 €

  @0162/2026/E:B.I.c
  Scenario: The rate holds for twelve months, unless circumstances change
    When on 2026-05-01 the customer asks for rate D2 from 2026-07-01
    Then the request is refused under B.I.c
    And the earliest possible day is 2027-01-01
    When on 2026-06-20 the customer asks for rate D2 from 2026-07-01 because of changed circumstances
    Then on 2026-07-01 the rate is D2

  @0162/2026/E:B.I.o
  Scenario: Solar panels move the point to D3 Aktiv
    When from 2026-05-01 the point has:
      | feed-in MRK    | 10 kW |
      | feed-in source | solar |
    Then on 2026-05-01 the rate is D3 Aktiv

  @0162/2026/E:B.I.n
  Scenario: A household with a charger cannot open on D1
    Given the contract has charger = yes
    Then the contract is refused under B.I.n

  Scenario: A household has no trial operation
    When on 2026-02-10 the customer asks for trial operation from 2026-03-01 until 2026-03-31 to set the RK
    Then the request is refused as not provided for
