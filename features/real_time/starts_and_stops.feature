Feature: A unit starts and stops within what it can do in a real-time interval
  BACKUP covers whatever the unit cannot, at 70 $/MWh.

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 1            |
    And unless stated, the resources have
      | node |
      | HUB  |
    And unless stated, the forecasts have
      | baa | kind   | interval_start   |
      | A   | demand | 2026-06-01 00:00 |
    And the resources
      | resource | pmax | must_run |
      | BACKUP   | 500  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | BACKUP   | 1       | 500   | 70    |
    And the forecasts
      | market | mw  |
      | RTPD   | 300 |
      | DAM    | 300 |

  @FRPDY-BRQ086
  Scenario Outline: A limit on the first hour can shorten a start's half interval of ramp, and never lengthen it
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_limit | must_run | initially_online |
      | STEAM    | 40   | 250  | 4         | <limit>        | yes      | no               |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | STEAM    | 1       | 250   | 25    |
    When <market> runs at 00:00
    # 40 + 2.5 * 4 in RTD and 40 + 7.5 * 4 in RTPD, unless the limit is lower.
    Then rt_schedules includes
      | resource | interval_start   | mw   |
      | STEAM    | 2026-06-01 00:00 | <mw> |

    Examples:
      | market | limit | mw |
      | RTD    | 160   | 50 |
      | RTPD   | 160   | 70 |
      | RTPD   | 55    | 55 |

  @FRPDY-BRQ086
  Scenario: A plant with such a limit still ramps from the configuration that it starts into
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_limit | must_run | initially_online |
      | PLANT    | 40   | 250  | 2         | 250            | yes      | no               |
    And the configurations
      | resource | configuration | lower | upper | startable | added_cost |
      | PLANT    | SMALL         | 40    | 100   | yes       | 0          |
      | PLANT    | LARGE         | 150   | 250   | yes       | 90000      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | PLANT    | 1       | 250   | 25    |
    When RTPD runs at 00:00
    # LARGE is too dear. From SMALL it reaches 40 + 7.5 * 2.
    Then rt_schedules includes
      | resource | interval_start   | configuration | mw |
      | PLANT    | 2026-06-01 00:00 | SMALL         | 55 |

  @FRPDY-BRQ086
  Scenario Outline: A unit comes down through its bands before it stops, whatever the limit on its last hour
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | shut_down_limit | must_run | initial_mw |
      | STEAM    | 30   | 200  | 150             | yes      | 50         |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | STEAM    | 1       | 42    | 4    |
      | STEAM    | 2       | 200   | 1    |
    And the rt energy bids
      | resource | hour | segment | to_mw | price |
      | STEAM    | 1    | 1       | 200   | 25    |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 01:00 | 300 |
      | DAM    | 2026-06-01 01:00 | 300 |
    When <market> runs at 00:00
    # It has no bid for hour 2. Of 7.5 minutes, 3 take it through the 12 MW of its fast band: 42 + 4.5 * 1.
    Then rt_schedules includes
      | resource | interval_start    | mw   |
      | STEAM    | 2026-06-01 <last> | 46.5 |

    Examples:
      | market | last  |
      | RTD    | 00:55 |
      | STUC   | 00:45 |

  @FRPDY-BRQ086
  Scenario Outline: A start ramps from a rerated Pmin, in the hour of the rerate only
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | must_run | initially_online |
      | STEAM    | 30   | 250  | yes      | no               |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | STEAM    | 1       | 110   | 4    |
      | STEAM    | 2       | 250   | 2    |
    And the rt derates
      | resource | hour   | lower |
      | STEAM    | <hour> | 100   |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | STEAM    | 1       | 250   | 25    |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 01:00 | 300 |
      | DAM    | 2026-06-01 01:00 | 300 |
    When STUC runs at 00:00
    # From 100 it has 2.5 minutes at 4 and 5 at 2. From 30 it has all 7.5 at 4.
    Then rt_schedules includes
      | resource | interval_start   | mw   |
      | STEAM    | 2026-06-01 00:00 | <mw> |
    And rerated_minimum_is_kept finds nothing

    Examples:
      | hour | mw  |
      | 1    | 120 |
      | 2    | 60  |

  Scenario Outline: An instruction starts a unit only once its start-up time has passed since the order
    Given the resources
      | resource | pmin | pmax | start_up_minutes | min_up_hours |
      | STEAM    | 60   | 200  | <minutes>        | 8            |
    And the manual dispatches
      | resource | instruction | goto  | mw | begins           | ends             | received         |
      | STEAM    | ORDER       | fixed | 60 | 2026-06-01 00:20 | 2026-06-01 01:00 | 2026-06-01 00:05 |
    When RTD runs at 00:20
    Then rt_schedules includes
      | resource | interval_start   | mw       |
      | STEAM    | 2026-06-01 00:20 | <first>  |
      | STEAM    | 2026-06-01 00:40 | <before> |
      | STEAM    | 2026-06-01 00:45 | <after>  |
    And in that run, self_schedule_is_kept is empty

    Examples:
      | minutes | first | before | after |
      | 15      | 60    | 60     | 60    |
      | 40      | 0     | 0      | 60    |
      | 300     | 0     | 0      | 0     |

  Scenario Outline: A unit that stops is not back before its start-up time has passed
    Given the resources
      | resource | pmin | pmax | minimum_load_cost | start_up_minutes | initially_online |
      | PEAKER   | 100  | 100  | 9000              | <minutes>        | yes              |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | PEAKER   | 1       | 100   | 0     |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 00:15 | 300 |
      | RTPD   | 2026-06-01 00:30 | 550 |
      | RTPD   | 2026-06-01 00:45 | 550 |
    When RTPD runs at 00:00
    # At 90 $/MWh it is dearer than BACKUP, and is needed only from half past.
    Then rt_schedules includes
      | resource | interval_start   | online |
      | PEAKER   | 2026-06-01 00:00 | <idle> |
      | PEAKER   | 2026-06-01 00:30 | yes    |

    Examples:
      | minutes | idle |
      | 30      | no   |
      | 45      | yes  |

  Scenario: A plant stays out of a configuration that an earlier run took it out of
    Given the resources
      | resource | pmin | pmax | must_run |
      | PLANT    | 40   | 250  | yes      |
    And the configurations
      | resource | configuration | lower | upper | initial | least_hours_out |
      | PLANT    | SMALL         | 40    | 100   | no      | 0               |
      | PLANT    | LARGE         | 150   | 250   | yes     | 0.5             |
    And the transitions
      | resource | from_configuration | configuration |
      | PLANT    | SMALL              | LARGE         |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | PLANT    | 1       | 250   | 25    |
    And the rt schedules
      | rt_market | resource | interval_start   | configuration | mw  |
      | RTD       | PLANT    | 2026-06-01 00:10 | LARGE         | 150 |
      | RTD       | PLANT    | 2026-06-01 00:25 | SMALL         | 100 |
    When RTPD runs at 00:30
    # It left LARGE at a quarter past, and must stay out for half an hour.
    Then rt_schedules includes
      | rt_market | resource | interval_start   | configuration |
      | RTPD      | PLANT    | 2026-06-01 00:30 | SMALL         |
      | RTPD      | PLANT    | 2026-06-01 00:45 | LARGE         |

  @FRPDY-BRQ087
  Scenario: A running unit stays at a rerated Pmin that lies above its bid or its base schedule
    Given the resources
      | resource | pmin | pmax | must_run |
      | STEAM    | 30   | 250  | yes      |
      | COAL     | 30   | 250  | yes      |
    And the rt derates
      | resource | lower |
      | STEAM    | 140   |
      | COAL     | 110   |
    And the base schedules
      | resource | mw |
      | STEAM    | 90 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | COAL     | 1       | 80    | 95    |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | mw  |
      | STEAM    | 140 |
      | COAL     | 110 |

  Scenario: A plant that runs on its base schedule alone is in the lowest configuration that reaches it
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax |
      | PLANT    | 40   | 250  |
    And the configurations
      | resource | configuration | lower | upper |
      | PLANT    | SMALL         | 40    | 100   |
      | PLANT    | MIDDLE        | 110   | 180   |
      | PLANT    | LARGE         | 150   | 250   |
    And the base schedules
      | resource | mw  |
      | PLANT    | 160 |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 01:00 | 300 |
      | DAM    | 2026-06-01 01:00 | 300 |
    When RTD runs at 01:00
    Then rt_schedules includes
      | resource | configuration | mw  |
      | PLANT    | MIDDLE        | 160 |

  @FRPDY-BRQ086
  Scenario: A running unit that has no offer stops, and the ramp that it lacks is reported
    Given the resources
      | resource | pmin | pmax | ramp_rate | initially_online | initial_mw |
      | STEAM    | 30   | 250  | 2         | yes              | 130        |
    When RTD runs at 00:00
    # 130 - 30 - 7.5 * 2.
    Then ramp_down finds
      | resource | message |
      | STEAM    | 85 MW   |

  @FRPDY-BRQ086
  Scenario: A plant starts from its rerated Pmin, and not from the bottom of its configuration
    Given the resources
      | resource | pmin | pmax | ramp_rate | must_run | initially_online |
      | PLANT    | 40   | 250  | 2         | yes      | no               |
    And the configurations
      | resource | configuration | lower | upper |
      | PLANT    | SMALL         | 40    | 100   |
      | PLANT    | LARGE         | 150   | 250   |
    And the rt derates
      | resource | lower |
      | PLANT    | 70    |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | PLANT    | 1       | 250   | 25    |
    When RTD runs at 00:00
    # 70 + 2.5 * 2.
    Then rt_schedules includes
      | resource | interval_start   | mw |
      | PLANT    | 2026-06-01 00:00 | 75 |

  @FRPDY-BRQ086
  Scenario: A rerated plant does not start with the reach of a higher configuration
    Given the resources
      | resource | pmin | pmax | ramp_rate | must_run | initially_online |
      | PLANT    | 40   | 250  | 2         | yes      | no               |
    And the configurations
      | resource | configuration | lower | upper | startable | added_cost |
      | PLANT    | SMALL         | 40    | 100   | yes       | 0          |
      | PLANT    | LARGE         | 150   | 250   | yes       | 90000      |
    And the rt derates
      | resource | lower |
      | PLANT    | 60    |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | PLANT    | 1       | 250   | 25    |
    When RTPD runs at 00:00
    # 60 + 7.5 * 2.
    Then rt_schedules includes
      | resource | interval_start   | configuration | mw |
      | PLANT    | 2026-06-01 00:00 | SMALL         | 75 |

  @FRPDY-BRQ086
  Scenario Outline: A stop as the hour begins is from the rerated Pmin of the hour that has ended
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | initially_online | start_up_minutes | minimum_load_cost |
      | STEAM    | 30   | 250  | 2         | yes              | 10               | 5000              |
    And the rt derates
      | resource | hour   | lower |
      | STEAM    | <hour> | 80    |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | STEAM    | 1       | 250   | 95    |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 01:00 | 300 |
    And the rt schedules
      | rt_market | resource | interval_start   | online | mw |
      | RTD       | STEAM    | 2026-06-01 00:55 | yes    | 90 |
    When RTPD runs at 01:00
    # It loses money. From 90 MW it can stop under 80 + 7.5 * 2, but not under 30 + 7.5 * 2.
    Then rt_schedules includes
      | rt_market | resource | interval_start   | online   |
      | RTPD      | STEAM    | 2026-06-01 01:00 | <online> |

    Examples:
      | hour | online |
      | 1    | no     |
      | 2    | yes    |

  Scenario: A plan that is handed down can cut short a configuration's minimum time
    Given the resources
      | resource | pmin | pmax |
      | PLANT    | 40   | 100  |
    And the configurations
      | resource | configuration | lower | upper | least_hours_in |
      | PLANT    | SMALL         | 40    | 100   | 3              |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | PLANT    | 1       | 100   | 25    |
    And the rt schedules
      | rt_market | resource | interval_start   | online | mw |
      | RTPD      | PLANT    | 2026-06-01 00:30 | yes    | 40 |
      | RTPD      | PLANT    | 2026-06-01 00:45 | no     | 0  |
    When RTD runs at 00:30
    Then rt_schedules includes
      | rt_market | resource | interval_start   | online |
      | RTD       | PLANT    | 2026-06-01 00:40 | yes    |
      | RTD       | PLANT    | 2026-06-01 00:45 | no     |

  Scenario Outline: A unit that cannot ramp into an outage loses the rest when the outage begins, and no sooner
    Given the resources
      | resource | pmin   | pmax | ramp_rate | start_up_minutes | min_up_hours | initially_online | initial_hours | initial_mw |
      | STEAM    | <pmin> | 100  | 1         | 5                | 2            | yes              | 0.25          | 100        |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | STEAM    | 1       | 100   | 90    |
    And the outages
      | outage | resource | outage_type | start            | end              | curtailment_mw |
      | OUT    | STEAM    | FORCED      | 2026-06-01 00:45 | 2026-06-01 02:00 | <lost>         |
    When RTPD runs at 00:00
    # It is dearer than BACKUP, but falls by only 15 MW a quarter hour.
    Then rt_schedules includes
      | resource | interval_start   | mw     | online   |
      | STEAM    | 2026-06-01 00:00 | 85     | yes      |
      | STEAM    | 2026-06-01 00:30 | 55     | yes      |
      | STEAM    | 2026-06-01 00:45 | <left> | <online> |

    Examples:
      | pmin | lost | left | online |
      | 0    | 100  | 0    | no     |
      | 10   | 90   | 10   | yes    |

  Scenario Outline: A self-schedule is its own notice of a start, however quick the unit
    Given the resources
      | resource | pmin | pmax | start_up_minutes | min_up_hours | initially_online | initial_hours |
      | STEAM    | 10   | 60   | 60               | <hours>      | no               | 0.25          |
    And the rt self schedules
      | resource | mw |
      | STEAM    | 10 |
    When STUC runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | mw |
      | STEAM    | 2026-06-01 00:00 | 10 |

    Examples:
      | hours |
      | 1     |
      | 8     |

  Scenario: A pump waits until its plant has stopped generating
    Given the resources
      | resource | resource_type  | pmin | pmax | ramp_rate | start_up_minutes | initially_online | initial_mw |
      | LAKE     | pumped_storage | 10   | 40   | 2         | 3                | yes              | 40         |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 30      |
    And the base schedules
      | resource | mw  |
      | LAKE     | -30 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | LAKE     | 1       | 40    | 90    |
    And ramp_penalty is 10000000
    When RTPD runs at 00:00
    # It can stop from 10 + 2 x 7.5 MW, and begins above that.
    Then rt_schedules includes
      | resource | interval_start   | mw  |
      | LAKE     | 2026-06-01 00:00 | 10  |
      | LAKE     | 2026-06-01 00:15 | -30 |

  Scenario: An instruction below a self-schedule leaves room for an award in between
    Given the resources
      | resource | pmax | must_run |
      | STEAM    | 100  | yes      |
    And the rt self schedules
      | resource | mw |
      | STEAM    | 50 |
    And the manual dispatches
      | resource | instruction | goto  | mw | begins           | ends             |
      | STEAM    | ORDER       | fixed | 30 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    And the rt service bids
      | resource | product | mw | price |
      | STEAM    | SR      | 25 | 0     |
    And the ifm awards
      | resource | product | mw |
      | STEAM    | SR      | 25 |
    When RTPD runs at 00:00
    # It offered up to 50 MW, and is held at 30.
    Then rt_as_awards includes
      | resource | interval_start   | mw |
      | STEAM    | 2026-06-01 00:00 | 20 |
