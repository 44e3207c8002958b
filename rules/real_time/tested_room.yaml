- derive: tested_bounds
  implements: [FRPDY-BRQ007]
  says: In each quarter hour a resource's range is held within its energy, instructions, derates and forecast.
  for_each: [tested_quarters, tested_status, tested_range]
  let:
    forecast: at(rt_ver_forecasts[advisory], horizon="RTPD") if is_ver else unlimited
    uol: min(pmax, operating_limits[upper], rt_derates[upper], pmax - tested_outages, forecast)
    lol: max(pmin, default(rt_limits[lower], pmin)) if is_running else 0
    cap: min(uol, default(tested_instructions[most], unlimited))
    least: default(tested_instructions[least], -unlimited)
    most_bid: max(min(top_mw, default(tested_energy[most], unlimited)), min(bottom_mw, top_mw))
    least_bid: min(max(bottom_mw, default(tested_energy[least], -unlimited)), most_bid)
    allowed: min(max(most_bid, least), cap)
    highest: max(allowed, min(lol, uol)) if exists(rt_limits[lower]) and (allowed > 0 or not committed) else allowed
    is_out: highest < pmin and committed or rests > minutes_in - at(period_minutes, horizon="RTPD")
    top: 0 if is_out else highest
    bottom: min(max(least_bid, least, lol), top) if is_running else 0
    begins: clip(tested_base, bottom, top) if is_running else 0
  keyed_by: [test, resource, interval_start]
  columns:
    lower: bottom
    upper: top
    floor_mw: {says: Its lower operating limit., value: lol}
    ceiling_mw: {says: Its upper operating limit., value: uol}
    start_mw: {says: Its base schedule within those bounds., value: begins}
    start_place:
      says: How long it would take to ramp there from Pmin, through its bands.
      value: sum(clip(begins - pmin - above, 0, width) / rate, over=ramp_bands)

- derive: tested_room
  implements: [FRPDY-BRQ007]
  says: A resource can move from its base schedule to either bound, as far as its services and ramp rates allow.
  for_each: [tested_quarters, tested_status, tested_range, tested_bounds, direction]
  let:
    raises: direction_sign == injection_sign
    way: 1 if raises else -1
    kept_up: min(top_mw - tested_services[within_bid], ceiling_mw - tested_services[mw])
    kept_down: max(bottom_mw + tested_services[within_bid], floor_mw + tested_services[mw])
    most: min(upper, max(kept_up, lower))
    least: max(lower, min(kept_down, upper)) if is_running else 0
    end: (most if most >= pmin or not committed else 0) if raises else least
    minutes_free: max(minutes_in, dispatch_speeds[notice]) - waits
    sets_out: start_mw if is_running or not raises else pmin
    claimed: tested_services[ramp_mw] * minutes_in / at(period_minutes, horizon="RTPD")
    place: start_place + way * minutes_free
    by_bands: abs(pmin + sum(clip((place - minutes_below) * rate, 0, width), over=ramp_bands) - sets_out)
    by_rate: (ramp_rate if raises else ramp_down_rate) * minutes_free
    ramped: max((by_bands if has_ramp_bands else by_rate) - claimed, 0)
    reached: sets_out + way * ramped if minutes_free >= 0 else start_mw
  keyed_by: [test, resource, direction, interval_start]
  columns:
    bid_mw: way * (end - from_base) if can_move else 0
    ramp_mw:
      says: What of that it can ramp by the end of the quarter hour.
      value: min(way * (end - from_base), way * (reached - from_base)) if can_move else 0
