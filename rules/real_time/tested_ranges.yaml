- derive: tested_range
  basis: practice
  says: A resource offers the range of its bid, as far as its instructions and derates let it go.
  for_each: [available_base, day_ahead_plan]
  let:
    holds_base: rt_bid_source == "scheduled" and not is_ver and count(over=rt_clean_energy_bids) == 0
    bid_from: default(rt_clean_self_schedules[mw], min(from_mw, over=rt_clean_energy_bids), 0)
    foot: available_base + pumped if holds_base else bid_from
    head: max(foot, default(max(to_mw, over=rt_clean_energy_bids), foot))
    cap: default(tested_gotos[fixed_goto], tested_gotos[max_goto], unlimited)
    least: default(tested_gotos[fixed_goto], tested_gotos[min_goto], -unlimited)
    highest: min(max(head, least), cap, rt_limits[upper])
    lowest: min(max(foot, least, default(rt_limits[lower], foot)), highest)
    runs: online or available_base > 0 or not committed
    reach: highest if highest >= pmin and (runs or start_up_minutes <= tested_start_minutes) else 0
  columns:
    from_base: {says: The base schedule without pumping., value: available_base + pumped}
    top_mw: reach
    bottom_mw: min(lowest, reach) if runs else 0
    waits: {says: How long it takes to start if it is off., value: 0 if runs else start_up_minutes}

- parameter: tested_start_minutes
  basis: practice
  says: A unit that is off counts in the tests only if it can start within this time.
  unit: min
  value: 255
  minimum: 0

- derive: tested_room
  basis: practice
  says: In each quarter hour it can move from its base schedule to either end, and a VER no higher than its forecast.
  for_each: [tested_quarters, tested_range, direction]
  let:
    forecast: at(rt_ver_forecasts[advisory], horizon="RTPD") if is_ver else unlimited
    raises: direction_sign == injection_sign
    to_the_end: min(top_mw, forecast) - from_base if raises else from_base - min(bottom_mw, forecast)
    rate: market_ramp_rate if raises else market_ramp_down_rate
    by_starting: max(pmin - from_base, 0) if committed and raises else 0
    ramped: by_starting + rate * (minutes_in - waits) if minutes_in >= waits else 0
  keyed_by: [test, resource, direction, interval_start]
  columns:
    bid_mw: to_the_end
    ramp_mw: {says: What of that it can ramp by the end of the quarter hour., value: "min(to_the_end, ramped)"}
