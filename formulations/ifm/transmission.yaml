- derive: spread_ir_award
  implements: [DAME-BRQ-04136]
  says: The awards of a BAA's resources that have no node are deployed where its load is.
  for_each: [baa, direction, hour]
  value: sum(ir_award, over=resource, where=not exists(node))

- derive: ir_deployment
  implements: [DAME-BRQ-04136, DAME-BRQ-04200, DAME-BRQ-04220, FRPDY-BRQ035, FRPDY-BRQ036, FRPDY-BRQ065, FRPDY-BRQ067]
  says: Deploying reserve moves each node by its awards and surplus, against the uncertainty that appears there.
  for_each: [node, direction, hour]
  let:
    awards: sum(ir_award, over=resource) + load_distribution_factor * spread_ir_award
  value: direction_sign * (awards + ir_nodal_surplus) - ir_nodal_load

- flow_limit: deployment_flow
  implements:
    [DAME-BRQ-04004, DAME-BRQ-04005, DAME-BRQ-04136, DAME-BRQ-04230, DAME-BRQ-04232, DAME-BRQ-04310, DAME-BRQ-04453,
     FRPDY-BRQ076, FRPDY-BRQ077]
  says: The same network and contingencies also carry the schedules with upward reserve deployed, and with downward.
  for_each: [direction, hour]
  where: deployment_factor > 0 and sum(ir_requirement, over=baa) > 0
  injection: nodal_injection + deployment_factor * ir_deployment
  reference: served_load
  closed: not exists(branch_outages)
  limit: hourly_ratings[normal] if monitored_in_deployment else unlimited
  emergency_limit: hourly_ratings[emergency] if monitored_in_deployment else unlimited
  contingencies: enforced_in_deployment
  pickup: responsive_capacity
  nomogram_limit: at(hourly_nomogram_limit, direction="up") if nomogram_in_deployment else unlimited
  nomogram_reverse_limit: at(hourly_nomogram_limit, direction="down") if nomogram_in_deployment else unlimited
  penalty: overload_penalty * penalty_hours
  shift_factors: deployment_shift_factor
  least_shift_factor: least_listed_factor
  unlisted_congestion: unlisted_deployment_congestion
