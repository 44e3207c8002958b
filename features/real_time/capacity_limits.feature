Feature: Energy, ancillary services and flexible ramp share a resource's capacity and stored energy
  Demand is 100 MW. The market wants more flexible ramp than there is, at 30 $/MWh.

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
    And unless stated, the rt energy bids have
      | segment |
      | 1       |
    And unless stated, the forecasts have
      | baa | market | kind   | interval_start   |
      | A   | RTPD   | demand | 2026-06-01 00:00 |
    And unless stated, the frp requirements have
      | area     | mw  |
      | EIM_AREA | 100 |
    And unless stated, the frp demand curves have
      | baa | step | to_mw | price |
      | A   | 1    | 100   | 30    |
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |

  @FRPDY-BRQ087
  Scenario Outline: All fit the operating limits, and all but regulation fit the bid
    Given the frp requirements
      | horizon   | direction   |
      | <horizon> | <direction> |
    And the frp demand curves
      | horizon   | direction   |
      | <horizon> | <direction> |
    And the resources
      | resource | pmin | pmax | must_run |
      | GAS      | 90   | 110  | yes      |
    And the rt self schedules
      | resource | mw     |
      | GAS      | <foot> |
    And the rt clean energy bids
      | resource | segment | from_mw | to_mw | price | origin    |
      | GAS      | 1       | <foot>  | <top> | 20    | submitted |
    And the rt service bids
      | resource | product   | mw | price |
      | GAS      | <service> | 4  | 1     |
    And the ifm awards
      | resource | product   | mw |
      | GAS      | <service> | 4  |
    When <market> runs at 00:00
    Then rt_frp_awards includes
      | direction   | mw   |
      | <direction> | <mw> |

    Examples:
      | market | horizon | direction | service | foot | top | mw |
      | STUC   | RTPD    | up        | RU      | 90   | 110 | 6  |
      | RTPD   | RTPD    | up        | SR      | 90   | 105 | 1  |
      | RTD    | RTD     | up        | RU      | 90   | 105 | 5  |
      | RTPD   | RTPD    | down      | RD      | 90   | 110 | 6  |
      | RTD    | RTD     | down      | RD      | 97   | 110 | 3  |

  @FRPDY-BRQ087
  Scenario Outline: A store sustains flexible ramp for one interval, beside its ancillary services
    Given the frp requirements
      | horizon  | direction   |
      | <market> | <direction> |
    And the frp demand curves
      | horizon  | direction   |
      | <market> | <direction> |
    And the resources
      | resource | resource_type | pmin   | pmax   |
      | BATTERY  | storage       | <pmin> | <pmax> |
      | IMPORT   | import_15min  | 0      | 200    |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 20         | 10             |
    And the rt energy bids
      | resource | to_mw  | price   |
      | BATTERY  | <pmax> | <price> |
      | IMPORT   | 200    | 20      |
    And the rt service bids
      | resource | product   | mw     | price |
      | BATTERY  | <service> | <held> | 1     |
    And the ifm awards
      | resource | product   | mw     |
      | BATTERY  | <service> | <held> |
    When <market> runs at 00:00
    # Half an hour of 10 MW up, or a quarter hour of 20 MW down, leaves 5 MWh. A fifteen-minute import holds none.
    Then rt_frp_awards includes
      | resource | direction   | mw   |
      | BATTERY  | <direction> | <mw> |
    And rt_frp_awards has no row for
      | resource |
      | IMPORT   |

    Examples:
      | market | direction | pmin | pmax | price | service | held | mw |
      | RTPD   | up        | 0    | 100  | 500   | SR      | 10   | 20 |
      | RTD    | up        | 0    | 100  | 500   | RU      | 10   | 60 |
      | RTD    | up        | 0    | 100  | 500   | NR      | 10   | 60 |
      | RTPD   | down      | -100 | 0    | -100  | RD      | 20   | 20 |

  Scenario: A run may use what is left of a daily maximum, less what the day-ahead plan needs later
    Given the frp requirements
      | horizon | direction |
      | RTPD    | up        |
    And the frp demand curves
      | horizon | direction |
      | RTPD    | up        |
    And a day of 2 hours
    And look_ahead_minutes[RTPD] is 15
    And the resources
      | resource | pmax | must_run | ramp_rate |
      | HYDRO    | 100  | yes      | 100       |
      | GAS      | 200  | yes      | 0         |
    And the rt energy bids
      | resource | to_mw | price |
      | HYDRO    | 100   | 5     |
      | GAS      | 200   | 40    |
    And the daily energy limits
      | resource | maximum |
      | HYDRO    | 100     |
    And the ifm schedules
      | resource | hour | online | mw | pumped |
      | HYDRO    | 1    | yes    | 40 | 0      |
      | HYDRO    | 2    | yes    | 60 | 0      |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | energy_so_far |
      | RTD       | HYDRO    | 2026-06-01 00:40 | 40 | 35            |
    When RTPD runs at 00:45
    # 100 - 35 - 60 leaves 5 MWh for the quarter hour. Flexible ramp takes none of it.
    Then rt_schedules includes
      | rt_market | resource | mw |
      | RTPD      | HYDRO    | 20 |
    And rt_frp_awards includes
      | resource | direction | mw |
      | HYDRO    | up        | 80 |
