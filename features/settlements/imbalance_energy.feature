Feature: Real-time imbalance energy

  Background:
    Given the resources
      | resource | resource_type  | baa | sc     | pmax |
      | UNIT     | generator      | A   | NORTH  | 500  |
      | SALE     | export_15min   | A   | NORTH  | 500  |
      | HOMES    | load           | A   | SOUTH  | 300  |
      | MILL     | load           | A   | WEST   | 100  |
      | BET      | virtual_supply | A   | TRADER | 500  |

  Scenario: The FMM, RTD and the meter each settle their own step
    Given the da schedules
      | resource | mw | lmp |
      | UNIT     | 96 | 30  |
      | SALE     | 24 | 30  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 108 | 40  |
      | RTPD      | SALE     | 2026-06-01 00:00 | 32  | 40  |
      | RTD       | UNIT     | 2026-06-01 00:05 | 120 | 50  |
    And the meter data
      | resource | interval_start   | mwh |
      | UNIT     | 2026-06-01 00:05 | 8   |
    # 12 MW more and 8 MW more for a quarter hour, then 12 MW more for five minutes, and 8 MWh where 10 were ordered.
    Then fmm_instructed_energy is
      | resource | party | quantity | amount |
      | UNIT     | NORTH | -3       | -120   |
      | SALE     | NORTH | 2        | 80     |
    And rtd_instructed_energy is
      | resource | quantity | amount |
      | UNIT     | -1       | -50    |
    And rt_uninstructed_energy is
      | resource | quantity | amount |
      | UNIT     | 2        | 100    |
    And uninstructed_energy is
      | resource | value |
      | UNIT     | -2    |

  Scenario: Without meters, loads share what RTD served, at a price weighted by each market's change
    Given the da schedules
      | resource | mw | lmp |
      | HOMES    | 60 | 30  |
      | MILL     | 60 | 30  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTD       | UNIT     | 2026-06-01 00:00 | 0  |
    And the forecast losses
      | baa | mw |
      | A   | 4  |
    And the rt balances
      | rt_market | baa | interval_start   | demand | conformance | balancing_capacity | infeasibility | price |
      | RTPD      | A   | 2026-06-01 00:00 | 148    | 0           | 0                  | 0             | 40    |
      | RTD       | A   | 2026-06-01 00:00 | 170    | 10          | 5                  | 3             | 80    |
      | RTD       | A   | 2026-06-01 00:05 | 148    | 0           | 0                  | 0             | 999   |
    # The FMM serves 144 MW, which adds 6 MWh. RTD serves 170 + 10 - 5 - 3 - 4 = 168 MW once, which adds 2 MWh.
    # The price is (6 * 40 + 2 * 80) / 8 = 50.
    Then rt_load_deviation is
      | resource | party | quantity | price | amount |
      | HOMES    | SOUTH | 4        | 50    | 200    |
      | MILL     | WEST  | 4        | 50    | 200    |

  Scenario: A virtual award is bought back at the FMM's prices
    Given the da schedules
      | resource | mw | lmp |
      | BET      | 20 | 30  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 0  |
    And the rt balances
      | rt_market | baa | interval_start   | price |
      | RTPD      | A   | 2026-06-01 00:00 | 40    |
      | RTPD      | A   | 2026-06-01 00:15 | 50    |
      | RTPD      | A   | 2026-06-01 00:30 | 60    |
    # The last quarter hour has no price, so the day-ahead one stands in: 5 * (40 + 50 + 60 + 30).
    Then virtual_liquidation is
      | resource | party  | quantity | price | amount |
      | BET      | TRADER | 20       | 45    | 900    |
    And imbalance_has_a_price finds
      | resource | message                |
      | BET      | has no real-time price |

  Scenario: An hour with only advisory results settles at its day-ahead schedule
    Given the da schedules
      | resource | mw | lmp |
      | UNIT     | 96 | 30  |
      | BET      | 20 | 30  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp | binding |
      | RTD       | UNIT     | 2026-06-01 00:00 | 120 | 50  | no      |
    Then imbalance_energy is empty
    And hourly_metered_energy includes
      | resource | value |
      | UNIT     | 96    |

  Scenario: A BAA that is only in the WEIM deviates from its base schedules, which its base load balances
    Given the baas
      | baa | edam_flag |
      | A   | no        |
      | B   | yes       |
    And the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the base transfers
      | path | mw |
      | AB   | 20 |
    And the base schedules
      | resource | mw  |
      | UNIT     | 100 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 112 | 40  |
    # Base load is 100 - 20 = 80 MW, shared 3 to 1 by Pmax.
    Then reference_schedule includes
      | resource | value |
      | HOMES    | 60    |
      | MILL     | 20    |
    And fmm_instructed_energy is
      | resource | amount |
      | UNIT     | -120   |

  Scenario: The FMM pays for ancillary services beyond the day-ahead award, and metered demand bears them
    Given the da schedules
      | resource | mw | lmp |
      | HOMES    | 90 | 30  |
      | MILL     | 30 | 30  |
      | SALE     | 30 | 30  |
    And the da awards
      | resource | product | mw | price |
      | UNIT     | SR      | 10 | 3     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 0  |
    And the rt as awards
      | rt_market | resource | product | interval_start   | mw | price |
      | RTPD      | UNIT     | SR      | 2026-06-01 00:00 | 30 | 8     |
      | RTPD      | UNIT     | SR      | 2026-06-01 00:15 | 10 | 9     |
      | RTD       | UNIT     | SR      | 2026-06-01 00:00 | 30 | 7     |
    Then rt_service_payment is
      | resource | product | quantity | price | amount |
      | UNIT     | SR      | 5        | 8     | -40    |
    And rt_service_allocation is
      | party | amount |
      | SOUTH | 30     |
      | WEST  | 10     |
