- derive: plant_passages
  basis: practice
  says: A multi-stage generator needs time to pass through the configurations below an edge, and through those above it.
  for_each: [resource in configurations, limit_edges]
  let:
    stay: max(least_hours_in * minutes_per_hour, period)
    is_opening: exists(opening_limits)
    served: min(hours_so_far * minutes_per_hour, stay) if is_opening else period
    in_it: max(stay - served, over=configurations, where=lower == foot)
    is_direct: any(lower == foot and stoppable and (startable or is_opening), over=configurations)
    ramping: (own_low - pmin) / min(slowest_ramp, over=direction)
    on_the_way: 0 if is_direct else sum(stay, over=configurations, where=lower < foot) + ramping
    climbing: sum(stay, over=configurations, where=limit_edges[high] <= upper < pmax)
    kept_out: max(least_hours_out, over=configurations) * minutes_per_hour
  columns:
    below: in_it + on_the_way if own_low > 0 else 0
    above: climbing + kept_out + (rest if limit_edges[high] < pmin else 0) if climbing > 0 else 0

- derive: plant_range
  basis: practice
  says: For that long, the configuration that it is in is its own doing.
  for_each: [resource in configurations, market_steps, market_periods]
  let:
    of_real_time: at(settled_schedules[configuration], rt_market=horizon)
    now_in: da_schedules[configuration] if horizon == "DAM" else of_real_time
    since: abs(minutes_between(moment, interval_start)) - market_periods[minutes]
    held_up_to: max(limit_edges[foot], over=plant_passages, where=0 <= since < below)
    held_up: min(held_up_to, at(configurations[lower], configuration=now_in))
    is_held_down: any(0 <= since < above, over=plant_passages)
    top: default(at(configurations[upper], configuration=now_in), unlimited if market_steps[running] else 0)
  columns:
    least: {value: "default(held_up, -unlimited)", default: -unlimited}
    most: {value: top if is_held_down else unlimited, default: unlimited}

- derive: edge_reach
  basis: practice
  says: How low and how high a resource's ramp lets it be in the periods around an edge.
  for_each: [limit_edges, part from -periods_reached to periods_reached]
  where: part != 0
  let:
    away: abs(part) * period
    is_after: part > 0
    falling: at(slowest_ramp, direction="down" if is_after else "up")
    rising: at(slowest_ramp, direction="up" if is_after else "down")
    # The most that a unit can have in the period next to a stop or a start.
    leaves_from: default(shut_down_limit if is_after else start_up_limit, pmin + falling * period / 2)
    returns_at: default(start_up_limit if is_after else shut_down_limit, pmin + rising * period / 2)
    resting: rest if is_after else 0
    from_off: 0 if away <= resting else returns_at + rising * max(away - resting - period, 0)
  keyed_by: [horizon, resource, {interval_start: "add_minutes(moment, part * period)"}, moment]
  columns:
    least: low - falling * away
    most: from_off if committed and (high < pmin or high <= 0) else high + rising * away
    too_high: {says: Whether a unit cannot be off., value: own_low - falling * (away - period) > leaves_from}

- derive: market_range
  basis: practice
  says: The market chooses within a resource's own limits, and within what it can reach from those of other periods.
  for_each: own_limits
  let:
    of_ramps_up: default(max(edge_reach[least], over=edge_reach), -unlimited)
    of_ramps_down: default(min(edge_reach[most], over=edge_reach), unlimited)
    cannot_be_off: any(too_high, over=edge_reach) or plant_range[least] >= pmin
  columns:
    least: max(own_limits[least], of_ramps_up, plant_range[least])
    most: min(own_limits[most], of_ramps_down, plant_range[most])
    held_on:
      says: Whether a unit runs of its own accord, or is too high to be off.
      value: own_limits[commits] or market_steps[running] and cannot_be_off
