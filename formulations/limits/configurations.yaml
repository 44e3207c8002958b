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
