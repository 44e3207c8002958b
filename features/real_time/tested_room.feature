@FRPDY-BRQ007
Feature: The sufficiency tests credit only what the real-time markets could dispatch

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the rt energy bids have
      | segment | price |
      | 1       | 30    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |

  Scenario: A unit ramps through its bands, each at its own rate
    Given the resources
      | resource | pmin | pmax | start_up_minutes |
      | STEAM    | 20   | 300  |                  |
      | COLD     | 20   | 300  | 10               |
      | WARM     | 20   | 300  | 0                |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | STEAM    | 1       | 90    | 2    |
      | STEAM    | 2       | 120   | 1    |
      | STEAM    | 3       | 300   | 6    |
      | COLD     | 1       | 30    | 1    |
      | COLD     | 2       | 300   | 4    |
      | WARM     | 1       | 300   | 2    |
    And the base schedules
      | resource | mw  |
      | STEAM    | 100 |
    And the rt energy bids
      | resource | to_mw |
      | STEAM    | 300   |
      | COLD     | 300   |
      | WARM     | 300   |
    When the ruc stage runs
    # STEAM takes 20 minutes to 120 MW, and 10 to 90 MW. COLD is at 20 MW after 10 minutes, and at 30 MW after 20.
    # WARM starts at once, and has half of its first quarter hour to ramp.
    Then tested_room includes
      | resource | direction | interval_start   | bid_mw | ramp_mw |
      | STEAM    | up        | 2026-06-01 00:00 | 200    | 15      |
      | STEAM    | up        | 2026-06-01 00:15 | 200    | 80      |
      | STEAM    | down      | 2026-06-01 00:00 | 80     | 20      |
      | COLD     | up        | 2026-06-01 00:00 | 300    | 25      |
      | COLD     | up        | 2026-06-01 00:15 | 300    | 70      |
      | WARM     | up        | 2026-06-01 00:00 | 300    | 35      |

  Scenario: An hourly block takes its whole hour's step at once
    Given the resources
      | resource | resource_type | pmax | ramp_rate |
      | BLOCK    | import_hourly | 200  | 2         |
    And the base schedules
      | resource | mw |
      | BLOCK    | 10 |
    And the rt energy bids
      | resource | to_mw |
      | BLOCK    | 200   |
    When the ruc stage runs
    Then tested_room includes
      | direction | bid_mw | ramp_mw |
      | up        | 190    | 120     |

  Scenario: Ancillary services keep their capacity and their ramp
    Given the resources
      | resource | resource_type            | pmin | pmax | ramp_rate | start_up_minutes |
      | FULL     | generator                | 50   | 200  | 3         |                  |
      | SHORT    | generator                | 50   | 200  | 100       |                  |
      | PEAKER   | generator                | 30   | 60   | 100       | 5                |
      | MILL     | participating_load_15min | 0    | 40   | 100       |                  |
    And the base schedules
      | resource | mw  |
      | FULL     | 100 |
      | SHORT    | 100 |
      | MILL     | 25  |
    And the rt energy bids
      | resource | to_mw |
      | FULL     | 200   |
      | SHORT    | 150   |
      | PEAKER   | 60    |
      | MILL     | 40    |
    And the ifm awards
      | resource | product | mw |
      | FULL     | RU      | 10 |
      | FULL     | SR      | 20 |
      | FULL     | RD      | 12 |
      | FULL     | IRU     | 40 |
      | SHORT    | RU      | 10 |
      | SHORT    | SR      | 20 |
      | PEAKER   | NR      | 45 |
      | MILL     | NR      | 15 |
    When the ruc stage runs
    # FULL ramps 45 MW a quarter hour, less 30 or 12. SHORT's regulation fits above its bid, but its spin does not.
    # PEAKER cannot run at Pmin and keep its reserve.
    Then tested_room includes
      | resource | direction | interval_start   | bid_mw | ramp_mw |
      | FULL     | up        | 2026-06-01 00:00 | 70     | 15      |
      | FULL     | up        | 2026-06-01 00:15 | 70     | 30      |
      | FULL     | down      | 2026-06-01 00:00 | 38     | 33      |
      | SHORT    | up        | 2026-06-01 00:00 | 30     | 30      |
      | PEAKER   | up        | 2026-06-01 00:00 | 0      | 0       |
      | MILL     | up        | 2026-06-01 00:00 | 10     | 10      |
      | MILL     | down      | 2026-06-01 00:00 | 15     | 15      |

  Scenario: Storage counts for what its charge sustains, and a daily limit for what the plan leaves of it
    Given a day of 2 hours
    And the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | storage       | -80  | 80   |
      | SPINNING | storage       | -80  | 80   |
      | FILLING  | storage       | -80  | 80   |
      | RIVER    | generator     | 0    | 80   |
    And the storage limits
      | resource | max_charge | initial_charge | efficiency |
      | BATTERY  | 40         | 30             | 0.8        |
      | SPINNING | 40         | 30             | 1          |
      | FILLING  | 100        | 10             | 0.8        |
    And the daily energy limits
      | resource | maximum |
      | RIVER    | 50      |
    And the base schedules
      | resource | hour | mw  |
      | BATTERY  | 1    | 20  |
      | FILLING  | 1    | -50 |
      | RIVER    |      | 20  |
    And the rt energy bids
      | resource | to_mw |
      | BATTERY  | 80    |
      | SPINNING | 80    |
      | FILLING  | 80    |
      | RIVER    | 80    |
    And the ifm awards
      | resource | product | mw |
      | SPINNING | SR      | 20 |
      | SPINNING | RD      | 16 |
    And the rt minimum charge
      | resource | hour | value |
      | FILLING  | 1    | 34    |
    When the ruc stage runs
    # BATTERY has 30 MWh, and 10 after its first hour. Its 10 MWh of space take 12.5 MWh of charging.
    # SPINNING keeps 10 MWh for its spin and 4 of space for its regulation. FILLING must charge at (34 - 10) / 0.8.
    Then tested_room includes
      | resource | direction | interval_start   | bid_mw |
      | BATTERY  | up        | 2026-06-01 00:00 | 60     |
      | BATTERY  | up        | 2026-06-01 00:45 | 10     |
      | BATTERY  | down      | 2026-06-01 00:45 | 32.5   |
      | BATTERY  | up        | 2026-06-01 01:15 | 20     |
      | SPINNING | up        | 2026-06-01 00:45 | 20     |
      | SPINNING | down      | 2026-06-01 00:45 | 6      |
      | FILLING  | up        | 2026-06-01 00:00 | 20     |
      | RIVER    | up        | 2026-06-01 00:15 | 20     |
      | RIVER    | down      | 2026-06-01 00:15 | 20     |

  Scenario: A unit that is off counts once it has rested, and only if some market can start it
    Given the resources
      | resource | pmin | pmax | start_up_minutes | min_up_hours | min_down_hours | initial_hours |
      | GAS      | 0    | 200  |                  | 0            | 0              |               |
      | RESTING  | 10   | 50   | 5                | 1            | 2              | 1.5           |
      | STUBBORN | 10   | 50   | 5                | 6            | 0              |               |
      | LATE     | 10   | 50   | 600              | 0            | 0              |               |
    And the base schedules
      | resource | mw  |
      | GAS      | 100 |
    And the base schedule revisions
      | resource | by_test | mw |
      | LATE     | T-40    | 30 |
    And the rt energy bids
      | resource | to_mw |
      | RESTING  | 50    |
      | STUBBORN | 50    |
      | LATE     | 50    |
    When the ruc stage runs
    # STUC commits no unit whose start and minimum time exceed 270 minutes. LATE runs only in the last test's plan.
    Then tested_room includes
      | test | resource | direction | interval_start   | bid_mw |
      | T-40 | RESTING  | up        | 2026-06-01 00:15 | 0      |
      | T-40 | RESTING  | up        | 2026-06-01 00:30 | 50     |
      | T-40 | STUBBORN | up        | 2026-06-01 00:45 | 0      |
      | T-55 | LATE     | up        | 2026-06-01 00:45 | 0      |
      | T-55 | LATE     | down      | 2026-06-01 00:45 | 0      |
      | T-40 | LATE     | up        | 2026-06-01 00:45 | 20     |

  Scenario: A unit that is off needs a start to spare, and one that is ordered on needs its start-up time
    Given the resources
      | resource | pmin | pmax | start_up_minutes |
      | SPARE    | 10   | 50   | 5                |
      | SPENT    | 10   | 50   | 5                |
      | TIRED    | 10   | 50   | 5                |
      | ORDERED  | 10   | 50   | 80               |
    And the use limits
      | resource | most_starts | most_hours |
      | SPARE    | 1           | 1          |
      | SPENT    | 0           | 1          |
      | TIRED    | 1           | 0          |
    And the base schedules
      | resource | mw |
      | ORDERED  | 0  |
    And the rt energy bids
      | resource | to_mw |
      | SPARE    | 50    |
      | SPENT    | 50    |
      | TIRED    | 50    |
      | ORDERED  | 50    |
    And the manual dispatches
      | resource | instruction | goto | mw | begins           | ends             | received         |
      | ORDERED  | ONE         | min  | 20 | 2026-06-01 00:00 | 2026-06-01 01:00 | 2026-05-31 23:10 |
    When the ruc stage runs
    # ORDERED has an available base schedule of 20 MW, which it cannot make before 00:30.
    Then tested_room includes
      | test | resource | direction | interval_start   | bid_mw |
      | T-40 | SPARE    | up        | 2026-06-01 00:00 | 50     |
      | T-40 | SPENT    | up        | 2026-06-01 00:00 | 0      |
      | T-40 | TIRED    | up        | 2026-06-01 00:00 | 0      |
      | T-40 | ORDERED  | up        | 2026-06-01 00:15 | -20    |
      | T-40 | ORDERED  | up        | 2026-06-01 00:30 | 30     |

  Scenario: A multi-stage generator has the configurations that one move reaches
    Given the resources
      | resource | pmin | pmax |
      | PLANT    | 50   | 400  |
    And the configurations
      | resource | configuration | lower | upper |
      | PLANT    | ONE           | 50    | 100   |
      | PLANT    | TWO           | 120   | 250   |
      | PLANT    | THREE         | 280   | 400   |
    And the transitions
      | resource | from_configuration | configuration |
      | PLANT    | ONE                | TWO           |
      | PLANT    | TWO                | THREE         |
    And the base schedules
      | resource | mw |
      | PLANT    | 80 |
    And the base schedule revisions
      | resource | by_test | mw  |
      | PLANT    | T-40    | 200 |
    And the rt energy bids
      | resource | to_mw |
      | PLANT    | 400   |
    When the ruc stage runs
    # No transition leads back down.
    Then tested_room includes
      | test | direction | bid_mw |
      | T-55 | up        | 170    |
      | T-55 | down      | 30     |
      | T-40 | up        | 200    |
      | T-40 | down      | 80     |

  Scenario: A running pump and the legs of a wheel have no room, and a wheel is no interchange
    Given the resources
      | resource | resource_type  | pmax | start_up_minutes |
      | LAKE     | pumped_storage | 90   | 5                |
      | IN       | import_15min   | 60   |                  |
      | OUT      | export_15min   | 60   |                  |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 70      |
    And the wheels
      | wheel  | import_leg | export_leg |
      | ACROSS | IN         | OUT        |
    And the base schedules
      | resource | mw  |
      | LAKE     | -70 |
      | IN       | 40  |
      | OUT      | 40  |
    And the rt derates
      | resource | upper |
      | IN       | 25    |
    And the rt energy bids
      | resource | to_mw |
      | LAKE     | 90    |
      | IN       | 60    |
      | OUT      | 60    |
    When the ruc stage runs
    Then tested_room includes
      | bid_mw | ramp_mw |
      | 0      | 0       |
    And tested_balance includes
      | generation | interchange |
      | -70        | 0           |

  Scenario: An instruction or an outage holds only in the quarter hours that it covers
    Given the resources
      | resource | pmax | ramp_rate |
      | BRIEF    | 200  | 100       |
      | HALF     | 200  | 2         |
      | BROKEN   | 200  | 100       |
    And the base schedules
      | resource | mw  |
      | BRIEF    | 100 |
      | HALF     | 100 |
      | BROKEN   | 100 |
    And the rt energy bids
      | resource | to_mw |
      | BRIEF    | 200   |
      | HALF     | 200   |
      | BROKEN   | 200   |
    And the manual dispatches
      | resource | instruction | goto  | mw  | begins           | ends             | received         |
      | BRIEF    | ONE         | max   | 110 | 2026-06-01 00:15 | 2026-06-01 00:30 | 2026-05-31 23:10 |
      | HALF     | ONE         | fixed | 60  | 2026-06-01 00:30 | 2026-06-01 01:00 |                  |
    And the outage periods
      | resource | outage | start            | end              | mw  |
      | BROKEN   | LEAK   | 2026-06-01 00:35 | 2026-06-01 00:40 | 130 |
    And the outage details
      | resource | outage | outage_type | approved |
      | BROKEN   | LEAK   | forced      | yes      |
    When the ruc stage runs
    # Room is measured from the hour's available base schedule, which is 60 MW for HALF and 70 for BROKEN.
    Then tested_room includes
      | test | resource | direction | interval_start   | bid_mw | ramp_mw |
      | T-40 | BRIEF    | up        | 2026-06-01 00:00 | 100    | 100     |
      | T-40 | BRIEF    | up        | 2026-06-01 00:15 | 10     | 10      |
      | T-55 | BRIEF    | up        | 2026-06-01 00:15 | 100    | 100     |
      | T-40 | HALF     | up        | 2026-06-01 00:00 | 140    | 70      |
      | T-40 | HALF     | up        | 2026-06-01 00:30 | 0      | 0       |
      | T-40 | BROKEN   | up        | 2026-06-01 00:15 | 130    | 130     |
      | T-40 | BROKEN   | up        | 2026-06-01 00:30 | 0      | 0       |
      | T-40 | BROKEN   | up        | 2026-06-01 00:45 | 130    | 130     |

  Scenario: A rerate lifts a running unit above its bid, but does not keep on one that is told to stop
    Given the resources
      | resource | pmin | pmax |
      | LIFTED   | 10   | 200  |
      | STOPPED  | 10   | 200  |
    And the base schedules
      | resource | mw |
      | LIFTED   | 40 |
      | STOPPED  | 40 |
    And the rt derates
      | resource | lower |
      | LIFTED   | 65    |
      | STOPPED  | 65    |
    And the manual dispatches
      | resource | instruction | goto | mw | begins           | ends             |
      | STOPPED  | ONE         | max  | 0  | 2026-06-01 00:00 | 2026-06-01 01:00 |
    When the ruc stage runs
    Then tested_bounds includes
      | resource | lower | upper |
      | LIFTED   | 65    | 65    |
      | STOPPED  | 0     | 0     |
