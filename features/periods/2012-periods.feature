Feature: Billing periods and parts of a month in 2012

  @0139/2012/E:A.I.g.11
  Scenario: On VN each month has an invoice, and a day of an incomplete one pays 1/366 of a year
    Given a supply point in network istrochem on rate X2 since 2012-02-20
    And an MRK of 900 kW and a twelve-month RK of 640 kW
    And the readings:
      | period                   | energy      | peak   |
      | 2012-02-20 to 2012-02-29 | 41,000 kWh  | 590 kW |
      | March 2012               | 150,000 kWh | 590 kW |
    When the readings are billed
    # 640 × 5.3421 × 12 × 10 ÷ 366; 640 × 5.3421
    Then the invoices are:
      | period                   | capacity   |
      | 2012-02-20 to 2012-02-29 | 1,120.97 € |
      | March 2012               | 3,418.94 € |

  @0139/2012/E:A.I.e
  Scenario Outline: Three months on NN with metering <metering> make <count> invoices
    Given a supply point in network istrochem on rate C2-X3 since 2012-02-01
    And a 3x32 A breaker
    And metering of type <metering>
    And the readings for each month:
      | period                  | energy  | peak  |
      | April 2012 to June 2012 | 900 kWh | 12 kW |
    When the readings are billed
    Then there are <count> invoices

    Examples:
      | metering | count |
      | A        | 3     |
      | B        | 3     |
      | C        | 1     |

  @0139/2012/E:A.I.g.11
  Scenario Outline: A business on NN that starts in mid-month, read as <reading>
    Given a supply point in network istrochem on rate C2-X3 since 2012-09-19
    And a 3x80 A breaker
    And the interpretation alikvotne is <reading>
    And a reading of 7,700 kWh for 2012-09-19 to 2012-12-31
    When the readings are billed
    Then the capacity line is <capacity> under A.I.g.11
    And the result relies on the interpretation alikvotne

    # 240 × 0.2202 × (3 + 12 × 12 ÷ 366); 240 × 0.2202 × 12 × 104 ÷ 366
    Examples:
      | reading          | capacity |
      | months_then_days | 179.34 € |
      | all_days         | 180.20 € |

  @0139/2012/E:B.I.6 @0139/2012/E:B.I.9
  Scenario Outline: A household has one invoice a year, and its incomplete month is read as <reading>
    Given a supply point in network istrochem on rate D3 since 2012-02-10
    And the interpretation pomerna_cast is <reading>
    And a reading of 3,300 kWh for 2012-02-10 to 2012-12-31
    When the year 2012 is billed
    Then there are 1 invoices
    And the capacity line is <capacity> under B.I.9
    And the result relies on the interpretation pomerna_cast

    # 8.2051 × (10 + 20 ÷ 29); 8.2051 × (10 + 12 × 20 ÷ 365)
    Examples:
      | reading    | capacity |
      | month_days | 87.71 €  |
      | 365        | 87.45 €  |

  @0139/2012/E:B.I.4
  Scenario: A household's reading across a change of rate is split by days
    Given a supply point in network istrochem on rate D1 since 2011-03-01
    And a reading of 1,220 kWh for June 2012 to September 2012
    When on 2012-07-02 the customer asks for rate D2 from 2012-08-01
    And the readings are billed
    # 61 days of 122 on each rate: 610 × 0.039865 and 610 × 0.012668
    Then the distribution line for June 2012 to July 2012 is 24.32 €
    And the distribution line for August 2012 to September 2012 is 7.73 €
    And the result notes "split by days"

  Scenario: The decision starts on the day of its issue
    Given a supply point in network istrochem on rate C9 since 2011-03-01
    When 2012-01-25 to 2012-01-31 is billed
    # 1.3277 × 12 × 7 ÷ 366
    Then the capacity line is 0.30 €

  Scenario Outline: <day> is outside the decision and is not billed
    Given a supply point in network istrochem on rate C9 since 2011-03-01
    When <day> is billed
    Then the input is rejected with "<day>"

    Examples:
      | day        |
      | 2012-01-24 |
      | 2013-01-01 |
