- derive: firm_energy
  implements: [DAME-BRQ-05001, DAME-BRQ-05002]
  says: An energy schedule stays as the IFM left it, less any part of an export that RUC marks for curtailment.
  for_each: ifm_schedules
  value: mw - sum(proxy_rcu, over=export_block)

- derive: ruc_tie_energy
  implements: [DAME-BRQ-05130]
  says: An export that may be curtailed makes no room under an export limit, and no longer nets against imports.
  for_each: [tie, tie_direction, hour]
  let:
    imported: sum(injection_sign * firm_energy, over=resource)
    exported: -sum(injection_sign * ifm_schedules[mw], over=resource)
  value: imported if tie_direction == "import" else exported

- derive: ifm_pumped
  implements: [DAME-BRQ-05001]
  says: Pumping stays as it is.
  for_each: ifm_schedules
  value: pumped

- derive: ifm_state_of_charge
  implements: [DAME-BRQ-04331A, DAME-BRQ-05144]
  says: The state of charge follows the energy schedules, so it stays too.
  for_each: charge_range
  value: ifm_schedules[state_of_charge]

- derive: ifm_ir_transfer
  implements: [DAME-BRQ-05001]
  says: This is the imbalance reserve that the IFM held across each path.
  for_each: reserve_paths
  value: ifm_transfers[iru] if direction == "up" else ifm_transfers[ird]

- derive: ruc_online_award
  implements: [DAME-BRQ-05001, DAME-BRQ-05100]
  says: An IFM award stays, and one on an idle unit claims that unit's ramp if RUC starts it.
  for_each: ifm_awards
  value: mw * on if offline else mw
  default: 0

- derive: ruc_award
  implements: [DAME-BRQ-05001, DAME-BRQ-05130, DAME-BRQ-05140]
  says: Reliability capacity joins the IFM's awards under the limits of ties, energy, gas and storage.
  for_each: ifm_awards or rc_offers
  value: rc_award if family == "RC" else ifm_awards[mw]
  default: 0

- derive: ruc_shift_factor
  implements: [DAME-BRQ-04235, DAME-BRQ-05120]
  says: RUC has the shift factors of the base scenario, on its own binding limits.
  for_each: base_factors
  value: base_factors
  default: 0

- derive: ruc_unlisted_congestion
  basis: practice
  says: Those too small to list are the base scenario's too.
  for_each: [node, scenario, hour]
  where: least_listed_factor > 0 and scenario == "base"
  value: unlisted_base_congestion / interval_length
  default: 0
