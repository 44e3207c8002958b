Feature: Component 3 of the EDAM access charge, for excess wheel-through

  Background:
    Given the transfer paths
      | path | from_baa | to_baa |
      | OUT  | CISO     | EAST   |
      | IN   | WEST     | CISO   |
      | PAST | WEST     | EAST   |
    And the transmission owners
      | pto  | trr       |
      | PTO1 | 325745982 |
      | PTO2 | 588739980 |
      | PTO3 | 858147422 |

  @EIBPR-BRQ-190 @EIBPR-BRQ-192 @EIBPR-BRQ-193 @EIBPR-BRQ-195
  Scenario: Appendix A.3, with the day that it shows by the hour as the trade date
    Given the trade date is 2027-12-30
    And a whole trade day
    And the da transfers
      | path | hour | mw   |
      | OUT  | 1    | 6300 |
      | IN   | 1    | 3360 |
      | OUT  | 2    | 1890 |
      | IN   | 2    | 3360 |
      | OUT  | 3    | 5985 |
      | IN   | 3    | 2940 |
      | OUT  | 24   | 7875 |
      | IN   | 24   | 3990 |
    # Only earlier days count, so its month 1 is December here and its month 12 is January.
    And the wheel through history
      | day        | mwh  |
      | 2027-02-01 | 325  |
      | 2027-03-01 | 1690 |
      | 2027-01-01 | 2275 |
      | 2027-12-02 | 85   |
      | 2027-12-03 | 225  |
    Then excess_wheel_through includes
      | hour | wheeled | excess |
      | 1    | 3360    | 420    |
      | 2    | 1890    | 1890   |
      | 3    | 2940    | 0      |
      | 24   | 3990    | 105    |
    And monthly_wheel_through includes
      | access_month | volume |
      | 2027-12-01   | 2725   |
    # It prints 81,587, 14,993, 27,097 and 39,497.
    And iso_projected_revenue is
      | component_3 |
      | 81587.26    |
    And projected_revenue is
      | pto  | component_3 |
      | PTO1 | 14992.79    |
      | PTO2 | 27097.36    |
      | PTO3 | 39497.11    |

  @EIBPR-BRQ-190
  Scenario: Transfers on ETCs and TORs are left out
    Given the da transfers
      | path | mw   | rights_mw |
      | OUT  | -100 | -30       |
      | IN   | -90  | -10       |
      | PAST | 500  | 0         |
    Then excess_wheel_through is
      | exports | imports | excess |
      | 80      | 70      | 60     |

  @EIBPR-BRQ-190
  Scenario: Rights that run against a transfer take nothing off it
    Given the da transfers
      | path | mw  | rights_mw |
      | OUT  | 100 | -30       |
      | IN   | 90  | -10       |
    Then excess_wheel_through is
      | exports | imports | excess |
      | 100     | 90      | 80     |

  @EIBPR-BRQ-192 @EIBPR-BRQ-193 @EIBPR-BRQ-194
  Scenario: Each PTO is told its share of each month, at the rate of the time
    Given wac_rate is 10
    And no transmission owners
    And the transmission owners
      | pto | trr |
      | P1  | 300 |
      | P2  | 100 |
    And the da transfers
      | path | mw |
      | OUT  | 40 |
      | IN   | 40 |
    And the wheel through history
      | day        | mwh | rate |
      | 2026-05-20 | 100 | 8    |
      | 2026-06-01 | 999 |      |
    Then pto_wheel_through is
      | pto | access_month | volume | revenue |
      | P1  | 2026-05-01   | 75     | 600     |
      | P2  | 2026-05-01   | 25     | 200     |
      | P1  | 2026-06-01   | 30     | 300     |
      | P2  | 2026-06-01   | 10     | 100     |

  @EIBPR-BRQ-190
  Scenario: A schedule with a BAA outside EDAM is no EDAM transfer
    Given the baas
      | baa   | edam_flag |
      | APART | no        |
    And the transfer paths
      | path | from_baa | to_baa |
      | AWAY | CISO     | APART  |
    And the da transfers
      | path | mw |
      | IN   | 70 |
      | OUT  | 20 |
      | AWAY | 45 |
    Then excess_wheel_through is
      | exports | imports | excess |
      | 20      | 70      | 20     |

  @EIBPR-BRQ-193
  Scenario: A PTO whose TRR is not known is reported
    Given the pto revenue
      | pto   | component_1 |
      | STRAY | 100         |
    And the wheel through history
      | day        | mwh |
      | 2026-05-20 | 40  |
    Then wheel_through_reaches_every_pto finds
      | pto   | message                |
      | STRAY | no part of Component 3 |
