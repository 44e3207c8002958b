- derive: reliability_injection
  implements: [DAME-BRQ-05070, DAME-BRQ-05110]
  says: Physical resources inject their RUC schedules, while bid-in load and virtual bids give way to the forecast.
  for_each: [resource, hour]
  value: 0 if role in ["load", "virtual"] and exists(ruc_demand) else injection_sign * reliability_energy

- variable: ruc_imbalance
  basis: practice
  says: The forecast that cannot be met, which is upward, or the supply that cannot be backed down.
  for_each: [ruc_demand, direction]
  unit: MW
  held_in_pricing: true

- parameter: ruc_imbalance_penalty
  basis: practice
  says: What each MWh of that costs in the scheduling run, which is more than any proxy bid.
  unit: $/MWh
  value: 1600

- cost: ruc_imbalance_cost
  implements: [DAME-BRQ-05002]
  says: An imbalance is the last resort, and is priced at the bid cap.
  for_each: ruc_imbalance
  value: ruc_imbalance * ruc_imbalance_penalty * penalty_hours
  in_pricing: ruc_imbalance * rc_bid_cap * interval_length

- derive: ruc_load
  implements: [DAME-BRQ-05070, DAME-BRQ-05110]
  says: The load to serve is the forecast, less any imbalance.
  for_each: [baa, hour]
  value: ruc_demand - sum(direction_sign * ruc_imbalance, over=direction) if exists(ruc_demand) else 0

- constraint: transfer_outside_ruc_stays
  basis: practice
  says: Reliability capacity crosses only the paths that carry reserves between two BAAs in RUC.
  for_each: ifm_transfers
  let:
    takes_part: exists(ruc_demand)
  where: not (carries_reserves and at(takes_part, baa=from_baa) and at(takes_part, baa=to_baa))
  holds: transfer == mw

- check: ruc_meets_the_forecast
  basis: practice
  says: Each hour in which RUC falls short of the forecast, or cannot get down to it, is reported.
  for_each: ruc_balance
  require: shortfall == 0 and oversupply == 0
  otherwise: warn
  message: >-
    {baa}'s RUC schedules are {shortfall + oversupply} MW {"short of" if shortfall > 0 else "above"} its forecast in
    hour {hour}.
