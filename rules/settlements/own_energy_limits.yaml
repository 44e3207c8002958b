# A resource with limited energy can do no more in one period than leaves enough for its plan in the rest of the day.
# That plan is its day-ahead or base schedule, or for the IFM standing idle. A stated limit counts only where it makes
# the plan harder to follow, so that stating one never turns a forced loss into the market's.

- derive: energy_plans
  basis: practice
  says: In each hour a resource's plan draws between a least and a most of its energy, beside what the market drew.
  for_each: [horizon in market_periods, storage_limits or daily_energy_limits, hour]
  where: has_bid_costs
  let:
    idle: min(da_schedules[mw], 0) if committed else 0
    plan: idle if horizon == "DAM" else hourly_baseline
    raised: max(plan, stated_limits[least])
    lowered: min(plan, stated_limits[most])
    done: default(market_steps[mw], plan)
    kept: default(storage_limits[efficiency], pumps[pump_efficiency], 1)
  columns:
    most: mean(raised * (kept if raised < 0 else 1), over=market_periods) * interval_length
    least: mean(lowered * (kept if lowered < 0 else 1), over=market_periods) * interval_length
    drawn: mean(done * (kept if done < 0 else 1), over=market_periods) * interval_length

- derive: charge_for_services
  basis: practice
  says: In real time storage keeps the charge, or the room, to sustain the ancillary services that it sold day-ahead.
  for_each: [energy_plans, direction]
  where: horizon != "DAM"
  let:
    sustained: default(rt_sustained_minutes, period_minutes)
  value: sum(da_award * sustained, over=da_award, where=family == "AS") / minutes_per_hour
  default: 0

- derive: charge_for_the_plan
  basis: practice
  says: The least and most that storage can hold as an hour ends, and still follow its plan within its limits.
  for_each: [energy_plans, charge_range]
  let:
    of_day_end: storage_limits[final_charge] if horizon == "DAM" and not exists(next(hour_start)) else 0
    of_operator: 0 if horizon == "DAM" else default(rt_minimum_charge, 0)
    most_drawn: window_sum(energy_plans[most], hour)
    least_drawn: window_sum(energy_plans[least], hour)
    of_services: max(charge_for_services, next(charge_for_services, 0))
    needed: max(charge_range[lowest] + at(of_services, direction="up"), of_day_end, of_operator) + most_drawn
    allowed: charge_range[highest] - at(of_services, direction="down") + least_drawn
  columns:
    least: max(at(needed, hour=later_hour), over=later_hour, where=later_hour >= hour) - most_drawn
    most: min(at(allowed, hour=later_hour), over=later_hour, where=later_hour >= hour) - least_drawn
    held:
      says: What it does hold, where the market has not recorded that.
      value: storage_limits[initial_charge] - window_sum(energy_plans[drawn], hour)

- derive: charge_margins
  basis: practice
  says: Storage has charge to spare, and room to fill, beyond what its plan and its services need as a period ends.
  for_each: [market_steps, market_periods]
  let:
    recorded: at(settled_schedules[state_of_charge], rt_market=horizon)
    held: default(recorded, charge_for_the_plan[held] + (1 - part_gone) * energy_plans[drawn])
    needed: charge_for_the_plan[least] + (1 - part_gone) * energy_plans[most]
    allowed: charge_for_the_plan[most] + (1 - part_gone) * energy_plans[least]
    emptiest: storage_limits[min_charge] + at(charge_for_services, direction="up")
    fullest: storage_limits[max_charge] - at(charge_for_services, direction="down")
  where: stores_energy and exists(market_steps[mw]) and exists(held)
  columns:
    spare: held - default(max(needed, emptiest), 0)
    room: default(min(allowed, fullest), unlimited) - held

- derive: charge_limits
  basis: practice
  says: Storage could have given as much more as it had to spare, and taken as much more as it had room for.
  for_each: [charge_margins, market_periods]
  let:
    kept: max(default(storage_limits[efficiency], 1), 0.001)
    draw: market_steps[mw] * (kept if market_steps[mw] < 0 else 1)
    least_draw: draw - room / market_periods[duration]
    most_draw: draw + spare / market_periods[duration]
  columns:
    least: {value: "least_draw / (kept if least_draw < 0 else 1)", default: -unlimited}
    most: {value: "most_draw / (kept if most_draw < 0 else 1)", default: unlimited}

- derive: daily_limits
  basis: practice
  says: A daily maximum of energy holds a resource down, and in the IFM a daily minimum holds it up.
  for_each: [daily_energy_limits, market_steps, market_periods]
  let:
    so_far: window_sum(energy_plans[drawn], hour) - (1 - part_gone) * energy_plans[drawn]
    most_later: sum(energy_plans[most], over=hour) - window_sum(energy_plans[most], hour)
    least_later: sum(energy_plans[least], over=hour) - window_sum(energy_plans[least], hour)
    spare: daily_energy_limits[maximum] - so_far - most_later - (1 - part_gone) * energy_plans[most]
    owed: default(daily_energy_limits[minimum], -unlimited) if horizon == "DAM" else -unlimited
  where: exists(market_steps[mw])
  columns:
    least: {value: "market_steps[mw] + (owed - so_far - least_later) / duration", default: -unlimited}
    most: {value: "market_steps[mw] + spare / duration", default: unlimited}
