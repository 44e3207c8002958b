- report: ferc_deployment_factors
  implements: [DAME-BRQ-11420]
  title: IR deployment factors
  says: The day's DIRU and DIRD.
  published_on: ferc_feed
  audience: ferc
  retention: report_retention
  for_each: direction
  keyed_by: [{product: ir_product}]
  columns: {factor: deployment_factor}

- report: ferc_constraint_activation
  implements: [DAME-BRQ-11420]
  title: Constraints activated in the deployment scenarios
  says: Whether each monitored branch, nomogram and contingency is enforced with IRU deployed, and with IRD.
  published_on: ferc_feed
  audience: ferc
  retention: report_retention
  for_each: deployment_enforcement
  where: direction == "up" and default(switchable_branches[in_base], true)
  keyed_by: [target_kind, target_name]
  names: {target_kind: constraint_type, target_name: constraint_name}
  columns:
    iru_active: deployment_enforcement
    ird_active: at(deployment_enforcement, direction="down")
