- parameter: shift_factor_threshold
  basis: practice
  says: A shift factor of less than this size is not listed, though it still counts in the flows and the prices.
  value: 0
  minimum: 0

- derive: least_listed_factor
  basis: practice
  says: All are listed if mitigation has reference nodes, since against those a small one may be large.
  value: 0 if has_reference_nodes else shift_factor_threshold

- derive: base_factors
  basis: practice
  says: The shift factors that are listed for the base scenario.
  for_each: base_shift_factor
  keyed_by: [{scenario: '"base"'}, hour, branch, contingency, node]
  value: base_shift_factor

- derive: deployment_factors
  basis: practice
  says: Those of the deployment scenarios.
  for_each: deployment_shift_factor
  keyed_by: [{scenario: ir_product}, hour, branch, contingency, node]
  value: deployment_shift_factor

- derive: shift_factor
  implements: [DAME-BRQ-04235]
  says: Each node's shift factor on each binding limit.
  for_each: base_factors or deployment_factors
  value: default(base_factors, deployment_factors)
  default: 0

- derive: unlisted_congestion
  basis: practice
  says: The congestion that comes of the shift factors which are too small to list.
  for_each: [node, scenario, hour]
  let:
    deployed: at(unlisted_deployment_congestion, direction="up" if scenario == "IRU" else "down")
  where: least_listed_factor > 0
  value: (unlisted_base_congestion if scenario == "base" else deployed) / interval_length
  default: 0
