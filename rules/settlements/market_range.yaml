- derive: edge_periods
  basis: practice
  says: An edge matters for as many periods as a resource needs to rest and to ramp from it to either end of its range.
  for_each: limit_edges
  let:
    span: max(low - min(pmin, 0), default(pmax, low) - high, 0)
    rate: min(slowest_ramp, over=direction)
    lasts: (span / rate if rate > 0 else unlimited) + (rest if kept_off else 0)
    whole_day: count(over=hour) * interval_minutes
  value: ceil(min(lasts, whole_day) / period) + 1

- derive: switching_limit
  basis: practice
  says: Just after a start or before a stop, a unit has at most its limit for that, or Pmin and half a period's ramp.
  for_each: [limit_edges, direction]
  value: default(start_up_limit if direction == "up" else shut_down_limit, pmin + slowest_ramp * period / 2)

- derive: edge_reach
  basis: practice
  says: In the periods around an edge, a resource can be only as low and as high as its ramp lets it.
  for_each: [limit_edges, part from -edge_periods to edge_periods]
  where: part != 0
  let:
    away: abs(part) * period
    # To be lower than an edge it ramps down after it, or up before it. To be higher it does the reverse.
    if_lower: '"down" if part > 0 else "up"'
    if_higher: '"up" if part > 0 else "down"'
    falling: at(slowest_ramp, direction=if_lower)
    rising: at(slowest_ramp, direction=if_higher)
    free_for: away - (rest if part > 0 else 0)
  keyed_by: [horizon, resource, {interval_start: "add_minutes(moment, part * period)"}, moment]
  columns:
    least: low - falling * away
    most:
      cases:
        - {when: not (committed and kept_off), then: high + rising * away}
        - {when: free_for <= 0, then: 0}
        - {otherwise: "at(switching_limit, direction=if_higher) + rising * max(free_for - period, 0)"}
    too_high:
      says: Whether a unit cannot be off.
      value: own_low - falling * (away - period) > at(switching_limit, direction=if_lower)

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
