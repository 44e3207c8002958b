- derive: firm_energy
  implements: [DAME-BRQ-05001]
  says: An energy schedule stays as the IFM left it, less any part of an export that RUC marks for curtailment.
  for_each: ifm_schedules
  value: mw - sum(proxy_rcu, over=export_block)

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
  says: The imbalance reserve that is held across each path stays.
  for_each: reserve_paths
  value: ifm_transfers[iru] if direction == "up" else ifm_transfers[ird]

- derive: ruc_online_award
  implements: [DAME-BRQ-05001, DAME-BRQ-05090, DAME-BRQ-05100]
  says: An IFM award stays, and one on an idle unit takes room on that unit if RUC starts it.
  for_each: ifm_awards
  value: mw * on if offline else mw

- derive: ruc_award
  implements: [DAME-BRQ-05001, DAME-BRQ-05130, DAME-BRQ-05140]
  says: Reliability capacity joins the IFM's awards under the limits of ties, energy, gas and storage.
  for_each: ifm_awards or rc_offers
  value: rc_award if family == "RC" else ifm_awards[mw]

- derive: ruc_has_to_run
  implements: [DAME-BRQ-05050, DAME-BRQ-05060]
  says: A unit that the IFM committed keeps running.
  for_each: available
  value: ifm_schedules[online]

- derive: ruc_configuration_allowed
  implements: [DAME-BRQ-05050, DAME-BRQ-05060]
  says: A plant may leave its IFM configuration only for one that it could move to from there.
  for_each: [configurations, available]
  let:
    planned: ifm_schedules[configuration]
    within_reach: configuration == planned or at(exists(transitions), from_configuration=planned)
  value: lower <= derated_limit and (not exists(planned) or within_reach)

- derive: ruc_configuration_rate
  implements: [DAME-BRQ-05060]
  says: A lower configuration adds no cost to the IFM's and saves none, since the IFM's schedule still stands.
  for_each: [configurations, available]
  let:
    planned: ifm_schedules[configuration]
    is_lower: exists(planned) and lower < at(lower, configuration=planned)
  value: at(added_cost, configuration=planned) if is_lower else added_cost

- cost: ifm_commitment_is_paid
  implements: [DAME-BRQ-05050]
  says: RUC counts only the commitment costs beyond the IFM's.
  for_each: available
  value: -ifm_schedules[commitment_cost]

- derive: ruc_shift_factor
  implements: [DAME-BRQ-04235, DAME-BRQ-05120]
  says: RUC has the shift factors of the base scenario, on its own binding limits.
  for_each: [binding_limits, node]
  value: base_shift_factor
