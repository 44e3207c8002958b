Feature: Ancillary services by region
  Each unit has capacity to spare and bids energy at the same price, so only the capacity bids matter.

  Background:
    Given the nodes
      | node  | baa |
      | NORTH | A   |
      | SOUTH | A   |
    And the as regions
      | region   | node  |
      | SYSTEM   | NORTH |
      | SYSTEM   | SOUTH |
      | SOUTHERN | SOUTH |
    And the resources
      | resource | resource_type | node  | pmax |
      | HYDRO    | generator     | NORTH | 500  |
      | GAS      | generator     | SOUTH | 500  |
      | TOWN     | load          | SOUTH | 500  |
    And the energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 500   | 20    |
      | GAS      | 1       | 500   | 20    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And unless stated, the capacity bids have
      | resource | mw  |
      | HYDRO    | 100 |
    And unless stated, the as requirements have
      | region |
      | SYSTEM |

  Scenario: Each service has its own price when the better ones cost more
    Given the capacity bids
      | product | price |
      | RU      | 9     |
      | SR      | 5     |
      | NR      | 2     |
      | RD      | 4     |
    And the as requirements
      | product | mw |
      | RU      | 10 |
      | SR      | 20 |
      | NR      | 30 |
      | RD      | 15 |
    When the ifm stage runs
    Then ifm_awards is
      | product | mw | price |
      | RU      | 10 | 9     |
      | SR      | 20 | 5     |
      | NR      | 30 | 2     |
      | RD      | 15 | 4     |
    # Regulation up earns all three upward requirements' prices: 4 + 3 + 2.
    And as_region_price is
      | service | value |
      | RU      | 4     |
      | SR      | 3     |
      | NR      | 2     |
      | RD      | 4     |

  Scenario: A better service stands in for a lesser one when it is cheaper, and never the other way round
    Given the capacity bids
      | product | price |
      | RU      | 9     |
      | SR      | 3     |
      | NR      | 5     |
    And the as requirements
      | product | mw |
      | RU      | 10 |
      | SR      | 20 |
      | NR      | 30 |
    When the ifm stage runs
    Then ifm_awards is
      | product | mw | price |
      | RU      | 10 | 9     |
      | SR      | 50 | 3     |
      | NR      | 0  | 3     |

  Scenario: An award in a nested region counts for both, and earns both prices
    Given the capacity bids
      | resource | product | price |
      | HYDRO    | SR      | 3     |
      | GAS      | SR      | 8     |
    And the as requirements
      | region   | product | mw |
      | SYSTEM   | SR      | 50 |
      | SOUTHERN | SR      | 20 |
    When the ifm stage runs
    Then ifm_awards is
      | resource | mw |
      | HYDRO    | 30 |
      | GAS      | 20 |
    # 3 for the system, and 5 more for the south.
    And ifm_as_prices includes
      | node  | product | price |
      | NORTH | SR      | 3     |
      | SOUTH | SR      | 8     |

  Scenario: A shortage is reported, and priced at its penalty
    Given the capacity bids
      | product | price |
      | SR      | 3     |
    And the as requirements
      | product | mw  |
      | SR      | 130 |
    When the ifm stage runs
    Then ifm_awards is
      | mw  | price |
      | 100 | 1200  |
    And as_procurement finds
      | region | service | message  |
      | SYSTEM | SR      | by 30 MW |

  Scenario: A requirement in a region without nodes is refused
    Given the as requirements
      | region  | product | mw |
      | NOWHERE | SR      | 10 |
    When the ifm stage runs
    Then it fails with "the region NOWHERE must have nodes"
