# The limits on a resource that real time shares with the IFM. Sections are those of FRPDY's appendix.

- holds_in: real_time_dispatch
  because: Section 6.4.3 has the same status, start and minimum load costs, and keeps system resources online.
  rules:
    [cold_start_cost, cooling_cost, cooled_start, only_a_recent_stop_keeps_a_start_warm, start_up_cost, commitment_cost,
     available, initial_state_age, is_rested, can_run, has_to_run, on, starts, stops, online,
     status_follows_starts_and_stops, minimum_up_time, minimum_down_time, running_cost, always_online]

- holds_in: real_time_dispatch
  because: >-
    Section 6.4 takes multi-stage generators and use limits as they are. A transition spends the ramp that flexible ramp
    would need.
  rules:
    [configuration_cost, transition_cost, configuration_allowed, in_configuration, transition, starts_into, stops_from,
     configuration_changes, configuration_follows_its_changes, configurations_follow_the_plant,
     configuration_minimum_times, daily_starts, daily_hours, output_within_configuration, no_reserve_in_transition,
     transition_gaps, gap_crossed, configuration_place, configuration_reach, shorter_reach, reach_given_up,
     loses_a_configuration, ruc_configuration_rate, spare_start, offline_award_needs_a_rested_configuration]

- holds_in: real_time_dispatch
  because: Section 6.4.3 clears the same bid segments, and self-schedules rank alike. Pumping bids have no rows here.
  rules:
    [economic_limits, operating_range, market_energy_bids, energy_offers, dispatched, segment_needs_a_running_unit,
     economic_energy, output, energy, energy_cost, pumping_bids, pumping_benefit, pumping_self_schedule_is_kept,
     self_scheduled, self_schedule_penalty, unserved_demand_penalty, schedule_cut_penalty, self_schedule_is_kept,
     self_schedule_commits_the_unit, charging_cut, charging_self_schedule_is_kept, wheel_is_balanced, unbid_charging]

- holds_in: real_time_dispatch
  because: Sections 6.4.7 and 6.4.12 bound energy and awards as DAME-BRQ-04290 does.
  rules:
    [online_award, award, award_needs_a_running_unit, capacity_cost, upper_capacity, lower_capacity,
     upper_economic_limit, lower_economic_limit]

- holds_in: real_time_dispatch
  because: Section 6.4.13 shares ramp as DAME-BRQ-04300 does, on real time's own minutes and factors.
  rules:
    [as_response_minutes, ancillary_service_ramp, start_up_ramp, shut_down_ramp, first_hour_stop, ramp_bands,
     has_ramp_bands, band_ranges, band_fill, band_is_full, bands_fill_in_order, bands_add_up, dynamic_ramp,
     market_ramp_rate, market_ramp_down_rate, ramp_share, ramp_claims, above_minimum, has_last_schedule,
     last_above_minimum, ramp_up, ramp_down, half_interval_ramp, reach_by_ramp]

- holds_in: real_time_dispatch
  because: Section 6.4.13 gives an offline unit the same reach, in flexible ramp's five minutes.
  rules:
    [offline_reach, offline_award, ready_to_start, offline_award_needs_an_idle_unit, offline_award_needs_an_idle_pump]

- holds_in: real_time_dispatch
  because: >-
    Section 6.4.14 has the same energy limits and state of charge. A gas limit or a charge derate holds throughout its
    hour.
  rules:
    [daily_energy_limits, charging, is_charging, charging_is_negative_energy, charges_or_discharges,
     charging_follows_the_bid, state_of_charge, state_of_charge_balance, charge_range, beyond_derate, charge_margin,
     charge_within_derate, charge_derate_is_kept, pumps_or_generates, energy_drawn, daily_minimum_energy,
     daily_maximum_energy, gas_burn, gas_congestion, storage_claim, storage_room, awards_are_backed_by_charge]
