- derive: tested_range
  basis: practice
  says: A resource offers the range of its bid, if it runs or a real-time market could start it.
  for_each: [available_base, day_ahead_plan]
  let:
    is_pumping: exists(pumps) and available_base < 0
    holds_base: rt_bid_source == "scheduled" and not is_ver and count(over=rt_clean_energy_bids) == 0
    bid_from: default(rt_clean_self_schedules[mw], min(from_mw, over=rt_clean_energy_bids), 0)
    foot: tested_base if holds_base else bid_from
    head: max(foot, default(max(to_mw, over=rt_clean_energy_bids), foot))
    # The plan has the final base schedule, which an earlier test has not seen.
    left_on: default(ruc_schedules[online], ifm_schedules[online], initially_online or must_run) or always_online
    is_planned: (left_on or exists(rt_self_schedules)) if default(submitted_final_base, 0) > 0 else online
    runs: is_planned or tested_base > 0 or available_base > 0 or not committed
    cycle: start_up_minutes + max(min_up_hours, min_down_hours) * minutes_per_hour
    can_start: start_up_minutes <= tested_start_minutes and cycle <= max(commitment_reach_minutes, over=rt_market)
    rested: at(unlimited if day_ahead_state[online] else day_ahead_state[hours], interval_start=hour_start)
    quarter_hour: at(period_minutes, horizon="RTPD")
    resting: 0 if runs else ceil(max(min_down_hours - rested, 0) * minutes_per_hour / quarter_hour) * quarter_hour
  columns:
    from_base: {says: The base schedule without pumping., value: 0 if is_pumping else available_base}
    can_move: {says: No market moves a running pump or one leg of a wheel., value: not (is_pumping or is_wheeled)}
    is_running: runs
    top_mw: min(head, default(tested_configurations[highest], head)) if runs or can_start else 0
    bottom_mw: max(foot, default(tested_configurations[lowest], foot)) if runs else 0
    rests: {says: "What is left of its minimum down time, in whole quarter hours.", value: resting}
    waits:
      says: When a unit that is off begins to ramp, which is halfway through its first quarter hour at the earliest.
      value: 0 if runs else max(start_up_minutes, resting + quarter_hour / 2)

- parameter: tested_start_minutes
  basis: practice
  says: A unit that is off counts in the tests only if it can start within this time.
  unit: min
  value: 255
  minimum: 0

- derive: tested_bounds
  implements: [FRPDY-BRQ007]
  says: In each quarter hour that range is held within its energy, its instructions, its derates and a VER's forecast.
  for_each: [tested_quarters, tested_range]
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
  says: It can move from its base schedule to either end, as far as its ancillary services and its ramp rates allow.
  for_each: [tested_quarters, tested_range, tested_bounds, direction]
  let:
    raises: direction_sign == injection_sign
    way: 1 if raises else -1
    kept_up: min(top_mw - tested_services[within_bid], ceiling_mw - tested_services[mw])
    kept_down: max(bottom_mw + tested_services[within_bid], floor_mw + tested_services[mw])
    most: min(upper, max(kept_up, lower))
    least: max(lower, min(kept_down, upper)) if is_running else 0
    end: (most if most >= pmin or not committed else 0) if raises else least
    minutes_free: minutes_in - waits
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
