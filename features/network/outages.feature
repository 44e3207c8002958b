Feature: Transmission outages, derates and DC lines
  CHEAP at WEST sells at 20 $/MWh and DEAR at CITY at 50. TOWN takes 150 MW at CITY, which is the reference.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | CITY | 300  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |

  @DAME-BRQ-04235 @DAME-BRQ-04310
  Scenario: Each hour has its own topology and ratings, with reserve deployed too
    Given a day of 3 hours
    And the branches
      | branch | normal_rating |
      | TWIN   | 100           |
      | LINE   | 60            |
    And the branch outages
      | branch | hour |
      | TWIN   | 2    |
    And the branch derates
      | branch | hour | normal |
      | LINE   | 3    | 25     |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    When the ifm stage runs
    # The lines carry 2 * 60, then 60, then 2 * 25, of which IRU takes 20.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | CHEAP    | 1    | 100 |
      | CHEAP    | 2    | 40  |
      | CHEAP    | 3    | 30  |
    And ifm_shift_factors includes
      | scenario | branch | hour | node | shift_factor |
      | IRU      | LINE   | 1    | WEST | 0.5          |
      | IRU      | LINE   | 2    | WEST | 1            |

  @DAME-BRQ-04310
  Scenario: An outage can leave a contingency unstudied, or a node on its own
    Given a day of 3 hours
    And the branches
      | branch | normal_rating |
      | LINE   | 60            |
      | TWIN   | 60            |
    And the contingency branches
      | contingency | branch |
      | LOSE_LINE   | LINE   |
    And the branch derates
      | branch | hour | normal | emergency |
      | TWIN   | 1    | 50     | 70        |
    And the branch outages
      | branch | hour |
      | TWIN   | 2    |
      | TWIN   | 3    |
      | LINE   | 3    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw |
      | CHEAP    | 1    | 70 |
      | CHEAP    | 2    | 60 |
      | CHEAP    | 3    | 0  |
    And base_flow finds
      | contingency | message                            |
      | LOSE_LINE   | would split the network at hour=2, |

  Scenario Outline: The market fills a DC line beside a full AC line
    Given a day of 2 hours
    And the branches
      | branch | normal_rating |
      | LINE   | 60            |
    And the dc lines
      | dc_line | sending_node | receiving_node | dc_limit | dc_reverse_limit |
      | LINK    | <from>       | <to>           | 50       | 40               |
    And the dc line derates
      | dc_line | direction | hour | mw |
      | LINK    | up        | 2    | 20 |
      | LINK    | down      | 2    | 10 |
    When the ifm stage runs
    Then ifm_dc_flows is
      | hour | mw       | shadow_price |
      | 1    | <first>  | <worth>      |
      | 2    | <second> | <worth>      |
    And ifm_schedules includes
      | resource | hour | mw      |
      | CHEAP    | 1    | <cheap> |

    Examples:
      | from | to   | first | second | worth | cheap |
      | WEST | CITY | 50    | 20     | 30    | 110   |
      | CITY | WEST | -40   | -10    | -30   | 100   |

  Scenario: A DC line joins two islands, and RUC may send more over it
    Given the branches
      | branch | in_service |
      | LINE   | no         |
    And the dc lines
      | dc_line | sending_node | receiving_node | dc_limit |
      | LINK    | WEST         | CITY           | 200      |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | RCU     | 50 | 1     |
    And the demand forecast
      | baa | value |
      | A   | 180   |
    When the ruc stage runs
    Then ifm_prices includes
      | node | lmp |
      | CITY | 20  |
    And ruc_dc_flows is
      | mw  | shadow_price |
      | 180 | 0            |
