Feature: Who takes part in RUC
  Go-live is 2026-05-01.

  @DAME-BRQ-01130
  Scenario Outline: Go-live opts every metered subsystem in, in the middle of its year
    Given the trade date is <date>
    And the metered subsystems
      | mss   | ruc_election |
      | KEEN  | opt_in       |
      | APART | opt_out      |
    And the resources
      | resource  | mss   |
      | IN_KEEN   | KEEN  |
      | IN_APART  | APART |
      | ELSEWHERE |       |
    Then mss_in_ruc is
      | mss   | value        |
      | KEEN  | yes          |
      | APART | <overridden> |
    And in_ruc is
      | resource  | value        |
      | IN_KEEN   | yes          |
      | IN_APART  | <overridden> |
      | ELSEWHERE | yes          |

    Examples:
      | date       | overridden |
      | 2026-04-30 | no         |
      | 2026-05-01 | yes        |
      | 2027-01-01 | yes        |

  @DAME-BRQ-01135
  Scenario Outline: Go-live sets the flag of limited energy storage, and of nothing else
    Given the trade date is <date>
    And the resources
      | resource | resource_type | ruc_flag |
      | BATTERY  | storage       | no       |
      | GAS      | generator     | no       |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 100        | 50             |
    Then in_ruc is
      | resource | value        |
      | BATTERY  | <overridden> |
      | GAS      | no           |

    Examples:
      | date       | overridden |
      | 2026-04-30 | no         |
      | 2026-05-01 | yes        |
