- {model: dispatch, says: Serves load at least cost., topics: market}

- variable: output
  basis: practice
  says: What is taken of an offer.
  for_each: offers
  unit: MW
  upper: mw

- {cost: energy_cost, basis: practice, says: Output costs its price., for_each: offers, value: output * price}

- constraint: balance
  implements: [TOY-004]
  says: Each area serves its load.
  for_each: [baa, hour]
  holds: sum(output, over=resource) == sum(load, over=node)
  shadow_price: balance_price

- parameter: usable_share
  implements: [TOY-005]
  says: The part of a rating that the market may use.
  value: 1
  minimum: 0
  maximum: 1

- flow_limit: line_flow
  implements: [TOY-005]
  says: Flows stay within the ratings.
  for_each: hour
  injection: sum(output, over=resource) - load
  reference: load
  limit: usable_share * rating
  emergency_limit: emergency_rating
  shift_factors: shift_factor

- derive: lmp
  implements: [TOY-006]
  says: A node's price is its area's, less congestion.
  for_each: [node, hour]
  value: balance_price - sum(shift_factor * line_flow[shadow_price], over=[branch, contingency])
