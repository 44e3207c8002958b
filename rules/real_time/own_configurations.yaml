- dimension: other_configuration
  says: A configuration, beside the one at hand.
  same_as: configuration

- derive: fitting_configurations
  basis: practice
  says: A plant that runs on its own schedule, or because it must, can be in any configuration that reaches its MW.
  for_each: [configurations, hour]
  let:
    own: default(rt_self_schedules[mw], submitted_final_base, 0)
  where: upper >= own and (own > 0 or (must_run and not initially_online))
  keyed_by: [resource, hour, {other_configuration: configuration}]
  columns: {bottom: lower}

- derive: own_configuration
  basis: practice
  says: Unless a market has chosen, such a plant is in the lowest of those, and of equal ones in the first by name.
  for_each: [configurations, hour]
  let:
    is_before: bottom < lower or (bottom == lower and comes_before(other_configuration, configuration))
  where: >-
    at(exists(fitting_configurations), other_configuration=configuration)
    and not any(is_before, over=fitting_configurations)
  keyed_by: [resource, hour]
  value: configuration
