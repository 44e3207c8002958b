- derive: run_switching_minutes
  implements: [FRPDY-BRQ086]
  says: A unit has half an interval of ramp after a start, and in every market half a quarter hour before a stop.
  for_each: [resource, direction]
  value: (move_minutes if direction == "up" else max(move_minutes, at(run_minutes, rt_market="RTPD"))) / 2

- derive: run_registered_reach
  basis: practice
  says: A rerated Pmin stands in place of the bottom of a plant's configuration, and a limit on an hour never does.
  for_each: [resource in rerated_place, direction]
  value: max(interval_reach, over=hour)

- derive: run_start_point
  implements: [FRPDY-BRQ086]
  says: In real time a unit starts at its Pmin as rerated.
  for_each: available
  columns:
    mw: rt_limits[lower] if exists(rerated_place) else pmin
    minutes_in_bands: default(rerated_place, 0)

- derive: interval_reach
  implements: [FRPDY-BRQ086]
  says: A unit ramps from or to its Pmin, as rerated, and stays within any limit on its first or last hour.
  for_each: [available, direction]
  let:
    limit: default(start_up_limit if direction == "up" else shut_down_limit, unlimited)
  value: max(min(max(rerated_reach, reach_by_ramp), limit - pmin), run_start_point[mw] - pmin)

- derive: run_start_up_reach
  implements: [FRPDY-BRQ086]
  says: No start in a run takes a unit farther above Pmin than the greatest of its intervals' reaches.
  for_each: resource
  value: default(max(at(interval_reach, direction="up"), over=hour), unlimited)

- derive: run_shut_down_reach
  implements: [FRPDY-BRQ086]
  says: No stop in a run is from farther above Pmin than the greatest of its intervals' reaches.
  for_each: resource
  value: default(max(at(interval_reach, direction="down"), over=hour), unlimited)

- constraint: start_or_stop_follows_the_rerate
  implements: [FRPDY-BRQ086]
  says: In a run with a rerate, each start or stop has the reach of its own interval and configuration.
  for_each: interval_reach
  let:
    switches: starts if direction == "up" else next(stops, 0)
    claimed: sum(online_award * switching, over=ramp_claims, where=raises == (direction == "up"))
    could_use: pmax - pmin + sum(most * switching, over=ramp_claims, where=raises == (direction == "up"))
    shorter: max(interval_reach - max(configuration_reach, rerated_reach), 0)
    given_up: sum(shorter * (starts_into if direction == "up" else next(stops_from, 0)), over=configuration_reach)
    is_rerated_plant: exists(registered_reach) and count(over=configuration_reach) > 1
  where: interval_reach < max(interval_reach, over=hour) or is_rerated_plant
  holds: above_minimum + claimed <= interval_reach * switches - given_up + could_use * (on - switches)
  penalty: forced_ramp_penalty

- constraint: restart_takes_the_start_up_time
  basis: practice
  says: A unit that a run stops is not back before it has had the time to start again.
  for_each: available
  where: run_commits and start_up_minutes > max(min_down_hours * minutes_per_hour, interval_minutes) and not has_to_run
  holds: window_sum(stops, start_up_minutes / interval_minutes) <= 1 - on
