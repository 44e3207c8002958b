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
