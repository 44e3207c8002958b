- parameter: as_response_minutes
  basis: practice
  says: How soon an ancillary service must be delivered.
  unit: min
  value: 10
  minimum: 0

- derive: offline_reach
  implements: [DAME-BRQ-04300]
  says: An offline unit can deliver Pmin, and what it ramps in the time left after starting.
  for_each: capacity_offers
  let:
    allowed: ir_start_minutes if product == "IRU" else as_response_minutes
  where: product in ["IRU", "NR"] and committed and start_up_minutes <= allowed and can_run
  unit: MW
  value: min(pmin + (allowed - start_up_minutes) * market_ramp_rate, operating_range[uel])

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
