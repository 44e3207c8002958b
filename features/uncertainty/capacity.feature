Feature: Scaling history to the trade date's solar and wind fleet

  Background:
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And retention_days is 3

  @DAME-BRQ-02060
  Scenario: The trade date's capacity is the Master File's, by BAA and for the area
    Given the resources
      | resource | resource_type | baa | pmax |
      | SUN_1    | solar         | A   | 100  |
      | SUN_2    | solar         | A   | 50   |
      | BREEZE   | wind          | A   | 80   |
      | GAS      | generator     | A   | 500  |
      | SUN_3    | solar         | B   | 40   |
    And the ver capacities
      | baa | kind  | from_day   | mw  |
      | A   | solar | 2026-01-01 | 100 |
    Then area_ver_capacity includes
      | area     | kind  | day        | value |
      | A        | solar | 2026-06-01 | 150   |
      | A        | wind  | 2026-06-01 | 80    |
      | B        | wind  | 2026-06-01 | 0     |
      | DAM_AREA | solar | 2026-06-01 | 190   |
    # B has no record, so its past capacity is taken to be the same.
    And area_ver_capacity includes
      | area     | kind  | day        | value |
      | A        | solar | 2026-05-31 | 100   |
      | DAM_AREA | solar | 2026-05-31 | 140   |

  @DAME-BRQ-02060
  Scenario: A replayed day goes by its own record, since the Master File is of today
    Given is_backtest is true
    And the resources
      | resource | resource_type | baa | pmax |
      | SUN      | solar         | A   | 150  |
      | BREEZE   | wind          | A   | 80   |
    And the ver capacities
      | baa | kind  | from_day   | mw  |
      | A   | solar | 2026-01-01 | 100 |
    Then ver_capacity includes
      | kind  | value |
      | solar | 100   |
      | wind  | 80    |

  @DAME-BRQ-02060 @DAME-BRQ-02070
  Scenario: A capacity holds until the next row, and each day's factor brings it up to the trade date's
    Given the ver capacities
      | baa | kind | from_day   | mw  |
      | A   | wind | 2026-01-01 | 0   |
      | A   | wind | 2026-05-30 | 100 |
      | A   | wind | 2026-05-31 | 160 |
      | A   | wind | 2026-06-01 | 200 |
      | A   | wind | 2026-06-02 | 900 |
    Then ver_capacity includes
      | kind | day        | value |
      | wind | 2026-05-29 | 0     |
      | wind | 2026-05-30 | 100   |
      | wind | 2026-06-01 | 200   |
    And capacity_factor includes
      | area | kind | day        | value |
      | A    | wind | 2026-05-30 | 2     |
      | A    | wind | 2026-05-31 | 1.25  |
      | A    | wind | 2026-06-01 | 1     |
    And capacity_factor has no row for
      | day        |
      | 2026-05-29 |
    And capacity_is_of_solar_or_wind finds nothing

  @DAME-BRQ-02070
  Scenario: Solar forecasts and errors are scaled, an area's by its own total capacity, and demand is not
    Given the ver capacities
      | baa | kind  | from_day   | mw  |
      | A   | solar | 2026-01-01 | 100 |
      | A   | solar | 2026-06-01 | 200 |
      | B   | solar | 2026-01-01 | 100 |
    And unless stated, the forecasts have
      | interval_start   |
      | 2026-05-31 12:00 |
    And the forecasts
      | baa | kind   | market | mw  |
      | A   | solar  | DAM    | 80  |
      | A   | solar  | ACTUAL | 70  |
      | B   | solar  | DAM    | 40  |
      | B   | solar  | ACTUAL | 44  |
      | A   | demand | DAM    | 500 |
      | A   | demand | ACTUAL | 520 |
    # A has doubled. The area has gone from 200 to 300 MW, so 1.5 * (80 + 40) and 1.5 * (-10 + 4).
    Then area_forecast includes
      | area     | kind   | interval_start   | value |
      | A        | solar  | 2026-05-31 12:00 | 160   |
      | B        | solar  | 2026-05-31 12:00 | 40    |
      | DAM_AREA | solar  | 2026-05-31 12:00 | 180   |
      | A        | demand | 2026-05-31 12:00 | 500   |
    And uncertainty includes
      | area     | series     | value |
      | A        | solar      | -20   |
      | B        | solar      | 4     |
      | DAM_AREA | solar      | -9    |
      | A        | demand     | 20    |
      | A        | net_demand | 40    |

  @DAME-BRQ-02060
  Scenario: Demand has no capacity
    Given the ver capacities
      | baa | kind   | from_day   | mw  |
      | A   | demand | 2026-01-01 | 100 |
    When capacity_is_of_solar_or_wind is checked
    Then it fails with "A has a capacity for demand"
