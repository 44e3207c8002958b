# The rest that real time shares with the day-ahead market. Sections are those of FRPDY's appendix.

- holds_in: real_time_dispatch
  because: This topic is written for the real-time market.
  topics: [real_time]

- holds_in: real_time_dispatch
  because: Section 6.4.6 has the same cascade of ancillary services, on the day-ahead regions and requirements.
  rules: [as_regions, as_requirements, counts_toward, regional_award, as_shortage_penalty, as_procurement]

- holds_in: real_time_dispatch
  because: >-
    Sections 6.4.8, 6.4.11 and 6.4.15 buy, distribute, deploy and price flexible ramp as DAME does imbalance reserve.
  rules:
    [ir_without_curve, ir_surplus_curve, baa_ver_forecast, ver_distribution_factor, spread_ver_factor, ir_allocation,
     ir_node_weight, ir_hub_weight, ir_nodal_load, ir_zone_share, ir_zone_weight, ir_award, ir_surplus, ir_surplus_cost,
     ir_transfer, net_ir_export, ir_procurement, ir_nodal_surplus, deployment_congestion, ir_capacity_component,
     ir_congestion_component, ir_price, as_price, spread_ir_congestion, award_price, spread_ir_award, ir_deployment,
     deployment_flow, pseudo_tie_weight, pseudo_tied_share]

- holds_in: real_time_dispatch
  because: Sections 6.4.4, 6.4.5, 6.4.9 and 6.4.10 have the same balance, transfers, flows and tie limits.
  rules:
    [base_limits, deployment_limits, critical_limits, binding_limits, nodal_congestion, forecast_includes_losses,
     losses_in_forecast, ifm_losses, ifm_loss_factors, shift_factor_threshold, least_listed_factor, base_factors,
     deployment_factors, shift_factor, unlisted_congestion, injection, power_balance, tie_energy, tie_use,
     energy_and_capacity_within_tie_limit, capacity_within_tie_limit, tie_energy_congestion, tie_capacity_congestion,
     own_tie_congestion, spread_loss_factor, resource_loss_factor, baa_losses, covered_losses, energy_price, loss_price,
     congestion_price, lmp, spread_congestion, located_price, resource_lmp, transfer, transfer_within_limit,
     deployed_transfer_within_limit, deployed_path_price, path_shadow_price, net_export, spread_injection,
     scheduled_injection, nodal_injection, base_flow]

- holds_in: real_time_dispatch
  because: FRPDY-BRQ078 and 079 extend the same mitigation to flexible ramp.
  rules:
    [deb_curves, offered_range, pivotal_suppliers, effectiveness_threshold, net_buyers, counter_flow_factor,
     counter_flow, portfolio_members, portfolio_counter_flow, path_assessment, mitigation_references,
     has_reference_nodes, supply_side_factor, node_supply, assessed_shift_factor, uncompetitive_congestion,
     mitigation_threshold, energy_market_power, deb_pieces, mitigated_pieces, mitigated_curves, unmitigated_curves,
     mitigated_offers, schedulable_supply]

- holds_in: real_time_dispatch
  because: >-
    Real time starts from the day-ahead results, and from the bids and obligations behind them (DAME-BRQ-06010, 06020).
  rules:
    [capacity_bids, clean_energy_bids, ver_forecasts, energy_bids, ra_showings, must_offer, flex_ra_range,
     clean_capacity_bids, self_schedules, ifm_transfers, transfer_schedules, ifm_schedules, ifm_awards, ir_requirements,
     iso_baa, ruc_schedules, ruc_awards, ruc_balance, ruc_transfers, opening, ruc_proxy_awards]

- holds_in: real_time_dispatch
  because: Outages, operators' actions and the minimum state of charge are kept for real time to act on.
  rules:
    [contingency_changes, contingency_lists, critical_hour_settings, critical_hours,
     minimum_charge_enforcement, minimum_charge_deactivation, advisory_minimum_switch, advisory_minimum_is_calculated,
     binding_minimum_charge, outages, listed_outages, hourly_curtailments, standing_requests, outage_details,
     first_curtailments, requested_curtailments, curtailment_starts, outage_periods, outage_requests,
     outage_breakpoints, critical_hours_start, critical_hours_end, charge_attenuation, is_critical]

- holds_in: real_time_dispatch
  because: Real time fills this table for settlement.
  rules: [movement_awards]
