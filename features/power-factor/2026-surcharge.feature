Feature: The power-factor surcharge in 2026
  The surcharge is a percentage of the capacity charge and of a share of the distribution charge.
  Here these come to 600 × 4.9417 + 66.807 % × 100,000 × 0.010315 = 3,654.134205 €.

  Background:
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 800 kW and a twelve-month RK of 600 kW

  @0162/2026/E:A.V.a @0162/2026/E:A.V.b @0162/2026/E:A.V.c @0162/2026/E:A.I.p
  Scenario Outline: tg φ of <reactive draw> is rounded half-up to three places before it is looked up
    Given the readings:
      | period   | energy      | peak   | reactive draw   |
      | May 2026 | 100,000 kWh | 570 kW | <reactive draw> |
    When May 2026 is billed
    Then the trace shows tg φ = <tg φ>
    And the power-factor line is <amount> under A.V.c

    # 3.01 % from 0.347, and 269.74 % above 1.755
    Examples:
      | reactive draw | tg φ  | amount     |
      | 12,000 kVArh  | 0.12  | 0 €        |
      | 34,649 kVArh  | 0.346 | 0 €        |
      | 34,650 kVArh  | 0.347 | 109.99 €   |
      | 175,549 kVArh | 1.755 | 9,338.87 € |
      | 175,550 kVArh | 1.756 | 9,856.66 € |

  @0162/2026/E:A.V.j
  Scenario Outline: A power factor of <cos φ> pays <surcharge> at both ends of its band
    Given the readings:
      | period    | energy      | peak   | reactive draw   |
      | May 2026  | 100,000 kWh | 570 kW | <lowest> kVArh  |
      | June 2026 | 100,000 kWh | 570 kW | <highest> kVArh |
    When the readings are billed
    Then the power-factor line for May 2026 is <amount>
    And the power-factor line for June 2026 is <amount>

    Examples:
      | cos φ | lowest  | highest | surcharge | amount     |
      | 0.94  | 34,700  | 37,900  | 3.01 %    | 109.99 €   |
      | 0.93  | 38,000  | 41,000  | 6.10 %    | 222.90 €   |
      | 0.92  | 41,100  | 44,000  | 9.26 %    | 338.37 €   |
      | 0.91  | 44,100  | 47,000  | 12.50 %   | 456.77 €   |
      | 0.90  | 47,100  | 49,800  | 15.79 %   | 576.99 €   |
      | 0.89  | 49,900  | 52,600  | 19.15 %   | 699.77 €   |
      | 0.88  | 52,700  | 55,300  | 22.58 %   | 825.10 €   |
      | 0.87  | 55,400  | 58,000  | 26.12 %   | 954.46 €   |
      | 0.86  | 58,100  | 60,600  | 29.73 %   | 1,086.37 € |
      | 0.85  | 60,700  | 63,200  | 33.39 %   | 1,220.12 € |
      | 0.84  | 63,300  | 65,900  | 37.20 %   | 1,359.34 € |
      | 0.83  | 66,000  | 68,500  | 41.06 %   | 1,500.39 € |
      | 0.82  | 68,600  | 71,000  | 45.02 %   | 1,645.09 € |
      | 0.81  | 71,100  | 73,600  | 49.08 %   | 1,793.45 € |
      | 0.80  | 73,700  | 76,300  | 53.26 %   | 1,946.19 € |
      | 0.79  | 76,400  | 78,900  | 57.52 %   | 2,101.86 € |
      | 0.78  | 79,000  | 81,500  | 61.88 %   | 2,261.18 € |
      | 0.77  | 81,600  | 84,100  | 66.38 %   | 2,425.61 € |
      | 0.76  | 84,200  | 86,800  | 70.99 %   | 2,594.07 € |
      | 0.75  | 86,900  | 89,500  | 75.72 %   | 2,766.91 € |
      | 0.74  | 89,600  | 92,200  | 80.58 %   | 2,944.50 € |
      | 0.73  | 92,300  | 94,900  | 85.56 %   | 3,126.48 € |
      | 0.72  | 95,000  | 97,700  | 90.71 %   | 3,314.67 € |
      | 0.71  | 97,800  | 100,700 | 95.99 %   | 3,507.60 € |
      | 0.70  | 100,800 | 103,400 | 101.39 %  | 3,704.93 € |
      | 0.69  | 103,500 | 106,300 | 107.00 %  | 3,909.92 € |
      | 0.68  | 106,400 | 109,200 | 112.75 %  | 4,120.04 € |
      | 0.67  | 109,300 | 112,300 | 118.67 %  | 4,336.36 € |
      | 0.66  | 112,400 | 115,300 | 124.75 %  | 4,558.53 € |
      | 0.65  | 115,400 | 118,500 | 131.05 %  | 4,788.74 € |
      | 0.64  | 118,600 | 121,600 | 137.55 %  | 5,026.26 € |
      | 0.63  | 121,700 | 124,900 | 144.25 %  | 5,271.09 € |
      | 0.62  | 125,000 | 128,100 | 151.14 %  | 5,522.86 € |
      | 0.61  | 128,200 | 131,600 | 158.26 %  | 5,783.03 € |
      | 0.60  | 131,700 | 135,000 | 165.63 %  | 6,052.34 € |
      | 0.59  | 135,100 | 138,600 | 173.25 %  | 6,330.79 € |
      | 0.58  | 138,700 | 142,300 | 181.15 %  | 6,619.46 € |
      | 0.57  | 142,400 | 146,000 | 189.31 %  | 6,917.64 € |
      | 0.56  | 146,100 | 149,400 | 197.76 %  | 7,226.42 € |
      | 0.55  | 149,500 | 153,200 | 206.52 %  | 7,546.52 € |
      | 0.54  | 153,300 | 157,900 | 215.58 %  | 7,877.58 € |
      | 0.53  | 158,000 | 162,000 | 225.02 %  | 8,222.53 € |
      | 0.52  | 162,100 | 166,300 | 234.81 %  | 8,580.27 € |
      | 0.51  | 166,400 | 170,900 | 244.99 %  | 8,952.26 € |
      | 0.50  | 171,000 | 175,500 | 255.57 %  | 9,338.87 € |

  @0162/2026/E:A.V.j
  Scenario Outline: <rate> has its own share of the distribution charge
    Given the contract has rate = <rate>
    And the readings:
      | period   | energy      | peak   | reactive draw |
      | May 2026 | 100,000 kWh | 570 kW | 62,000 kVArh  |
    When May 2026 is billed
    Then the power-factor line is <amount> under A.V.j

    # 33.39 % × (600 × 2.4414 + 17.901 % × 861.50), and × (600 × 0.1926 + 88.367 % × 2,943.20)
    Examples:
      | rate | amount   |
      | X1   | 540.60 € |
      | X2-S | 907.00 € |

  @0162/2026/E:A.V.j
  Scenario Outline: X2-N has no share listed, read as <reading>
    Given the contract has rate = X2-N
    And the interpretation ucinnik_bez_podielu is <reading>
    And the readings:
      | period   | energy      | peak   | reactive draw |
      | May 2026 | 100,000 kWh | 570 kW | 62,000 kVArh  |
    When May 2026 is billed
    Then the power-factor line is <amount>
    And the result relies on the interpretation ucinnik_bez_podielu

    # 33.39 % × 600 × 4.9417
    Examples:
      | reading | amount   |
      | none    | 0 €      |
      | rk_only | 990.02 € |

  @0162/2026/E:A.V.j
  Scenario: kVArh beside zero kWh pay the highest surcharge
    Given the readings:
      | period   | energy | peak | reactive draw |
      | May 2026 | 0 kWh  | 0 kW | 340 kVArh     |
    When May 2026 is billed
    # 269.74 % × 600 × 4.9417
    Then the power-factor line is 7,997.84 €

  @0162/2026/E:A.I.q @0162/2026/E:A.IV
  Scenario: Each kVArh supplied to the network is paid for, however good the power factor
    Given the readings:
      | period   | energy      | peak   | reactive draw | reactive supply |
      | May 2026 | 100,000 kWh | 570 kW | 9,000 kVArh   | 2,735 kVArh     |
    When May 2026 is billed
    # 2,735 × 0.0166
    Then the reactive supply line is 45.40 € under A.I.q
    And there is no power-factor line

  Scenario: Unread reactive energy leaves both charges off the invoice, with a note
    Given a reading of 100,000 kWh with a peak of 570 kW for May 2026
    When May 2026 is billed
    Then there is no power-factor line
    And there is no reactive supply line
    And the result notes "reactive"
