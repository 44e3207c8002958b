@DAME-BRQ-04300
Feature: Ramp in a unit's first and last hours
  A unit has half an hour of ramp between Pmin and its schedule in the hour that it starts, and in the hour before it
  stops. Its energy costs 40 $/MWh against GRID's 50, and imbalance reserve is worth 55 $/MWh, so it sells all the
  reserve that it bids and then all the energy that it can. It stops when its energy bid ends.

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
    And unless stated, the capacity bids have
      | price |
      | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the as regions
      | region | node |
      | ALL    | BUS  |

  Scenario: Energy, upward services and twice the IRU share the ramp after a start
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate |
      | UNIT     | 20   | 200  | 2         |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 10 |
      | UNIT     | SR      | 5  |
      | UNIT     | IRD     | 3  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 5  |
    When the ifm stage runs
    # First hour: 20 + 30 * 2 - 2 * 10 - 5. Second: 55 + 60 * 2 - 2 * 10 - 5.
    Then ifm_schedules includes
      | resource | hour | starts | mw  |
      | UNIT     | 1    | yes    | 55  |
      | UNIT     | 2    | no     | 150 |

  Scenario: Energy, downward services and twice the IRD share the ramp before a stop
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | ramp_down_rate | initially_online |
      | UNIT     | 20   | 200  | 1         | 2              | yes              |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 200   | 40    |
    And the capacity bids
      | resource | product | hour | mw |
      | UNIT     | IRD     | 1    | 10 |
      | UNIT     | RD      | 1    | 5  |
      | UNIT     | IRU     | 1    | 3  |
    And the as requirements
      | region | product | hour | mw |
      | ALL    | RD      | 1    | 5  |
    When the ifm stage runs
    # 20 + 30 * 2 - 2 * 10 - 5.
    Then ifm_schedules includes
      | resource | hour | mw |
      | UNIT     | 1    | 55 |
      | UNIT     | 2    | 0  |

  Scenario Outline: One factor sets what IRU takes at a start and what IRD takes at a stop
    Given a day of 2 hours
    And start_stop_granularity_factor is <factor>
    And the resources
      | resource | pmin | pmax | ramp_rate | initially_online |
      | STARTER  | 20   | 200  | 2         | no               |
      | STOPPER  | 20   | 200  | 2         | yes              |
    And the energy bids
      | resource | hour | to_mw | price |
      | STARTER  | 2    | 200   | 40    |
      | STOPPER  | 1    | 200   | 40    |
    And the capacity bids
      | resource | product | hour | mw |
      | STARTER  | IRU     | 2    | 10 |
      | STOPPER  | IRD     | 1    | 10 |
    When the ifm stage runs
    # 20 + 30 * 2 - factor * 10.
    Then ifm_schedules includes
      | resource | hour | mw   |
      | STARTER  | 2    | <mw> |
      | STOPPER  | 1    | <mw> |

    Examples:
      | factor | mw |
      | 1      | 70 |
      | 3      | 50 |

  Scenario: IRU that is offered and not awarded takes no ramp
    Given start_stop_granularity_factor is 3
    And the resources
      | resource | pmin | pmax | ramp_rate |
      | UNIT     | 20   | 200  | 2         |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 40    |
    And the capacity bids
      | resource | product | mw | price |
      | UNIT     | IRU     | 10 | 30    |
    When the ifm stage runs
    # A MW of IRU would cost 30 + 3 * (50 - 40), which is more than 55. So energy has all of 20 + 30 * 2.
    Then ifm_schedules includes
      | resource | mw |
      | UNIT     | 80 |

  Scenario: Registered start-up and shut-down limits replace the half hour of ramp
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | start_up_limit | shut_down_limit |
      | UNIT     | 20   | 200  | 1         | 90             | 100             |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 200   | 40    |
      | UNIT     | 2    | 200   | 40    |
    When the ifm stage runs
    # Both limits are more than an hour's ramp from Pmin, and the ordinary ramp limit does not get in their way.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | UNIT     | 1    | 90  |
      | UNIT     | 2    | 100 |
      | UNIT     | 3    | 0   |

  Scenario: A unit that runs for one hour keeps within both limits
    Given a day of 2 hours
    And the resources
      | resource  | pmin | pmax | start_up_limit | shut_down_limit |
      | SLOW_UP   | 20   | 100  | 50             | 70              |
      | SLOW_DOWN | 20   | 100  | 70             | 40              |
    And the energy bids
      | resource  | hour | to_mw | price |
      | SLOW_UP   | 1    | 100   | 40    |
      | SLOW_DOWN | 1    | 100   | 40    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource  | hour | mw |
      | SLOW_UP   | 1    | 50 |
      | SLOW_DOWN | 1    | 40 |

  Scenario: A unit that neither starts nor stops can use its whole range, with nothing to spare
    Given start_stop_granularity_factor is 3
    And ramp_share[RU] is 0
    And the resources
      | resource | pmin | pmax | ramp_rate | must_run |
      | RAISER   | 20   | 100  | 1         | yes      |
      | LOWERER  | 20   | 100  | 1         | yes      |
    And the energy bids
      | resource | to_mw | price |
      | RAISER   | 100   | 40    |
      | LOWERER  | 100   | 40    |
    And the capacity bids
      | resource | product | mw |
      | RAISER   | IRU     | 10 |
      | RAISER   | RU      | 5  |
      | LOWERER  | IRD     | 10 |
    When the ifm stage runs
    # The day's end is not a stop. RAISER uses 70 + 3 * 10, and LOWERER 80 + 3 * 10: the most that either could.
    Then ifm_schedules includes
      | resource | mw  |
      | RAISER   | 90  |
      | LOWERER  | 100 |
    And start_up_ramp includes
      | resource | slack |
      | RAISER   | 0     |
    And shut_down_ramp includes
      | resource | slack |
      | LOWERER  | 0     |

  Scenario: The ordinary ramp limits give way at a start by no more than the unit could need
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_limit |
      | SLOW     | 20   | 200  | 1         |                |
      | QUICK    | 20   | 100  | 1         | 150            |
    And the energy bids
      | resource | to_mw | price |
      | SLOW     | 200   | 40    |
      | QUICK    | 100   | 40    |
    And the capacity bids
      | resource | product | mw |
      | SLOW     | IRU     | 10 |
      | SLOW     | IRD     | 10 |
      | QUICK    | IRU     | 10 |
    When the ifm stage runs
    # SLOW: 20 + 30 - 2 * 10, which leaves just the 10 MW above Pmin for its IRD. QUICK: 100 - 10.
    Then ifm_schedules includes
      | resource | mw |
      | SLOW     | 30 |
      | QUICK    | 90 |
    And ramp_up is
      | resource | slack |
      | SLOW     | 0     |
      | QUICK    | 0     |
    # QUICK has no IRD to make room for, and is 70 MW above Pmin.
    And ramp_down includes
      | resource | slack |
      | SLOW     | 0     |
      | QUICK    | 70    |

  Scenario: The ordinary ramp limits give way at a stop by no more than the unit could need
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | shut_down_limit | initially_online |
      | SLOW     | 20   | 100  | 1         |                 | yes              |
      | QUICK    | 20   | 100  | 1         | 150             | yes              |
    And the energy bids
      | resource | hour | to_mw | price |
      | SLOW     | 1    | 100   | 40    |
      | QUICK    | 1    | 100   | 40    |
      | SLOW     | 2    | 100   | 45    |
      | QUICK    | 2    | 100   | 45    |
    And the use limits
      | resource | most_hours |
      | SLOW     | 1          |
      | QUICK    | 1          |
    When the ifm stage runs
    # Both could run on, but for their use limits. SLOW stops from 20 + 30 MW, and QUICK from Pmax.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | SLOW     | 1    | 50  |
      | QUICK    | 1    | 100 |
    And ramp_down is
      | resource | hour | slack |
      | SLOW     | 2    | 0     |
      | QUICK    | 2    | 0     |
