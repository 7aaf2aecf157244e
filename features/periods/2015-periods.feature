Feature: Billing periods and parts of a month in 2015 and 2016

  @0144/2015/E:I.i.2 @0144/2015/E:I.i.4
  Scenario Outline: On VN each month has an invoice, and an incomplete one is read as <reading>
    Given a supply point in network ppa-power on rate X2 since 2016-02-18
    And an MRK of 750 kW and a twelve-month RK of 520 kW
    And the interpretation pomerna_cast is <reading>
    And the readings:
      | period                   | energy      | peak   |
      | 2016-02-18 to 2016-02-29 | 41,000 kWh  | 488 kW |
      | March 2016               | 150,000 kWh | 488 kW |
    When the readings are billed
    # 520 × 4.6005
    Then the invoices are:
      | period                   | capacity   |
      | 2016-02-18 to 2016-02-29 | <February> |
      | March 2016               | 2,392.26 € |
    And the result relies on the interpretation pomerna_cast

    # 520 × 4.6005 × 12 ÷ 29; 520 × 4.6005 × 12 × 12 ÷ 365
    Examples:
      | reading    | February |
      | month_days | 989.90 € |
      | 365        | 943.80 € |

  @0144/2015/E:I.i.2
  Scenario Outline: November to February on NN with metering <metering> makes <count> invoices
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 3x40 A breaker
    And metering of type <metering>
    And the readings for each month:
      | period                         | energy  | peak  |
      | November 2015 to February 2016 | 900 kWh | 12 kW |
    When the readings are billed
    Then there are <count> invoices

    Examples:
      | metering | count |
      | A        | 4     |
      | B        | 4     |
      | C        | 2     |

  @0144/2015/E:I.i.3
  Scenario: A reading across a change of rate is split by days
    Given a supply point in network ppa-power on rate C2-X3 since 2015-02-01
    And a 1x6 A breaker
    And a reading of 120 kWh for January 2016 to February 2016
    When on 2015-12-07 the customer asks for rate C9 from 2016-02-01
    And the readings are billed
    # 31 days of 60 are on C2-X3: 62 × 0.025623
    Then the distribution line is 1.59 €
    And the capacity line for February 2016 is 1.33 €
    And the result notes "split by days"

  Scenario Outline: <day> is outside the decision and is not billed
    Given a supply point in network ppa-power on rate C9 since 2014-03-01
    When <day> is billed
    Then the input is rejected with "<day>"

    Examples:
      | day        |
      | 2015-01-31 |
      | 2017-01-01 |
