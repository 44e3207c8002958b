- derive: run_minimum_charge
  implements: [RAE-BRQ108, RAE-BRQ113, RAE-BRQ115]
  says: Every market enforces the binding minimums, unless an operator deactivated them before the run was launched.
  for_each: rt_minimum_charge
  where: default(run_launch < at(minimum_charge_deactivation, day=trade_date), true)
  value: rt_minimum_charge

- parameter: minimum_charge_penalty
  implements: [RAE-BRQ116]
  says: >-
    What it costs to leave out charging that a minimum needs, which is more than the span from the bid floor to the cap
    and less than leaving demand unserved.
  unit: $/MWh
  value: 1180
  minimum: 0

- derive: charge_shortfall_cost
  implements: [RAE-BRQ116]
  says: A MWh in store is worth all the charging that it takes.
  for_each: storage_limits
  value: minimum_charge_penalty * penalty_scale / (efficiency if efficiency > 0 else 1)

- constraint: minimum_charge_is_held
  implements: [RAE-BRQ113, RAE-BRQ115.1, RAE-BRQ116]
  says: A store ends the last interval of an hour with that hour's minimum, whatever its bids.
  for_each: [run_minimum_charge, run_intervals]
  where: minutes_left == 0
  holds: state_of_charge >= run_minimum_charge
  penalty: charge_shortfall_cost
  rank: minimum_charge_penalty

- derive: run_unbid_room
  implements: [RAE-BRQ115.1, RAE-BRQ116]
  says: Storage that begins a run below a minimum can be charged beyond its bid, unless its self-schedule outranks that.
  for_each: operating_range
  let:
    is_protected: lel > floor and default(schedule_cut_penalty > minimum_charge_penalty, false)
  where: floor > pmin and default(opening[charge] < run_minimum_charge, false) and not is_protected
  unit: MW
  value: floor - pmin

- cost: unbid_charging_cost
  implements: [RAE-BRQ115.1]
  says: That costs more than oversupply or the cut of a self-schedule, so that it is kept for the minimum.
  for_each: unbid_charging
  let:
    dearest: max(at(infeasibility_penalty, direction="down"), at(self_schedule_penalty, priority="PT"))
  value: unbid_charging * (dearest - energy_bid_floor) * penalty_hours

- derive: charge_after_horizon
  implements: [RAE-BRQ114]
  says: After RTD's horizon a store follows its fifteen-minute schedule until the hour ends, or else charges flat out.
  for_each: [run_minimum_charge, run_intervals, part from 1 to minutes_left / interval_minutes]
  where: run_market == "RTD" and not exists(next(hour_start))
  let:
    its_quarter: at(rt_periods[quarter], horizon="RTD", interval_start=add_minutes(hour_start, part * interval_minutes))
    schedule: at(rt_schedules[mw], interval_start=its_quarter)
    planned: default(at(schedule, rt_market="RTPD"), at(schedule, rt_market="STUC"), pmin)
  value: -planned * (storage_limits[efficiency] if planned < 0 else 1) * interval_length

- derive: implied_minimum_charge
  implements: [RAE-BRQ114]
  says: The minimum at the end of the horizon is the hour's, less what the store gains after it.
  for_each: [run_minimum_charge, charge_range]
  where: count(over=charge_after_horizon) > 0
  value: min(run_minimum_charge - sum(charge_after_horizon, over=part), highest)

- constraint: implied_minimum_is_held
  implements: [RAE-BRQ114]
  says: RTD holds that minimum as it does one at the end of an hour.
  for_each: implied_minimum_charge
  holds: state_of_charge >= implied_minimum_charge
  penalty: charge_shortfall_cost
  rank: minimum_charge_penalty
