- derive: contingency_in_force
  implements: [FRPDY-BRQ108, FRPDY-BRQ111]
  says: A run acts on a BAA's contingency once it has begun, for as long as it lasts.
  for_each: [baa, hour]
  let:
    is_in_it: at(run_frp[standing], direction="up") == "contingency"
  where: is_in_it and at(is_in_it, hour=1)
  value: true

- derive: held_net_export
  implements: [FRPDY-BRQ108]
  says: A BAA in contingency is held at the net transfer that RTD last advised, or else at RTPD's.
  for_each: [contingency_in_force, run_intervals]
  let:
    of_quarter: at(rt_balances[net_export], rt_market="RTPD", interval_start=quarter)
    advised: default(at(rt_balances[net_export], rt_market="RTD", interval_start=hour_start), of_quarter)
  where: exists(advised)
  value: advised

- constraint: contingency_holds_the_transfer
  implements: [FRPDY-BRQ108]
  says: It recovers with its own resources.
  for_each: held_net_export
  holds: net_export == held_net_export
  penalty: transfer_limit_penalty * penalty_hours

- derive: advice_stands
  implements: [FRPDY-BRQ111]
  says: While the ISO's BAA is in contingency, a run records nothing for another BAA that RTD has already advised.
  for_each: [baa, hour]
  let:
    iso_is_in_it: any(baa == iso_baa and exists(contingency_in_force), over=baa)
  where: baa != iso_baa and iso_is_in_it and at(exists(rt_balances), rt_market="RTD", interval_start=hour_start)
  value: true

- derive: path_advice_stands
  implements: [FRPDY-BRQ111]
  says: That BAA's paths stay as they were advised too.
  for_each: [path, hour]
  where: any(exists(advice_stands), over=path_sign)
  value: true

- constraint: advised_schedule_stands
  implements: [FRPDY-BRQ111]
  says: The ISO's BAA is dispatched against the flows of the schedules that stand.
  for_each: [resource, hour]
  let:
    advised: at(rt_schedules[mw], rt_market="RTD", interval_start=hour_start)
  where: exists(advice_stands) and exists(advised)
  holds: energy == advised
  penalty: balance_penalty * penalty_hours
