- derive: held_to_plan
  basis: practice
  says: In RTD, a resource that cannot follow a five-minute dispatch keeps its fifteen-minute schedule.
  for_each: [resource, run_intervals]
  let:
    planned: at(rt_schedules[mw], rt_market="RTPD", interval_start=quarter)
  where: run_market == "RTD" and dispatch_speeds[notice] > interval_minutes and exists(planned)
  value: planned

- derive: run_energy_bids
  basis: practice
  says: A run takes the clean real-time bids of the resources that it can move.
  for_each: rt_clean_energy_bids
  where: not exists(held_to_plan)
  columns: {from_mw: from_mw, to_mw: to_mw, price: price, origin: origin}

- derive: run_self_schedules
  basis: practice
  says: It takes the clean self-schedules, and treats a schedule that is kept as one.
  for_each: rt_clean_self_schedules or held_to_plan
  where: default(held_to_plan > 0 or not committed, true)
  columns:
    mw: default(held_to_plan, rt_clean_self_schedules[mw])
    supported_by: {value: "self_schedules[supported_by]", optional: true}
    priority: default(rt_clean_self_schedules[priority], "PT")

- derive: run_ver_forecast
  basis: practice
  says: The first interval has the binding forecast, and the later ones the advisory one.
  for_each: [resource, hour]
  where: is_ver
  let:
    forecast: rt_ver_forecasts[binding] if hour == 1 else rt_ver_forecasts[advisory]
  value: at(forecast, horizon=run_horizon, interval_start=hour_start)

- derive: held_services
  implements: [RAE-BRQ116]
  says: The ancillary services that are already awarded are RTPD's for RTD, and otherwise the IFM's.
  for_each: [rt_service_bids, run_intervals]
  let:
    of_quarter: at(rt_as_awards[mw], rt_market="RTPD", interval_start=quarter)
    of_day: default(ifm_awards[mw], 0)
  value: default(of_quarter, of_day) if run_market == "RTD" else of_day

- derive: frp_offers
  implements: [FRPDY-BRQ087]
  says: Any resource that follows a five-minute dispatch and has an energy bid can hold flexible ramp, at no price.
  for_each: [economic_limits, product]
  where: family == "IR" and eligible and dispatch_speeds[notice] <= frp_ramp_minutes and energy_bid_range > 0
  keyed_by: [resource, product, hour]
  value: energy_bid_range

- derive: run_capacity_bids
  basis: practice
  says: The fifteen-minute markets may buy more ancillary services on the day-ahead bids, and RTD only keeps them.
  for_each: rt_service_bids or frp_offers
  columns:
    mw: frp_offers if family == "IR" else held_services if run_market == "RTD" else rt_service_bids[mw]
    price: default(rt_service_bids[price], 0)
    origin: '"submitted"'

- derive: run_as_requirements
  basis: practice
  says: RTD buys no ancillary services.
  for_each: as_requirements
  where: run_market != "RTD"
  columns: {mw: mw}

- parameter: service_cut_penalty
  implements: [RAE-BRQ116]
  says: What it costs to take back an ancillary service award, which is more than any state of charge is worth.
  unit: $/MWh
  value: 9000

- constraint: service_award_is_kept
  implements: [RAE-BRQ116]
  says: An ancillary service stays with the resource that was awarded it.
  for_each: held_services
  where: held_services > 0
  holds: award >= held_services
  penalty: service_cut_penalty * penalty_hours

- derive: run_mitigation_threshold
  implements: [FRPDY-BRQ078, FRPDY-BRQ079]
  says: RTPD and RTD mitigate bids as the day-ahead market does, and STUC does not.
  value: unlimited if run_market == "STUC" else mitigation_threshold

- derive: run_mitigated_bids
  implements: [FRPDY-BRQ078, FRPDY-BRQ079]
  says: A run whose first pass finds market power is solved again on the mitigated bids.
  for_each: mitigated_offers
  columns: {from_mw: from_mw, to_mw: to_mw, price: price}
