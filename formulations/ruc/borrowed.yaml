# What RUC and its mitigation pass take from the IFM. All else that they reach is their own, or replaced.

- holds_in: residual_unit_commitment
  because: These topics are written for RUC and its mitigation pass.
  topics: [ruc, ruc_mitigation]

- holds_in: residual_unit_commitment
  because: >-
    RUC commits the same units on the same day, at the same costs and under the same times (DAME-BRQ-05050, 05060).
  rules:
    [configuration_cost, transition_cost, in_configuration, transition, starts_into, stops_from, configuration_changes,
     configuration_follows_its_changes, configurations_follow_the_plant, configuration_minimum_times, opening,
     opening_configurations, minimum_time_penalty, cooling_cost, cooled_start, only_a_recent_stop_keeps_a_start_warm,
     start_up_cost, commitment_cost, available, initial_state_age, is_rested, on, starts, stops, online,
     status_follows_starts_and_stops, minimum_up_time, minimum_down_time, running_cost, always_online,
     use_limit_penalty, spare_start, daily_starts, daily_hours]

- holds_in: residual_unit_commitment
  because: RUC schedules ramp as the IFM's do, with the IFM's awards and factors (DAME-BRQ-05100).
  rules:
    [output_within_configuration, no_reserve_in_transition, transition_gaps, gap_crossed, configuration_place,
     configuration_reach, shorter_reach, reach_given_up, start_up_ramp, shut_down_ramp, first_hour_stop,
     reserve_fits_shut_down_limit, reserve_before_a_stop, loses_a_configuration, forced_ramp_penalty, ramp_bands,
     has_ramp_bands, band_ranges, band_fill, band_is_full, bands_fill_in_order, bands_add_up, dynamic_ramp,
     market_ramp_rate, market_ramp_down_rate, move_minutes, ramp_share, start_stop_granularity_factor, ramp_claims,
     above_minimum, initially_above_minimum, has_firm_ramp, out_of_reach, climb_after_a_start, descent_before_a_stop,
     has_last_schedule, last_above_minimum, ramp_up, ramp_down, switching_minutes, half_interval_ramp, reach_by_ramp,
     registered_reach, start_up_reach, shut_down_reach, opening_reach,
     first_offer_edge]

- holds_in: residual_unit_commitment
  because: >-
    Reliability capacity joins imbalance reserve under the limits on energy, gas and storage (DAME-BRQ-05140, 05144).
  rules:
    [charge_range, beyond_derate, charge_margin, charge_within_derate, charge_derate_is_kept,
     non_generator_keeps_to_its_side, offline_award_needs_a_spare_start, pumps_or_generates, energy_drawn,
     deployable_reserve, daily_minimum_energy, daily_maximum_energy, gas_burn, gas_congestion, storage_averages_hours,
     storage_claim, storage_room, storage_coverage, awards_are_backed_by_charge, default_attenuation,
     attenuation_factors, envelope_drift, envelope_within_limits, offline_award_needs_a_rested_configuration]

- holds_in: residual_unit_commitment
  because: These only size the IFM's schedules and awards, which RUC keeps (DAME-BRQ-05001, 05090).
  rules:
    [ifm_transfers, ifm_net_exports, ifm_schedules, ifm_awards, as_response_minutes, capacity_bid_price,
     capacity_offers, operating_range, start_point, offline_reach, pumping_bids, ir_award, reserve_paths, net_ir_export]

- holds_in: residual_unit_commitment
  because: >-
    RUC has the IFM's network, ties and transfers, and prices its balance in the same way (DAME-BRQ-05070, 05110 to
    05130, 05160 to 05183).
  rules:
    [net_export_limits, demand_forecast, path_is_open, transfer_schedules, fixed_transfer, spread_owned_congestion,
     binding_tie_limits, ruc_mpm_tie_limits, ruc_tie_limits, zone_factor_parts, zone_shift_factor, hub_shift_factor,
     is_studied, base_limits, binding_limits, nodal_congestion, owned_limit_congestion, owned_congestion,
     forecast_includes_losses, losses_in_forecast, ifm_losses, ruc_dc_flows, shift_factor_threshold,
     least_listed_factor, base_factors, power_balance, tie_use, energy_and_capacity_within_tie_limit,
     capacity_within_tie_limit, tie_capacity_congestion, own_tie_congestion, lossless, loss_tolerance, loss_iterations,
     load_level, operating_point, spread_loss_factor, resource_loss_factor, baa_losses, energy_price, loss_price,
     congestion_price, lmp, spread_congestion, located_price, transfer, transfer_within_limit,
     deployed_transfer_within_limit, deployed_path_price, path_shadow_price, net_export, net_export_within_limit,
     spread_injection, scheduled_injection, nodal_injection, base_flow, binding_gas_limits, binding_dc_limits,
     ruc_mpm_gas_and_dc_limits, ruc_gas_and_dc_limits, ruc_loss_factors]

- holds_in: residual_unit_commitment
  because: RUC takes the clean bids and the certification of the one day-ahead market (DAME-BRQ-05000, 05005, 05080).
  rules:
    [rc_bid_cap, capacity_bids, clean_energy_bids, ver_forecasts, economic_limits, energy_bid_range, ra_showings,
     must_offer, export_support, rcu_obligation, clean_capacity_bids, self_schedules, daily_energy_limits,
     ir_ramp_minutes, ir_start_minutes, rc_ramp_minutes, fastest_ramp, starts_in_time, certified_capacity, dame_go_live,
     default_availability_bids, eligible, metered_subsystems, mss_in_ruc, in_ruc]

- holds_in: residual_unit_commitment
  because: >-
    RUC reads the IFM's requirement only for the paths that hold reserve, and for the shift factors of hubs and zones
    (DAME-BRQ-04137, 04451).
  rules:
    [deployment_factor, ver_forecast, baa_ver_forecast, ver_distribution_factor, spread_ver_factor, ir_allocation,
     ir_node_weight, ir_hub_weight, ir_requirements, fitted_ir, ir_requirement, ir_allocation_factors, ir_factor,
     ir_zone_share, ir_zone_weight, pseudo_tie_weight, pseudo_tied_share, pseudo_tied_shift_factor]

- holds_in: residual_unit_commitment
  because: RUC's mitigation pass assesses paths as the IFM's does, against the same reference (DAME-BRQ-05021, 05025).
  rules:
    [mitigated_rc_price, ruc_mpm_rc_prices, pivotal_suppliers, effectiveness_threshold, net_buyers, counter_flow_factor,
     counter_flow, portfolio_members, portfolio_counter_flow, path_assessment, mitigation_references,
     has_reference_nodes, supply_side_factor, node_supply, assessed_shift_factor, uncompetitive_congestion,
     mitigation_threshold, ruc_mpm_paths, ruc_mpm_prices, ruc_mpm_zone_shift_factors, ruc_mpm_hub_shift_factors,
     ruc_schedulable_supply]

- holds_in: residual_unit_commitment
  because: Operators' settings for the minimum state of charge, and who has RA, are RUC's to read (RAE-BRQ100 to 105).
  rules:
    [critical_hour_settings, critical_hours, ruc_minimum_switch, ruc_minimum_is_calculated, minimum_charge_transfers,
     binding_minimum_charge, ra_plans, loaded_ra_plans, ra_additions]
