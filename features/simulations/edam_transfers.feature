Feature: Market simulation of transfers and their revenue
  Three paths lead from PACE to CISO. MARKET has an ITC of 30 MW. OWNER releases 10 MW of its right as RELEASED, and
  leaves the 15 of KEPT unused. HOLDER schedules 10 of the 25 MW of RIGHT. So the market can move 40 MW either way, and
  capacity that runs against the energy has 80 MW of room: 60 on MARKET and 20 on RELEASED.

  GAS sets every price in CISO and COAL in PACE, because each limit binds. CISO imports in hours 1 and 3, and exports
  in 2 and 4. Imbalance reserve takes the room in hours 1 and 2, and reliability capacity in 3 and 4.

  Background:
    Given a day of 4 hours
    And the baas
      | baa  | entity_sc |
      | CISO | CISO      |
      | PACE | UTILITY   |
    And the nodes
      | node | baa  | zone  | typical_load |
      | CITY | CISO | COAST | 420          |
      | HILL | CISO | COAST | 0            |
      | FARM | PACE | PLAIN | 300          |
    And the zones
      | zone  | baa  |
      | COAST | CISO |
      | PLAIN | PACE |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | SPUR   | HILL      | CITY    | 0.1       | 40            |
      | LINE   | FARM      | CITY    | 0.1       | 900           |
    And the interties
      | tie    | scheduling_point |
      | DESERT | CITY             |
    And the resources
      | resource | resource_type | node | tie    | sc      | pmax |
      | GAS      | generator     | CITY |        | ALDER   | 1000 |
      | HYDRO    | generator     | HILL |        | HOLDER  | 100  |
      | HOMES    | load          | CITY |        | NORTH   | 300  |
      | MILL     | load          | CITY |        | SOUTH   | 120  |
      | SALE     | export_hourly | CITY | DESERT | SOUTH   | 100  |
      | COAL     | generator     | FARM |        | BIRCH   | 1000 |
      | FARMS    | load          | FARM |        | UTILITY | 300  |
    And unless stated, the transfer paths have
      | from_baa | to_baa |
      | PACE     | CISO   |
    And the transfer paths
      | path     | transfer_limit | customer | released |
      | MARKET   | 200            |          | yes      |
      | RELEASED | 10             | OWNER    | yes      |
      | KEPT     | 15             | OWNER    | no       |
      | RIGHT    | 25             | HOLDER   | no       |
    And the transfer derates
      | path   | direction | mw |
      | MARKET | up        | 30 |
      | MARKET | down      | 30 |
    And the transfer releases
      | path     | released_at      |
      | RELEASED | 2026-05-31 08:30 |
    And the transfer schedules
      | path  | hour | mw  |
      | RIGHT | 1    | 10  |
      | RIGHT | 2    | -10 |
      | RIGHT | 3    | 10  |
      | RIGHT | 4    | -10 |
    # HYDRO and RIGHT together serve 20 MW of MILL on rights. Net of those, NORTH and SOUTH have metered demand of
    # 300 and 100, and with SALE measured demand of 300 and 200.
    And the self schedules
      | resource | hour | mw  |
      | HOMES    |      | 300 |
      | MILL     |      | 120 |
      | SALE     |      | 100 |
      | FARMS    |      | 300 |
      | HYDRO    | 1    | 10  |
      | HYDRO    | 2    | 30  |
      | HYDRO    | 3    | 10  |
      | HYDRO    | 4    | 30  |
    And the balanced rights
      | resource | hour | mw |
      | MILL     |      | 20 |
      | HYDRO    | 1    | 10 |
      | HYDRO    | 2    | 30 |
      | HYDRO    | 3    | 10 |
      | HYDRO    | 4    | 30 |
    And the energy bids
      | resource | hour | segment | to_mw | price |
      | HYDRO    |      | 1       | 100   | 10    |
      | COAL     |      | 1       | 1000  | 30    |
      | GAS      | 1    | 1       | 1000  | 50    |
      | GAS      | 2    | 1       | 1000  | 20    |
      | GAS      | 3    | 1       | 1000  | 50    |
      | GAS      | 4    | 1       | 1000  | 20    |
    And the capacity bids
      | resource | product | hour | mw  | price |
      | GAS      | IRU     | 1    | 200 | 2     |
      | COAL     | IRU     | 1    | 200 | 6     |
      | GAS      | IRD     | 1    | 200 | 7     |
      | COAL     | IRD     | 1    | 200 | 1     |
      | GAS      | IRU     | 2    | 200 | 9     |
      | COAL     | IRU     | 2    | 200 | 6     |
      | GAS      | IRD     | 2    | 200 | 3     |
      | COAL     | IRD     | 2    | 200 | 8     |
      | GAS      | RCU     |      | 200 | 12    |
      | COAL     | RCU     |      | 200 | 4     |
      | GAS      | RCD     |      | 200 | 9     |
      | COAL     | RCD     |      | 200 | 2     |
    And the ir requirements
      | baa  | direction | hour | mw  |
      | CISO | up        | 1    | 100 |
      | CISO | down      | 1    | 100 |
      | PACE | up        | 1    | 100 |
      | PACE | down      | 1    | 100 |
      | CISO | up        | 2    | 100 |
      | CISO | down      | 2    | 100 |
      | PACE | up        | 2    | 100 |
      | PACE | down      | 2    | 100 |
    # Each BAA's forecast is 10 MW above its load in hours 1 and 2, 100 below in hour 3, and 100 above in hour 4.
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | DAM    | demand | 2026-06-01 00:00 | 430 |
      | CISO | DAM    | demand | 2026-06-01 01:00 | 430 |
      | CISO | DAM    | demand | 2026-06-01 02:00 | 320 |
      | CISO | DAM    | demand | 2026-06-01 03:00 | 520 |
      | PACE | DAM    | demand | 2026-06-01 00:00 | 310 |
      | PACE | DAM    | demand | 2026-06-01 01:00 | 310 |
      | PACE | DAM    | demand | 2026-06-01 02:00 | 200 |
      | PACE | DAM    | demand | 2026-06-01 03:00 | 400 |
    When every stage runs

  @EIBPR-MSIM-301
  Scenario: Imports and exports of every product are awarded, priced and settled hour by hour
    # 420 + 100 - 40 from HYDRO, less or plus the 50 MW that are transferred.
    Then SC ALDER gets day_ahead_energy_schedules
      | resource | hour | mw  | lmp |
      | GAS      | 1    | 430 | 50  |
      | GAS      | 2    | 530 | 20  |
      | GAS      | 3    | 430 | 50  |
      | GAS      | 4    | 530 | 20  |
    # CISO's own 100 MW, plus or less 80.
    And SC ALDER gets capacity_resource_awards, including
      | resource | product | hour | award_mw |
      | GAS      | IRU     | 1    | 180      |
      | GAS      | IRD     | 1    | 20       |
      | GAS      | IRU     | 2    | 20       |
      | GAS      | IRD     | 2    | 180      |
      | GAS      | RCD     | 3    | 20       |
      | GAS      | RCU     | 4    | 20       |
    And SC BIRCH gets no rows of capacity_resource_awards?resource=GAS
    And SC CISO gets transfer_resource_awards
      | path   | hour | transfer_product | tie_direction | mw |
      | MARKET | 1    | energy           | import        | 30 |
      | MARKET | 1    | IRU              | export        | 60 |
      | MARKET | 1    | IRD              | import        | 60 |
      | MARKET | 2    | energy           | export        | 30 |
      | MARKET | 2    | IRU              | import        | 60 |
      | MARKET | 2    | IRD              | export        | 60 |
      | MARKET | 3    | energy           | import        | 30 |
      | MARKET | 3    | RC               | export        | 60 |
      | MARKET | 4    | energy           | export        | 30 |
      | MARKET | 4    | RC               | import        | 60 |
    And the public is refused transfer_resource_awards
    And the public gets day_ahead_transfer_prices?PATH=MARKET, including
      | OPR_HR | PRODUCT | MW  | FROM_PRC | TO_PRC |
      | 1      | EN      | 30  | 30       | 50     |
      | 1      | IRU     | -60 | 6        | 2      |
      | 1      | IRD     | 60  | 1        | 7      |
      | 2      | EN      | -30 | 30       | 20     |
      | 2      | IRU     | 60  | 6        | 9      |
      | 2      | IRD     | -60 | 8        | 3      |
      | 3      | RCD     | 60  | 2        | 9      |
      | 4      | RCU     | 60  | 4        | 12     |
    # The quantity times CISO's price. An import of RCD is an export of RC at a price below zero.
    And SC CISO gets transfer_resource_settlement
      | hour | transfer_product | quantity | price | amount | advisory |
      | 1    | energy           | 30       | 50    | 1500   | yes      |
      | 1    | IRU              | -60      | 2     | -120   | no       |
      | 1    | IRD              | 60       | 7     | 420    | no       |
      | 2    | energy           | -30      | 20    | -600   | yes      |
      | 2    | IRU              | 60       | 9     | 540    | no       |
      | 2    | IRD              | -60      | 3     | -180   | no       |
      | 3    | energy           | 30       | 50    | 1500   | yes      |
      | 3    | RC               | -60      | -9    | 540    | yes      |
      | 4    | energy           | -30      | 20    | -600   | yes      |
      | 4    | RC               | 60       | 12    | 720    | yes      |
    And SC HOLDER gets transfer_resource_settlement?baa=CISO
      | path  | hour | transfer_product | amount | on_rights |
      | RIGHT | 1    | energy           | 500    | 500       |
      | RIGHT | 2    | energy           | -200   | -200      |
      | RIGHT | 3    | energy           | 500    | 500       |
      | RIGHT | 4    | energy           | -200   | -200      |
    And SC OWNER gets transfer_resource_settlement?baa=CISO&hour=1
      | path     | transfer_product | amount | on_rights |
      | RELEASED | energy           | 500    | 0         |
      | RELEASED | IRU              | -40    | 0         |
      | RELEASED | IRD              | 140    | 0         |
    And SC ALDER gets no rows of transfer_resource_settlement
    And the public is refused transfer_resource_settlement
    # NORTH bears three quarters of the 40 MW of energy outside rights, and of the 80 MW of capacity.
    And SC NORTH gets advisory_transfer_allocation
      | hour | amount |
      | 1    | 1500   |
      | 2    | -600   |
      | 3    | 1500   |
      | 4    | -600   |
    And the public is refused advisory_transfer_allocation
    And SC NORTH gets settlement_statement_lines?charge=capacity_transfer_allocation
      | hour | other_keys           | amount |
      | 1    | transfer_product=IRU | -120   |
      | 1    | transfer_product=IRD | 420    |
      | 2    | transfer_product=IRU | 540    |
      | 2    | transfer_product=IRD | -180   |
      | 3    | transfer_product=RC  | 540    |
      | 4    | transfer_product=RC  | 720    |
    # The perfect hedge. SPUR is full, so HILL's price is HYDRO's 10, and its congestion is 10 - 50 or 10 - 20.
    And SC HOLDER gets settlement_statement_lines?charge=rights_congestion_credit
      | resource | hour | quantity | price | amount |
      | HYDRO    | 1    | 10       | -40   | -400   |
      | HYDRO    | 2    | 30       | -10   | -300   |
      | HYDRO    | 3    | 10       | -40   | -400   |
      | HYDRO    | 4    | 30       | -10   | -300   |
    And books_close finds nothing

  @EIBPR-MSIM-302
  Scenario: Each binding limit's revenue is halved, and goes to Pathway 2, to scheduled rights and to measured demand
    # Each shadow price is the gap between the bids of GAS and COAL.
    Then the public gets transfer_limit_shadow_prices?PATH=MARKET, including
      | OPR_HR | PRODUCT | PRC  |
      | 1      | EN      | 20   |
      | 1      | IRU     | 4    |
      | 1      | IRD     | 6    |
      | 2      | EN      | 10   |
      | 2      | IRU     | 3    |
      | 2      | IRD     | 5    |
      | 3      | EN      | 20   |
      | 3      | RCD     | 7.00 |
      | 4      | EN      | 10   |
      | 4      | RCU     | 8.00 |
    And the public gets transfer_limit_shadow_prices, with no row for
      | PATH   | OPR_HR | PRODUCT |
      | MARKET | 3      | IRU     |
      | KEPT   | 1      | EN      |
    # Pathway 2 has the whole shadow price, half from each BAA, on 10 MW of energy and 20 of capacity.
    And SC OWNER gets settlement_statement_lines?charge=da_transfer_revenue
      | baa  | hour | other_keys                             | amount |
      | CISO | 1    | path=RELEASED, transfer_product=energy | -100   |
      | CISO | 1    | path=RELEASED, transfer_product=IRU    | -40    |
      | CISO | 1    | path=RELEASED, transfer_product=IRD    | -60    |
      | CISO | 2    | path=RELEASED, transfer_product=energy | -50    |
      | CISO | 2    | path=RELEASED, transfer_product=IRU    | -30    |
      | CISO | 2    | path=RELEASED, transfer_product=IRD    | -50    |
      | CISO | 3    | path=RELEASED, transfer_product=energy | -100   |
      | CISO | 3    | path=RELEASED, transfer_product=RC     | -70    |
      | CISO | 4    | path=RELEASED, transfer_product=energy | -50    |
      | CISO | 4    | path=RELEASED, transfer_product=RC     | -80    |
      | PACE | 1    | path=RELEASED, transfer_product=energy | -100   |
      | PACE | 1    | path=RELEASED, transfer_product=IRU    | -40    |
      | PACE | 1    | path=RELEASED, transfer_product=IRD    | -60    |
      | PACE | 2    | path=RELEASED, transfer_product=energy | -50    |
      | PACE | 2    | path=RELEASED, transfer_product=IRU    | -30    |
      | PACE | 2    | path=RELEASED, transfer_product=IRD    | -50    |
      | PACE | 3    | path=RELEASED, transfer_product=energy | -100   |
      | PACE | 3    | path=RELEASED, transfer_product=RC     | -70    |
      | PACE | 4    | path=RELEASED, transfer_product=energy | -50    |
      | PACE | 4    | path=RELEASED, transfer_product=RC     | -80    |
    # RIGHT has 10 of the 40 MW outside Pathway 2, so a quarter of CISO's 40 * 20 / 2 or 40 * 10 / 2.
    And SC HOLDER gets settlement_statement_lines?charge=da_transfer_revenue
      | baa  | hour | other_keys                          | amount |
      | CISO | 1    | path=RIGHT, transfer_product=energy | -100   |
      | CISO | 2    | path=RIGHT, transfer_product=energy | -50    |
      | CISO | 3    | path=RIGHT, transfer_product=energy | -100   |
      | CISO | 4    | path=RIGHT, transfer_product=energy | -50    |
    # The rest of CISO's half is that on MARKET's 30 MW of energy and 60 of capacity. NORTH has three fifths of it.
    And SC NORTH gets settlement_statement_lines?charge=da_transfer_revenue
      | hour | other_keys                           | amount |
      | 1    | path=MARKET, transfer_product=energy | -180   |
      | 1    | path=MARKET, transfer_product=IRU    | -72    |
      | 1    | path=MARKET, transfer_product=IRD    | -108   |
      | 2    | path=MARKET, transfer_product=energy | -90    |
      | 2    | path=MARKET, transfer_product=IRU    | -54    |
      | 2    | path=MARKET, transfer_product=IRD    | -90    |
      | 3    | path=MARKET, transfer_product=energy | -180   |
      | 3    | path=MARKET, transfer_product=RC     | -126   |
      | 4    | path=MARKET, transfer_product=energy | -90    |
      | 4    | path=MARKET, transfer_product=RC     | -144   |
    # That half comes to 30 * (20 + 10 + 20 + 10) / 2 + 60 * (4 + 6 + 3 + 5 + 7 + 8) / 2 = 1890, and RIGHT's to 300.
    # PACE's entity has the same 1890 + 300. OWNER has 10 * 60 + 20 * 33.
    And the ISO operator gets settlement_statement?charge=da_transfer_revenue
      | party   | amount |
      | NORTH   | -1134  |
      | SOUTH   | -756   |
      | HOLDER  | -300   |
      | UTILITY | -2190  |
      | OWNER   | -1260  |
    And SC ALDER gets no rows of settlement_statement_lines?charge=da_transfer_revenue
    And the public is refused settlement_statement_lines
