@DAME-BRQ-04300
Feature: Energy and awards share the ramp of a running resource
  GRID sells energy at 50 $/MWh, and each MW of imbalance reserve is worth 55 $/MWh. So UNIT sells all the reserve
  that it bids, and uses what ramp is left to move its energy: upward if it costs 40 $/MWh, downward if 60.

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

  Scenario: Each MW of IRU takes two MW of the hour's ramp, hour after hour
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | ramp_rate | must_run | initial_mw |
      | UNIT     | 20   | 200  | 1         | yes      | 50         |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 20 |
      | UNIT     | IRD     | 5  |
    When the ifm stage runs
    # Each hour adds 60 - 2 * 20 MW. IRD takes nothing from the ramp up.
    Then ifm_schedules includes
      | resource | hour | mw |
      | UNIT     | 1    | 70 |
      | UNIT     | 2    | 90 |

  Scenario: Each MW of IRD takes two MW of the ramp down, and each MW of regulation one
    Given the resources
      | resource | pmin | pmax | ramp_rate | ramp_down_rate | must_run | initial_mw |
      | UNIT     | 20   | 200  | 2         | 1              | yes      | 150        |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 60    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRD     | 20 |
      | UNIT     | RD      | 5  |
      | UNIT     | IRU     | 10 |
    And the as requirements
      | region | product | mw |
      | ALL    | RD      | 5  |
    When the ifm stage runs
    # 150 - (60 - 2 * 20 - 5).
    Then ifm_schedules includes
      | resource | mw  |
      | UNIT     | 135 |

  Scenario Outline: The ramp that an award takes follows its delivery time and its product's share
    Given ir_ramp_minutes is <minutes>
    And ramp_share[SR] is <share>
    And the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | UNIT     | 200  | 1         | yes      | 50         |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 10 |
      | UNIT     | SR      | 8  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 8  |
    When the ifm stage runs
    # 50 + 60 - 10 * 60 / minutes - 8 * share.
    Then ifm_schedules includes
      | resource | mw   |
      | UNIT     | <mw> |

    Examples:
      | minutes | share | mw |
      | 30      | 1     | 82 |
      | 20      | 1     | 72 |
      | 30      | 0.5   | 86 |

  Scenario: Reserve that takes scarce ramp is priced at the energy that it displaces
    Given the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | UNIT     | 200  | 1         | yes      | 50         |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 30 |
    And no ir requirements
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
    When the ifm stage runs
    # The bid of 5, and two MW of energy that would each have earned 50 - 40.
    Then ifm_awards is
      | product | mw | price |
      | IRU     | 10 | 25    |

  Scenario: Without an initial output the first hour is free, and the second ramps from it
    Given a day of 2 hours
    And the resources
      | resource | pmax | ramp_rate | must_run |
      | RISER    | 100  | 0.5       | yes      |
      | FALLER   | 100  | 0.5       | yes      |
    And the energy bids
      | resource | hour | to_mw | price |
      | RISER    | 1    | 100   | 90    |
      | RISER    | 2    | 100   | 40    |
      | FALLER   | 1    | 100   | 10    |
      | FALLER   | 2    | 100   | 60    |
    When the ifm stage runs
    # Moving early would lose 40 $/MWh in the first hour, to gain 10 in the second.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | RISER    | 1    | 0   |
      | RISER    | 2    | 30  |
      | FALLER   | 1    | 100 |
      | FALLER   | 2    | 70  |

  Scenario: A resource that is never started or stopped ramps in the same way
    Given the resources
      | resource | resource_type | pmin | pmax | ramp_rate | initial_mw |
      | BATTERY  | storage       | -50  | 50   | 1         | -30        |
    And the energy bids
      | resource | to_mw | price |
      | BATTERY  | 50    | 40    |
    And the capacity bids
      | resource | product | mw |
      | BATTERY  | IRU     | 10 |
    When the ifm stage runs
    # -30 + 60 - 2 * 10.
    Then ifm_schedules includes
      | resource | mw |
      | BATTERY  | 10 |

  Scenario: A ramp limit is left out only where energy and awards together could not use it up
    Given the resources
      | resource  | pmin | pmax | ramp_rate | must_run | initial_mw |
      | ENERGY    | 40   | 100  | 1         | yes      | 40         |
      | RESERVE   | 40   | 100  | 1         | yes      | 40         |
      | REGULATOR | 40   | 100  | 1         | yes      | 40         |
    And the energy bids
      | resource  | to_mw | price |
      | ENERGY    | 100   | 60    |
      | RESERVE   | 100   | 60    |
      | REGULATOR | 100   | 60    |
    And the capacity bids
      | resource  | product | mw |
      | RESERVE   | IRU     | 10 |
      | RESERVE   | IRD     | 10 |
      | REGULATOR | RU      | 10 |
      | REGULATOR | RD      | 10 |
    When the ifm stage runs
    # Each crosses its 60 MW range in an hour. Only imbalance reserve takes more ramp than range: 60 + 10 > 60.
    Then ramp_up is
      | resource |
      | RESERVE  |
    And ramp_down is
      | resource |
      | RESERVE  |

  Scenario: An IRU bid that counts on a cold start claims ramp only for the range above Pmin
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes | must_run | initial_mw |
      | PEAKER   | 20   | 50   | 1         | 0                | yes      | 20         |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 50    | 60    |
    And the capacity bids
      | resource | product | mw |
      | PEAKER   | IRU     | 35 |
    When the ifm stage runs
    # Running, it holds at most 50 - 20 MW, and an hour's 60 MW of ramp cover twice that.
    Then ifm_awards is
      | mw |
      | 30 |
    And ramp_up is empty

  Scenario: A product with no share of the ramp does not hide the need for a limit
    Given ramp_share[RU] is 0
    And ramp_share[RD] is 0
    And the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | RISER    | 70   | 1         | yes      | 0          |
      | FALLER   | 70   | 1         | yes      | 70         |
    And the energy bids
      | resource | to_mw | price |
      | RISER    | 70    | 40    |
      | FALLER   | 70    | 60    |
    And the capacity bids
      | resource | product | mw |
      | RISER    | RU      | 20 |
      | FALLER   | RD      | 20 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw |
      | RISER    | 60 |
      | FALLER   | 10 |
