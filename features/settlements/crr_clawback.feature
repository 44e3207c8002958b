@DAME-BRQ-07875
Feature: Taking back CRR revenue that a holder's virtual bids have raised

  Background:
    Given the nodes
      | node | baa  |
      | A    | CISO |
      | B    | CISO |
    And the resources
      | resource | resource_type  | node | baa  | sc    |
      | UNIT     | generator      | A    | CISO | NORTH |
      | BET      | virtual_supply | A    | CISO | NORTH |
      | HEDGE    | virtual_demand | A    | CISO | NORTH |
      | BUY      | import_15min   | A    | CISO | NORTH |
      | SELL     | export_15min   | A    | CISO | NORTH |
      | AFAR     | import_15min   | A    | EAST | NORTH |
      | OTHER    | virtual_supply | A    | CISO | SOUTH |
    And unless stated, the da flows have
      | flowgate | flow_case | limit |
      | AB       | base      | 100   |
    And the da flows
      | scenario | shadow_price |
      | base     | 10           |
      | IRU      | 6            |
      | IRD      | 1            |
    And the da shift factors
      | scenario | flowgate | flow_case | node | shift_factor |
      | base     | AB       | base      | A    | 0.5          |
      | IRU      | AB       | base      | A    | 0.4          |
      | IRD      | AB       | base      | A    | 0.5          |
    And the crr holdings
      | sc    | crr | source | sink | mw  |
      | NORTH | N1  | A      | B    | 100 |
    And unless stated, the rt schedules have
      | rt_market | interval_start   |
      | RTPD      | 2026-06-01 00:00 |
    And the rt schedules
      | resource | mw |
      | UNIT     | 0  |
    # The fifteen-minute base price averages (12 + 4 + 0 + 0) / 4 = 4.
    And the rt flows
      | rt_market | interval_start   | rt_scenario | branch | contingency | shadow_price |
      | RTPD      | 2026-06-01 00:00 | base        | AB     | base        | 12           |
      | RTPD      | 2026-06-01 00:15 | base        | AB     | base        | 4            |
      | RTPD      | 2026-06-01 00:15 | FRU         | AB     | base        | 99           |
      | RTD       | 2026-06-01 00:15 | base        | AB     | base        | 99           |

  @DAME-BRQ-09520
  Scenario: Above a tenth of the limit, each scenario's gain over the fifteen-minute price is taken back
    Given the da schedules
      | resource | mw |
      | BET      | 21 |
    # 50 MW at 10 - 4, and 40 MW at 6 - 4. The IRD price is below 4. The impact is 21 * 0.5 in every scenario.
    Then crr_clawback is
      | party | scenario | flow_impact | amount |
      | NORTH | base     | 10.5        | 300    |
      | NORTH | IRU      | 10.5        | 80     |
    And crr_exposure includes
      | scenario | value |
      | base     | 200   |
      | IRD      | 50    |
    # The base scenario collects 105 and has 300 back, against a notional 500.
    And constraint_funding includes
      | scenario | deficit |
      | base     | 95      |

  Scenario Outline: Nothing is taken at the threshold, for flow the other way, or for another party's bids
    Given the da schedules
      | resource   | mw   |
      | <resource> | <mw> |
    Then crr_clawback is empty

    Examples:
      | resource | mw |
      | BET      | 20 |
      | HEDGE    | 90 |
      | OTHER    | 90 |

  Scenario: An intertie schedule of the ISO BAA counts as far as it is given up
    Given the da schedules
      | resource | mw  |
      | UNIT     | 100 |
      | BUY      | 100 |
      | SELL     | 20  |
      | AFAR     | 100 |
    And the rt schedules
      | resource | mw |
      | BUY      | 0  |
      | SELL     | 60 |
      | AFAR     | 0  |
    # BUY gives up 100 MW for one quarter of the hour. SELL takes more, not less.
    Then virtual_injection is
      | resource | value |
      | BUY      | 25    |
      | SELL     | 0     |

  Scenario: An hour without real-time results has no clawback
    Given no rt schedules
    And the da schedules
      | resource | mw |
      | BET      | 90 |
    Then crr_clawback is empty
