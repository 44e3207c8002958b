- derive: cold_start_cost
  basis: practice
  says: A start costs what the coldest tier does, unless a warmer one applies.
  for_each: resource
  value: default(max(start_up_costs[cost], over=tier), 0)

- variable: warm_start
  basis: practice
  says: Whether a start is made in one of the cheaper tiers.
  for_each: [available, start_up_costs]
  where: cost < cold_start_cost
  upper: 1

- constraint: warm_start_follows_a_recent_stop
  basis: practice
  says: A tier applies only if the unit stopped within that tier's range of hours, today or the day before.
  for_each: warm_start
  let:
    from_hours: start_up_costs[hours_offline] if tier > 1 else interval_length
    until_hours: next(start_up_costs[hours_offline], along=tier)
    off_since_yesterday: not initially_online and initial_state_age < until_hours
  holds: >-
    warm_start <= window_sum(stops, until_hours / interval_length, skip=from_hours / interval_length)
    + (1 if off_since_yesterday else 0)

- constraint: one_tier_for_each_start
  basis: practice
  says: A start is made in one tier at most.
  for_each: available
  where: count(over=warm_start) > 0
  holds: sum(warm_start, over=tier) <= starts

- cost: start_up_cost
  basis: practice
  says: A start costs the cold price, less what a warmer tier saves.
  for_each: available
  value: starts * cold_start_cost - sum(warm_start * (cold_start_cost - start_up_costs[cost]), over=tier)

- derive: commitment_cost
  basis: practice
  says: An hour's commitment costs a unit its start, its minimum load, and its configuration with any move into it.
  for_each: available
  let:
    of_moves: sum(transition_cost, over=[from_configuration, configuration])
  value: start_up_cost + running_cost + sum(configuration_cost, over=configuration) + of_moves
  default: 0
