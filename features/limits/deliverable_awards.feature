Feature: An award is one that could be delivered
  TOWN buys 200 MW, and GRID sets the price at 50 $/MWh. Imbalance reserve is worth 55 $/MWh.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the as regions
      | region | node |
      | ALL    | BUS  |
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

  @DAME-BRQ-01000
  Scenario: A derate leaves a non-generator only the rest of its discharging range for IRU
    Given the resources
      | resource | resource_type | pmin | pmax |
      | WHEEL    | ngr           | -40  | 40   |
    And the operating limits
      | resource | upper |
      | WHEEL    | 15    |
    And the energy bids
      | resource | to_mw | price |
      | WHEEL    | 40    | 70    |
    And the capacity bids
      | resource | product | mw | price |
      | WHEEL    | IRU     | 40 | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 90 |
    When the ifm stage runs
    # It charges at 40 MW, so it could rise by 55, but only 15 of those are discharging.
    Then ifm_awards is
      | resource | mw |
      | WHEEL    | 15 |

  @DAME-BRQ-01010
  Scenario Outline: Its imbalance reserve and reliability capacity share that side of zero
    Given the resources
      | resource | resource_type | pmin | pmax |
      | WHEEL    | ngr           | -40  | 30   |
    And the energy bids
      | resource | to_mw | price   |
      | WHEEL    | 30    | <price> |
    And the capacity bids
      | resource | product | mw | price |
      | WHEEL    | <IR>    | 12 | 2     |
      | WHEEL    | <RC>    | 30 | 2     |
    And the ir requirements
      | baa | direction   | mw |
      | A   | <direction> | 12 |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    When the ruc stage runs
    # 30 - 12 upward, and 40 - 12 downward.
    Then ruc_awards is
      | product | mw   |
      | <RC>    | <mw> |

    Examples:
      | price | direction | IR  | RC  | forecast | mw |
      | 70    | up        | IRU | RCU | 260      | 18 |
      | 30    | down      | IRD | RCD | 140      | 28 |

  @DAME-BRQ-04008 @DAME-BRQ-04020
  Scenario Outline: Neither leg of a wheel sells capacity, since the other would move with it
    Given the resources
      | resource | resource_type | pmax |
      | IN       | import_15min  | 60   |
      | OUT      | export_15min  | 60   |
    And the wheels
      | wheel  | import_leg | export_leg |
      | ACROSS | IN         | OUT        |
    And the energy bids
      | resource | to_mw | price |
      | IN       | 60    | 20    |
      | OUT      | 60    | 25    |
    And the capacity bids
      | resource | product   | mw | price |
      | <leg>    | <product> | 30 | 1     |
    Then capacity_bid_is_eligible finds
      | resource | message        |
      | <leg>    | leg of a wheel |
    And clean_capacity_bids is empty

    Examples:
      | leg | product |
      | IN  | IRU     |
      | IN  | IRD     |
      | IN  | SR      |
      | IN  | RCU     |
      | OUT | IRD     |

  @DAME-BRQ-04260
  Scenario Outline: An idle plant holds what the configuration that it starts into allows, within its start-up limit
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost | ramp_rate | start_up_limit |
      | PLANT    | 30   | 150  | 4                | 50000             | 20        | <limit>        |
    And the configurations
      | resource | configuration | lower | upper |
      | PLANT    | LOW           | 30    | 70    |
      | PLANT    | HIGH          | 90    | 150   |
    And the transitions
      | resource | from_configuration | configuration |
      | PLANT    | LOW                | HIGH          |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 150   | 80    |
    And the capacity bids
      | resource | product   | mw  | price |
      | PLANT    | <product> | 150 | 1     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 150 |
    And the as requirements
      | region | product | mw   |
      | ALL    | NR      | <NR> |
    When the ifm stage runs
    Then ifm_awards is
      | product   | mw   | offline |
      | <product> | <mw> | yes     |

    Examples:
      | product | NR | limit | mw |
      | IRU     | 0  |       | 70 |
      | NR      | 80 |       | 70 |
      | IRU     | 0  | 45    | 45 |

  Scenario: An idle plant holds nothing until it may enter its starting configuration again
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PLANT    | 30   | 70   | 4                | 50000             |
    And the configurations
      | resource | configuration | lower | upper | least_hours_out | hours_so_far |
      | PLANT    | LOW           | 30    | 70    | 3               | 2            |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 70    | 80    |
    And the capacity bids
      | resource | product | mw | price |
      | PLANT    | IRU     | 70 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 90 |
    When the ifm stage runs
    Then ifm_awards is
      | hour | mw |
      | 1    | 0  |
      | 2    | 70 |

  Scenario Outline: A unit that has no start or no hour left holds nothing while it is off
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 20   | 5                | 2000              |
    And the use limits
      | resource | most_starts | most_hours |
      | PEAKER   | <starts>    | <hours>    |
    And the self schedules
      | resource | hour | mw |
      | PEAKER   | 1    | 20 |
    And the energy bids
      | resource | hour | to_mw | price |
      | PEAKER   | 3    | 20    | 0     |
    And the capacity bids
      | resource | product | hour | mw | price |
      | PEAKER   | IRU     | 3    | 20 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    When the ifm stage runs
    # Its self-schedule takes one start and one hour.
    Then ifm_awards is
      | hour | mw   |
      | 3    | <mw> |

    Examples:
      | starts | hours | mw |
      | 2      | 2     | 20 |
      | 1      |       | 0  |
      |        | 1     | 0  |

  @DAME-BRQ-01000 @DAME-BRQ-01010
  Scenario: Each product is certified by the rate at which deploying it moves the resource
    Given the resources
      | resource | resource_type | pmax | ramp_rate | ramp_down_rate |
      | GAS      | generator     | 400  | 4         | 1              |
      | OUT      | export_15min  | 400  | 4         | 1              |
    # 30 and 60 minutes. An export gives IRU by falling.
    Then certified_capacity includes
      | resource | product | value |
      | GAS      | IRU     | 120   |
      | GAS      | IRD     | 30    |
      | GAS      | RCD     | 60    |
      | OUT      | IRU     | 30    |
      | OUT      | RCD     | 240   |

  @DAME-BRQ-04290
  Scenario Outline: Regulation needs no energy bid from a unit that can stand at zero MW, and spinning reserve does
    Given the resources
      | resource | pmin   | pmax |
      | HYDRO    | <pmin> | 60   |
    And the capacity bids
      | resource | product | mw | price |
      | HYDRO    | RU      | 25 | 3     |
      | HYDRO    | SR      | 25 | 1     |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 20 |
    When the ifm stage runs
    Then ifm_awards is
      | product | mw   |
      | RU      | <mw> |
      | SR      | 0    |

    Examples:
      | pmin | mw |
      | 0    | 20 |
      | 10   | 0  |

  Scenario: A must-run unit that overruns its use limit is reported for that alone
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | must_run |
      | PEAKER   | 20   | 50   | 5                | yes      |
    And the use limits
      | resource | most_hours |
      | PEAKER   | 1          |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 50    | 80    |
    And the capacity bids
      | resource | product | mw | price |
      | PEAKER   | IRU     | 20 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    When the ifm stage runs
    Then the findings are
      | rule        |
      | daily_hours |

  @DAME-BRQ-04300
  Scenario: An export's IRD climbs its ramp bands in the first hour too
    Given the resources
      | resource | resource_type | pmax |
      | OUT      | export_15min  | 100  |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | OUT      | 1       | 20    | 0.5  |
      | OUT      | 2       | 100   | 3    |
    And the energy bids
      | resource | to_mw | price |
      | OUT      | 100   | -100  |
    And the capacity bids
      | resource | product | mw | price |
      | OUT      | IRD     | 90 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | down      | 90 |
    When the ifm stage runs
    # An hour takes it to 20 MW in 40 minutes and 60 further in the rest, and each MW of IRD claims two.
    Then ifm_awards is
      | mw |
      | 40 |
