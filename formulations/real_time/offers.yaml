- derive: run_energy_bids
  basis: practice
  says: A run takes the clean real-time bids, and stretches one that ends below a rerated Pmin or an instruction.
  for_each: rt_clean_energy_bids
  let:
    is_last: to_mw == max(rt_clean_energy_bids[to_mw], over=segment)
    needed: max(default(rt_limits[lower], to_mw), default(instructed_range[least], to_mw))
  columns:
    from_mw: from_mw
    to_mw: max(to_mw, needed) if is_last else to_mw
    price: price
    origin: origin

- derive: run_self_schedules
  basis: practice
  says: A run takes the clean self-schedules, which a rerate or an instruction moves or makes where no curve reaches.
  for_each: rt_clean_self_schedules or instructed_range
  let:
    foot: default(rt_clean_self_schedules[mw], min(from_mw, over=rt_clean_energy_bids), 0)
    rerated: default(max(foot, rt_limits[lower]), foot) if exists(rt_clean_self_schedules) else foot
    raised: foot if count(over=rt_clean_energy_bids) > 0 else default(max(rerated, instructed_range[least]), rerated)
    moved: raised if exists(rt_clean_self_schedules) else default(min(raised, instructed_range[most]), raised)
  where: (exists(rt_clean_self_schedules) or moved != foot) and (moved >= pmin or not committed)
  columns:
    mw: moved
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

- derive: frp_offers
  implements: [FRPDY-BRQ087]
  says: A resource that follows a five-minute dispatch can hold flexible ramp over all its energy bid, at no price.
  for_each: [economic_limits, product]
  let:
    is_dispatchable: registered and sells_ir and dispatch_speeds[notice] <= frp_ramp_minutes and not is_wheeled
    starts_for_it: committed and direction == "up" and start_up_minutes <= frp_ramp_minutes
  where: family == "IR" and is_dispatchable and count(over=clean_energy_bids) > 0
  keyed_by: [resource, product, hour]
  value: upper if starts_for_it else upper - lower

- derive: run_capacity_bids
  basis: practice
  says: The fifteen-minute markets may buy more ancillary services on the day-ahead bids, and RTD only keeps them.
  for_each: rt_service_bids or frp_offers
  columns:
    mw: frp_offers if family == "IR" else held_services if run_market == "RTD" else rt_service_bids[mw]
    price: default(rt_service_bids[price], 0)
    origin: '"submitted"'

- derive: run_capacity_offers
  implements: [FRPDY-BRQ087]
  says: A run takes those bids with no day-ahead certification, except from a plant that is pumping.
  for_each: run_capacity_bids
  let:
    # An offer of nothing is kept where it must replace an earlier run's advice.
    was_advised: at(exists(rt_as_awards), rt_market=run_market, interval_start=hour_start)
  where: (mw > 0 or was_advised if family == "AS" else exists(ir_requirement)) and not exists(planned_pumped)
  columns: {mw: mw, price: price, raises: direction_sign * injection_sign > 0}

- derive: run_mitigation_threshold
  implements: [FRPDY-BRQ078, FRPDY-BRQ079]
  says: RTPD and RTD mitigate bids as the day-ahead market does, and STUC does not.
  value: unlimited if run_market == "STUC" else mitigation_threshold

- derive: run_mitigated_bids
  implements: [FRPDY-BRQ078, FRPDY-BRQ079]
  says: A run whose first pass finds market power is solved again on the mitigated bids.
  for_each: mitigated_offers
  columns: {from_mw: from_mw, to_mw: to_mw, price: price}
