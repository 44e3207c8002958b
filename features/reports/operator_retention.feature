@EIM20-BRQ-001 @EIM20-BRQ-008 @EIM20-BRQ-010 @EIM20-BRQ-015 @EIM20-BRQ-018 @EIM20-BRQ-025 @EIM20-BRQ-050 @EIM20-BRQ-060
@EIM20-BRQ-070 @EIM20-BRQ-090 @EIM20-BRQ-100 @EIM20-BRQ-205 @EIM20-BRQ-207 @EIM20-BRQ-215 @EIM20-BRQ-600 @EIM20-BRQ-605
Feature: The operators' reports are kept as they were seen

  Background:
    Given the nodes
      | node | baa |
      | WEST | A   |
      | EAST | B   |
    And the branches
      | branch | from_node | to_node |
      | TIE    | WEST      | EAST    |
    And the resources
      | resource | node | pmax |
      | STEAM    | WEST | 100  |
    And the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the transfer locks
      | path | interval_start   |
      | AB   | 2026-06-01 00:00 |
    And the rt schedules
      | rt_market | interval_start   | resource | mw |
      | RTD       | 2026-06-01 00:00 | STEAM    | 60 |
    And the rt prices
      | rt_market | interval_start   | node | lmp |
      | RTD       | 2026-06-01 00:00 | WEST | 30  |
    And the rt transfers
      | rt_market | interval_start   | path | mw |
      | RTD       | 2026-06-01 00:00 | AB   | 10 |
    And the rt resource limits
      | rt_market | interval_start   | resource | limit_type | limit_name | rt_scenario | contingency | shadow_price | shift_factor |
      | RTD       | 2026-06-01 00:00 | STEAM    | Flowgate   | TIE        | base        | base        | 8            | 0.5          |
    And the base deviations
      | resource | base | deviation | available_mw | min_goto | max_goto | fixed_goto |
      | STEAM    | 60   | 0         | 60           |          |          |            |
    And the rt capacity tests
      | test | baa | direction | worst_interval   | requirement | capacity | insufficiency | passed |
      | T-40 | A   | up        | 2026-06-01 00:00 | 5           | 40       | -35           | yes    |

  Scenario: A correction adds no version and changes no figure, on the last of 1,187 days
    Given a correction changes rt_schedules to
      | rt_market | interval_start   | resource | mw |
      | RTD       | 2026-06-01 00:00 | STEAM    | 55 |
    And the clock advances to 2029-08-31 12:00
    Then BAA entity A gets one_line_units
      | resource | mw |
      | STEAM    | 60 |
    And BAA entity A gets dispatch_instructions with just the columns trade_date, rt_market, interval_start, baa, resource, status, configuration, dot, lower_limit, upper_limit, remaining_ramp_up, remaining_ramp_down, supplemental_dot
    And BAA entity A gets dispatch_instructions
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets etsr_details with just the columns trade_date, rt_market, interval_start, baa, adjacent_baa, path, etsr_type, base, dot, delta, import_limit, export_limit, shadow_price
    And BAA entity A gets etsr_details
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets etsr_deltas with just the columns trade_date, rt_market, interval_start, baa, adjacent_baa, dynamic, static, base, dot, delta, threshold_delta
    And BAA entity A gets etsr_deltas
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets etsr_locks with just the columns trade_date, path, locked_from, locked_until, exporter, importer, locked_at, reason
    And BAA entity A gets etsr_locks
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets resource_congestion with just the columns trade_date, market, interval_end, baa, resource, constraint_type, constraint_name, scenario, na_case, status, shadow_price, coefficient, shift_factor, component, congestion_lmp
    And BAA entity A gets resource_congestion
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets resource_shift_factors with just the columns trade_date, market, interval_start, network_element, element_type, na_case, scenario, baa, resource, interval_end, resource_type, shift_factor
    And BAA entity A gets resource_shift_factors
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets one_line_buses with just the columns trade_date, market, interval_start, baa, node, lmp, load
    And BAA entity A gets one_line_buses
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets one_line_branches with just the columns trade_date, market, interval_start, branch, from_node, to_node, closed, flow, limit
    And BAA entity A gets one_line_branches
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets one_line_units with just the columns trade_date, market, interval_start, baa, resource, node, mw, generates, running
    And BAA entity A gets resource_balances with just the columns trade_date, hour, baa, resource, resource_type, base_schedule, base_deviation, available_base_schedule, min_goto, max_goto, fixed_goto
    And BAA entity A gets resource_balances
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets baa_balances with just the columns trade_date, baa, hour, base_schedule, base_deviation, available_base_schedule, min_goto, max_goto, fixed_goto
    And BAA entity A gets baa_balances
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets capacity_test_review with just the columns trade_date, baa, hour, test, direction, worst_interval, requirement, capacity, insufficiency, result
    And BAA entity A gets capacity_test_review
      | trade_date |
      | 2026-06-01 |
    And BAA entity A gets generator_resource_data with just the columns trade_date, resource, sc, baa, resource_type, node, minimum_output, maximum_output, meter_interval_length
    And BAA entity A gets generator_resource_data
      | trade_date |
      | 2026-06-01 |

  Scenario: A day later they are gone
    Given the clock advances to 2029-09-01 12:00
    Then BAA entity A gets no rows of dispatch_instructions
    And BAA entity A gets no rows of etsr_details
    And BAA entity A gets no rows of etsr_deltas
    And BAA entity A gets no rows of etsr_locks
    And BAA entity A gets no rows of resource_congestion
    And BAA entity A gets no rows of resource_shift_factors
    And BAA entity A gets no rows of one_line_buses
    And BAA entity A gets no rows of one_line_branches
    And BAA entity A gets no rows of one_line_units
    And BAA entity A gets no rows of resource_balances
    And BAA entity A gets no rows of baa_balances
    And BAA entity A gets no rows of capacity_test_review
    And BAA entity A gets no rows of generator_resource_data
