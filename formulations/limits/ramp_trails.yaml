# These change no result. They keep a relaxation from running a slow unit a little at full output, which shortens the
# search.

- dimension: trail_hour
  says: How many hours lie between an hour and a unit's first or last one.
  type: integer

- derive: has_firm_ramp
  basis: practice
  says: A plain unit whose ramp limits and minimum times never give way follows them to the MW.
  for_each: resource
  let:
    ramps_hold: all(forced_ramp_penalty == unlimited, over=[direction, hour])
  where: committed and count(over=configurations) == 0
  value: ramps_hold and all(minimum_time_penalty == unlimited, over=hour)
  default: false

- derive: out_of_reach
  basis: practice
  says: The top of its range that a unit cannot reach so soon after a start, or so shortly before a stop.
  for_each: [resource, direction, "trail_hour from 0 to floor(min(min_up_hours / interval_length, 8)) - 1"]
  let:
    rate: market_ramp_rate if direction == "up" else market_ramp_down_rate
    reach: (start_up_reach if direction == "up" else shut_down_reach) + trail_hour * rate * interval_minutes
  where: has_firm_ramp and reach < pmax - pmin
  value: pmax - pmin - reach

- constraint: climb_after_a_start
  basis: practice
  says: In the hours after a start, a unit's energy and upward awards stay within what it has ramped to.
  follows_from: [ramp_up, start_up_ramp, upper_capacity, minimum_up_time, status_follows_starts_and_stops]
  for_each: available
  let:
    claimed: sum(online_award * min(running, switching, 1), over=ramp_claims, where=raises)
    unreached: sum(out_of_reach * at(starts, hour=hour - trail_hour), over=trail_hour)
  where: exists(at(out_of_reach, direction="up", trail_hour=1))
  holds: above_minimum + claimed <= (pmax - pmin) * on - at(unreached, direction="up")

- constraint: descent_before_a_stop
  basis: practice
  says: In the hours before a stop, a unit's energy stays within what it can ramp down from.
  follows_from: [ramp_down, shut_down_ramp, minimum_up_time, status_follows_starts_and_stops]
  for_each: available
  let:
    unreached: sum(out_of_reach * at(stops, hour=hour + trail_hour + 1), over=trail_hour)
  where: exists(at(out_of_reach, direction="down", trail_hour=1))
  holds: above_minimum <= (pmax - pmin) * on - at(unreached, direction="down")
