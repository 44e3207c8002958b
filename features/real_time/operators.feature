Feature: Instructions, outages and contingency overrides in a run

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the rt energy bids have
      | segment |
      | 1       |
    And unless stated, the forecasts have
      | baa | market | kind   | interval_start   |
      | A   | RTPD   | demand | 2026-06-01 00:00 |
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |
    And the resources
      | resource | pmax | must_run |
      | GAS      | 300  | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 300   | 40    |

  Scenario: An instruction binds while it lasts, even beyond the bid, if the run has received it
    Given the resources
      | resource | pmin | pmax | must_run |
      | CHEAP    | 0    | 50   | yes      |
      | UNBID    | 10   | 50   | no       |
    And the rt energy bids
      | resource | to_mw | price |
      | CHEAP    | 50    | 10    |
    And the manual dispatches
      | resource | instruction | goto  | mw | begins           | ends             | received         |
      | CHEAP    | CAP         | max   | 20 | 2026-06-01 00:15 | 2026-06-01 00:45 |                  |
      | CHEAP    | FIX         | fixed | 35 | 2026-06-01 00:30 | 2026-06-01 00:45 |                  |
      | CHEAP    | LATE        | max   | 5  | 2026-06-01 00:00 | 2026-06-01 01:00 | 2026-05-31 23:50 |
      | UNBID    | RUN         | min   | 30 | 2026-06-01 00:15 | 2026-06-01 00:30 |                  |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | mw |
      | CHEAP    | 2026-06-01 00:00 | 50 |
      | CHEAP    | 2026-06-01 00:15 | 20 |
      | CHEAP    | 2026-06-01 00:30 | 35 |
      | CHEAP    | 2026-06-01 00:45 | 50 |
      | UNBID    | 2026-06-01 00:00 | 0  |
      | UNBID    | 2026-06-01 00:15 | 30 |
      | UNBID    | 2026-06-01 00:30 | 0  |

  Scenario: A unit ramps to an instruction at its own rate
    Given the resources
      | resource | pmax | must_run | ramp_rate | initial_mw |
      | SLOW     | 100  | yes      | 1         | 0          |
    And the rt energy bids
      | resource | to_mw | price |
      | SLOW     | 100   | 90    |
    And the manual dispatches
      | resource | instruction | goto  | mw | begins           | ends             |
      | SLOW     | ONE         | fixed | 90 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | mw |
      | SLOW     | 2026-06-01 00:00 | 5  |
      | SLOW     | 2026-06-01 00:55 | 60 |

  Scenario: A late derate and a rerate of Pmin bind
    Given the resources
      | resource | pmax | must_run |
      | CHEAP    | 50   | yes      |
      | DEAR     | 50   | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | CHEAP    | 50    | 10    |
      | DEAR     | 50    | 90    |
    And the rt derates
      | resource | upper | lower |
      | CHEAP    | 30    |       |
      | DEAR     |       | 15    |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | mw |
      | CHEAP    | 30 |
      | DEAR     | 15 |
      | GAS      | 55 |

  Scenario: An outage derates the intervals that it touches
    Given the resources
      | resource | pmax | must_run |
      | CHEAP    | 50   | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | CHEAP    | 50    | 10    |
    And the outages
      | resource | outage | start            | end              | curtailment_mw |
      | CHEAP    | PUMP   | 2026-06-01 00:12 | 2026-06-01 00:20 | 30             |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | mw |
      | CHEAP    | 2026-06-01 00:05 | 50 |
      | CHEAP    | 2026-06-01 00:10 | 20 |
      | CHEAP    | 2026-06-01 00:15 | 20 |
      | CHEAP    | 2026-06-01 00:20 | 50 |

  Scenario Outline: A market studies a contingency as its operators last left it
    Given the nodes
      | node | baa | typical_load |
      | WEST | A   | 0            |
    And iso_baa is <iso>
    And the branches
      | branch | from_node | to_node | reactance | normal_rating | emergency_rating |
      | LINE   | WEST      | BUS     | 0.1       | 60            | 70               |
      | TWIN   | WEST      | BUS     | 0.1       | 60            | 70               |
    And the resources
      | resource | node | pmax | must_run |
      | CHEAP    | WEST | 300  | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | CHEAP    | 300   | 10    |
    And the contingency branches
      | contingency | branch |
      | LOSE_TWIN   | TWIN   |
    And the contingency lists
      | baa | contingency | ems_active |
      | A   | LOSE_TWIN   | <ems>      |
    And the events
      | at   | event                | baa | contingency | action   | markets   |
      | <at> | override_contingency | A   | LOSE_TWIN   | <action> | <markets> |
    When <market> runs at <start>
    # Without TWIN, LINE can carry 70 MW.
    Then rt_schedules includes
      | resource | mw   |
      | CHEAP    | <mw> |

    @EIM20-BRQ-040
    Examples: An EIM operator's override is for every market
      | iso  | ems | at               | action     | markets | market | start | mw  |
      | CISO | no  | 2026-05-31 20:00 | activate   | ALL     | STUC   | 00:00 | 70  |
      | CISO | yes | 2026-05-31 20:00 | deactivate | ALL     | RTPD   | 00:00 | 100 |
      | CISO | no  | 2026-06-01 00:20 | activate   | ALL     | RTD    | 00:25 | 100 |
      | CISO | no  | 2026-06-01 00:20 | activate   | ALL     | RTPD   | 00:30 | 100 |
      | CISO | no  | 2026-06-01 00:20 | activate   | ALL     | RTD    | 00:30 | 70  |

    @EIM20-BRQ-045
    Examples: The ISO's may be for one
      | iso | ems | at               | action   | markets | market | start | mw  |
      | A   | no  | 2026-05-31 20:00 | activate | RTD     | RTD    | 00:00 | 70  |
      | A   | no  | 2026-05-31 20:00 | activate | RTD     | RTPD   | 00:00 | 100 |
