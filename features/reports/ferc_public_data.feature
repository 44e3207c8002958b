@DAME-BRQ-11420
Feature: FERC gets prices, constraints and requirements through the public reports

  Background:
    Given the baas
      | baa | demand_hub |
      | A   | A_HUB      |
    And the zones
      | zone | baa | zone_apnode |
      | Z    | A   | Z_APND      |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the ifm hub prices
      | baa | direction | hour | price | capacity | surplus |
      | A   | up        | 1    | 8     | 10       | 12      |
    And the ifm zone prices
      | zone | direction | hour | price | surplus |
      | Z    | up        | 1    | 7     | 5       |

  Scenario: IR and RC prices with their components, at nodes, ties, hubs and zones
    Given the interties
      | tie   | scheduling_point |
      | NORTH | N1               |
    And the ifm prices
      | node | hour | irump | irump_capacity | irump_congestion | irdmp | irdmp_capacity | irdmp_congestion |
      | N1   | 1    | 6     | 10             | -4               | 3     | 2              | 1                |
    And the ruc prices
      | node | hour | rcump | rcump_capacity | rcump_congestion | rcump_loss |
      | N1   | 1    | 5     | 9              | -3               | -1         |
    And the ifm tie prices
      | tie   | bid_direction | hour | irump | irdmp |
      | NORTH | import        | 1    | 1     | 3     |
      | NORTH | export        | 1    | 6     | -2    |
    And the ruc tie prices
      | tie   | bid_direction | hour | rcump | rcdmp |
      | NORTH | import        | 1    | 2     | -5    |
    Then FERC gets nodal_capacity_prices
      | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC | LOSS_PRC |
      | IRU     | 6   | 10           | -4             |          |
      | IRD     | 3   | 2            | 1              |          |
      | RCU     | 5   | 9            | -3             | -1       |
      | RCD     | -5  | -9           | 3              | 1        |
    And FERC gets tie_capacity_prices
      | BID_DIRECTION | PRODUCT | PRC |
      | import        | IRU     | 1   |
      | import        | IRD     | 3   |
      | import        | RCU     | 2   |
      | import        | RCD     | -5  |
      | export        | IRU     | 6   |
      | export        | IRD     | -2  |
    And FERC gets demand_hub_prices
      | APNODE | PRC | CAPACITY_PRC | CONGESTION_PRC |
      | A_HUB  | 8   | 10           | -2             |
    And FERC gets surplus_zone_prices
      | APNODE | PRC | CAPACITY_PRC | CONGESTION_PRC |
      | Z_APND | 7   | 10           | -3             |

  Scenario: The limits that bind for IR and in RUC, with their shadow prices
    Given the ifm flows
      | scenario | branch | contingency | hour | shadow_price |
      | IRU      | LINE   | base        | 1    | 4            |
      | IRD      | LINE   | base        | 1    | -7           |
    And the ruc flows
      | branch | contingency | hour | shadow_price |
      | LINE   | base        | 1    | 12           |
    And the ruc tie limits
      | tie_limit | tie_direction | hour | shadow_price |
      | ISL       | export        | 1    | 9            |
    Then FERC gets branch_shadow_prices
      | NOMOGRAM_ID | DUE_TO  | PRC |
      | LINE        | IRU     | 4   |
      | LINE        | IRD     | 7   |
      | LINE        | RCU+RCD | 12  |
    And FERC gets intertie_shadow_prices
      | TI_ID | PRODUCT | PRC |
      | ISL   | RCU     | 9   |
      | ISL   | RCD     | 9   |

  Scenario: Three days' requirements after the diversity benefit, and the surplus of each hub and zone
    Given the uncertainty requirements
      | horizon | area | direction | interval_start   | standalone | mw  |
      | DAM     | A    | up        | 2026-06-02 00:00 | 130        | 110 |
      | DAM     | A    | down      | 2026-06-03 00:00 | 140        | 115 |
    Then FERC gets ir_requirements_and_surplus
      | DAYS_AHEAD | APNODE | PRODUCT | REQUIREMENT_MW | SURPLUS_MW |
      | 1          | A_HUB  | IRU     | 100            | 12         |
      | 2          | A_HUB  | IRU     | 110            |            |
      | 3          | A_HUB  | IRD     | 115            |            |
    And FERC gets ir_zone_surplus
      | BAA_ID | APNODE | PRODUCT | SURPLUS_MW |
      | A      | Z_APND | IRU     | 5          |

  Scenario: The trade date's thresholds, polynomials, histograms, forecasts and demand curves
    Given the requirement thresholds
      | horizon | area | direction | minimum | maximum |
      | DAM     | A    | up        | 5       | 900     |
    And the uncertainty coefficients
      | horizon | area | hour_ending | series     | tail | histogram | a     | b   | c  | threshold |
      | DAM     | A    | 1           | net_demand | high | 300       | 0.002 | 1.5 | 20 | 450       |
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
    And the ir demand curves
      | baa | direction | hour | step | to_mw | price |
      | A   | up        | 1    | 1    | 100   | 20    |
    Then FERC gets ir_thresholds
      | MINIMUM_MW | MAXIMUM_MW | PERCENTILE_MW |
      | 5          | 900        | 450           |
    And FERC gets ir_polynomials
      | A     | B   | C  |
      | 0.002 | 1.5 | 20 |
    And FERC gets ir_histograms
      | TAIL | MW  |
      | high | 300 |
    And FERC gets ir_forecasts
      | KIND   | MW   |
      | demand | 1000 |
    And FERC gets ir_demand_curve_steps
      | PRODUCT | MW  | PRC |
      | IRU     | 100 | 20  |
