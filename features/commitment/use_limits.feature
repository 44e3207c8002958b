Feature: Demand response and other use-limited resources
  GRID sells energy at 50 $/MWh. STORES sheds a block of 20 MW or nothing, since its Pmin is its Pmax.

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

  Scenario Outline: A block is called whole, in the best hours that its use limits allow
    Given a day of 3 hours
    And the resources
      | resource | resource_type | pmin | pmax | minimum_load_cost |
      | STORES   | pdr_60min     | 20   | 20   | 2000              |
    And the use limits
      | resource | most_starts | most_hours |
      | STORES   | <starts>    | <hours>    |
    And the energy bids
      | resource | hour | to_mw | price |
      | GRID     | 1    | 500   | 300   |
      | GRID     | 2    | 500   | 50    |
      | GRID     | 3    | 500   | 200   |
      | STORES   | 1    | 20    | 0     |
      | STORES   | 2    | 20    | 0     |
      | STORES   | 3    | 20    | 0     |
    When the ifm stage runs
    # The block costs 100 $/MWh, so the three hours gain 4000, -1000 and 2000.
    Then ifm_schedules includes
      | resource | hour | mw       |
      | STORES   | 1    | 20       |
      | STORES   | 2    | <second> |
      | STORES   | 3    | <third>  |

    Examples:
      | starts | hours | second | third |
      | 2      | 2     | 0      | 20    |
      | 1      | 3     | 20     | 20    |
      | 2      | 1     | 0      | 0     |

  Scenario: A use limit gives way to a unit that must run
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | must_run | initially_online |
      | UNIT     | 20   | 50   | yes      | no               |
    And the use limits
      | resource | most_starts | most_hours |
      | UNIT     | 0           | 1          |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
      | UNIT     | 50    | 60    |
    When the ifm stage runs
    Then daily_starts finds
      | resource | outcome | message |
      | UNIT     | relaxed | by 1    |
    And daily_hours finds
      | resource | outcome | message |
      | UNIT     | relaxed | by 1 h  |

  Scenario: A self-schedule gives way to a use limit
    Given the resources
      | resource | resource_type | pmin | pmax |
      | STORES   | rdrr          | 20   | 20   |
    And the use limits
      | resource | most_starts |
      | STORES   | 0           |
    And the self schedules
      | resource | mw |
      | STORES   | 20 |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    When the ifm stage runs
    Then self_schedule_is_kept finds
      | resource | outcome | message  |
      | STORES   | relaxed | by 20 MW |

  Scenario: A resource that is never started has no use limits
    Given the use limits
      | resource | most_hours |
      | GRID     | 4          |
    When use_limit_belongs_to_a_unit is checked
    Then it fails with "GRID is of type import_hourly"

  Scenario: A bid for regulation alone does not oblige a must-run unit to spend its hours
    Given the resources
      | resource | pmax | must_run |
      | HYDRO    | 40   | yes      |
    And the capacity bids
      | resource | product | mw | price |
      | HYDRO    | RU      | 10 | 3     |
    And the use limits
      | resource | most_hours |
      | HYDRO    | 0          |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    When the ifm stage runs
    Then daily_hours finds nothing
