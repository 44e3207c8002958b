Feature: Imports into the greenhouse gas regulation area are attributed to resources outside it
  Each BAA has 100 MW of demand. GAS asks 50 $/MWh in CISO, and in PACE, COAL asks 20 and HYDRO 10 for its 30 MW.

  Background:
    Given the nodes
      | node  | baa  | typical_load |
      | COAST | CISO | 100          |
      | UTAH  | PACE | 100          |
    And the resources
      | resource | node  | pmax | must_run |
      | GAS      | COAST | 200  | yes      |
      | COAL     | UTAH  | 300  | yes      |
      | HYDRO    | UTAH  | 30   | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 200   | 50    |
      | COAL     | 1       | 300   | 20    |
      | HYDRO    | 1       | 30    | 10    |
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | RTPD   | demand | 2026-06-01 00:00 | 100 |
      | CISO | DAM    | demand | 2026-06-01 00:00 | 100 |
      | PACE | DAM    | demand | 2026-06-01 00:00 | 100 |
    And the transfer paths
      | path   | from_baa | to_baa | transfer_limit | transfer_type |
      | MARKET | PACE     | CISO   | 60             | dynamic       |
      | BASE   | PACE     | CISO   | 60             | base          |
    And the base transfers
      | path | mw |
      | BASE | 5  |

  Scenario Outline: The cheapest attribution is taken, up to each resource's bid and output
    Given the ghg bids
      | resource | mw        | price   |
      | HYDRO    | 100       | 0       |
      | COAL     | <offered> | <asked> |
    When RTD runs at 00:55
    Then rt_schedules includes
      | resource | ghg_attribution |
      | HYDRO    | 30              |
      | COAL     | <coal>          |
    And rt_balances is
      | baa  | net_export | price    | ghg   |
      | CISO | -<export>  | 50       | 0     |
      | PACE | <export>   | <energy> | <ghg> |

    Examples: The base path's 5 MW need none. Where the other is not full, attribution takes the whole of 50 - 20
      | offered | asked | coal | export | energy | ghg |
      | 100     | 12    | 30   | 65     | 32     | -12 |
      | 100     | 40    | 0    | 35     | 50     | -30 |
      | 10      | 12    | 10   | 45     | 50     | -30 |

  Scenario: A bid from inside the area is dropped, and without bids nothing is attributed
    Given the ghg bids
      | resource | mw  | price |
      | GAS      | 100 | 0     |
    When RTD runs at 00:55
    Then rt_balances includes
      | baa  | net_export | price | ghg |
      | PACE | 65         | 20    | 0   |
    And in that run, ghg_import_is_attributed is empty
    And ghg_bid_is_from_outside finds
      | resource | message                                 |
      | GAS      | greenhouse gas bid in hour 1 is dropped |

  @FRPDY-BRQ103
  Scenario Outline: The area is California's BAAs, with Los Angeles from April 2021
    Given the trade date is <date>
    And no forecasts
    And the baas
      | baa   |
      | CISO  |
      | PACE  |
      | BANC  |
      | TID   |
      | LADWP |
      | IID   |
    And the ghg regulation
      | baa | regulated |
      | IID | yes       |
    Then in_ghg_area is
      | baa   | value         |
      | CISO  | yes           |
      | PACE  | no            |
      | BANC  | yes           |
      | TID   | yes           |
      | LADWP | <Los Angeles> |
      | IID   | yes           |

    Examples:
      | date       | Los Angeles |
      | 2021-03-31 | no          |
      | 2021-04-01 | yes         |
