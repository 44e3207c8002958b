- derive: award_stack
  implements: [DAME-BRQ-09260, DAME-BRQ-09280, DAME-BRQ-09300]
  says: From the schedule outward lie spinning and non-spinning reserve, then IR, then RC, which is thus lost first.
  for_each: da_award
  where: family != "AS"
  let:
    reserves: at(da_award, product="SR") + at(da_award, product="NR") if direction == "up" else 0
  columns:
    nearer:
      says: The MW of other awards between the schedule and this one.
      value: reserves + (at(da_award, product=ir_product) if family == "RC" else 0)
    must_reach:
      says: The MW of it that the ex-post range must support, which for IR are those beyond five minutes' ramp.
      value: da_award - (five_minute_portion if family == "IR" else 0)

- derive: ex_post_allocation
  implements: [DAME-BRQ-07615]
  says: Each IR and RC award is allocated what the nearer awards leave of the ex-post range.
  for_each: [award_stack, settlement_quarters]
  where: exists(ex_post_capacity)
  let:
    above: ex_post_capacity[highest] - da_schedules[mw]
    below: da_schedules[mw] - ex_post_capacity[lowest]
    room: above if direction_sign == injection_sign else below
    begins: -below if direction_sign == injection_sign else -above
    # A range that lies wholly beyond the MW that the award must reach does not support it either.
    passed_by: clip(begins - nearer, 0, da_award) if begins > nearer + must_reach else 0
  keyed_by: [resource, product, interval_start]
  value: clip(room - nearer, 0, da_award) - passed_by

- derive: undelivered_capacity
  implements: [DAME-BRQ-09260, DAME-BRQ-09280]
  says: What is not allocated is undelivered at the award's price, or IR beyond five minutes at a higher FMM ramp price.
  for_each: [award_stack, settlement_quarters]
  let:
    ramp_price: default(at(rt_ramp_price, rt_market="RTPD"), 0)
  where: default(must_reach > ex_post_allocation, false)
  keyed_by: [resource, product, interval_start]
  columns:
    mw: must_reach - ex_post_allocation
    price: max(da_awards[price], ramp_price) if family == "IR" else da_awards[price]

- derive: quarter_hours
  basis: practice
  says: The length of an FMM interval in hours.
  unit: h
  value: at(period_minutes, horizon="RTPD") / minutes_per_hour

- charge: unavailable_capacity
  implements: [DAME-BRQ-09260, DAME-BRQ-09280, DAME-BRQ-09300]
  says: A resource is charged for the IR and RC that it did not deliver in an hour.
  for_each: award_stack
  let:
    undelivered: sum(default(undelivered_capacity[mw], 0), over=settlement_quarters) * quarter_hours
    worth: default(undelivered_capacity[mw] * undelivered_capacity[price], 0)
    charged: sum(worth, over=settlement_quarters) * quarter_hours
  where: undelivered > 0
  columns:
    party: sc
    quantity: undelivered
    price: charged / undelivered
    amount: charged

- derive: no_pay
  basis: practice
  says: Those MW and charges come off the costs that are allocated, and off bid cost recovery.
  for_each: unavailable_capacity
  columns:
    mw: {value: quantity / interval_length, default: 0}
    amount: {value: amount, default: 0}
