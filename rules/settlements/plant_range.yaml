- derive: plant_time_up
  basis: practice
  says: An edge holds a multi-stage generator up while it stays in that configuration and passes through those below.
  for_each: [resource in configurations, limit_edges]
  where: own_low > 0
  let:
    stay: max(least_hours_in * minutes_per_hour, period)
    served: min(hours_so_far * minutes_per_hour, stay) if exists(opening_limits) else period
    still_to_stay: max(stay - served, over=configurations, where=lower == foot)
    is_direct: any(lower == foot and stoppable and (startable or exists(opening_limits)), over=configurations)
    passing: sum(stay, over=configurations, where=lower < foot)
    ramping: (own_low - pmin) / min(slowest_ramp, over=direction)
  value: still_to_stay + (0 if is_direct else passing + ramping)

- derive: plant_time_down
  basis: practice
  says: An edge holds a multi-stage generator down while it rests and passes through the configurations above.
  for_each: [resource in configurations, limit_edges]
  let:
    stay: max(least_hours_in * minutes_per_hour, period)
    passing: sum(stay, over=configurations, where=limit_edges[high] <= upper < pmax)
    kept_out: max(least_hours_out, over=configurations) * minutes_per_hour
  where: passing > 0
  value: passing + kept_out + (rest if limit_edges[high] < pmin else 0)

- derive: plant_range
  basis: practice
  says: While an edge holds a multi-stage generator up or down, the configuration that it is in is its own doing.
  for_each: [resource in configurations, market_steps, market_periods]
  let:
    of_real_time: at(settled_schedules[configuration], rt_market=horizon)
    now_in: da_schedules[configuration] if horizon == "DAM" else of_real_time
    since: abs(minutes_between(moment, interval_start)) - market_periods[minutes]
    held_up_to: max(limit_edges[foot], over=plant_time_up, where=0 <= since < plant_time_up)
    held_up: min(held_up_to, at(configurations[lower], configuration=now_in))
    is_held_down: any(0 <= since < plant_time_down, over=plant_time_down)
    top: default(at(configurations[upper], configuration=now_in), unlimited if market_steps[running] else 0)
  columns:
    least: {value: "default(held_up, -unlimited)", default: -unlimited}
    most: {value: top if is_held_down else unlimited, default: unlimited}
