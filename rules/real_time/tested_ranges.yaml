# The range of output that the sufficiency tests allow a resource.

- derive: tested_range
  basis: practice
  says: A resource offers the range of its bid, if it runs or a real-time market could start it.
  for_each: [available_base, tested_status]
  let:
    is_pumping: exists(pumps) and available_base < 0
    holds_base: rt_bid_source == "scheduled" and not is_ver and count(over=rt_clean_energy_bids) == 0
    bid_from: default(rt_clean_self_schedules[mw], min(from_mw, over=rt_clean_energy_bids), 0)
    foot: tested_base if holds_base else bid_from
    head: max(foot, default(max(to_mw, over=rt_clean_energy_bids), foot))
  columns:
    from_base: {says: The base schedule without pumping., value: 0 if is_pumping else available_base}
    can_move: {says: No market moves a running pump or one leg of a wheel., value: not (is_pumping or is_wheeled)}
    top_mw: min(head, default(tested_configurations[highest], head)) if is_running or can_start else 0
    bottom_mw: max(foot, default(tested_configurations[lowest], foot)) if is_running else 0
    waits:
      says: When a unit that is off begins to ramp, which is halfway through its first quarter hour at the earliest.
      value: 0 if is_running else max(start_up_minutes, tested_rest + at(period_minutes, horizon="RTPD") / 2)

- derive: tested_bounds
  implements: [FRPDY-BRQ007]
  says: In each quarter hour a resource's range is held within its energy, instructions, derates and forecast.
  for_each: [tested_quarters, tested_status, tested_range, tested_operating_limits]
  let:
    most_bid: min(top_mw, max(min(tested_storage[most], tested_energy), bottom_mw))
    least_bid: min(max(bottom_mw, tested_storage[least]), most_bid)
    allowed: min(max(most_bid, tested_instructions[least]), tested_instructions[most], ceiling_mw)
    is_rerated: exists(rt_limits[lower]) and (allowed > 0 or not committed)
    highest: max(allowed, min(floor_mw, ceiling_mw)) if is_rerated else allowed
    is_resting: tested_rest > minutes_in - at(period_minutes, horizon="RTPD")
    top: 0 if is_resting or (committed and highest < pmin) else highest
  keyed_by: [test, resource, interval_start]
  columns:
    lower: min(max(least_bid, tested_instructions[least], floor_mw), top) if is_running else 0
    upper: top
