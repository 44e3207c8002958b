@DAME-BRQ-04300
Feature: Ramp rates that vary with output
  UNIT ramps 2 MW a minute from its Pmin of 20 to 60 MW, 0.5 up to 80 MW, and 1 from there to its Pmax of 200.
  GRID sells energy at 50 $/MWh, and each MW of imbalance reserve is worth 55 $/MWh.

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
    And unless stated, the capacity bids have
      | price |
      | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | UNIT     | 1       | 60    | 2    |
      | UNIT     | 2       | 80    | 0.5  |
      | UNIT     | 3       | 190   | 1    |

  Scenario: Segments become bands between Pmin and Pmax, each so many minutes wide
    Given the resources
      | resource | pmin | pmax |
      | UNIT     | 20   | 200  |
    Then ramp_bands is
      | segment | above | width | minutes | minutes_below |
      | 1       | 0     | 40    | 20      | 0             |
      | 2       | 40    | 20    | 40      | 20            |
      | 3       | 60    | 120   | 120     | 60            |

  Scenario Outline: A unit moves by an hour's minutes through the bands, less twice its reserve
    Given the resources
      | resource | pmin | pmax | must_run | initial_mw |
      | UNIT     | 20   | 200  | yes      | <from>     |
    And the energy bids
      | resource | to_mw | price   |
      | UNIT     | 200   | <price> |
    And the capacity bids
      | resource | product | mw    |
      | UNIT     | IRU     | <iru> |
      | UNIT     | IRD     | <ird> |
    When the ifm stage runs
    # Up from 40: 10 minutes to 60, 40 to 80, and 10 to 90. Down from 110: 30 minutes to 80, and 30 to 65.
    Then ifm_schedules includes
      | resource | mw   |
      | UNIT     | <to> |

    Examples:
      | from | price | iru | ird | to |
      | 40   | 40    | 0   | 0   | 90 |
      | 40   | 40    | 10  | 5   | 70 |
      | 110  | 60    | 0   | 0   | 65 |
      | 110  | 60    | 5   | 10  | 85 |

  Scenario Outline: Reserve may claim ramp beyond either end of the range, at the rate of the band there
    Given the resources
      | resource | pmin | pmax | must_run | initial_mw |
      | UNIT     | 20   | 200  | yes      | <from>     |
    And the energy bids
      | resource | to_mw | price   |
      | UNIT     | 200   | <price> |
    And the capacity bids
      | resource | product   | mw |
      | UNIT     | <product> | 20 |
    When the ifm stage runs
    # 180 + 2 * 20 is 40 minutes above 180, and 40 - 2 * 20 is 20 minutes below 40.
    Then ifm_schedules includes
      | resource | mw     |
      | UNIT     | <from> |
    And ifm_awards is
      | mw |
      | 20 |

    Examples:
      | product | from | price |
      | IRU     | 180  | 40    |
      | IRD     | 40   | 60    |

  Scenario: A unit starts with half an hour of the bands, and goes on from there
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax |
      | UNIT     | 20   | 200  |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 40    |
    When the ifm stage runs
    # 20 minutes to 60 and 10 to 65. Then 30 minutes to 80 and 30 to 110.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | UNIT     | 1    | 65  |
      | UNIT     | 2    | 110 |

  Scenario: Registered limits for the first and last hours override the bands
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | start_up_limit | shut_down_limit | minimum_load_cost |
      | UNIT     | 20   | 200  | 200            | 200             | 1500              |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 200   | 40    |
      | UNIT     | 2    | 200   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw  |
      | UNIT     | 1    | 200 |
      | UNIT     | 2    | 0   |

  Scenario: Without an initial output the bands first bind in the second hour
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | must_run |
      | UNIT     | 20   | 200  | yes      |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 200   | 10    |
      | UNIT     | 2    | 200   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw  |
      | UNIT     | 1    | 200 |
      | UNIT     | 2    | 140 |

  Scenario: An offline unit's IRU climbs the bands in the time left after its start
    Given ir_start_minutes is 35
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | UNIT     | 20   | 200  | 5                | 9000              |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 200   | 60    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 80 |
    When the ifm stage runs
    # Of 35 - 5 minutes, 20 take it to 60 MW and 10 to 65.
    Then ifm_awards is
      | mw | offline |
      | 65 | yes     |

  Scenario: Segments of one rate need no bands in the model
    Given no ramp segments
    And the resources
      | resource | pmax |
      | UNIT     | 200  |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | UNIT     | 1       | 100   | 1    |
      | UNIT     | 2       | 200   | 1    |
    Then band_ranges is empty

  @DAME-BRQ-04300
  Scenario: The ramp of a first or last hour does not end at Pmax, since awards claim more than their MW
    Given the resources
      | resource | pmin | pmax |
      | NARROW   | 40   | 60   |
      | UNIT     | 0    | 200  |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | NARROW   | 1       | 50    | 1    |
      | NARROW   | 2       | 60    | 2    |
    # 10 minutes at 1, and 20 at 2.
    Then half_interval_ramp includes
      | resource | value |
      | NARROW   | 50    |
