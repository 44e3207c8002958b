- model: residual_unit_commitment
  implements: [DAME-BRQ-05001, DAME-BRQ-05070, DAME-BRQ-05100, DAME-BRQ-05110, DAME-BRQ-05120]
  says: Buys the capacity by which physical supply meets the forecast, under the IFM's limits and on top of its awards.
  topics: [commitment, limits, network, ruc]
  rank_multiple: priority_multiple
  with:
    # What the IFM settled.
    energy: firm_energy
    tie_energy: ruc_tie_energy
    pumped: ifm_pumped
    state_of_charge: ifm_state_of_charge
    ir_transfer: ruc_ir_transfer
    online_award: ruc_online_award
    award: ruc_award
    # Reliability energy in place of energy, and the forecast in place of bid-in demand.
    output: reliability_output
    injection: reliability_injection
    forecast_load: ruc_load
    covered_losses: ruc_covered_losses
    # Commitment only grows.
    has_to_run: ruc_has_to_run
    can_run: ruc_can_run
    configuration_allowed: ruc_configuration_allowed
    configuration_rate: ruc_configuration_rate
    # Mitigation counts what RUC can schedule.
    schedulable_supply: ruc_schedulable_supply
    # No reserve is deployed.
    critical_limits: base_limits
    shift_factor: ruc_shift_factor
    unlisted_congestion: ruc_unlisted_congestion
