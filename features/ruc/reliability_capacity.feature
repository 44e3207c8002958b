Feature: How much reliability capacity a resource can hold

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

  @DAME-BRQ-05005
  Scenario: A VER's bids are trimmed to its forecast
    Given a day of 3 hours
    And the resources
      | resource | resource_type | pmax |
      | SUN      | solar         | 100  |
    And the ver forecasts
      | resource | hour | mw |
      | SUN      | 1    | 0  |
      | SUN      | 2    | 60 |
      | SUN      | 3    | 90 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 100   | 0     |
    And the capacity bids
      | resource | product | mw  | price |
      | SUN      | RCU     | 100 | 4     |
      | SUN      | RCD     | 80  | 2     |
      | SUN      | IRD     | 10  | 1     |
    And the demand forecast
      | baa | value |
      | A   | 100   |
    Then rc_offers is
      | product | hour | mw | price |
      | RCU     | 2    | 60 | 4     |
      | RCD     | 2    | 60 | 2     |
      | RCU     | 3    | 90 | 4     |
      | RCD     | 3    | 80 | 2     |

  @DAME-BRQ-05080
  Scenario: An offer needs an energy bid, and goes no further than the certified capacity
    Given the resources
      | resource | pmax | ramp_rate |
      | SLOW     | 200  | 0.5       |
      | ABSENT   | 200  | 5         |
    And the energy bids
      | resource | to_mw | price |
      | SLOW     | 200   | 20    |
    And the clean capacity bids
      | resource | product | mw | price |
      | SLOW     | RCU     | 50 | 4     |
      | SLOW     | RCD     | 50 | 2     |
      | ABSENT   | RCU     | 50 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 100   |
    # 60 * 0.5
    Then rc_offers is
      | resource | product | mw |
      | SLOW     | RCU     | 30 |
      | SLOW     | RCD     | 30 |

  @DAME-BRQ-05080
  Scenario: No offer is taken from a wheel, from a resource outside RUC, or for an hour without a forecast
    Given a day of 2 hours
    And the resources
      | resource  | resource_type | pmax | ruc_flag |
      | GAS       | generator     | 100  | yes      |
      | OPTED_OUT | generator     | 100  | no       |
      | IN        | import_hourly | 100  | yes      |
      | OUT       | export_hourly | 100  | yes      |
    And the wheels
      | wheel  | import_leg | export_leg |
      | ACROSS | IN         | OUT        |
    And the energy bids
      | resource  | to_mw | price |
      | GAS       | 100   | 20    |
      | OPTED_OUT | 100   | 20    |
      | IN        | 100   | 20    |
    And the capacity bids
      | resource  | product | mw | price |
      | GAS       | RCU     | 50 | 4     |
      | OPTED_OUT | RCU     | 50 | 4     |
      | IN        | RCU     | 50 | 4     |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 100   |
    Then rc_offers is
      | resource | hour |
      | GAS      | 1    |

  @DAME-BRQ-05080
  Scenario: Awards stop at the certified capacity
    Given the resources
      | resource | pmax | ramp_rate | initially_online |
      | SLOW     | 200  | 0.5       | yes              |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the energy bids
      | resource | to_mw | price |
      | SLOW     | 200   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | SLOW     | RCU     | 50 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 150   |
    When the ruc stage runs
    Then ruc_balance is
      | rcu | shortfall |
      | 30  | 20        |

  @DAME-BRQ-05001 @DAME-BRQ-05070 @DAME-BRQ-05090
  Scenario Outline: Regulation takes room in the operating range, and imbalance reserve in the energy bid too
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax |
      | GAS      | 40   | 200  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
      | GAS      | 50  |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 180   | 20    |
    And the capacity bids
      | resource | product | mw   | price |
      | GAS      | RU      | <RU> | 1     |
      | GAS      | RD      | <RD> | 1     |
      | GAS      | IRU     | 15   | 1     |
      | GAS      | IRD     | 8    | 1     |
      | GAS      | RCU     | 130  | 4     |
      | GAS      | RCD     | 130  | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 15 |
      | A   | down      | 8  |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw   |
      | ALL    | RU      | <RU> |
      | ALL    | RD      | <RD> |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 300   |
      | A   | 2    | 0     |
    When the ruc stage runs
    # Up, the lesser of 200 - RU - 15 and 180 - 15. Down, the greater of 40 + RD + 8 and 50 + 8.
    Then ruc_schedules is
      | hour | mw        |
      | 1    | <highest> |
      | 2    | <lowest>  |

    Examples:
      | RU | RD | highest | lowest |
      | 10 | 5  | 165     | 58     |
      | 30 | 20 | 155     | 68     |

  @DAME-BRQ-05090
  Scenario: A derate and a VER's forecast lower the ceiling
    Given the resources
      | resource | resource_type | pmax |
      | GAS      | generator     | 200  |
      | SUN      | solar         | 100  |
    And the operating limits
      | resource | upper |
      | GAS      | 90    |
    And the ver forecasts
      | resource | mw |
      | SUN      | 60 |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 200   | 20    |
      | SUN      | 1       | 45    | 0     |
      | SUN      | 2       | 100   | 30    |
    And the capacity bids
      | resource | product | mw  | price |
      | GAS      | RCU     | 100 | 4     |
      | SUN      | RCU     | 100 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 300   |
    When the ruc stage runs
    Then ruc_schedules is
      | resource | ifm_mw | mw |
      | GAS      | 55     | 90 |
      | SUN      | 45     | 60 |

  @DAME-BRQ-05001 @DAME-BRQ-05090
  Scenario: A self-schedule that the IFM cut is cut no further
    Given the resources
      | resource | pmax |
      | GAS      | 200  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
      | GAS      | 120 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | RCD     | 50 | 2     |
    And the demand forecast
      | baa | value |
      | A   | 90    |
    When the ruc stage runs
    Then ruc_balance is
      | ifm_supply | rcd | oversupply |
      | 100        | 0   | 10         |

  @DAME-BRQ-05090
  Scenario: An export's RCU comes out of its economic schedule, and its RCD out of the rest of its bid
    Given the resources
      | resource | resource_type | pmax |
      | OUT      | export_hourly | 100  |
    And the self schedules
      | resource | mw |
      | OUT      | 10 |
    And the energy bids
      | resource | to_mw | price |
      | OUT      | 80    | 50    |
    And the capacity bids
      | resource | product | mw | price |
      | OUT      | RCU     | 70 | 4     |
      | OUT      | RCD     | 70 | 2     |
    And the ifm schedules
      | resource | mw | pumped |
      | OUT      | 35 | 0      |
    And the demand forecast
      | baa | value |
      | A   | 100   |
    Then rc_room is
      | direction | value |
      | up        | 25    |
      | down      | 45    |
