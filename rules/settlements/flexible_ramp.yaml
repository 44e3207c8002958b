# Ramp is settled in MW per five minutes, whether it is held for uncertainty or used for forecasted movement.

- table: movement_awards
  keys: [rt_market, resource, interval_start]
  implements: [FRPDY-BRQ112, FRPDY-BRQ114]
  says: Forecasted movement awards. Without a row it is the change to the market's schedule for the next interval.
  columns:
    mw: {says: The change in the resource's MW from this interval to the next., unit: MW}

- derive: forecasted_movement
  implements: [FRPDY-BRQ112, FRPDY-BRQ114]
  says: A market's forecasted movement of a physical resource, for each five minutes.
  for_each: [settled_periods, resource]
  let:
    coming: at(rt_schedules[mw], interval_start=add_minutes(interval_start, run_minutes))
    change: default(movement_awards[mw], coming - settled_schedules[mw])
  where: role in ["internal", "intertie"] and exists(change)
  value: change * settlement_minutes / run_minutes

- derive: movement_deviation
  implements: [DAME-BRQ-09340, FRPDY-BRQ115]
  says: The FMM's movement, none for a virtual award, deviates from the day-ahead or base one, and RTD's from the FMM's.
  for_each: [settled_periods, resource]
  let:
    hourly: da_movement * settlement_minutes / interval_minutes
    of_quarter: at(forecasted_movement, rt_market="RTPD", interval_start=quarter)
    of_fmm: 0 if role == "virtual" else default(of_quarter, hourly)
    change: default(forecasted_movement - of_fmm, 0) if rt_market == "RTD" else of_fmm - hourly
  where: change != 0
  value: injection_sign * change
  default: 0

- derive: award_deviation
  implements: [DAME-BRQ-09320, FRPDY-BRQ112A, FRPDY-BRQ117, FRPDY-BRQ122A]
  says: The FMM's uncertainty award deviates from the five-minute portion of imbalance reserve, and RTD's from it.
  for_each: [settled_periods, resource, direction]
  let:
    held: default(settled_ramp_awards[mw], 0)
    took_part: exists(settled_ramp_awards) or exists(settled_schedules)
    of_fmm: at(held if took_part else five_minute_portion, rt_market="RTPD", interval_start=quarter)
    change: held - (of_fmm if rt_market == "RTD" else five_minute_portion)
  where: took_part and change != 0
  value: change
  default: 0

- derive: ramp_deviations
  implements: [FRPDY-BRQ112D, FRPDY-BRQ113, FRPDY-BRQ115, FRPDY-BRQ117, DAME-BRQ-09320, DAME-BRQ-09340]
  says: Both have the resource's ramp price, and movement counts against the other way.
  for_each: [settled_periods, rt_ramp_price]
  let:
    rate: rt_ramp_price
  where: (award_deviation != 0 or movement_deviation != 0) and rate != 0
  columns:
    hour: hour
    price: rate
    moved: direction_sign * movement_deviation * duration
    awarded: award_deviation * duration
    for_movement: direction_sign * movement_deviation * duration * rate
    for_uncertainty: award_deviation * duration * rate

- charge: movement_settlement
  implements: [FRPDY-BRQ115, DAME-BRQ-09340]
  says: A resource is paid or charged for its deviations in forecasted movement, at each market's FRU and FRD prices.
  for_each: [rt_market in settled_periods, resource, direction, hour]
  where: any(moved != 0, over=ramp_deviations)
  columns:
    party: sc
    quantity: sum(moved, over=ramp_deviations)
    amount: -sum(for_movement, over=ramp_deviations)

- charge: uncertainty_settlement
  implements: [FRPDY-BRQ117, DAME-BRQ-09320]
  says: It is paid for what each market adds to its uncertainty award, and charged for what it takes away.
  for_each: [rt_market in settled_periods, resource, direction, hour]
  where: any(awarded != 0, over=ramp_deviations)
  columns:
    party: sc
    quantity: sum(awarded, over=ramp_deviations)
    amount: -sum(for_uncertainty, over=ramp_deviations)
