Feature: What a start costs
  UNIT must be on in the hours that TOWN takes energy, since nobody else sells any, and off in the others, since it
  has no bid. Its energy is free, so the total cost is that of its starts.

  Background:
    Given the nodes
      | node | baa |
      | BUS  | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 100  |
    And unless stated, the energy bids have
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 100   | 0     |
    And unless stated, the self schedules have
      | resource | mw |
      | TOWN     | 80 |
    And the start up costs
      | resource | tier | hours_offline | cost |
      | UNIT     | 1    | 0             | 100  |
      | UNIT     | 2    | 2             | 300  |
      | UNIT     | 3    | 4             | 900  |

  Scenario Outline: A restart costs more the longer the unit has been off
    Given a day of 6 hours
    And the resources
      | resource | pmin | pmax | initially_online |
      | UNIT     | 50   | 100  | yes              |
    And the energy bids
      | hour      |
      | 1         |
      | <back in> |
    And the self schedules
      | hour      |
      | 1         |
      | <back in> |
    When the ifm stage runs
    # It stops after hour 1, so it is off for 1, 2, 3 or 4 hours.
    Then the total cost is <cost>

    Examples:
      | back in | cost |
      | 3       | 100  |
      | 4       | 300  |
      | 5       | 300  |
      | 6       | 900  |

  Scenario Outline: Time off on the day before counts toward the first start
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | initial_hours |
      | UNIT     | 50   | 100  | <already off> |
    And the energy bids
      | hour |
      | 2    |
    And the self schedules
      | hour |
      | 2    |
    When the ifm stage runs
    # It starts in hour 2, after one more hour off.
    Then the total cost is <cost>

    Examples:
      | already off | cost |
      | 0.5         | 100  |
      | 1           | 300  |
      | 3           | 900  |

  Scenario: Each start is paid for by its own time off
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax |
      | UNIT     | 50   | 100  |
    And the energy bids
      | hour |
      | 1    |
      | 3    |
    And the self schedules
      | hour |
      | 1    |
      | 3    |
    When the ifm stage runs
    # A cold start, and a hot one.
    Then the total cost is 1000
