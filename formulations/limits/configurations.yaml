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
