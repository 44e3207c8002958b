- derive: switching_minutes
  implements: [DAME-BRQ-04300]
  says: A unit ramps for half of that time after it starts, and for half of it before it stops.
  for_each: [resource, direction]
  value: move_minutes / 2

- derive: half_interval_ramp
  implements: [DAME-BRQ-04300]
  says: How far above Pmin a resource is after half an interval of ramp, or half an interval before it is back there.
  for_each: [resource, direction]
  let:
    # Awards claim a multiple of their MW, so the last band's rate goes on beyond Pmax.
    room: width if exists(next(ramp_bands[rate], along=segment)) else unlimited
    by_bands: sum(clip((switching_minutes - minutes_below) * rate, 0, room), over=ramp_bands)
  value: by_bands if has_ramp_bands else switching_minutes * (ramp_rate if direction == "up" else ramp_down_rate)

- derive: reach_by_ramp
  implements: [DAME-BRQ-04300]
  says: A multi-stage generator has that ramp above the highest configuration that it can start into or stop from.
  for_each: [resource, direction]
  value: default(max(configuration_reach, over=configuration), half_interval_ramp)

- derive: registered_reach
  basis: practice
  says: A limit that a unit registers for its first or last hour stands in place of its ramp.
  for_each: [resource, direction]
  let:
    limit: start_up_limit if direction == "up" else shut_down_limit
  where: exists(limit)
  value: limit - pmin

- derive: start_up_reach
  implements: [DAME-BRQ-04300]
  says: In its first hour a unit has half an hour of ramp above the Pmin that it starts at, unless it registers a limit.
  for_each: resource
  value: at(default(registered_reach, reach_by_ramp), direction="up")

- derive: shut_down_reach
  implements: [DAME-BRQ-04300]
  says: In its last hour a unit is within half an hour of ramp of the Pmin it stops from, unless it registers a limit.
  for_each: resource
  value: at(default(registered_reach, reach_by_ramp), direction="down")

- derive: opening_reach
  implements: [DAME-BRQ-04300]
  says: A stop as the first hour begins has the reach of the configuration that the plant is in by then.
  for_each: resource
  let:
    given_up: sum(shorter_reach, over=shorter_reach, where=opening_configurations[is_in])
  value: shut_down_reach - at(given_up, direction="down")
