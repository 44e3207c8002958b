Feature: Self-schedules and their cuts

  Background:
    Given the nodes
      | node | baa |
      | BUS  | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the resources have
      | pmax |
      | 200  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type |
      | TOWN     | load          |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |

  Scenario: A self-schedule runs ahead of any bid, and its economic bid begins above it
    Given the self schedules
      | resource | mw |
      | COGEN    | 70 |
    And the energy bids
      | resource | to_mw | price |
      | COGEN    | 200   | 60    |
      | GAS      | 200   | -100  |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw | lmp  |
      | COGEN    | 70 | -100 |
      | GAS      | 30 | -100 |
    And self_schedule_is_kept finds nothing

  Scenario: Supply that nobody can take is cut, at a price below the bid floor
    Given the self schedules
      | resource | mw  |
      | COGEN    | 130 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  | lmp  |
      | COGEN    | 100 | -400 |
    And self_schedule_is_kept finds
      | resource | outcome | message  |
      | COGEN    | relaxed | by 30 MW |

  Scenario: Demand that nobody can serve is cut, at a price above the bid cap
    Given the energy bids
      | resource | to_mw | price |
      | GAS      | 80    | 1000  |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw | lmp  |
      | TOWN     | 80 | 1800 |
    And self_schedule_is_kept finds
      | resource | outcome | message  |
      | TOWN     | relaxed | by 20 MW |

  Scenario: A derate lowers a self-schedule without a penalty
    Given the self schedules
      | resource | mw |
      | COGEN    | 70 |
    And the operating limits
      | resource | upper |
      | COGEN    | 40    |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 30    |
    When the ifm stage runs
    Then self_schedule_is_kept finds nothing
    # GAS makes the other 60 MW.
    And the total cost is 1800

  Scenario: A self-scheduled unit runs however much its start costs
    Given the self schedules
      | resource | mw |
      | COGEN    | 10 |
    And the start up costs
      | resource | tier | cost |
      | COGEN    | 1    | 9000 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 30    |
    When the ifm stage runs
    # Cutting 10 MW at 400 $/MWh would be cheaper than the start, but the start is the unit's own choice.
    Then ifm_schedules includes
      | resource | mw |
      | COGEN    | 10 |
    # 9000 + 90 * 30.
    And the total cost is 11700

  Scenario: Self-scheduled charging is cut when the store is full
    Given the resources
      | resource | resource_type | pmin |
      | BATTERY  | storage       | -50  |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 100        | 80             |
    And the self schedules
      | resource | mw  |
      | BATTERY  | -50 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 30    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  | state_of_charge |
      | BATTERY  | -20 | 100             |
    And charging_self_schedule_is_kept finds
      | resource | outcome | message  |
      | BATTERY  | relaxed | by 30 MW |

  Scenario: A self-schedule that an outage has taken away commits nothing
    Given the resources
      | resource | minimum_load_cost |
      | COGEN    | 700               |
    And the operating limits
      | resource | upper |
      | COGEN    | 0     |
    And the self schedules
      | resource | mw |
      | COGEN    | 40 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 30    |
    When the ifm stage runs
    Then self_schedule_commits_the_unit is empty
    And ifm_schedules includes
      | resource | online | commitment_cost |
      | COGEN    | no     | 0               |
