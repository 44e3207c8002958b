@FRPDY-BRQ086
Feature: Energy, ancillary services and flexible ramp share a resource's ramp
  The market wants more flexible ramp than there is, at 30 $/MWh. Each unit ramps 2 MW a minute.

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

  Scenario Outline: A running unit holds what its move and its ancillary service leave
    Given the frp requirements
      | horizon   | direction   |
      | <horizon> | <direction> |
    And the frp demand curves
      | horizon   | direction   |
      | <horizon> | <direction> |
    And the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | GAS      | 300  | 2         | yes      | 100        |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 300   | 20    |
    And the rt service bids
      | resource | product   | mw | price |
      | GAS      | <service> | 6  | 1     |
    And the ifm awards
      | resource | product   | mw |
      | GAS      | <service> | 6  |
    And the forecasts
      | market | mw       |
      | RTPD   | <demand> |
      | DAM    | <demand> |
    When <market> runs at 00:00
    # In a quarter hour (30 - 12 - 6) / 3 and then (30 - 6) / 3. In five minutes 10 - 4 - 6 / 2 and then 10 - 6 / 2.
    Then rt_frp_awards includes
      | direction   | interval_start   | mw      |
      | <direction> | 2026-06-01 00:00 | <first> |
      | <direction> | 2026-06-01 00:30 | <later> |

    Examples:
      | market | horizon | direction | service | demand | first | later |
      | STUC   | RTPD    | up        | SR      | 112    | 4     | 8     |
      | RTPD   | RTPD    | down      | RD      | 88     | 4     | 8     |
      | RTD    | RTD     | up        | RU      | 104    | 3     | 7     |
      | RTD    | RTD     | down      | RD      | 96     | 3     | 7     |

  Scenario: Ancillary services fit ten minutes of ramp
    Given the resources
      | resource | pmax | ramp_rate | must_run |
      | GAS      | 300  | 2         | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 300   | 20    |
    And the rt service bids
      | resource | product | mw | price |
      | GAS      | SR      | 50 | 1     |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 50 |
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |
    When RTPD runs at 00:00
    Then rt_as_awards includes
      | resource | mw |
      | GAS      | 20 |

  Scenario: A unit that starts has half an interval of ramp
    Given the frp requirements
      | horizon | direction |
      | RTPD    | up        |
    And the frp demand curves
      | horizon | direction |
      | RTPD    | up        |
    And the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes |
      | GAS      | 20   | 300  | 2         | 10               |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 300   | 20    |
    And the forecasts
      | market | mw |
      | RTPD   | 29 |
      | DAM    | 29 |
    When RTPD runs at 00:00
    # (20 + 15 - 29) / 3
    Then rt_frp_awards includes
      | direction | interval_start   | mw |
      | up        | 2026-06-01 00:00 | 2  |

  Scenario: So has a unit that is about to stop
    Given the frp requirements
      | horizon | direction |
      | RTPD    | down      |
    And the frp demand curves
      | horizon | direction |
      | RTPD    | down      |
    And the resources
      | resource | pmin | pmax | ramp_rate | initially_online |
      | GAS      | 20   | 300  | 2         | yes              |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 300   | 20    |
    And the rt schedules
      | rt_market | resource | interval_start   | online | mw |
      | STUC      | GAS      | 2026-06-01 00:45 | no     | 0  |
    And the forecasts
      | market | mw |
      | RTPD   | 29 |
    And the forecasts
      | interval_start   | mw |
      | 2026-06-01 00:30 | 29 |
      | 2026-06-01 00:45 | 0  |
    When RTPD runs at 00:30
    Then rt_frp_awards includes
      | direction | interval_start   | mw |
      | down      | 2026-06-01 00:30 | 2  |

  Scenario Outline: A unit that is off holds what it can reach in five minutes, less half of its reserve in RTPD
    Given the frp requirements
      | horizon  | direction |
      | <market> | up        |
    And the frp demand curves
      | horizon  | direction |
      | <market> | up        |
    And the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes | minimum_load_cost |
      | PEAKER   | 10   | 100  | 2         | 1                | 5000              |
    And the rt energy bids
      | resource | to_mw | price |
      | PEAKER   | 100   | 20    |
    And the rt service bids
      | resource | product | mw | price |
      | PEAKER   | NR      | 8  | 1     |
    And the ifm awards
      | resource | product | mw |
      | PEAKER   | NR      | 8  |
    And the forecasts
      | mw |
      | 0  |
    When <market> runs at 00:00
    # It reaches 10 + 2 * 4 = 18 MW.
    Then rt_frp_awards includes
      | direction | mw   |
      | up        | <mw> |

    Examples:
      | market | mw |
      | RTPD   | 14 |
      | RTD    | 18 |
