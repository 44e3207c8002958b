- derive: cold_start_cost
  basis: practice
  says: The dearest start is that of the coldest tier.
  for_each: resource
  value: default(max(start_up_costs[cost], over=tier), 0)

- derive: cooling_cost
  basis: practice
  says: Each tier after the first costs something more than the one before it.
  for_each: start_up_costs
  where: tier > 1 and cost > prev(cost, along=tier)
  value: cost - prev(cost, along=tier)

- variable: cooled_start
  basis: practice
  says: Whether a unit starts after it has been off long enough to reach a tier.
  for_each: [available, cooling_cost]
  upper: 1

- constraint: only_a_recent_stop_keeps_a_start_warm
  basis: practice
  says: A start has reached a tier unless the unit stopped less than that tier's hours ago, today or the day before.
  for_each: cooled_start
  let:
    from_hours: max(min_down_hours, interval_length)
    until_hours: start_up_costs[hours_offline]
  where: opening[online] or initial_state_age >= until_hours
  holds: cooled_start >= starts - window_sum(stops, until_hours / interval_length, skip=from_hours / interval_length)

- cost: start_up_cost
  basis: practice
  says: A start costs the first tier's price, and the step up to each colder tier that it has reached.
  for_each: available
  value: starts * default(at(start_up_costs[cost], tier=1), 0) + sum(cooled_start * cooling_cost, over=tier)

- derive: commitment_cost
  basis: practice
  says: An hour's commitment costs a unit its start, its minimum load, and its configuration with any move into it.
  for_each: available
  let:
    of_moves: sum(transition_cost, over=[from_configuration, configuration])
  value: start_up_cost + running_cost + sum(configuration_cost, over=configuration) + of_moves
  default: 0
