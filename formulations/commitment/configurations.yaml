- derive: configuration_allowed
  basis: practice
  says: A plant may be in any configuration that it is not derated below.
  for_each: [configurations, available]
  value: lower <= derated_limit

- variable: in_configuration
  basis: practice
  says: Whether a multi-stage generator runs in a configuration.
  for_each: configuration_allowed
  type: binary
  upper: 1 if configuration_allowed else 0

- variable: transition
  basis: practice
  says: Whether it moves from one configuration to another as the hour begins.
  for_each: [transitions, available]
  upper: 1

- variable: starts_into
  basis: practice
  says: Whether it starts into a configuration.
  for_each: [configurations, available]
  upper: 1 if startable else 0

- variable: stops_from
  basis: practice
  says: Whether it stops from a configuration, which an outage lets it do from any.
  for_each: [configurations, available]
  upper: 1 if stoppable or not available else 0

- derive: configuration_changes
  basis: practice
  says: A configuration is entered by a start or a transition, and left by a stop or a transition.
  for_each: [configurations, available]
  columns:
    enters: starts_into + sum(transition, over=from_configuration)
    leaves: stops_from + at(sum(transition, over=configuration), from_configuration=configuration)
    was_in: prev(in_configuration, 1 if initial else 0)

- constraint: configuration_follows_its_changes
  implements: [DAME-BRQ-05060]
  says: A plant makes at most one registered move an hour, out of the configuration that it was in.
  for_each: configuration_changes
  holds: in_configuration == was_in + enters - leaves and leaves <= was_in

- constraint: configurations_follow_the_plant
  basis: practice
  says: Each start and stop of the plant is into or from one configuration.
  for_each: [resource in configurations, available]
  holds: sum(starts_into, over=configuration) == starts and sum(stops_from, over=configuration) == stops

- constraint: configuration_minimum_times
  basis: practice
  says: A plant stays in a configuration that it has lately entered, and out of one that it has lately left.
  for_each: [configurations, configuration_changes]
  where: max(least_hours_in, least_hours_out) > interval_length
  holds: >-
    window_sum(enters, least_hours_in / interval_length) <= in_configuration
    and window_sum(leaves, least_hours_out / interval_length) <= 1 - in_configuration

- derive: configuration_rate
  basis: practice
  says: A configuration costs its added cost in each hour.
  for_each: [configurations, available]
  value: added_cost

- cost: configuration_cost
  basis: practice
  says: A plant pays the rate of the configuration that it is in.
  for_each: configuration_rate
  value: in_configuration * configuration_rate * interval_length

- cost: transition_cost
  implements: [DAME-BRQ-05050]
  says: Each transition costs what is registered.
  for_each: [transitions, available]
  value: transition * cost
