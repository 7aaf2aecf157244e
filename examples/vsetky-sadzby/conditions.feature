Feature: Who may have which rate

  Background:
    Given the rulebooks in pravidla

  Scenario Outline: A rate needs a fact that the rulebook declares
    Given a supply point in network vzorove-mesto on rate <rate> since 2027-01-01
    And a 3x25 A breaker
    And the fact <fact> is <value>
    Then the contract is <verdict> under <clause>

    Examples:
      | rate | fact            | value  | verdict  | clause |
      | C8   | heat_pump       | yes    | accepted | 5.1    |
      | C8   | heat_pump       | no     | refused  | 5.1    |
      | D6   | heat_pump       | yes    | accepted | 5.1    |
      | D6   | heat_pump       | no     | refused  | 5.1    |
      | C10  | street_lighting | yes    | accepted | 3.10   |
      | C10  | street_lighting | no     | refused  | 3.10   |
      | C13  | storage_only    | yes    | accepted | 3.13   |
      | C13  | storage_only    | no     | refused  | 3.13   |
      | D8   | storage_heaters | 6 kW   | accepted | 4.8    |
      | D8   | storage_heaters | 5.9 kW | refused  | 4.8    |

  Scenario Outline: A rate is only for a point that meets its condition
    Given a supply point in network vzorove-mesto on rate <rate> since 2027-01-01
    And a 3x25 A breaker
    And the contract has:
      | <key> | <value> |
    Then the contract is <verdict> under <clause>

    Examples:
      | rate | key              | value  | verdict  | clause |
      | C4   | two-band meter   | yes    | accepted | 5.2    |
      | C4   | two-band meter   | no     | refused  | 5.2    |
      | C5   | two-band meter   | yes    | accepted | 5.2    |
      | C5   | two-band meter   | no     | refused  | 5.2    |
      | C6   | two-band meter   | yes    | accepted | 5.2    |
      | C6   | two-band meter   | no     | refused  | 5.2    |
      | C7   | two-band meter   | yes    | accepted | 5.2    |
      | C7   | two-band meter   | no     | refused  | 5.2    |
      | C8   | two-band meter   | yes    | accepted | 5.2    |
      | C8   | two-band meter   | no     | refused  | 5.2    |
      | D3   | two-band meter   | yes    | accepted | 5.2    |
      | D3   | two-band meter   | no     | refused  | 5.2    |
      | D4   | two-band meter   | yes    | accepted | 5.2    |
      | D4   | two-band meter   | no     | refused  | 5.2    |
      | D5   | two-band meter   | yes    | accepted | 5.2    |
      | D5   | two-band meter   | no     | refused  | 5.2    |
      | D6   | two-band meter   | yes    | accepted | 5.2    |
      | D6   | two-band meter   | no     | refused  | 5.2    |
      | D7   | two-band meter   | yes    | accepted | 5.2    |
      | D7   | two-band meter   | no     | refused  | 5.2    |
      | D8   | two-band meter   | yes    | accepted | 5.2    |
      | D8   | two-band meter   | no     | refused  | 5.2    |
      | C7   | electric heating | yes    | accepted | 5.3    |
      | C7   | electric heating | no     | refused  | 5.3    |
      | C8   | electric heating | yes    | accepted | 5.3    |
      | C8   | electric heating | no     | refused  | 5.3    |
      | D4   | electric heating | yes    | accepted | 5.3    |
      | D4   | electric heating | no     | refused  | 5.3    |
      | D5   | electric heating | yes    | accepted | 5.3    |
      | D5   | electric heating | no     | refused  | 5.3    |
      | D6   | electric heating | yes    | accepted | 5.3    |
      | D6   | electric heating | no     | refused  | 5.3    |
      | D8   | electric heating | yes    | accepted | 5.3    |
      | D8   | electric heating | no     | refused  | 5.3    |
      | C12  | charging only    | yes    | accepted | 5.4    |
      | C12  | charging only    | no     | refused  | 5.4    |
      | D9   | charging only    | yes    | accepted | 5.4    |
      | D9   | charging only    | no     | refused  | 5.4    |
      | C9   | unmetered        | yes    | accepted | 3.9    |
      | C9   | unmetered        | no     | refused  | 3.9    |
      | C9   | installed load   | 1000 W | accepted | 3.9    |
      | C9   | installed load   | 1001 W | refused  | 3.9    |

  Scenario Outline: X2-N is for a charging station alone
    Given a supply point in network vzorove-mesto on rate X2-N since 2027-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    And the contract has charging only = <value>
    Then the contract is <verdict> under 5.4

    Examples:
      | value | verdict  |
      | yes   | accepted |
      | no    | refused  |

  Scenario Outline: C11 lasts thirty days at most
    Given a supply point in network vzorove-mesto on rate C11 since 2027-03-01 until <last day>
    Then the contract is <verdict> under 3.11

    Examples:
      | last day   | verdict  |
      | 2027-03-30 | accepted |
      | 2027-03-31 | refused  |

  Scenario: A fact that is not stated is taken to hold, and the verdict says so
    Given a supply point in network vzorove-mesto on rate C10 since 2027-01-01
    And a 3x25 A breaker
    Then the contract is accepted under 3.10
    And the result notes "facts.street_lighting"

  Scenario: A heat pump opens D6 once it is installed
    Given a supply point in network vzorove-mesto on rate D5 since 2027-01-01
    And a 3x25 A breaker
    And the fact heat_pump is no
    When on 2028-01-10 the customer asks for rate D6 from 2028-02-01
    Then the request is refused only under 5.1
    When from 2028-02-15 the point has:
      | facts | heat_pump = yes |
    And on 2028-02-20 the customer asks for rate D6 from 2028-03-01
    Then the request is accepted under 5.1

  Scenario Outline: The year's consumption must fit the rate
    Given a supply point in network vzorove-mesto on rate <rate> since 2027-01-01
    And a 3x25 A breaker
    And the readings:
      | period | VT   | NT        |
      | 2027   | <VT> | 1,000 kWh |
    When the year 2027 is settled
    Then the year-end test is <result> under <clause>

    Examples:
      | rate | VT         | result | clause |
      | C1   | 3,999 kWh  | passed | 5.6    |
      | C1   | 4,000 kWh  | failed | 5.6    |
      | C2   | 4,000 kWh  | passed | 5.6    |
      | C2   | 3,999 kWh  | failed | 5.6    |
      | C2   | 28,999 kWh | passed | 5.6    |
      | C2   | 29,000 kWh | failed | 5.6    |
      | C3   | 29,000 kWh | passed | 5.6    |
      | C3   | 28,999 kWh | failed | 5.6    |
      | C4   | 3,999 kWh  | passed | 5.6    |
      | C4   | 4,000 kWh  | failed | 5.6    |
      | C5   | 4,000 kWh  | passed | 5.6    |
      | C5   | 3,999 kWh  | failed | 5.6    |
      | C5   | 28,999 kWh | passed | 5.6    |
      | C5   | 29,000 kWh | failed | 5.6    |
      | C6   | 29,000 kWh | passed | 5.6    |
      | C6   | 28,999 kWh | failed | 5.6    |
      | D1   | 499 kWh    | passed | 4.1    |
      | D1   | 500 kWh    | failed | 4.1    |
      | D2   | 500 kWh    | passed | 4.2    |
      | D2   | 499 kWh    | failed | 4.2    |

  Scenario Outline: An RK is at least half of the MRK
    Given a supply point in network vzorove-mesto on rate X2 since 2027-01-01
    And an MRK of 500 kW and a twelve-month RK of <RK>
    Then the contract is <verdict> under 1.4

    Examples:
      | RK     | verdict  |
      | 250 kW | accepted |
      | 249 kW | refused  |

  Scenario Outline: A rate holds for twelve months
    Given a supply point in network vzorove-mesto on rate C1 since 2027-01-01
    And a 3x25 A breaker
    When on 2027-11-10 the customer asks for rate C2 from <day>
    Then the request is <verdict> under 1.3

    Examples:
      | day        | verdict  |
      | 2028-01-01 | accepted |
      | 2027-12-01 | refused  |

  Scenario Outline: A twelve-month RK may become monthly after three months
    Given a supply point in network vzorove-mesto on rate X2 since 2027-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
    When on 2027-02-10 the customer asks for a monthly RK of 300 kW from <day>
    Then the request is <verdict> under 1.5

    Examples:
      | day        | verdict  |
      | 2027-04-01 | accepted |
      | 2027-03-01 | refused  |
