Feature: Imbalance reserve prices at APnodes on OASIS

  Background:
    Given the baas
      | baa | demand_hub |
      | A   | A_HUB      |
    And the zones
      | zone | baa | zone_apnode |
      | Z    | A   | Z_APND      |

  @DAME-BRQ-10160 @DAME-BRQ-10160A
  Scenario: Demand hubs and surplus zones have prices with components, and corrections
    Given the ifm hub prices
      | baa | direction | price | capacity |
      | A   | up        | 9     | 5        |
      | A   | down      | 2     | 3        |
    And the ifm zone prices
      | zone | direction | price |
      | Z    | up        | 11    |
      | Z    | down      | 1     |
    And a correction changes the ifm hub prices to
      | baa | direction | capacity |
      | A   | up        | 6        |
    Then the public gets demand_hub_prices
      | APNODE | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC | VERSION   |
      | A_HUB  | IRU     | 9   | 5            | 4              | original  |
      | A_HUB  | IRU     | 9   | 6            | 3              | corrected |
      | A_HUB  | IRD     | 2   | 3            | -1             | original  |
    And the public gets surplus_zone_prices
      | APNODE | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC | VERSION   |
      | Z_APND | IRU     | 11  | 5            | 6              | original  |
      | Z_APND | IRU     | 11  | 6            | 5              | corrected |
      | Z_APND | IRD     | 1   | 3            | -2             | original  |
    And the public gets demand_hub_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, BAA_ID, PRODUCT, APNODE, PRC, CAPACITY_PRC, CONGESTION_PRC, VERSION
    And the public gets surplus_zone_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, ZONE, PRODUCT, APNODE, PRC, CAPACITY_PRC, CONGESTION_PRC, VERSION

  @DAME-BRQ-10160B
  Scenario: Those of the mitigation pass stay as first published
    Given the ifm mpm hub prices
      | baa | direction | price | capacity |
      | A   | up        | 9     | 5        |
      | A   | down      | 2     | 3        |
    And the ifm mpm zone prices
      | zone | direction | price |
      | Z    | up        | 11    |
      | Z    | down      | 1     |
    And a correction changes the ifm mpm hub prices to
      | baa | direction | capacity |
      | A   | up        | 6        |
    Then the public gets mpm_demand_hub_prices
      | APNODE | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC |
      | A_HUB  | IRU     | 9   | 5            | 4              |
      | A_HUB  | IRD     | 2   | 3            | -1             |
    And the public gets mpm_surplus_zone_prices
      | APNODE | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC |
      | Z_APND | IRU     | 11  | 5            | 6              |
      | Z_APND | IRD     | 1   | 3            | -2             |
    And the public gets mpm_demand_hub_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, BAA_ID, PRODUCT, APNODE, PRC, CAPACITY_PRC, CONGESTION_PRC
    And the public gets mpm_surplus_zone_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, ZONE, PRODUCT, APNODE, PRC, CAPACITY_PRC, CONGESTION_PRC
