- derive: start_point
  basis: practice
  says: A unit starts at its Pmin, which is at the foot of its ramp bands.
  for_each: available
  columns:
    mw: pmin
    minutes_in_bands: {value: 0, unit: min}

- derive: offline_reach
  implements: [DAME-BRQ-04260, DAME-BRQ-04300]
  says: An offline unit can deliver Pmin and what it then ramps in time, within a configuration that it starts into.
  for_each: capacity_offers
  let:
    allowed: ir_start_minutes if product == "IRU" else as_response_minutes
    left: allowed - start_up_minutes
    by_bands: sum(clip((start_point[minutes_in_bands] + left - minutes_below) * rate, 0, width), over=ramp_bands)
    reached: pmin + by_bands if has_ramp_bands else start_point[mw] + left * market_ramp_rate
    can_enter: startable and lower <= min(operating_range[uel], default(start_up_limit, unlimited))
    top: max(upper if can_enter else 0, over=configurations)
  where: product in ["IRU", "NR"] and committed and not always_online and start_up_minutes <= allowed and is_rested
  unit: MW
  value: min(reached, operating_range[uel], default(top, unlimited), default(start_up_limit, unlimited))

- variable: offline_award
  implements: [DAME-BRQ-04300]
  says: IRU or non-spinning reserve held on a fast starter that is off.
  for_each: offline_reach
  unit: MW
  default: 0

- derive: ready_to_start
  basis: practice
  says: A unit can be called to start if it is off and past its minimum down time.
  for_each: available
  value: 1 - on - window_sum(stops, min_down_hours / interval_length)

- constraint: offline_award_needs_an_idle_unit
  implements: [DAME-BRQ-04300]
  says: Only a unit that is ready to start holds an offline award, within its reach and its bid.
  for_each: offline_reach
  holds: offline_award <= min(offline_reach, capacity_offers[mw]) * ready_to_start

- constraint: offline_awards_share_one_start
  implements: [DAME-BRQ-04290, DAME-BRQ-04300]
  says: Offline IRU and non-spinning reserve together fit what one start can reach.
  for_each: available
  where: count(over=offline_reach) > 1
  holds: sum(offline_award, over=product) <= max(offline_reach, over=product) * ready_to_start

- constraint: offline_award_needs_an_idle_pump
  basis: practice
  says: Pumped storage holds no offline award while it pumps.
  for_each: [offline_reach, pumping_bids]
  holds: offline_award <= offline_reach * (1 - pumping)
