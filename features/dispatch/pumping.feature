Feature: Pumped storage
  LAKE generates up to 100 MW, or pumps exactly 60.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 500  |
      | GRID     | import_hourly | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    And the resources
      | resource | resource_type  | pmin | pmax | start_up_minutes |
      | LAKE     | pumped_storage | 10   | 100  | 5                |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 60      |

  Scenario Outline: A pump runs at full load if energy costs less than it bids, or if it names no price
    Given the pumping bids
      | resource | price   |
      | LAKE     | <price> |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw   |
      | LAKE     | <mw> |
    # GRID sells 200 or 260 MW at 50, and pumping is worth 60 times its bid.
    And the total cost is <cost>

    Examples:
      | price | mw  | cost  |
      | 51    | -60 | 9940  |
      | 49    | 0   | 10000 |
      |       | -60 | 13000 |

  Scenario: A plant pumps or generates, whichever gains more
    Given the pumping bids
      | resource | price |
      | LAKE     | 70    |
    And the energy bids
      | resource | to_mw | price |
      | LAKE     | 100   | 45    |
    When the ifm stage runs
    # Pumping gains 60 * 20, and generating 10 * 50 + 90 * 5.
    Then ifm_schedules includes
      | resource | mw  | online |
      | LAKE     | -60 | no     |

  Scenario: A plant that is pumping holds no offline reserve
    Given the pumping bids
      | resource | price |
      | LAKE     | 500   |
    And the energy bids
      | resource | to_mw | price |
      | LAKE     | 100   | 45    |
    And the capacity bids
      | resource | product | mw | price |
      | LAKE     | IRU     | 20 | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    When the ifm stage runs
    Then ifm_awards is
      | product | mw |
      | IRU     | 0  |

  Scenario: Self-scheduled pumping is cut whole when there is too little supply
    Given the operating limits
      | resource | upper |
      | GRID     | 210   |
    And the pumping bids
      | resource | price |
      | LAKE     |       |
    And no self schedules
    And the self schedules
      | resource | mw  | priority |
      | TOWN     | 200 | ETC      |
    When the ifm stage runs
    Then pumping_self_schedule_is_kept finds
      | resource | outcome | message  |
      | LAKE     | relaxed | by 60 MW |

  Scenario: A bid to pump cannot displace the plant's own self-schedule
    Given the self schedules
      | resource | mw |
      | LAKE     | 10 |
    And the pumping bids
      | resource | price |
      | LAKE     | 1000  |
    When the ifm stage runs
    Then pump_is_free_to_run finds
      | resource | outcome  | message                            |
      | LAKE     | rejected | self-schedules 10 MW of generation |
    And ifm_schedules includes
      | resource | mw |
      | LAKE     | 10 |

  Scenario: A pumping bid needs a pump, and a price within the floor and the cap
    Given a day of 3 hours
    And the pumping bids
      | resource | hour | price |
      | GRID     | 1    | 20    |
      | LAKE     | 1    | 1001  |
      | LAKE     | 2    | -151  |
      | LAKE     | 3    | 1000  |
    Then pumping_bid_is_valid finds
      | resource | hour |
      | GRID     | 1    |
      | LAKE     | 1    |
      | LAKE     | 2    |

  Scenario: Only pumped storage has a pump
    Given the pumps
      | resource | pump_mw |
      | GRID     | 60      |
    When pump_belongs_to_pumped_storage is checked
    Then it fails with "GRID has a pump"
