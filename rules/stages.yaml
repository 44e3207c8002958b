- stage: bids
  says: Checks the Master File and the submitted bids, and adds the bids that resources owe.
  needs: [resources]
  topics: [master_file, outages, bids]
  publishes:
    - capacity_certification
    - availability_bid_ranking
    - default_availability_bids
    - demand_hub_factors
    - outage_stack
    - outage_obligations
    - monthly_outage_obligations
    - assigned_obligations
    - missed_substitutions
    - outage_denial_requests
    - remaining_ra
    - outage_derates
    - deb_curves
    - clean_energy_bids
    - clean_capacity_bids

- stage: requirements
  says: Turns forecast history into imbalance reserve and flexible ramp requirements and demand curves.
  after: [bids]
  needs: [forecast_history or published_coefficients or awaited_requirement]
  topics: [uncertainty]
  publishes:
    - uncertainty_coefficients
    - requirement_thresholds
    - uncertainty_requirements
    - uncertainty_demand_curves
  headlines:
    - {title: "Uncertainty requirements, MW", of: uncertainty_requirements, columns: mw, by: product, take: range}
  backtest:
    of: requirement_scores
    compare: method
    # No score depends on the inner percentiles or the advisory days, so leaving them out only saves time.
    set: {is_backtest: true, percentile_steps: 1, advisory_days: 0}
    without: [published_coefficients]
    band: {title: "Error in net demand against the requirements, MW", outcomes: [highest_error, lowest_error], above: up, below: down}
    charts:
      - {title: Coverage, columns: [coverage, sample_coverage], target: nominal_coverage}
      - {title: "Mean requirement, MW", columns: [up, down]}
      - {title: "Mean size of an exceedance, MW", columns: [up_exceedance, down_exceedance]}
      - {title: "Mean pinball loss, MW", columns: [up_pinball_loss, down_pinball_loss]}

- stage: ifm_mpm
  implements: [DAME-BRQ-04240, DAME-BRQ-04250]
  says: Clears the market on the submitted bids, and mitigates those that profit from an uncompetitive limit.
  after: [requirements]
  needs: [clear_markets, clean_energy_bids, branches, deb_curves or iru_bids_above_default]
  topics: [imbalance_reserves, interties, edam, network, ifm, mitigation]
  solves: integrated_forward_market
  publishes:
    - ifm_mpm_paths
    - ifm_mpm_prices
    - ifm_mpm_ir_prices
    - ifm_mpm_hub_prices
    - ifm_mpm_zone_prices
    - ifm_mpm_tie_limits
    - ifm_mpm_gas_and_dc_limits
    - ifm_mpm_zone_shift_factors
    - ifm_mpm_hub_shift_factors
    - mitigated_energy_bids
    - mitigated_capacity_price

- stage: ifm
  says: Clears energy, ancillary services and imbalance reserves together, and prices them.
  after: [ifm_mpm]
  needs: [clear_markets, energy_bids or self_schedules or clean_energy_bids]
  topics: [imbalance_reserves, interties, edam, network, ifm]
  solves: integrated_forward_market
  with:
    market_energy_bids: mitigated_energy_bids
    capacity_bid_price: mitigated_capacity_price
  publishes:
    - ifm_schedules
    - ifm_awards
    - ifm_transfers
    - ifm_net_exports
    - ifm_flows
    - ifm_dc_flows
    - ifm_losses
    - ifm_loss_factors
    - ifm_shift_factors
    - ifm_prices
    - ifm_tie_prices
    - ifm_tie_limits
    - ifm_gas_and_dc_limits
    - ifm_aggregate_prices
    - ifm_energy_prices
    - ifm_resource_prices
    - ifm_resource_losses
    - ifm_congestion_by_baa
    - ifm_resource_congestion
    - ifm_zone_congestion
    - ifm_as_prices
    - ifm_hub_prices
    - ifm_hub_congestion
    - ifm_zone_prices
    - ifm_zone_shift_factors
    - ifm_hub_shift_factors
    - ifm_market_value
    - transfer_resources
    - rse_results
    - stressed_hours
    - net_export_limits
  headlines:
    - {title: "Energy, MWh", of: ifm_schedules, columns: energy, by: resource_type}
    - {title: "Capacity awards, MW summed over hours", of: ifm_awards, columns: mw, by: product}
    - {title: "Imbalance reserve left unbought, MW summed over hours", of: ifm_hub_prices, columns: surplus, by: direction}
    - {title: "Prices, $/MWh", of: ifm_prices, columns: [lmp, irump, irdmp], take: range}
    - {title: "Mean prices by hour, $/MWh", of: ifm_prices, columns: [lmp, irump, irdmp], by: hour, take: mean, summary: false}
    - {title: "Mean LMP by node, $/MWh", of: ifm_prices, columns: lmp, by: node, take: mean, summary: false}
    - {title: "Each party's money at IFM prices, $ (charges are positive)", of: ifm_market_value, columns: amount, by: sc, summary: false}

- stage: ruc_mpm
  implements: [DAME-BRQ-05020]
  says: Runs RUC on the submitted bids, and mitigates the RCU bids that profit from an uncompetitive limit.
  after: [ifm]
  needs: [ruc_mpm_enabled, demand_forecast, branches, rc_offers]
  topics: [ruc_mitigation]
  solves: residual_unit_commitment
  publishes:
    - ruc_mpm_paths
    - ruc_mpm_prices
    - ruc_mpm_rc_prices
    - ruc_mpm_tie_limits
    - ruc_mpm_gas_and_dc_limits
    - ruc_mpm_zone_shift_factors
    - ruc_mpm_hub_shift_factors
    - mitigated_rc_price

- stage: ruc
  implements: [DAME-BRQ-05030]
  says: Buys reliability capacity up or down to the demand forecast, and sets each store's minimum state of charge.
  after: [ruc_mpm]
  needs: [demand_forecast]
  topics: [ruc]
  solves: residual_unit_commitment
  with:
    rc_bid_price: mitigated_rc_price
  publishes:
    - ruc_schedules
    - ruc_awards
    - ruc_proxy_awards
    - ruc_balance
    - ruc_transfers
    - ruc_flows
    - ruc_dc_flows
    - ruc_loss_factors
    - ruc_prices
    - ruc_tie_prices
    - ruc_tie_limits
    - ruc_gas_and_dc_limits
    - ruc_aggregate_prices
    - ruc_congestion_by_baa
    - ruc_resource_prices
    - ruc_award_components
    - ruc_award_congestion
    - ruc_zone_shift_factors
    - ruc_hub_shift_factors
    - minimum_state_of_charge
    - minimum_charge_terms
    - binding_minimum_charge
  headlines:
    - {title: "Reliability capacity, MW summed over hours", of: ruc_balance, columns: [rcu, rcd, shortfall, oversupply]}
    - {title: "RCU prices, $/MWh", of: ruc_prices, columns: rcump, take: range}

- stage: real_time
  says: Rolls STUC, RTPD and RTD through the day, each run starting from where the last one left off.
  after: [ruc]
  needs: [clear_markets, resources, real_time_forecast]
  topics: [real_time]
  solves: real_time_dispatch
  rolls:
    through: real_time_runs
    current: this_run
    hours: [real_time_first_hour, real_time_last_hour]
    again_with: {market_energy_bids: run_mitigated_bids, relief_is_policed: relief_was_shared}
    fills:
      rt_schedules: run_schedules
      rt_as_awards: run_as_awards
      rt_frp_awards: run_frp_awards
      rt_transfers: run_transfers
      rt_balances: run_balances
      rt_frp_results: run_frp_results
      rt_prices: run_prices
      rt_tie_prices: run_tie_prices
      rt_congestion_by_baa: run_congestion_by_baa
      rt_flows: run_flows
      rt_dc_flows: run_dc_flows
      rt_frp_surpluses: run_frp_surpluses
      rt_economic_limits: run_economic_limits
      rt_line_flows: run_line_flows
      rt_resource_limits: run_resource_limits
      movement_awards: run_movement
      rt_run_demand: run_demand_record
      rt_surplus_curves: run_surplus_curves
      rt_mitigated_bids: run_final_bids
  publishes:
    # Worked out once for the whole day, before the first run.
    - real_time_runs
    - rt_periods
    - rt_forecasts
    - rt_ver_forecasts
    - day_ahead_plan
    - day_ahead_state
    - day_ahead_use
    - planned_transfers
    - rt_clean_energy_bids
    - rt_clean_self_schedules
    - rt_service_bids
    - rt_limits
    - base_deviations
    - baa_base_deviations
    - tested_balance
    - rt_capacity_tests
    - rt_ramp_tests
    - rt_sufficiency
    - rt_passing_baas
    - rt_minimum_charge
    - rt_advisory_minimum
    - rt_pass_groups
    - pass_group_coefficients
    - frp_standing
    - frp_area_requirements
    - frp_distribution
    - frp_curves
    # Filled by the runs.
    - rt_schedules
    - rt_as_awards
    - rt_frp_awards
    - rt_transfers
    - rt_balances
    - rt_frp_results
    - rt_prices
    - rt_tie_prices
    - rt_congestion_by_baa
    - rt_flows
    - rt_dc_flows
    - rt_frp_surpluses
    - rt_economic_limits
    - rt_line_flows
    - rt_resource_limits
    - movement_awards
    - rt_run_demand
    - rt_surplus_curves
    - rt_mitigated_bids
    # Worked out from those, after the last run.
    - rt_aggregate_prices
    - rt_aggregate_congestion_by_baa
    - rt_tie_congestion_by_baa
    - rt_base_transfer_prices
    - rt_minimum_load_costs
  headlines:
    - {title: "Real-time LMP, $/MWh", of: rt_prices, columns: lmp, by: rt_market, take: range}
    - {title: "Flexible ramp prices, $/MWh", of: rt_prices, columns: [frump, frdmp], take: range}

- stage: settlements
  says: Turns awards, prices and meter data into each party's statement.
  after: [real_time]
  needs:
    - da_schedules or da_awards or da_transfers or da_sufficiency
      or rt_schedules or rt_frp_awards or rt_as_awards or movement_awards
      or wac_locations or transmission_owners or access_receipts or baa_revenue
  runs_alone: true
  topics: [settlements]
  headlines:
    - {title: "Settlement by party, $ (payments are negative)", of: statements, columns: amount, by: party}
    - {title: "Settlement by charge, $", of: charge_totals, columns: amount, by: charge, summary: false}
    - {title: "Settlement by party and charge, $", of: statements, columns: amount, by: [party, charge], summary: false}
  publishes:
    - uninstructed_energy
    - priced_imbalance
    - transfer_imbalance
    - rt_offsets
    - ramp_deviations
    - host_ramp_costs
    - ramp_category_costs
    - da_movement
    - five_minute_portion
    - ex_post_capacity
    - ex_post_allocation
    - no_pay
    - ra_overlap
    - ra_overlap_by_segment
    - lost_opportunity_cost
    - ifm_bid_costs
    - ruc_bid_costs
    - rt_bid_costs
    - raaim_assessment
    - statement_lines
    - statements
    - charge_totals
    - trial_balance
    - capacity_allocation_cost
    - tier_1_rates
    - da_congestion_revenue
    - transfer_sc_mapping
    - transfer_settlement
    - advisory_energy_transfer_allocation
    - baa_surcharges
    - baa_surcharge_revenue
    - constraint_funding
    - component_1_limit
    - entitled_component_1
    - pto_component_1
    - assessed_component_1
    - contract_component_2
    - upgrade_component_2
    - excess_wheel_through
    - monthly_wheel_through
    - pto_wheel_through
    - access_cost_shares
    - access_rate
    - pto_access_revenue
    - monthly_true_up
    - iso_monthly_true_up
    - projected_revenue
    - iso_projected_revenue

- stage: reports
  says: Publishes every report to its audience.
  after: [settlements]
  runs_alone: true
  topics: [reports]
  reports: report_format
