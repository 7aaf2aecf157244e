Feature: Trials of new points, deadlines on holidays, and trials back to back in 2026

  @0162/2026/E:A.I.m.4.b
  Scenario: A new point opens in a trial with no RK, and has the last peak as its RK afterwards
    Given a supply point in network hydro-gen on rate X2 since 2026-03-01
    And an MRK of 500 kW
    And on 2026-03-02 the customer asks for trial operation from 2026-03-01 until 2026-03-31 to set the RK
    And the readings for each month:
      | period                   | energy     | peak   |
      | March 2026 to April 2026 | 10,000 kWh | 120 kW |
    When the readings are billed
    # 120 × 6.6859 × 1.25, and half the MRK × 6.6859
    Then the capacity line for March 2026 is 1,002.89 €
    And the capacity line for April 2026 is 1,671.48 €

  Scenario: A trial for the power factor alone bills an RK, so it needs one
    Given a supply point in network hydro-gen on rate X2 since 2026-03-01
    And an MRK of 500 kW
    When on 2026-03-02 the customer asks for trial operation from 2026-03-01 until 2026-03-31 to set the power factor
    Then the input is rejected at rk

  Scenario Outline: A point connected on 11 March asks on <day> for a trial from April: <answer>
    Given a supply point in network hydro-gen on rate X2 since 2026-03-11
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on <day> the customer asks for trial operation from 2026-04-01 until 2026-06-30 to set the RK
    Then the request is <answer> under <clause>

    @0162/2026/E:A.I.m.3.b
    Examples: Before the connection
      | day        | answer  | clause    |
      | 2026-03-10 | refused | A.I.m.3.b |

    @0162/2026/E:A.I.m.3.a
    Examples: From the connection on
      | day        | answer   | clause    |
      | 2026-03-11 | accepted | A.I.m.3.a |

  @0162/2026/E:A.I.m.6
  Scenario Outline: 15 September is a holiday and a working day. An order on <day>, read as <reading>, is <answer>
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the interpretation sviatok is <reading>
    And on 2026-05-20 the customer asks for trial operation from 2026-06-01 until 2026-08-31 to set the RK
    When on <day> the customer asks for a twelve-month RK of 300 kW from 2026-09-01
    Then the request is <answer> under A.I.m.6
    And the result relies on the interpretation sviatok

    Examples:
      | reading     | day        | answer   |
      | any_holiday | 2026-09-16 | accepted |
      | any_holiday | 2026-09-17 | refused  |
      | days_off    | 2026-09-16 | refused  |

  @0162/2026/E:A.I.m.3.b
  Scenario Outline: A new point's fifth day is 1 September. Asked for a day later, read as <reading>: <answer>
    Given a supply point in network hydro-gen on rate X2 since 2026-08-27
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the interpretation sviatok is <reading>
    When on 2026-09-02 the customer asks for trial operation from 2026-08-27 until 2026-09-30 to set the RK
    Then the request is <answer> under A.I.m.3.b

    Examples:
      | reading     | answer   |
      | any_holiday | accepted |
      | days_off    | refused  |

  Scenario Outline: After a trial that ends in April, one from <first day> <warns>
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And a reading of 100,000 kWh with a peak of 300 kW for July 2026
    And on 2026-01-20 the customer asks for trial operation from 2026-02-01 until 2026-04-30 to set the RK
    And a reading of 100,000 kWh with a peak of 300 kW for April 2026
    When on 2026-04-20 the customer asks for trial operation from <first day> until 2026-07-31 to set the RK
    Then the request is accepted
    And the result <warns>
    When July 2026 is billed
    Then the result <warns>

    Examples:
      | first day  | warns                  |
      | 2026-05-01 | warns of "straight on" |
      | 2026-06-01 | does not warn          |
