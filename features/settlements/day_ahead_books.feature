Feature: The day-ahead books close on the market's own results
  The line from WEST is full, and so are the path from B, the tie and the gas supply. DEAR sets 50 $/MWh at CITY.

  Background:
    Given the nodes
      | node | baa  | zone  | typical_load |
      | WEST | CISO | COAST | 0            |
      | CITY | CISO | COAST | 100          |
      | FARM | B    | PLAIN | 10           |
    And the zones
      | zone  | baa  |
      | COAST | CISO |
      | PLAIN | B    |
    And the interties
      | tie   | scheduling_point |
      | NORTH | CITY             |
    And the limited ties
      | tie_limit | tie   |
      | ISL       | NORTH |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | import        | 10 |
    And the resources
      | resource | resource_type | node | baa  | tie   | pmax | must_run |
      | CHEAP    | generator     | WEST | CISO |       | 200  | yes      |
      | DEAR     | generator     | CITY | CISO |       | 200  | yes      |
      | GAS      | generator     | CITY | CISO |       | 200  | yes      |
      | IMPORT   | import_15min  | CITY | CISO | NORTH | 50   | no       |
      | HYDRO    | generator     | FARM | B    |       | 200  | yes      |
      | HOMES    | load          |      | CISO |       | 200  | no       |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 200   | 20    |
      | DEAR     | 1       | 200   | 50    |
      | GAS      | 1       | 200   | 35    |
      | IMPORT   | 1       | 50    | 10    |
      | HYDRO    | 1       | 200   | 25    |
    And the self schedules
      | resource | mw  |
      | HOMES    | 150 |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | GAS      | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 200   |
    And the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | LINK | B        | CISO   | 30             |

  Scenario: Line, tie and gas rents are congestion revenue, and the path's is transfer revenue
    Given the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 60            |
      | SPUR   | FARM      | CITY    | 0.1       | 500           |
    When every stage runs
    # 60 * (50 - 20) + 10 * (50 - 10) + 20 * (50 - 35) = 2500, and half of 30 * (50 - 25) to each BAA.
    Then da_congestion_offset is
      | party         | amount |
      | CRR_BALANCING | -2500  |
    And da_transfer_revenue is
      | party | amount |
      | HOMES | -375   |
      | B     | -375   |
    And the trial balance includes
      | residue |
      | 0       |

  Scenario: They also close with losses, and with reserve that is partly left unbought
    Given the branches
      | branch | from_node | to_node | resistance | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.02       | 0.1       | 60            |
      | SPUR   | FARM      | CITY    | 0.02       | 0.1       | 500           |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
      | GAS      | IRU     | 5  | 1     |
      | IMPORT   | IRU     | 5  | 1     |
    And the ir requirements
      | baa  | direction | mw |
      | CISO | up        | 20 |
    And the ir demand curves
      | baa  | direction | step | to_mw | price |
      | CISO | up        | 1    | 12    | 50    |
      | CISO | up        | 2    | 20    | 5     |
    When every stage runs
    Then da_energy_offset is empty
    And da_ir_surplus includes
      | zone  | direction | mw |
      | COAST | up        | 8  |
    And books_close finds nothing
