Feature: Who bears an amount that goes by demand

  Background:
    Given the resources
      | resource | resource_type | baa | sc    | pmax |
      | HOMES    | load          | A   | NORTH | 500  |
      | MILL     | load          | A   | SOUTH | 500  |
      | SALE     | export_hourly | A   | SOUTH | 500  |
      | UNIT     | generator     | B   | WEST  | 500  |
    And the da schedules
      | resource | mw  | lmp    |
      | HOMES    | 120 | 30.005 |
      | MILL     | 60  | 30     |
      | SALE     | 24  | 30     |
      | UNIT     | 1   | 30.005 |

  Scenario: Each basis counts its own demand, and a BAA without any has the unallocated account
    Given the balanced rights
      | resource | mw |
      | MILL     | 10 |
    Then demand_weight includes
      | baa | sc          | demand_basis           | value |
      | A   | NORTH       | metered                | 120   |
      | A   | SOUTH       | metered                | 60    |
      | A   | SOUTH       | metered_net_of_rights  | 50    |
      | A   | SOUTH       | measured               | 84    |
      | A   | SOUTH       | measured_net_of_rights | 74    |
      | B   | UNALLOCATED | metered                | 1     |

  Scenario: A meter reading replaces the schedule for its interval
    Given the meter data
      | resource | interval_start   | mwh |
      | HOMES    | 2026-06-01 00:05 | 13  |
    # Eleven intervals at 10 MWh, and one at 13.
    Then hourly_metered_energy includes
      | resource | value |
      | HOMES    | 123   |

  Scenario: Charges are positive and payments negative, with half a cent rounded away from zero
    Then da_energy includes
      | resource | party | amount    |
      | HOMES    | NORTH | 3600.6000 |
      | UNIT     | WEST  | -30.0100  |
