Feature: Balancing each BAA in real time
  Each BAA has 100 MW of demand and 200 MW of supply, at 20 $/MWh in A and 50 in B.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | A    | 100          |
      | EAST | B   | B    | 100          |
    And the zones
      | zone | baa |
      | A    | A   |
      | B    | B   |
    And the resources
      | resource | node | pmax | must_run |
      | CHEAP    | WEST | 200  | yes      |
      | DEAR     | EAST | 200  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 200   | 20    |
      | DEAR     | 1       | 200   | 50    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 100 |
    And unless stated, the load conformance have
      | horizon | interval_start   |
      | RTD     | 2026-06-01 00:55 |

  Scenario: The first interval has the binding forecast and the next the advisory one, each as conformed
    Given the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:50 | 110 |
      | A   | RTD    | demand | 2026-06-01 00:55 | 120 |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:50 | 111 |
      | A   | RTD    | demand | 2026-06-01 00:55 | 121 |
    And the load conformance
      | baa | mw  |
      | A   | -30 |
    When RTD runs at 00:50
    Then rt_schedules includes
      | resource | interval_start   | mw  |
      | CHEAP    | 2026-06-01 00:50 | 110 |
      | CHEAP    | 2026-06-01 00:55 | 91  |
    And baa_is_balanced_in_real_time finds nothing

  Scenario: An interval beyond the last run is only advisory
    Given a day of 2 hours
    And real_time_last_hour is 1
    And look_ahead_minutes[RTD] is 10
    When RTD runs at 00:55
    Then rt_prices includes
      | interval_start   | binding |
      | 2026-06-01 00:55 | yes     |
      | 2026-06-01 01:00 | no      |

  Scenario Outline: Balancing capacity comes after every bid, and infeasibility after that
    Given the balancing capacity
      | baa | direction | mw | price   |
      | A   | up        | 30 | <offer> |
      | A   | down      | 30 | -5      |
    And the load conformance
      | baa | mw            |
      | A   | <conformance> |
    When RTD runs at 00:55
    Then rt_balances includes
      | baa | demand | conformance   | balancing_capacity | infeasibility | price   |
      | A   | 100    | <conformance> | <used>             | <left>        | <price> |

    Examples: A price is the offer or the last bid if that is dearer, and then the bid cap or floor
      | conformance | offer | used | left | price |
      | 90          | 10    | 0    | 0    | 20    |
      | 110         | 10    | 10   | 0    | 20    |
      | 110         | 80    | 10   | 0    | 80    |
      | 140         | 80    | 30   | 10   | 1000  |
      | -110        | 80    | -10  | 0    | -5    |
      | -140        | 80    | -30  | -10  | -150  |

  Scenario Outline: Balancing capacity serves its own BAA and its planned exports, and no others
    Given the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the base transfers
      | path | mw        |
      | AB   | <planned> |
    And the balancing capacity
      | baa | direction | mw  | price |
      | A   | up        | 100 | 80    |
    And the load conformance
      | baa | mw  |
      | A   | 110 |
      | B   | 140 |
    When RTD runs at 00:55
    # A lacks 10 MW and B lacks 40.
    Then rt_balances is
      | baa | balancing_capacity | infeasibility | price |
      | A   | <used>             | 0             | 80    |
      | B   | 0                  | <short>       | 1000  |
    And baa_is_balanced_in_real_time finds
      | baa | message                      |
      | B   | B is <short> MW short in RTD |

    Examples:
      | planned | used | short |
      | 0       | 10   | 40    |
      | 15      | 25   | 25    |

  Scenario: Downward balancing capacity takes no neighbour's oversupply
    Given the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the balancing capacity
      | baa | direction | mw  | price |
      | A   | down      | 100 | -5    |
    And the load conformance
      | baa | mw   |
      | A   | -110 |
      | B   | -140 |
    When RTD runs at 00:55
    Then rt_balances is
      | baa | balancing_capacity | infeasibility | price |
      | A   | -10                | 0             | -5    |
      | B   | 0                  | -40           | -150  |

  Scenario: A low-priority export is cut before balancing capacity is used
    Given the resources
      | resource | resource_type | node | pmax | must_run |
      | EXPORT   | export_15min  | WEST | 150  | no       |
    And the run self schedules
      | resource | mw  | priority |
      | EXPORT   | 130 | LPT      |
    And the balancing capacity
      | baa | direction | mw  | price |
      | A   | up        | 100 | 80    |
    When RTPD runs at 00:45
    Then rt_balances includes
      | baa | balancing_capacity | infeasibility |
      | A   | 0                  | 0             |
    And in that run, energy includes
      | resource | value |
      | EXPORT   | 100   |

  Scenario Outline: Losses that a forecast includes are covered once
    Given forecast_includes_losses is <included>
    And the ifm losses
      | baa | mw |
      | A   | 3  |
    And the ifm loss factors
      | node | penalty_factor | losses | injection | from_ac |
      | WEST | 1              | 3      | 0         | yes     |
      | EAST | 1              | 0      | 0         | yes     |
    When RTD runs at 00:55
    Then rt_schedules includes
      | resource | mw   |
      | CHEAP    | <mw> |

    Examples:
      | included | mw  |
      | true     | 100 |
      | false    | 103 |

  Scenario: The IFM's load stands in for a missing forecast together with its losses
    Given the ifm losses
      | baa | mw |
      | C   | 3  |
    And the cleared load
      | baa | value |
      | C   | 50    |
    Then rt_forecasts includes
      | baa | kind   | binding |
      | C   | demand | 53      |

  Scenario: A run records the movement that it expects, from the binding forecast to the advisory one
    Given the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:50 | 110 |
      | A   | RTD    | demand | 2026-06-01 00:55 | 120 |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:55 | 125 |
    When RTD runs at 00:50
    Then movement_awards is
      | resource | interval_start   | mw |
      | CHEAP    | 2026-06-01 00:50 | 15 |
      | DEAR     | 2026-06-01 00:50 | 0  |
