@DAME-BRQ-10740 @DAME-BRQ-11420
Feature: The prices of IR and RC at each resource

  Scenario: An SC gets each price with its components, and only FERC gets congestion by BAA
    Given the resources
      | resource | sc    | baa |
      | GAS      | ALDER | A   |
    And the ifm awards
      | resource | product | hour | price |
      | GAS      | IRU     | 1    | 4     |
      | GAS      | IRD     | 1    | 3     |
      | GAS      | SR      | 1    | 7     |
    And the ifm hub prices
      | baa | direction | hour | capacity |
      | A   | up        | 1    | 10       |
      | A   | down      | 1    | 2        |
    And the ifm resource congestion
      | resource | owner | hour | irump | irdmp |
      | GAS      | A     | 1    | -2    | 0     |
      | GAS      | B     | 1    | -4    | 1     |
    And the ruc awards
      | resource | product | hour | price |
      | GAS      | RCU     | 1    | 5     |
    And the ruc award components
      | resource | product | hour | capacity | loss |
      | GAS      | RCU     | 1    | 9        | -1   |
    And the ruc award congestion
      | resource | product | hour | owner | value |
      | GAS      | RCU     | 1    | B     | -3    |
    And a correction changes the ifm awards to
      | resource | product | price |
      | GAS      | IRD     | 2     |
    Then SC ALDER gets capacity_resource_prices
      | product | price | capacity | congestion | loss | version   |
      | IRU     | 4     | 10       | -6         |      | original  |
      | IRD     | 3     | 2        | 1          |      | original  |
      | IRD     | 2     | 2        | 0          |      | corrected |
      | RCU     | 5     | 9        | -3         | -1   | original  |
    And FERC gets capacity_resource_prices?product=RCU
      | price | capacity | congestion | loss |
      | 5     | 9        | -3         | -1   |
    And SC ALDER gets capacity_resource_prices with just the columns trade_date, resource, product, hour, price, capacity, congestion, loss, version
    And SC BIRCH gets no rows of capacity_resource_prices
    And the public is refused capacity_resource_prices
    And FERC gets ferc_resource_congestion
      | product | congested_baa | congestion |
      | IRU     | A             | -2         |
      | IRU     | B             | -4         |
      | IRD     | B             | 1          |
      | RCU     | B             | -3         |
    And SC ALDER is refused ferc_resource_congestion

  Scenario: RCD's components are the opposites of RCU's, and a tie or gas limit counts to the resource's own BAA
    Given the resources
      | resource | baa | node |
      | GAS      | A   | N1   |
    And the rc offers
      | resource | product | hour |
      | GAS      | RCU     | 1    |
      | GAS      | RCD     | 1    |
    And the energy price
      | baa | hour | value |
      | A   | 1    | 20    |
    And the resource loss factor
      | resource | hour | value |
      | GAS      | 1    | 0.1   |
    And the owned congestion
      | node | owner | scenario | hour | value |
      | N1   | A     | base     | 1    | 0     |
      | N1   | B     | base     | 1    | -3    |
    And the gas congestion
      | resource | hour | value |
      | GAS      | 1    | -4    |
    And the own tie congestion
      | resource | direction | hour | value |
      | GAS      | up        | 1    | -1    |
    Then ruc_award_components is
      | product | capacity | loss |
      | RCU     | 20       | -2   |
      | RCD     | -20      | 2    |
    And ruc_award_congestion is
      | product | owner | value |
      | RCU     | A     | -5    |
      | RCU     | B     | -3    |
      | RCD     | A     | 4     |
      | RCD     | B     | 3     |

  Scenario: A line that binds in RUC is the congestion in the price of RCU behind it
    Given the nodes
      | node | baa | typical_load |
      | WEST | A   | 0            |
      | CITY | A   | 100          |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 100           |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | CITY | 100  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 100   | 50    |
    And the self schedules
      | resource | mw |
      | TOWN     | 80 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | RCU     | 90 | 1     |
      | DEAR     | RCU     | 90 | 9     |
    And the demand forecast
      | baa | value |
      | A   | 130   |
    When the ruc stage runs
    # Only 20 of the missing 50 MW fit on the line, so each end has its own bid as its price.
    Then FERC gets capacity_resource_prices
      | resource | price | capacity | congestion | loss |
      | CHEAP    | 1     | 9        | -8         | 0    |
      | DEAR     | 9     | 9        | 0          | 0    |
    And FERC gets ferc_resource_congestion
      | resource | product | congested_baa | congestion |
      | CHEAP    | RCU     | A             | -8         |
