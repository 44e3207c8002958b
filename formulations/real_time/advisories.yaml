- derive: run_demand_record
  implements: [EIM20-BRQ-405]
  says: A run of RTPD or RTD records its demand under its own start, so that no later run replaces it.
  for_each: run_demand
  where: run_market != "STUC"
  keyed_by: [{rt_market: run_market}, baa, {interval_start: hour_start}, {market_start: run_start}]
  columns: {forecast: forecast, conformance: conformance}

- derive: last_surplus_step
  implements: [FRPDY-BRQ111A]
  says: A demand curve's last step is the first that a BAA goes without.
  for_each: ir_requirement
  where: count(over=ir_surplus_curve) > 0
  value: max(step, over=ir_surplus_curve)

- derive: run_surplus_curves
  implements: [FRPDY-BRQ111A, FRPDY-BRQ137, FRPDY-BRQ138]
  says: A run records each zone's share of its second interval's surplus curve, cheapest step first.
  for_each: [ir_surplus_curve, ir_zone_share]
  where: hour == 2 and run_market != "STUC"
  keyed_by:
    [{rt_market: run_market}, zone, direction, {interval_start: hour_start}, {step: last_surplus_step + 1 - step}]
  columns:
    from_mw: from_surplus * ir_zone_share
    to_mw: to_surplus * ir_zone_share
    price: price
