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
    added_cost: {says: What it costs beyond the resource's minimum load cost and energy bid., unit: $/h, default: 0}
    startable: {says: Whether the plant can start into it. Blank means the lowest., type: boolean, fill: lower == pmin}
    stoppable: {says: Whether the plant can stop from it. Blank means the lowest., type: boolean, fill: lower == pmin}
    least_hours_in: {says: How long the plant must stay once it has entered., unit: h, default: 0, minimum: 0}
    least_hours_out: {says: How long the plant must stay out once it has left., unit: h, default: 0, minimum: 0}
    initial: {says: Whether the plant is in it as the day begins., default: false}
    hours_so_far:
      says: How long the plant has been in it, or out of it, by then. Blank means since its start, or for ever.
      unit: h
      fill: initial_hours if initial else unlimited
      minimum: 0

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

- check: lowest_configuration_begins_at_pmin
  basis: practice
  says: A plant's Pmin is that of its lowest configuration.
  for_each: resource in configurations
  require: min(lower, over=configurations) <= pmin
  otherwise: stop
  message: "{resource} has a pmin of {pmin} MW, so its lowest configuration must begin there."

- check: initial_output_fits_configuration
  basis: practice
  says: A plant begins the day within the range of its initial configuration.
  for_each: configurations
  where: initial and exists(initial_mw)
  require: lower <= initial_mw <= upper
  otherwise: stop
  message: "{resource} begins at {initial_mw} MW, outside the {lower} to {upper} MW of {configuration}."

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
  require: >-
    any(startable and lower <= default(start_up_limit, lower), over=configurations)
    and any(stoppable and lower <= default(shut_down_limit, lower), over=configurations)
  otherwise: stop
  message: "{resource} needs a startable and a stoppable configuration, within any start_up_limit and shut_down_limit."

- check: transition_joins_two_configurations
  basis: practice
  says: A transition leads from one of its plant's configurations to another.
  for_each: transitions
  let:
    is_known: exists(configurations)
  require: is_known and at(is_known, configuration=from_configuration) and configuration != from_configuration
  otherwise: stop
  message: "{from_configuration} and {configuration} must be two different configurations of {resource}."
