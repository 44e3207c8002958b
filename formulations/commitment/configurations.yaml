- derive: configuration_allowed
  basis: practice
  says: A plant may be in any configuration that its derate and its energy bid let it reach.
  for_each: [configurations, available]
  value: available and lower <= operating_range[uel]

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
  says: Whether it stops from a configuration, which an outage or an hour without a bid lets it do from any.
  for_each: [configurations, available]
  upper: 1 if stoppable or not available else 0

- derive: configuration_changes
  basis: practice
  says: A configuration is entered by a start or a transition, and left by a stop or a transition.
  for_each: [configurations, available]
  columns:
    enters: starts_into + sum(transition, over=from_configuration)
    leaves: stops_from + at(sum(transition, over=configuration), from_configuration=configuration)
    was_in: prev(in_configuration, 1 if opening_configurations[is_in] else 0)

- constraint: configuration_follows_its_changes
  implements: [DAME-BRQ-05060]
  says: A plant makes at most one registered move an hour, out of the configuration that it was in.
  for_each: configuration_changes
  holds: in_configuration == was_in + enters - leaves and leaves <= was_in
  penalty: commitment_penalty * penalty_scale if available and loses_a_configuration else unlimited

- constraint: configurations_follow_the_plant
  basis: practice
  says: A running plant is in one configuration, and each start and stop is into or from one.
  for_each: [resource in configurations, available]
  holds: >-
    sum(in_configuration, over=configuration) == on
    and sum(starts_into, over=configuration) == starts and sum(stops_from, over=configuration) == stops

- constraint: configuration_minimum_times
  basis: practice
  says: A plant stays in a configuration that it has lately entered, and out of one that it has lately left.
  for_each: [configurations, configuration_changes]
  let:
    began_in: opening_configurations[is_in]
    age: opening_configurations[hours] + (hour - 1) * interval_length
    out_of_reach: 0 if available and lower <= operating_range[uel] else 1
    held_in: 1 if began_in and age < least_hours_in and window_sum(out_of_reach, hour, skip=1) == 0 else 0
    held_out: 1 if not began_in and age < least_hours_out else 0
  where: max(least_hours_in, least_hours_out) > min(interval_length, age)
  holds: >-
    held_in + window_sum(enters, least_hours_in / interval_length) <= in_configuration
    and held_out + window_sum(leaves, least_hours_out / interval_length) <= 1 - in_configuration
  penalty: >-
    commitment_penalty * penalty_scale if must_run or always_online or any(loses_a_configuration, over=hour)
    else minimum_time_penalty
