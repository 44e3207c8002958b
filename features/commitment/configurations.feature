Feature: Multi-stage generators
  PLANT runs at 50 to 100 MW on ONE turbine, or at 150 to 200 MW on TWO. GRID sells energy at 50 $/MWh.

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
      | TOWN     | 300 |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    And the transitions
      | resource | from_configuration | configuration | cost |
      | PLANT    | ONE                | TWO           | 100  |
      | PLANT    | TWO                | ONE           | 0    |

  Scenario: A plant starts into its lowest configuration, and pays to move up and to stay there
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | start_up_limit |
      | PLANT    | 50   | 200  | 200            |
    And the configurations
      | resource | configuration | lower | upper | added_cost |
      | PLANT    | ONE           | 50    | 100   | 0          |
      | PLANT    | TWO           | 150   | 200   | 300        |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 40    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | configuration | mw  | commitment_cost |
      | PLANT    | 1    | ONE           | 100 | 0               |
      | PLANT    | 2    | TWO           | 200 | 400             |
    # (50 + 150) * 40 + 400 for PLANT, and (200 + 100) * 50 for GRID.
    And the total cost is 23400

  Scenario: A plant stops only from a stoppable configuration
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | initially_online | minimum_load_cost |
      | PLANT    | 50   | 200  | yes              | 9000              |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | ONE           | 50    | 100   | no      |
      | PLANT    | TWO           | 150   | 200   | yes     |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | configuration | mw |
      | PLANT    | 1    | ONE           | 50 |
      | PLANT    | 2    |               | 0  |

  @DAME-BRQ-04260
  Scenario: A plant holds no imbalance reserve in the hour of a transition, though it may hold spinning reserve
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | initially_online |
      | PLANT    | 50   | 200  | yes              |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | ONE           | 50    | 100   | yes     |
      | PLANT    | TWO           | 150   | 200   | no      |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | PLANT    | IRU     | 10 | 5     |
      | PLANT    | IRD     | 10 | 5     |
      | PLANT    | SR      | 5  | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 5  |
    When the ifm stage runs
    # Moving up at once gains 100 * 30 on energy, more than the first hour's reserve would earn.
    Then ifm_awards is
      | product | hour | mw |
      | IRU     | 1    | 0  |
      | IRD     | 1    | 0  |
      | SR      | 1    | 5  |
      | IRU     | 2    | 10 |
      | IRD     | 2    | 10 |
      | SR      | 2    | 5  |

  Scenario: Awards fit within the configuration that the plant is in
    Given the resources
      | resource | pmin | pmax | initially_online |
      | PLANT    | 50   | 200  | yes              |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | ONE           | 50    | 100   | no      |
      | PLANT    | TWO           | 150   | 200   | yes     |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 40    |
    And the capacity bids
      | resource | product | mw  | price |
      | PLANT    | IRD     | 100 | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | down      | 100 |
    When the ifm stage runs
    Then ifm_awards is
      | product | mw |
      | IRD     | 50 |

  @DAME-BRQ-04300
  Scenario Outline: A transition crosses a gap that is wider than an hour's ramp, which is left for the rest of the way
    Given the resources
      | resource | pmin | pmax | must_run | initial_mw |
      | PLANT    | 50   | 200  | yes      | <from>     |
    And the ramp segments
      | resource | segment | to_mw | rate         |
      | PLANT    | 1       | 125   | <lower_rate> |
      | PLANT    | 2       | 200   | 0.5          |
    And the configurations
      | resource | configuration | lower | upper | initial  |
      | PLANT    | ONE           | 50    | 100   | <in_one> |
      | PLANT    | TWO           | 150   | 200   | <in_two> |
    And the energy bids
      | resource | to_mw | price   |
      | PLANT    | 200   | <price> |
    When the ifm stage runs
    # At 0.5 MW/min the hour has 30 MW: 10 to the gap and 20 beyond. At 0.25, the first 10 MW take 40 minutes.
    Then ifm_schedules includes
      | resource | mw   |
      | PLANT    | <to> |

    Examples:
      | lower_rate | in_one | in_two | price | from | to  |
      | 0.5        | yes    | no     | 40    | 90   | 170 |
      | 0.5        | no     | yes    | 60    | 160  | 80  |
      | 0.25       | yes    | no     | 40    | 90   | 160 |

  @DAME-BRQ-04300
  Scenario Outline: A plant's first and last hours count from the configuration that it starts into or stops from
    Given a day of 4 hours
    And the resources
      | resource | pmin | pmax |
      | PLANT    | 50   | 200  |
    And the ramp segments
      | resource | segment | to_mw | rate         |
      | PLANT    | 1       | 150   | 1            |
      | PLANT    | 2       | 200   | <upper_rate> |
    And the configurations
      | resource | configuration | lower | upper | startable | stoppable |
      | PLANT    | ONE           | 50    | 100   | yes       | yes       |
      | PLANT    | TWO           | 150   | 200   | yes       | yes       |
    And the energy bids
      | resource | hour | to_mw     | price |
      | PLANT    | 1    | <offered> | 10    |
      | PLANT    | 2    | <offered> | 10    |
      | PLANT    | 3    | <offered> | 10    |
    When the ifm stage runs
    # Half an hour is 30 MW above ONE's 50, and 30 times the upper rate above TWO's 150.
    Then ifm_schedules includes
      | resource | hour | mw   |
      | PLANT    | 1    | <mw> |
      | PLANT    | 3    | <mw> |

    Examples:
      | offered | upper_rate | mw  |
      | 100     | 2          | 80  |
      | 200     | 0.5        | 165 |

  Scenario: A plant stays in a configuration for its least time, and out of one that it has left
    Given a day of 4 hours
    And the resources
      | resource | pmin | pmax | must_run |
      | PLANT    | 50   | 200  | yes      |
    And the configurations
      | resource | configuration | lower | upper | initial | least_hours_in | least_hours_out |
      | PLANT    | ONE           | 50    | 100   | yes     | 0              | 0               |
      | PLANT    | TWO           | 150   | 200   | no      | 2              | 2               |
    And the energy bids
      | resource | hour | to_mw | price |
      | PLANT    | 1    | 200   | 10    |
      | PLANT    | 2    | 200   | 60    |
      | PLANT    | 3    | 200   | 90    |
      | PLANT    | 4    | 200   | 45    |
    When the ifm stage runs
    # Free of both times it would be in TWO for the first and the last hour alone.
    Then ifm_schedules includes
      | resource | hour | configuration |
      | PLANT    | 1    | TWO           |
      | PLANT    | 2    | TWO           |
      | PLANT    | 3    | ONE           |
      | PLANT    | 4    | ONE           |

  Scenario Outline: The least times in and out carry over from the day before
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | initially_online |
      | PLANT    | 50   | 200  | yes              |
    And the configurations
      | resource | configuration | lower | upper | initial | least_hours_in | least_hours_out | hours_so_far |
      | PLANT    | ONE           | 50    | 100   | yes     | <in>           | 0               | 2            |
      | PLANT    | TWO           | 150   | 200   | no      | 0              | <out>           | 2            |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | configuration |
      | PLANT    | 1    | ONE           |
      | PLANT    | 2    | TWO           |

    Examples:
      | in | out |
      | 3  | 0   |
      | 0  | 3   |

  Scenario: A derate ends the time that was left in a configuration, with a finding
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | initially_online | initial_hours |
      | PLANT    | 50   | 200  | yes              | 1             |
    And the configurations
      | resource | configuration | lower | upper | initial | least_hours_in |
      | PLANT    | ONE           | 50    | 100   | no      | 0              |
      | PLANT    | TWO           | 150   | 200   | yes     | 6              |
    And the operating limits
      | resource | hour | upper |
      | PLANT    | 1    | 120   |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | configuration |
      | PLANT    | 1    | ONE           |
      | PLANT    | 2    | ONE           |
    And configuration_minimum_times finds
      | configuration | hour | outcome |
      | TWO           | 1    | relaxed |

  Scenario: A derate forces a move that is not registered, with a finding
    Given the resources
      | resource | pmin | pmax | must_run | ramp_rate | initial_mw |
      | PLANT    | 50   | 200  | yes      | 0.1       | 200        |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | ONE           | 50    | 100   | no      |
      | PLANT    | TWO           | 150   | 200   | yes     |
    And no transitions
    And the operating limits
      | resource | upper |
      | PLANT    | 120   |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | configuration | mw  |
      | PLANT    | ONE           | 100 |
    And configuration_follows_its_changes finds
      | configuration | outcome |
      | ONE           | relaxed |
      | TWO           | relaxed |

  Scenario: A derate that forces a plant through a configuration costs it both transitions
    Given the resources
      | resource | pmin | pmax | must_run | minimum_load_cost |
      | PLANT    | 50   | 300  | yes      | 400               |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | ONE           | 50    | 100   | no      |
      | PLANT    | TWO           | 150   | 200   | no      |
      | PLANT    | THREE         | 250   | 300   | yes     |
    And no transitions
    And the transitions
      | resource | from_configuration | configuration | cost |
      | PLANT    | THREE              | TWO           | 70   |
      | PLANT    | TWO                | ONE           | 20   |
    And the operating limits
      | resource | upper |
      | PLANT    | 120   |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 300   | 60    |
    When the ifm stage runs
    # 400 + 70 + 20
    Then ifm_schedules includes
      | resource | configuration | commitment_cost |
      | PLANT    | ONE           | 490             |
    And configuration_follows_its_changes finds
      | configuration | outcome |
      | TWO           | relaxed |

  @DAME-BRQ-04300
  Scenario Outline: A plant stops as the day begins only within half an hour's ramp of its own configuration's bottom
    Given the resources
      | resource | pmin | pmax | ramp_rate | initially_online | initial_mw | minimum_load_cost |
      | PLANT    | 50   | 200  | 0.5       | yes              | <initial>  | 4000              |
    And the configurations
      | resource | configuration | lower | upper | initial | stoppable |
      | PLANT    | ONE           | 50    | 100   | yes     | yes       |
      | PLANT    | TWO           | 150   | 200   | no      | yes       |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 60    |
    When the ifm stage runs
    # It loses money, and can stop from 50 + 15. From 90 it comes down by 30.
    Then ifm_schedules includes
      | resource | mw   |
      | PLANT    | <mw> |

    Examples:
      | initial | mw |
      | 65      | 0  |
      | 90      | 60 |

  Scenario: An outage stops a plant from any configuration, and it comes back through the lowest
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | initially_online |
      | PLANT    | 50   | 200  | yes              |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | ONE           | 50    | 100   | no      |
      | PLANT    | TWO           | 150   | 200   | yes     |
    And the operating limits
      | resource | hour | upper |
      | PLANT    | 2    | 0     |
    And the energy bids
      | resource | to_mw | price |
      | PLANT    | 200   | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw  |
      | PLANT    | 1    | 200 |
      | PLANT    | 2    | 0   |
      | PLANT    | 3    | 100 |
    And configuration_follows_its_changes finds nothing
