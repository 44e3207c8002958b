- dimension: configuration
  says: One way in which a multi-stage generator can run, such as one turbine or two.

- dimension: from_configuration
  says: The configuration that a transition leaves.

- table: configurations
  keys: [resource, configuration]
  says: The configurations of each multi-stage generator. They share the resource's bids and ramp rates.
  columns:
    lower: {says: Its least output., unit: MW}
    upper: {says: Its greatest output., unit: MW}
    added_cost: {says: What it costs to run beyond the resource's minimum load cost and energy bid., unit: $/h, default: 0}
    startable: {says: Whether the plant can start into it. Blank means the lowest., type: boolean, fill: lower == pmin}
    stoppable: {says: Whether the plant can stop from it. Blank means the lowest., type: boolean, fill: lower == pmin}
    least_hours_in: {says: How long the plant must stay once it has entered., unit: h, default: 0, minimum: 0}
    least_hours_out: {says: How long the plant must stay out once it has left., unit: h, default: 0, minimum: 0}
    initial: {says: Whether the plant is in it as the day begins., default: false}

- table: transitions
  keys: [resource, from_configuration, configuration]
  says: The moves that a running plant can make from one hour to the next.
  columns:
    cost: {says: The cost of one move., unit: $, default: 0, minimum: 0}

- check: configuration_fits_its_resource
  basis: practice
  says: A configuration belongs to a unit that the market commits, and lies within its range.
  for_each: configurations
  require: committed and pmin <= lower <= upper <= pmax
  otherwise: stop
  message: "{resource} must be a unit that is started and stopped, with {configuration} inside {pmin} to {pmax} MW."

- check: plant_begins_in_one_configuration
  basis: practice
  says: A plant that begins the day running is in exactly one configuration, and otherwise in none.
  for_each: resource in configurations
  require: count(over=configurations, where=initial) == (1 if initially_online else 0)
  otherwise: stop
  message: "{resource} must have one initial configuration if it is initially_online, and none if it is not."

- check: plant_can_start_and_stop
  basis: practice
  says: A plant has a configuration to start into and one to stop from.
  for_each: resource in configurations
  require: any(startable, over=configurations) and any(stoppable, over=configurations)
  otherwise: stop
  message: "{resource} needs a startable and a stoppable configuration."

- check: transition_joins_two_configurations
  basis: practice
  says: A transition leads from one of its plant's configurations to another.
  for_each: transitions
  let:
    is_known: exists(configurations)
  require: is_known and at(is_known, configuration=from_configuration) and configuration != from_configuration
  otherwise: stop
  message: "{from_configuration} and {configuration} must be two different configurations of {resource}."
