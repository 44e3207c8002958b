- derive: ruc_has_to_run
  implements: [DAME-BRQ-05050, DAME-BRQ-05060]
  says: A unit that the IFM committed keeps running.
  for_each: available
  value: ifm_schedules[online]

- parameter: ruc_starts_long_start_units
  implements: [DAME-BRQ-05050]
  says: Whether RUC may run a unit that the IFM left off and that takes more than an hour to start.
  value: false

- derive: ruc_can_use
  implements: [DAME-BRQ-05050]
  says: A long-start unit sells reliability capacity only in the hours that the IFM runs it, whatever its Pmin.
  for_each: ifm_schedules
  value: online or at(starts_in_time, product="RCU") or ruc_starts_long_start_units

- derive: ruc_can_run
  implements: [DAME-BRQ-05050]
  says: RUC runs a unit that the IFM left off only if it can use it, and the unit offers RCU that day.
  for_each: available
  let:
    offers_rcu: any(at(exists(rc_offers), product="RCU"), over=hour)
  value: ifm_schedules[online] or (is_rested and ruc_can_use and offers_rcu)

- constraint: idle_unit_starts_for_rcu
  implements: [DAME-BRQ-05050]
  says: A unit that the IFM left off holds RCU only if RUC runs it, and then for at least its Pmin.
  for_each: available
  where: not ifm_schedules[online]
  holds: pmin * on <= reliability_move <= operating_range[uel] * on

- constraint: offline_award_stays_ready
  implements: [DAME-BRQ-05001]
  says: RUC does not put a unit into its minimum down time in an hour for which it holds an offline award.
  for_each: available
  where: min_down_hours > 0 and any(offline, over=ifm_awards)
  holds: window_sum(stops, min_down_hours / interval_length) <= 0

- derive: ruc_configuration_allowed
  implements: [DAME-BRQ-05050, DAME-BRQ-05060]
  says: A plant may leave its IFM configuration only for one that it could move to from there.
  for_each: [configurations, available]
  let:
    planned: ifm_schedules[configuration]
  value: not exists(planned) or configuration == planned or at(exists(transitions), from_configuration=planned)

- derive: ruc_configuration_rate
  implements: [DAME-BRQ-05060, DAME-BRQ-06060]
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
