- holds_in: [integrated_forward_market, residual_unit_commitment, real_time_dispatch]
  because: Every market counts time and scales its penalties alike.
  rules: [penalty_scale, penalty_hours, interval_length, minutes_per_hour, interval_minutes]

- holds_in: [residual_unit_commitment, real_time_dispatch]
  because: The uncertainty rules serve every horizon, and each market reads its own.
  topics: [uncertainty]

- holds_in: [residual_unit_commitment, real_time_dispatch]
  because: The Master File and the network are the same in every market.
  rules:
    [start_up_costs, transfer_paths, transfer_derates, path_limit, path_sign, interties, limited_ties,
     scheduling_limits, export_reserve_loads_own_direction, loaded_direction, trades_as, wheels, is_wheeled, baas,
     in_edam, zones, configurations, transitions, nodes, branches, branch_outages, branch_derates, hourly_ratings,
     base_mva, served_load, baa_load, load_distribution_factor, direction_sign, products, ir_product, resource_types,
     is_ver, injection_sign, resources, ramp_segments, operating_limits, aggregates, defined_aggregates,
     default_lap_weight, aggregate_weight, contingencies, contingency_branches, contingency_nodes, frequency_response,
     responsive_capacity, dc_lines, dc_line_derates, nomograms, nomogram_branches, nomogram_nodes, nomogram_derates,
     hourly_nomogram_limit, tie_baa, outage_derates, derated_limit, use_limits, pumps, storage_limits, charge_derates,
     gas_burn_rates, gas_limits, dc_flow, dc_flow_within_limit, dc_terminal, dc_injection]

- holds_in: [residual_unit_commitment, real_time_dispatch]
  because: Every market has one price for a limit that is relaxed, and one cap and floor on energy bids.
  rules:
    [energy_bid_floor, energy_bid_cap, gas_penalty, ramp_penalty, commitment_penalty, energy_limit_penalty,
     balance_penalty, overload_penalty]
