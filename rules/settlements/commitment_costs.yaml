- derive: ifm_commitment_costs
  basis: practice
  says: The IFM's commitment cost is minimum load with starts and moves.
  for_each: [resource, hour]
  where: committed
  let:
    # A unit without a schedule is off, whatever the default of its online column says.
    runs: exists(da_schedules) and da_schedules[online] and (da_schedules[mw] > 0 or da_commitments[ifm_cost] > 0)
    of_configuration: default(at(configurations[added_cost], configuration=da_schedules[configuration]), 0)
    at_minimum: (minimum_load_cost + of_configuration) * interval_length if runs else 0
  columns:
    minimum_load: at_minimum
    starts_and_moves: max(da_commitments[ifm_cost] - at_minimum, 0)
    by_market: {says: Whether it has no self-schedule., value: "da_commitments[self_scheduled_mw] <= 0", default: false}
    runs: {value: runs, default: false}

- derive: ruc_commitment_cost
  implements: [DAME-BRQ-07620]
  says: RUC's commitment cost counts with an RCU award, or with an RCD award that moved a plant down, or as a saving.
  for_each: da_commitments
  let:
    ifm_floor: at(configurations[lower], configuration=da_schedules[configuration])
    moved_down: default(at(configurations[lower], configuration=ruc_configuration) < ifm_floor, false)
  where: at(da_award, product="RCU") > 0 or (at(da_award, product="RCD") > 0 and moved_down) or ruc_cost < 0
  value: ruc_cost
  default: 0

- derive: fmm_commitment_costs
  implements: [DAME-BRQ-07630]
  says: Real-time minimum load cost is measured from that of the IFM's configuration, whatever RUC chose.
  for_each: [ifm_commitment_costs, settlement_quarters]
  let:
    fmm_configuration: at(settled_schedules[configuration], rt_market="RTPD")
    of_configuration: default(at(configurations[added_cost], configuration=fmm_configuration), 0)
    incurred: at(settled_schedules[commitment_cost], rt_market="RTPD")
    runs: at(settled_schedules[online] and (settled_schedules[mw] > 0 or incurred > 0), rt_market="RTPD")
    at_minimum: (minimum_load_cost + of_configuration) * quarter_hours if runs else 0
    part: quarter_hours / interval_length
    of_base: minimum_load_cost * interval_length if hourly_baseline > 0 else 0
    planned: of_base if goes_by_base else ifm_commitment_costs[minimum_load]
  where: real_time_hours and at(exists(settled_schedules), rt_market="RTPD")
  keyed_by: [resource, interval_start]
  columns:
    minimum_load: {value: "at_minimum - part * planned", default: 0}
    starts_and_moves:
      value: max(incurred - at_minimum, 0) - part * ifm_commitment_costs[starts_and_moves]
      default: 0

- derive: rt_commitment_cost
  basis: practice
  says: Real time adds what the IFM and RUC have not counted, and takes back RUC's cost where the unit committed itself.
  for_each: ifm_commitment_costs
  let:
    at_minimum: sum(at(minimum_load_costs[bid_cost], horizon="RTPD"), over=settlement_quarters)
  where: real_time_hours
  value: at_minimum + at(start_costs, horizon="RTPD") - ruc_commitment_cost
  default: 0
