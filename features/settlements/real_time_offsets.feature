Feature: The offsets close the real-time books

  Background:
    Given the nodes
      | node | baa  | typical_load |
      | CITY | CISO | 100          |
      | DAM  | B    | 10           |
    And the resources
      | resource | resource_type | baa  | node | sc    | pmax |
      | HYDRO    | generator     | B    | DAM  | NORTH | 500  |
      | FARM     | load          | B    | DAM  | RURAL | 500  |
      | HOMES    | load          | CISO |      | URBAN | 500  |
    And the transfer paths
      | path | from_baa | to_baa |
      | LINE | B        | CISO   |
    And the da schedules
      | resource | mw  | lmp |
      | HYDRO    | 60  | 30  |
      | FARM     | 60  | 30  |
      | HOMES    | 120 | 30  |
    And the rt balances
      | rt_market | baa  | interval_start   | demand | price | ghg |
      | RTD       | CISO | 2026-06-01 00:00 | 228    | 50    | 0   |
      | RTD       | B    | 2026-06-01 00:00 | 60     | 44    | -4  |
    And the rt prices
      | rt_market | node | interval_start   | lmp | loss | congestion | ghg |
      | RTD       | CITY | 2026-06-01 00:00 | 53  | 1    | 2          | 0   |
      | RTD       | DAM  | 2026-06-01 00:00 | 35  | -2   | -3         | -4  |
    And the rt congestion by baa
      | rt_market | node | holder | interval_start   | lmp |
      | RTD       | DAM  | CISO   | 2026-06-01 00:00 | -1  |
      | RTD       | DAM  | B      | 2026-06-01 00:00 | -2  |
      | RTD       | CITY | B      | 2026-06-01 00:00 | 2   |
    And the rt transfers
      | rt_market | path | interval_start   | mw  |
      | RTD       | LINE | 2026-06-01 00:00 | 120 |

  Scenario: Each component is recovered by itself, and the lines add up to zero
    Given the rt schedules
      | rt_market | resource | interval_start   | mw  | ghg_attribution |
      | RTD       | HYDRO    | 2026-06-01 00:00 | 180 | 180             |
    # HYDRO adds 10 MWh and sends them to CISO, where HOMES takes 9 more.
    Then rtd_instructed_energy is
      | party | amount |
      | NORTH | -350   |
    And rt_load_deviation is
      | party | amount |
      | URBAN | 477    |
    And ghg_payment is
      | party | quantity | amount |
      | NORTH | 15       | -60    |
    # CISO imported 10 * 50 and collected 9 * 50. B paid 10 * 44 and exported as much.
    And rt_energy_offset is
      | party | amount |
      | URBAN | 50     |
    And rt_loss_offset is
      | party | amount |
      | URBAN | -9     |
      | RURAL | -20    |
    # CISO's limits earn 10 * 1, and B's 10 * 2 + 9 * 2.
    And rt_congestion_offset is
      | party | amount |
      | URBAN | -10    |
      | RURAL | -38    |
    And rt_transfer_revenue is
      | party | amount |
      | URBAN | -30    |
      | RURAL | -30    |
    # 60 was paid and 10 * 4 kept back. In all: -350 + 477 - 60 + 50 - 29 - 48 - 60 + 20 = 0.
    And rt_ghg_offset is
      | party | amount |
      | URBAN | 20     |

  Scenario: Congestion in a resource's own price beyond its node's stays with its BAA
    Given the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp |
      | RTD       | HYDRO    | 2026-06-01 00:00 | 180 | 30  |
    # B earns 10 * (35 - 30) more than above.
    Then rt_congestion_offset is
      | party | amount |
      | URBAN | -10    |
      | RURAL | -88    |

  Scenario: Without demand in the regulation area, the unallocated account has the greenhouse gas offset
    Given the ghg regulation
      | baa  | regulated |
      | CISO | no        |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  |
      | RTD       | HYDRO    | 2026-06-01 00:00 | 180 |
    Then rt_ghg_offset is
      | party       | amount |
      | UNALLOCATED | -40    |
