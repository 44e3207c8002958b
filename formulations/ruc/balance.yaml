- derive: ruc_demand
  implements: [DAME-BRQ-05070]
  says: RUC meets the demand forecast of each EDAM BAA.
  for_each: demand_forecast
  where: in_edam
  value: demand_forecast

- check: edam_baa_has_a_forecast
  basis: practice
  says: A BAA without a forecast keeps its IFM schedules, bid-in demand and virtual bids included.
  for_each: [baa, hour]
  where: in_edam and baa_load > 0
  require: exists(demand_forecast)
  otherwise: warn
  message: "{baa} has no day-ahead demand forecast for hour {hour}, so RUC leaves its IFM schedules as they are."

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
  minimum: 0

- cost: ruc_imbalance_cost
  implements: [DAME-BRQ-05002]
  says: An imbalance is the last resort, and is priced at the bid cap.
  for_each: ruc_imbalance
  value: ruc_imbalance * ruc_imbalance_penalty * penalty_hours
  in_pricing: ruc_imbalance * rc_bid_cap * interval_length
  rank: ruc_imbalance_penalty

- derive: ruc_load
  implements: [DAME-BRQ-05070, DAME-BRQ-05110]
  says: The load to serve is the forecast, less the losses in it and any imbalance.
  for_each: [baa, hour]
  let:
    unmet: sum(direction_sign * ruc_imbalance, over=direction)
  value: ruc_demand - losses_in_forecast - unmet if exists(ruc_demand) else 0

- derive: ruc_covered_losses
  implements: [DAME-BRQ-05070]
  says: A BAA without a forecast keeps the IFM's losses, as it keeps its schedules.
  for_each: [baa, hour]
  value: baa_losses if exists(ruc_demand) else ifm_losses[mw]

- check: ruc_meets_the_forecast
  basis: practice
  says: Each hour in which RUC falls short of the forecast, or cannot get down to it, is reported.
  for_each: ruc_balance
  require: shortfall == 0 and oversupply == 0
  otherwise: warn
  message: >-
    {baa}'s RUC schedules are {shortfall + oversupply} MW {"short of" if shortfall > 0 else "above"} its forecast in
    hour {hour}.
