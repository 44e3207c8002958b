- derive: rerated_place
  basis: practice
  says: How many minutes of a unit's ramp bands lie below its rerated Pmin.
  for_each: [rt_limits, available]
  where: default(lower > pmin, false)
  unit: min
  value: sum(clip(rt_limits[lower] - pmin - above, 0, width) / rate, over=ramp_bands)

- derive: rerated_reach
  implements: [FRPDY-BRQ086]
  says: How far above its own Pmin a unit is at half an interval of ramp from the rerated one.
  for_each: [rerated_place, direction]
  let:
    room: width if exists(next(ramp_bands[rate], along=segment)) else unlimited
    by_bands: sum(clip((rerated_place + switching_minutes - minutes_below) * rate, 0, room), over=ramp_bands)
  value: by_bands if has_ramp_bands else rt_limits[lower] - pmin + half_interval_ramp
  default: 0

- derive: opening_rerate
  basis: practice
  says: The interval before a run has the rerate of its own hour, which may have ended since.
  for_each: resource
  let:
    of_last_hour: at(day_ahead_state[last_lower], interval_start=run_hour_start)
    rerated: of_last_hour if run_start == run_hour_start else at(rt_limits[lower], hour=1)
  where: committed and default(rerated > pmin, false)
  columns:
    mw: {says: How far it lies above Pmin., value: rerated - pmin}
    minutes_in_bands: sum(clip(rerated - pmin - above, 0, width) / rate, over=ramp_bands)

- derive: run_opening_reach
  implements: [FRPDY-BRQ086]
  says: A stop as a run begins is from the rerated Pmin and the configuration of the interval before.
  for_each: resource
  let:
    of_plant: max(configuration_reach, over=configuration_reach, where=opening_configurations[is_in])
    minutes_left: opening_rerate[minutes_in_bands] + switching_minutes - minutes_below
    room: width if exists(next(ramp_bands[rate], along=segment)) else unlimited
    by_bands: sum(clip(minutes_left * rate, 0, room), over=ramp_bands)
    rerated: (by_bands if has_ramp_bands else opening_rerate[mw] + half_interval_ramp) if exists(opening_rerate) else 0
    by_ramp: at(max(default(of_plant, reach_by_ramp), rerated), direction="down")
  value: max(min(by_ramp, default(shut_down_limit, unlimited) - pmin), default(opening_rerate[mw], 0))
