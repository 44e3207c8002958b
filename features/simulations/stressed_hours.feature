Feature: Market simulation of the ISO BAA's stressed hours
  PACE would buy all that CISO can spare, since its own energy costs 50 $/MWh and CISO's 20 or 25.

  @EIBPR-MSIM-300
  Scenario: The operator's settings limit the day's exports, and OASIS publishes them with the stressed hours
    Given a whole trade day
    And the nodes
      | node | baa  | typical_load |
      | CITY | CISO | 100          |
      | FARM | PACE | 300          |
    And the resources
      | resource | resource_type | node | pmax | rse_eligible |
      | GAS      | generator     | CITY | 200  | yes          |
      | MERCHANT | generator     | CITY | 100  | no           |
      | COAL     | generator     | FARM | 400  | yes          |
      | HOMES    | load          | CITY | 100  | yes          |
      | FARMS    | load          | FARM | 300  | yes          |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 200   | 20    |
      | MERCHANT | 1       | 100   | 25    |
      | COAL     | 1       | 400   | 50    |
    And the self schedules
      | resource | mw  |
      | HOMES    | 100 |
      | FARMS    | 300 |
    And the transfer paths
      | path | from_baa | to_baa |
      | LINK | CISO     | PACE   |
    And unless stated, the forecasts have
      | market | kind   | mw  |
      | DAM    | demand | 100 |
    And the forecasts
      | baa  | interval_start   |
      | CISO | 2026-06-01 00:00 |
      | CISO | 2026-06-01 01:00 |
      | CISO | 2026-06-01 02:00 |
      | CISO | 2026-06-01 03:00 |
      | CISO | 2026-06-01 04:00 |
      | CISO | 2026-06-01 05:00 |
      | CISO | 2026-06-01 06:00 |
      | CISO | 2026-06-01 07:00 |
      | CISO | 2026-06-01 08:00 |
      | CISO | 2026-06-01 09:00 |
      | CISO | 2026-06-01 10:00 |
      | CISO | 2026-06-01 11:00 |
      | CISO | 2026-06-01 12:00 |
      | CISO | 2026-06-01 13:00 |
      | CISO | 2026-06-01 14:00 |
      | CISO | 2026-06-01 15:00 |
      | CISO | 2026-06-01 16:00 |
      | CISO | 2026-06-01 17:00 |
      | CISO | 2026-06-01 18:00 |
      | CISO | 2026-06-01 19:00 |
      | CISO | 2026-06-01 20:00 |
      | CISO | 2026-06-01 21:00 |
      | CISO | 2026-06-01 22:00 |
      | CISO | 2026-06-01 23:00 |
    And the forecasts
      | baa  | interval_start   | mw  |
      | PACE | 2026-06-01 00:00 | 300 |
      | PACE | 2026-06-01 01:00 | 300 |
      | PACE | 2026-06-01 02:00 | 300 |
      | PACE | 2026-06-01 03:00 | 300 |
      | PACE | 2026-06-01 04:00 | 300 |
      | PACE | 2026-06-01 05:00 | 300 |
      | PACE | 2026-06-01 06:00 | 300 |
      | PACE | 2026-06-01 07:00 | 300 |
      | PACE | 2026-06-01 08:00 | 300 |
      | PACE | 2026-06-01 09:00 | 300 |
      | PACE | 2026-06-01 10:00 | 300 |
      | PACE | 2026-06-01 11:00 | 300 |
      | PACE | 2026-06-01 12:00 | 300 |
      | PACE | 2026-06-01 13:00 | 300 |
      | PACE | 2026-06-01 14:00 | 300 |
      | PACE | 2026-06-01 15:00 | 300 |
      | PACE | 2026-06-01 16:00 | 300 |
      | PACE | 2026-06-01 17:00 | 300 |
      | PACE | 2026-06-01 18:00 | 300 |
      | PACE | 2026-06-01 19:00 | 300 |
      | PACE | 2026-06-01 20:00 | 300 |
      | PACE | 2026-06-01 21:00 | 300 |
      | PACE | 2026-06-01 22:00 | 300 |
      | PACE | 2026-06-01 23:00 | 300 |
    And iso_confidence_factor[normal] is 0.8
    And iso_reliability_margin[normal] is 10
    And the net export settings
      | baa  | hour | confidence_factor | reliability_margin |
      | CISO | 17   | 0.25              | 40                 |
      | CISO | 18   | 0.25              | 40                 |
      | CISO | 19   | 0.25              | 40                 |
      | CISO | 20   | 0.25              | 40                 |
      | CISO | 21   | 0.25              | 40                 |
      | PACE |      | 0.9               | 15                 |
    And the declared conditions
      | criterion              | hour | called_at        | comment           |
      | FLEX_ALERT             | 17   | 2026-05-31 08:00 | Heat wave inland. |
      | FLEX_ALERT             | 18   | 2026-05-31 08:00 | Heat wave inland. |
      | FLEX_ALERT             | 19   | 2026-05-31 08:00 | Heat wave inland. |
      | RESTRICTED_MAINTENANCE | 19   |                  | Crews stand by.   |
    When every stage runs
    Then the public gets net_export_parameters?BAA_ID=CISO
      | OPR_HR | CONFIDENCE_FACTOR | RELIABILITY_MARGIN | STRESSED | REASON_CODE   | REASON_COMMENT                    |
      | 1      | 0.8               | 10                 | N        |               |                                   |
      | 2      | 0.8               | 10                 | N        |               |                                   |
      | 3      | 0.8               | 10                 | N        |               |                                   |
      | 4      | 0.8               | 10                 | N        |               |                                   |
      | 5      | 0.8               | 10                 | N        |               |                                   |
      | 6      | 0.8               | 10                 | N        |               |                                   |
      | 7      | 0.8               | 10                 | N        |               |                                   |
      | 8      | 0.8               | 10                 | N        |               |                                   |
      | 9      | 0.8               | 10                 | N        |               |                                   |
      | 10     | 0.8               | 10                 | N        |               |                                   |
      | 11     | 0.8               | 10                 | N        |               |                                   |
      | 12     | 0.8               | 10                 | N        |               |                                   |
      | 13     | 0.8               | 10                 | N        |               |                                   |
      | 14     | 0.8               | 10                 | N        |               |                                   |
      | 15     | 0.8               | 10                 | N        |               |                                   |
      | 16     | 0.8               | 10                 | N        |               |                                   |
      | 17     | 0.25              | 40                 | Y        | FLEX_ALERT    | Heat wave inland.                 |
      | 18     | 0.25              | 40                 | Y        | FLEX_ALERT    | Heat wave inland.                 |
      | 19     | 0.25              | 40                 | Y        | FLEX_ALERT    | Heat wave inland.                 |
      | 20     | 0.25              | 40                 | Y        | NET_LOAD_PEAK | The hour is in the net load peak. |
      | 21     | 0.25              | 40                 | Y        | NET_LOAD_PEAK | The hour is in the net load peak. |
      | 22     | 0.8               | 10                 | N        |               |                                   |
      | 23     | 0.8               | 10                 | N        |               |                                   |
      | 24     | 0.8               | 10                 | N        |               |                                   |
    And the public gets net_export_parameters?BAA_ID=PACE, including
      | OPR_HR | CONFIDENCE_FACTOR | RELIABILITY_MARGIN | STRESSED | REASON_CODE | REASON_COMMENT |
      | 1      | 0.9               | 15                 |          |             |                |
      | 17     | 0.9               | 15                 |          |             |                |
      | 24     | 0.9               | 15                 |          |             |                |
    # CISO can spare 200 + 0.8 * 100 - 100 - 10 = 170 MW, and when stressed 200 + 0.25 * 100 - 100 - 40 = 85.
    And the public gets day_ahead_transfer_prices?PRODUCT=EN, including
      | OPR_HR | MW  |
      | 16     | 170 |
      | 17     | 85  |
      | 21     | 85  |
      | 22     | 170 |
    # One more MW would replace COAL's with MERCHANT's, and when stressed with GAS's.
    And the public gets net_export_shadow_prices, including
      | BAA_ID | OPR_HR | PRC |
      | CISO   | 16     | 25  |
      | CISO   | 17     | 30  |
