@EIBPR-BRQ-004 @EIBPR-BRQ-006
Feature: What a BAA can spare for export
  Each BAA has 1000 MW of eligible supply and 200 MW of other supply, against an obligation of 900 MW.

  Background:
    Given the transfer paths
      | path | from_baa | to_baa |
      | TIE  | CISO     | PACE   |
    And unless stated, the rse evaluation have
      | supply | other_supply | obligation |
      | 1000   | 200          | 900        |
    And the rse evaluation
      | baa    | direction |
      | CISO   | up        |
      | CISO   | down      |
      | PACE   | up        |
      | ISLAND | up        |

  @EIBPR-BRQ-003C
  Scenario: The ISO counts on its other supply only in an hour that is not stressed
    Given a day of 2 hours
    And the declared conditions
      | criterion  | hour |
      | FLEX_ALERT | 2    |
    Then net_export_limits is
      | baa  | hour | confidence_factor | reliability_margin | limit |
      | CISO | 1    | 1                 | 0                  | 300   |
      | CISO | 2    | 0                 | 0                  | 100   |

  @EIBPR-BRQ-001
  Scenario: Each BAA may set its own factor and margin, which limit it only if it has a path
    Given the net export settings
      | baa    | confidence_factor | reliability_margin |
      | CISO   | 0.5               | 30                 |
      | PACE   | 0.25              | 10                 |
      | ISLAND | 1                 | 0                  |
    # 1000 + 0.5 * 200 - 900 - 30, and 1000 + 0.25 * 200 - 900 - 10.
    Then net_export_limits is
      | baa  | limit |
      | CISO | 170   |
      | PACE | 140   |

  Scenario: A BAA with nothing to spare is not made to import
    Given iso_reliability_margin[normal] is 500
    Then net_export_limits is
      | baa  | limit |
      | CISO | 0     |

  Scenario: Settings for a BAA that has no sufficiency evaluation are reported
    Given the net export settings
      | baa  | reliability_margin |
      | NEVP | 10                 |
    Then net_export_limit_has_a_forecast finds
      | baa  | message                       |
      | NEVP | its net export is not limited |
