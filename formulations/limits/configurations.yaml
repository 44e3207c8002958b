- constraint: output_within_configuration
  implements: [DAME-BRQ-05060]
  says: A plant's output and its awards fit within the configuration that it is in.
  for_each: [resource in configurations, direction, hour]
  let:
    edge: sum((upper if direction == "up" else lower) * in_configuration, over=configurations)
  holds: sum(online_award, over=product) <= direction_sign * (edge - output)

- constraint: no_reserve_in_transition
  implements: [DAME-BRQ-04260]
  says: A plant holds no imbalance reserve in an hour that it begins with a transition.
  for_each: [resource in transitions, capacity_offers]
  where: family == "IR"
  holds: award <= mw * (1 - sum(transition, over=[from_configuration, configuration]))

- derive: transition_gaps
  basis: practice
  says: Two configurations whose ranges do not meet have a gap between them, in MW and in minutes of ramp.
  for_each: [transitions, configurations, direction]
  let:
    bottom: (at(upper, configuration=from_configuration) if direction == "up" else upper) - pmin
    top: (lower if direction == "up" else at(lower, configuration=from_configuration)) - pmin
  where: bottom < top
  columns:
    mw: top - bottom
    minutes: sum((clip(top - above, 0, width) - clip(bottom - above, 0, width)) / rate, over=ramp_bands)

- derive: gap_crossed
  basis: practice
  says: A transition carries a plant across the gap without using its ramp, as a start carries it to Pmin.
  for_each: [resource in transition_gaps, direction, hour]
  value: sum(transition * transition_gaps[mw], over=transition_gaps)
  default: 0

- derive: configuration_place
  basis: practice
  says: How many minutes of a plant's ramp bands lie below a configuration.
  for_each: configurations
  value: sum(clip(lower - pmin - above, 0, width) / rate, over=ramp_bands)

- derive: configuration_reach
  basis: practice
  says: A plant's half interval of ramp counts from the bottom of the configuration that it starts into or stops from.
  for_each: [configurations, direction]
  let:
    minutes_left: configuration_place + switching_minutes - ramp_bands[minutes_below]
    room: width if exists(next(ramp_bands[rate], along=segment)) else unlimited
    by_bands: sum(clip(minutes_left * ramp_bands[rate], 0, room), over=ramp_bands)
  where: startable if direction == "up" else stoppable
  value: by_bands if has_ramp_bands else lower - pmin + half_interval_ramp

- derive: shorter_reach
  basis: practice
  says: Unless it registers a limit, a plant reaches less far from a lower configuration than from its highest.
  for_each: configuration_reach
  let:
    farthest: start_up_reach if direction == "up" else shut_down_reach
  where: not exists(registered_reach) and configuration_reach < farthest
  value: farthest - configuration_reach

- derive: reach_given_up
  basis: practice
  says: The reach that a plant goes without in its first or last hour, by its choice of configuration.
  for_each: [resource in shorter_reach, direction, hour]
  value: sum(shorter_reach * (starts_into if direction == "up" else next(stops_from, 0)), over=shorter_reach)
  default: 0
