@DAME-BRQ-05050
Feature: RUC starts units and stops none
  TOWN buys 100 MW from GAS in the IFM, and GAS offers only RCD. PEAKER is left off. It costs 500 $ to start and
  300 $/h to run, and offers RCU at 3 $/MWh.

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
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the resources
      | resource | pmin | pmax | minimum_load_cost |
      | GAS      | 40   | 200  | 1000              |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 5     |
      | PEAKER   | 100   | 90    |
    And the start up costs
      | resource | tier | hours_offline | cost |
      | PEAKER   | 1    | 0             | 500  |
    And the capacity bids
      | resource | product | mw  | price |
      | GAS      | RCD     | 160 | 2     |
      | PEAKER   | RCU     | 100 | 3     |

  Scenario Outline: An idle unit sells RCU only if it starts within an hour
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | <start>          | 300               |
    And the demand forecast
      | baa | value |
      | A   | 150   |
    When the ruc stage runs
    Then ruc_schedules is
      | resource | online | starts | committed_by_ruc | mw   | commitment_cost |
      | GAS      | yes    | yes    | no               | 100  | 0               |
      | PEAKER   | <runs> | <runs> | <runs>           | <mw> | <commitment>    |
    # 500 + 300 + 50 * 3, or 50 MW of shortfall at 1600. The IFM has already paid for GAS.
    And the total cost is <cost>

    Examples:
      | start | runs | mw | commitment | cost  |
      | 60    | yes  | 50 | 800        | 950   |
      | 61    | no   | 0  | 0          | 80000 |

  Scenario: A switch lets RUC start a long-start unit
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | 240              | 300               |
    And ruc_starts_long_start_units is true
    And the demand forecast
      | baa | value |
      | A   | 150   |
    When the ruc stage runs
    Then ruc_schedules includes
      | resource | committed_by_ruc | mw |
      | PEAKER   | yes              | 50 |

  Scenario: A long-start unit that the IFM left off sells no RCU, even with a Pmin of zero
    Given the resources
      | resource | pmin | pmax | start_up_minutes |
      | PEAKER   | 0    | 100  | 90               |
    And the demand forecast
      | baa | value |
      | A   | 135   |
    When the ruc stage runs
    Then ruc_schedules includes
      | resource | online | committed_by_ruc | mw |
      | PEAKER   | no     | no               | 0  |

  Scenario: One that costs nothing to start or to keep at zero MW is online in the IFM, and so sells RCU
    Given the resources
      | resource | pmin | pmax | start_up_minutes |
      | PEAKER   | 20   | 100  | 90               |
      | HYDRO    | 0    | 100  | 90               |
    And the energy bids
      | resource | to_mw | price |
      | HYDRO    | 100   | 80    |
    And the capacity bids
      | resource | product | mw | price |
      | HYDRO    | RCU     | 60 | 6     |
    And the demand forecast
      | baa | value |
      | A   | 135   |
    When the ruc stage runs
    Then ruc_schedules includes
      | resource | online | committed_by_ruc | ifm_mw | mw |
      | HYDRO    | yes    | no               | 0      | 35 |

  Scenario: RUC does not keep a long-start unit on between two runs to save the second start
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 0    | 100  | 90               | 10                |
    And the ifm schedules
      | resource | hour | online |
      | GAS      |      | yes    |
      | PEAKER   | 1    | yes    |
      | PEAKER   | 2    | no     |
      | PEAKER   | 3    | yes    |
    And the demand forecast
      | baa | value |
      | A   | 100   |
    Then ruc_can_run includes
      | resource | hour | value |
      | PEAKER   | 1    | yes   |
      | PEAKER   | 2    | no    |

  @DAME-BRQ-01010
  Scenario Outline: Proxy demand needs no energy schedule for RCU, unless it registers a start of over an hour
    Given the resources
      | resource | resource_type | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | <type>        | 25   | 100  | <start>          | 300               |
    And the demand forecast
      | baa | value |
      | A   | 140   |
    When the ruc stage runs
    Then ruc_schedules includes
      | resource | ifm_mw | mw   |
      | PEAKER   | 0      | <mw> |

    Examples:
      | type      | start | mw |
      | pdr_60min |       | 40 |
      | pdr_5min  |       | 40 |
      | pdr_60min | 120   | 0  |
      | generator |       | 0  |

  Scenario Outline: A start is weighed with its commitment costs
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | 30               | 300               |
    And the resources
      | resource | resource_type | pmax |
      | IMPORT   | import_hourly | 50   |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 50    | 90    |
    And the capacity bids
      | resource | product | mw | price   |
      | IMPORT   | RCU     | 50 | <price> |
    And the demand forecast
      | baa | value |
      | A   | 150   |
    When the ruc stage runs
    # 50 MW from PEAKER costs 950 $, which is 19 $/MWh.
    Then ruc_awards includes
      | resource | mw       |
      | PEAKER   | <peaker> |
      | IMPORT   | <import> |

    Examples:
      | price | peaker | import |
      | 18    | 0      | 50     |
      | 20    | 50     | 0      |

  Scenario: A started unit runs at Pmin for its minimum up time, and RCD makes room for it
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost | min_up_hours |
      | PEAKER   | 20   | 100  | 30               | 300               | 2            |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 110   |
      | A   | 2    | 100   |
      | A   | 3    | 100   |
    When the ruc stage runs
    Then ruc_schedules is
      | resource | hour | online | mw  |
      | PEAKER   | 1    | yes    | 20  |
      | PEAKER   | 2    | yes    | 20  |
      | PEAKER   | 3    | no     | 0   |
      | GAS      | 1    | yes    | 90  |
      | GAS      | 2    | yes    | 80  |
      | GAS      | 3    | yes    | 100 |
    # 500 + 2 * 300 + 40 * 3 + 30 * 2
    And the total cost is 1280

  @DAME-BRQ-05060
  Scenario: RCD takes a running unit to Pmin and no further, and an idle unit has none
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | 30               | 300               |
    And the capacity bids
      | resource | product | mw | price |
      | PEAKER   | RCD     | 50 | 0     |
    And the demand forecast
      | baa | value |
      | A   | 0     |
    When the ruc stage runs
    Then ruc_schedules is
      | resource | online | mw |
      | GAS      | yes    | 40 |
      | PEAKER   | no     | 0  |
    # 60 * 2 + 40 * 1600
    And the total cost is 64120

  @DAME-BRQ-05001 @DAME-BRQ-05090
  Scenario: Awards held offline keep their room on a unit that RUC starts
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | 5                | 300               |
    And the capacity bids
      | resource | product | mw | price |
      | PEAKER   | IRU     | 30 | 1     |
      | PEAKER   | NR      | 15 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 30 |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw |
      | ALL    | NR      | 15 |
    And the demand forecast
      | baa | value |
      | A   | 200   |
    When the ruc stage runs
    Then ifm_awards is
      | product | mw | offline |
      | IRU     | 30 | yes     |
      | NR      | 15 | yes     |
    # 100 - 30 - 15
    And ruc_balance is
      | rcu | shortfall |
      | 55  | 45        |

  @DAME-BRQ-05001
  Scenario Outline: A unit is not stopped into its minimum down time while it holds an offline award
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost | min_down_hours |
      | PEAKER   | 20   | 100  | 5                | 300               | <down>         |
    And the capacity bids
      | resource | product | hour   | mw | price |
      | PEAKER   | IRU     | <hour> | 30 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 30 |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 150   |
      | A   | 2    | 100   |
    When the ruc stage runs
    Then ruc_schedules includes
      | resource | hour | online | mw   |
      | PEAKER   | 1    | yes    | 50   |
      | PEAKER   | 2    | <runs> | <mw> |

    Examples:
      | down | hour | runs | mw |
      | 2    | 2    | yes  | 20 |
      | 2    | 1    | no   | 0  |
      | 0    | 2    | no   | 0  |
