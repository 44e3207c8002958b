Feature: A limit that a resource's own data contradicts gives way, with a finding
  GRID sells energy at 50 $/MWh.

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

  Scenario Outline: A unit ramps down ahead of a derate or an outage, and jumps what is left
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | initially_online | initial_mw | min_up_hours |
      | UNIT     | 20   | 200  | 0.5       | yes              | 200        | 2            |
    And the operating limits
      | resource | hour | upper   |
      | UNIT     | 2    | <upper> |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 10    |
    When the ifm stage runs
    # It sheds 30 MW an hour, so it gets to 140 at best. It could stop from 20 + 15.
    Then ifm_schedules includes
      | resource | hour | mw      |
      | UNIT     | 1    | 170     |
      | UNIT     | 2    | <upper> |
    And <limit> finds
      | resource | outcome | message      |
      | UNIT     | relaxed | by <jump> MW |
    And <other> finds nothing

    Examples:
      | upper | limit          | jump | other          |
      | 100   | ramp_down      | 40   | shut_down_ramp |
      | 0     | shut_down_ramp | 135  | ramp_down      |

  Scenario: A store that begins the day discharging stops when it is empty, however slow it is
    Given the resources
      | resource | resource_type | pmin | pmax | ramp_rate | initial_mw |
      | BATTERY  | storage       | -50  | 50   | 0.25      | 50         |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 100        | 10             |
    And the energy bids
      | resource | to_mw | price |
      | BATTERY  | 50    | 0     |
    When the ifm stage runs
    # From 50 MW to 10, with 15 MW of ramp.
    Then ramp_down finds
      | resource | outcome | message  |
      | BATTERY  | relaxed | by 25 MW |

  Scenario: An outage cuts short the minimum up time of a unit that must start
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | must_run | initially_online | min_up_hours |
      | UNIT     | 20   | 50   | yes      | no               | 2            |
    And the operating limits
      | resource | hour | upper |
      | UNIT     | 2    | 0     |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 50    | 60    |
    When the ifm stage runs
    Then minimum_up_time finds
      | resource | hour | outcome |
      | UNIT     | 2    | relaxed |

  Scenario: A unit that is back from that outage is not reported again
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | must_run | initially_online | min_up_hours |
      | UNIT     | 20   | 50   | yes      | no               | 4            |
    And the operating limits
      | resource | hour | upper |
      | UNIT     | 2    | 0     |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 50    | 60    |
    When the ifm stage runs
    # It runs in hours 1 and 3, so only in hour 2 is it off within four hours of a start.
    Then minimum_up_time finds
      | resource | hour | outcome |
      | UNIT     | 2    | relaxed |

  Scenario: A shortage alone never breaks a ramp limit
    Given ramp_penalty is 1
    And the operating limits
      | resource | upper |
      | GRID     | 0     |
    And the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | UNIT     | 200  | 1         | yes      | 50         |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  |
      | TOWN     | 110 |

  Scenario Outline: A resource that begins outside its first bid ramps from where it is, as far as that can work
    Given the resources
      | resource | resource_type | pmin   | pmax | ramp_rate | initial_mw |
      | UNIT     | <type>        | <pmin> | 100  | 0.5       | <initial>  |
    And the energy bids
      | resource | from_mw | to_mw | price   |
      | UNIT     | 0       | 60    | <price> |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw   |
      | UNIT     | <mw> |

    Examples:
      | type         | pmin | initial | price | mw | because             |
      | storage      | -40  | -20     | 10    | 10 | -20 + 30            |
      | storage      | -40  | -40     | 10    | 0  | the bid begins at 0 |
      | import_15min | 0    | 75      | 90    | 45 | 75 - 30             |
      | import_15min | 0    | 100     | 90    | 60 | the bid ends at 60  |

  Scenario: A jump toward the first bid is reported, and a ramp or a drop to a derate is not
    Given the resources
      | resource | resource_type | pmin | pmax | ramp_rate | initial_mw |
      | BATTERY  | storage       | -80  | 80   | 0.5       | -70        |
      | NEAR     | storage       | -80  | 80   | 0.5       | -25        |
      | HIGH     | import_15min  | 0    | 100  | 0.5       | 95         |
      | DERATED  | import_15min  | 0    | 100  | 0.5       | 95         |
    And the operating limits
      | resource | upper |
      | DERATED  | 40    |
    And the self schedules
      | resource | mw |
      | BATTERY  | 10 |
    And the energy bids
      | resource | from_mw | to_mw | price |
      | NEAR     | 0       | 50    | 90    |
      | HIGH     | 0       | 50    | 90    |
      | DERATED  | 0       | 50    | 90    |
    When the ifm stage runs
    # Each has 30 MW of ramp. BATTERY does not bid to charge, so it must get to 0, and HIGH must get down to 50.
    Then initial_output_reaches_its_bid finds
      | resource | message         |
      | BATTERY  | begin at -30 MW |
      | HIGH     | begin at 80 MW  |

  Scenario: Charging that is self-scheduled is cut before the initial output is taken to jump
    Given the resources
      | resource | resource_type | pmin | pmax | initial_mw |
      | BATTERY  | storage       | -80  | 80   | 60         |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | BATTERY  | 1       | 0     | 0.5  |
      | BATTERY  | 2       | 80    | 3    |
    And the self schedules
      | resource | mw  |
      | BATTERY  | -35 |
    When the ifm stage runs
    # 20 minutes to 0, and 40 more at 0.5.
    Then ifm_schedules includes
      | resource | mw  |
      | BATTERY  | -20 |
    And initial_output_reaches_its_bid finds nothing

  Scenario: The hour of ramp toward the first bid goes along the bands
    Given the resources
      | resource | resource_type | pmax | initial_mw |
      | HIGH     | import_15min  | 200  | 200        |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | HIGH     | 1       | 60    | 0.5  |
      | HIGH     | 2       | 200   | 2    |
    And the energy bids
      | resource | to_mw | price |
      | HIGH     | 50    | 90    |
    When the ifm stage runs
    # 20 minutes lie between 50 and 60, and 40 more reach 140.
    Then initial_output_reaches_its_bid finds
      | resource | message         |
      | HIGH     | begin at 140 MW |

  Scenario: A wheel whose export is gone drops its import at once
    Given the resources
      | resource | resource_type | pmax | ramp_rate | initial_mw |
      | IN       | import_15min  | 80   | 0.5       | 70         |
      | OUT      | export_15min  | 80   | unlimited | 70         |
    And the wheels
      | wheel  | import_leg | export_leg |
      | ACROSS | IN         | OUT        |
    And the energy bids
      | resource | to_mw | price |
      | IN       | 80    | 10    |
    When the ifm stage runs
    # 70 - 30
    Then ramp_down finds
      | resource | message  |
      | IN       | by 40 MW |

  Scenario: A must-run unit serves out its minimum down time, and that is reported
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | must_run | initially_online | initial_hours | min_down_hours |
      | UNIT     | 20   | 100  | yes      | no               | 3             | 4              |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 90    |
    When the ifm stage runs
    Then must_run_unit_is_rested finds
      | resource | hour |
      | UNIT     | 1    |
