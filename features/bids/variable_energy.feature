Feature: Bids of solar and wind resources

  Background:
    Given the resources
      | resource | resource_type | node | pmax | ramp_rate |
      | SUN      | solar         | BUS  | 100  | 1.5       |
    And the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And unless stated, the energy bids have
      | segment |
      | 1       |

  @DAME-BRQ-04030
  Scenario: A VER bids all four products at prices of its choosing, under the usual caps
    Given a day of 2 hours
    And the ver forecasts
      | resource | mw |
      | SUN      | 70 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 100   | 0     |
    And the capacity bids
      | resource | product | hour | mw | price |
      | SUN      | IRU     | 1    | 20 | 10    |
      | SUN      | IRD     | 1    | 20 | 5     |
      | SUN      | RCU     | 1    | 90 | 250   |
      | SUN      | RCD     | 1    | 20 | 100   |
      | SUN      | RCD     | 2    | 20 | 251   |
    Then clean_capacity_bids includes
      | product | hour | mw | price | origin    |
      | IRU     | 1    | 20 | 10    | submitted |
      | IRD     | 1    | 20 | 5     | submitted |
      | RCU     | 1    | 90 | 250   | submitted |
      | RCD     | 1    | 20 | 100   | submitted |
    And rc_bid_price_in_range finds
      | product | hour |
      | RCD     | 2    |

  @DAME-BRQ-04080 @DAME-BRQ-04090
  Scenario: The forecast caps a VER's imbalance reserve bids but not its reliability capacity bids
    Given the ver forecasts
      | resource | mw |
      | SUN      | 25 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 100   | 0     |
    And the capacity bids
      | resource | product | mw | price |
      | SUN      | IRU     | 40 | 5     |
      | SUN      | IRD     | 40 | 5     |
      | SUN      | RCD     | 40 | 5     |
    Then clean_capacity_bids includes
      | product | mw |
      | IRU     | 25 |
      | IRD     | 25 |
      | RCD     | 40 |

  @DAME-BRQ-04090
  Scenario: A VER needs no energy bid for RCU, though it does for RCD
    Given the capacity bids
      | resource | product | mw | price |
      | SUN      | RCU     | 90 | 5     |
      | SUN      | RCD     | 90 | 5     |
    Then clean_capacity_bids is
      | product | mw | price | origin    |
      | RCU     | 90 | 5     | submitted |

  @DAME-BRQ-04080 @DAME-BRQ-04090
  Scenario: A VER's bids other than RCU are cut to its energy bid
    Given the ver forecasts
      | resource | mw |
      | SUN      | 70 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 30    | 0     |
    And the capacity bids
      | resource | product | mw | price |
      | SUN      | IRU     | 40 | 5     |
      | SUN      | RCU     | 90 | 5     |
      | SUN      | RCD     | 40 | 5     |
    Then capacity_bid_within_energy_bid finds
      | product | message      |
      | IRU     | to the 30 MW |
      | RCD     | to the 30 MW |

  @DAME-BRQ-04031
  Scenario: A VER's RCU bid is inserted or extended to its certified capacity
    Given a day of 3 hours
    And the capacity bids
      | resource | product | hour | mw | price |
      | SUN      | RCU     | 2    | 30 | 7     |
      | SUN      | RCU     | 3    | 90 | 7     |
    # It is certified for 60 * 1.5 = 90 MW, and its default availability bid is 55 $/MWh.
    Then clean_capacity_bids is
      | product | hour | mw | price | origin    |
      | RCU     | 1    | 90 | 55    | inserted  |
      | RCU     | 2    | 90 | 7     | extended  |
      | RCU     | 3    | 90 | 7     | submitted |
    And rcu_bid_left_as_submitted finds
      | hour | message            |
      | 1    | inserted, to 90 MW |
      | 2    | extended, to 90 MW |

  @DAME-BRQ-04030 @DAME-BRQ-04060
  Scenario: A VER that is RA owes energy like any RA resource, and still all of its certified RCU
    Given the ra showings
      | resource | generic_mw |
      | SUN      | 40         |
    And the default energy bids
      | resource | segment | to_mw | price |
      | SUN      | 1       | 100   | 2     |
    Then clean_energy_bids is
      | from_mw | to_mw | price | origin   |
      | 0       | 40    | 2     | inserted |
    And clean_capacity_bids is
      | product | mw | origin   |
      | RCU     | 90 | inserted |

  @DAME-BRQ-04030
  Scenario: The IFM schedules a VER no higher than its forecast
    Given the resources
      | resource | resource_type | node | pmax |
      | GAS      | generator     | BUS  | 200  |
      | TOWN     | load          | BUS  | 200  |
    And the ver forecasts
      | resource | mw |
      | SUN      | 70 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 100   | 0     |
      | GAS      | 200   | 40    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 120 |
    When the ifm stage runs
    # GAS makes up 120 - 70 = 50 MW, at 40 $/MWh.
    Then ifm_schedules includes
      | resource | mw |
      | SUN      | 70 |
      | GAS      | 50 |
    And the total cost is 2000

  @DAME-BRQ-04030
  Scenario: A VER's upper economic limit is the least of its bid, its forecast and a derate
    Given a day of 5 hours
    And the ver forecasts
      | resource | hour | mw  |
      | SUN      | 1    | 70  |
      | SUN      | 2    | 120 |
      | SUN      | 3    | 70  |
      | SUN      | 4    | -1  |
      | SUN      | 5    | 30  |
    And the operating limits
      | resource | hour | upper |
      | SUN      | 3    | 60    |
    And the self schedules
      | resource | hour | mw |
      | SUN      | 5    | 50 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 80    | 0     |
    Then operating_range is
      | hour | lel | uel | uol |
      | 1    | 0   | 70  | 70  |
      | 2    | 0   | 80  | 100 |
      | 3    | 0   | 60  | 60  |
      | 4    | 0   | 0   | 0   |
      | 5    | 30  | 30  | 30  |
