# One run of the real-time market is the day-ahead model on other data. In a run, `hour` numbers its intervals, the
# first of which is binding, and the rules of imbalance reserve buy flexible ramp: IRU is FRU, and IRD is FRD.
# Each day-ahead rule that it reaches is left out or replaced here, or is listed in a borrowed_ file.

- model: real_time_dispatch
  implements: [DAME-BRQ-06070, FRPDY-BRQ076, FRPDY-BRQ077, FRPDY-BRQ086, FRPDY-BRQ087]
  says: Commits and dispatches resources to meet the forecast, with flexible ramp that can be delivered.
  topics: [commitment, dispatch, limits, network, ifm, real_time]
  rank_multiple: priority_multiple
  without:
    # DAME's alone: the storage envelope, an NGR's side of zero, and one start's reach for two offline awards.
    - envelope_within_limits
    - non_generator_keeps_to_its_side
    - offline_awards_share_one_start
    # These need the whole day, or whole hours.
    - final_charge_is_reached
    - offline_award_needs_a_spare_start
    - reserve_before_a_stop
    - climb_after_a_start
    - descent_before_a_stop
    # EIBPR-BRQ-006 limits day-ahead transfers.
    - net_export_within_limit
  with:
    interval_length: run_interval_length
    # Where the last run left off, and what earlier markets decided.
    opening: run_opening
    opening_configurations: run_opening_configurations
    commitment_terms: run_commitment_terms
    minimum_time_penalty: run_time_penalty
    configuration_rate: ruc_configuration_rate
    pumping: planned_pumping
    pumped: run_pumped
    pumping_bids: no_pumping_bids
    operating_point: run_operating_point
    # Bids and forecasts.
    clean_energy_bids: run_energy_bids
    self_schedules: run_self_schedules
    protected_schedules: run_protected_schedules
    capacity_offers: run_capacity_offers
    ver_forecast: run_ver_forecast
    forecast_load: run_load
    as_requirements: run_as_requirements
    mitigation_threshold: run_mitigation_threshold
    # Limits.
    operating_limits: run_operating_limits
    outage_derates: run_outage_derates
    is_studied: run_studies
    deployable_reserve: run_deployable_reserve
    reserve_burns_gas: run_reserve_burns_gas
    use_limits: run_use_limits
    use_limit_penalty: run_use_limit_penalty
    daily_energy_limits: run_energy_limits
    unbid_room: run_unbid_room
    storage_coverage: run_storage_coverage
    storage_averages_hours: run_averages_intervals
    fixed_transfer: run_fixed_transfer
    # Ramping, starting and stopping.
    initially_above_minimum: run_opening_output
    move_minutes: run_move_minutes
    ramp_share: run_ramp_share
    forced_ramp_penalty: run_ramp_penalty
    switching_minutes: run_switching_minutes
    start_point: run_start_point
    registered_reach: run_registered_reach
    start_up_reach: run_start_up_reach
    shut_down_reach: run_shut_down_reach
    opening_reach: run_opening_reach
    # Flexible ramp.
    ir_ramp_minutes: frp_ramp_minutes
    ir_start_minutes: frp_ramp_minutes
    start_stop_granularity_factor: run_granularity_factor
    ir_requirement: run_frp_requirement
    ir_factor: run_frp_factor
    ir_curves: run_frp_curves
    scaled_ir_cap: frp_curve_cap
    reserve_paths: run_reserve_paths
    deployment_factor: frp_deployment_factor
    monitored_in_deployment: run_deployment_branches
    enforced_in_deployment: run_deployment_contingencies
    nomogram_in_deployment: run_deployment_nomograms
