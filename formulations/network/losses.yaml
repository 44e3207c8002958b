- parameter: lossless
  basis: practice
  says: Whether to leave losses out, although the branches have resistance.
  value: false

- parameter: loss_tolerance
  basis: practice
  says: How far an hour's scheduled losses may be from the power flow's, as a share of all that is injected.
  value: 0.002
  minimum: 0

- parameter: loss_iterations
  basis: practice
  says: How often a pass may linearise the losses before it commits units.
  type: integer
  value: 4
  minimum: 1

- derive: load_level
  basis: practice
  says: Reactive load rises and falls with its BAA's demand, as a share of the usual.
  for_each: [baa, hour]
  value: (forecast_load - sum(injection, over=resource, where=role == "load")) / baa_load if baa_load > 0 else 1

- loss_model: operating_point
  implements: [DAME-BRQ-04310, DAME-BRQ-04350, DAME-BRQ-05160, DAME-BRQ-05170]
  says: Losses are linearised at a power flow of the schedules, against distributed load.
  for_each: hour
  where: not lossless
  injection: scheduled_injection
  reference: served_load
  closed: not exists(branch_outages)
  reactive_injection: -typical_reactive_load * load_level if energized else 0
  voltage: default(voltage_setpoint, 0)
  tolerance: loss_tolerance
  iterations: loss_iterations

- derive: spread_loss_factor
  basis: practice
  says: What is spread over a BAA has its nodes' loss factors, weighted by load.
  for_each: [baa, hour]
  value: sum(load_distribution_factor * operating_point[loss_factor], over=node)

- derive: resource_loss_factor
  implements: [DAME-BRQ-04350, DAME-BRQ-05160, DAME-BRQ-05170]
  says: The part of a resource's next MW that is lost, so that its loss penalty factor is 1 / (1 - this).
  for_each: [resource, hour]
  value: operating_point[loss_factor] if exists(node) else spread_loss_factor

- derive: baa_losses
  implements: [DAME-BRQ-04350, DAME-BRQ-05160, DAME-BRQ-05170]
  says: A BAA covers the losses at its nodes, and what its own resources add by moving from the operating point.
  for_each: [baa, hour]
  let:
    scheduled: sum(resource_loss_factor * injection, over=resource) - spread_loss_factor * forecast_load
    at_nodes: operating_point[losses] + operating_point[loss_factor] * (dc_injection - operating_point[injection])
  value: scheduled + sum(at_nodes, over=operating_point)
