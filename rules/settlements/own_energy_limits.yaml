# A resource with limited energy can do no more in one period than leaves enough for its plan in the rest of the day.
# That plan is its day-ahead or base schedule, or for the IFM standing idle, brought within its stated limits.

- derive: energy_plans
  basis: practice
  says: What that plan, and what the market, draw from a resource's energy in an hour.
  for_each: [horizon in market_periods, storage_limits or daily_energy_limits, hour]
  where: has_bid_costs
  let:
    idle: min(da_schedules[mw], 0) if committed else 0
    plan: min(max(idle if horizon == "DAM" else hourly_baseline, stated_limits[least]), stated_limits[most])
    done: default(market_steps[mw], plan)
    kept: default(storage_limits[efficiency], pumps[pump_efficiency], 1)
  columns:
    planned: mean(plan * (kept if plan < 0 else 1), over=market_periods) * interval_length
    drawn: mean(done * (kept if done < 0 else 1), over=market_periods) * interval_length

- derive: charge_for_the_plan
  basis: practice
  says: The least and most that storage can hold as an hour ends, and still follow its plan within its limits.
  for_each: [energy_plans, charge_range]
  let:
    of_day_end: storage_limits[final_charge] if horizon == "DAM" and not exists(next(hour_start)) else 0
    of_operator: 0 if horizon == "DAM" else default(rt_minimum_charge, 0)
    so_far: window_sum(energy_plans[planned], hour)
    needed: max(charge_range[lowest], of_day_end, of_operator) + so_far
    allowed: charge_range[highest] + so_far
  columns:
    least: max(at(needed, hour=later_hour), over=later_hour, where=later_hour >= hour) - so_far
    most: min(at(allowed, hour=later_hour), over=later_hour, where=later_hour >= hour) - so_far
    held:
      says: What it does hold, where the market has not recorded that.
      value: storage_limits[initial_charge] - window_sum(energy_plans[drawn], hour)

- derive: charge_limits
  basis: practice
  says: Storage could have given as much more as it had to spare, and taken as much more as it had room for.
  for_each: [market_steps, market_periods]
  let:
    recorded: at(settled_schedules[state_of_charge], rt_market=horizon)
    held: default(recorded, charge_for_the_plan[held] + (1 - part_gone) * energy_plans[drawn])
    to_come: (1 - part_gone) * default(energy_plans[planned], 0)
    spare: held - default(max(charge_for_the_plan[least] + to_come, storage_limits[min_charge]), 0)
    room: default(min(charge_for_the_plan[most] + to_come, storage_limits[max_charge]), unlimited) - held
    kept: max(default(storage_limits[efficiency], 1), 0.001)
    draw: market_steps[mw] * (kept if market_steps[mw] < 0 else 1)
    least_draw: draw - room / market_periods[duration]
    most_draw: draw + spare / market_periods[duration]
  where: stores_energy and exists(market_steps[mw]) and exists(held)
  columns:
    least: {value: "least_draw / (kept if least_draw < 0 else 1)", default: -unlimited}
    most: {value: "most_draw / (kept if most_draw < 0 else 1)", default: unlimited}

- derive: daily_limits
  basis: practice
  says: In the same way a daily maximum holds a resource down, and in the IFM a daily minimum holds it up.
  for_each: [daily_energy_limits, market_steps, market_periods]
  let:
    beyond_plan: energy_plans[drawn] - energy_plans[planned]
    by_day_end: sum(energy_plans[planned], over=hour) + window_sum(beyond_plan, hour) - (1 - part_gone) * beyond_plan
    owed: default(daily_energy_limits[minimum], -unlimited) if horizon == "DAM" else -unlimited
  where: exists(market_steps[mw])
  columns:
    least: {value: "market_steps[mw] + (owed - by_day_end) / duration", default: -unlimited}
    most: {value: "market_steps[mw] + (daily_energy_limits[maximum] - by_day_end) / duration", default: unlimited}
