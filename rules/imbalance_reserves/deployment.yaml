- parameter: deployment_factor
  implements: [DAME-BRQ-04005]
  says: How much of the reserve's flow counts against transmission limits in each deployment scenario.
  by: direction
  value: 1
  minimum: 0
  maximum: 1

- dimension: constraint_group
  says: A set of branches that operators switch as one.

- table: deployment_branch_switches
  keys: [branch, direction]
  implements: [DAME-BRQ-04004]
  says: Turns one branch's limits on or off in a deployment scenario, whatever its group says.
  columns:
    enabled: {says: Whether the limits are enforced., type: boolean}

- table: deployment_group_switches
  keys: [constraint_group, direction]
  implements: [DAME-BRQ-04004]
  says: Turns a group's limits on or off in a deployment scenario.
  columns:
    enabled: {says: Whether the limits are enforced., type: boolean}

- table: deployment_contingency_switches
  keys: [contingency, direction]
  implements: [DAME-BRQ-04004]
  says: Turns a contingency on or off in a deployment scenario.
  columns:
    enabled: {says: Whether the contingency is studied., type: boolean}

- derive: monitored_in_deployment
  implements: [DAME-BRQ-04004, DAME-BRQ-04230]
  says: A deployment scenario enforces every branch that the base scenario does, unless it is switched off.
  for_each: [branch, direction]
  let:
    own: at(operator_switches, target_kind="branch", target_name=branch)
    grouped: at(operator_switches, target_kind="group", target_name=constraint_group)
  value: >-
    monitored and default(own, deployment_branch_switches[enabled], grouped, deployment_group_switches[enabled], true)

- derive: enforced_in_deployment
  implements: [DAME-BRQ-04004, DAME-BRQ-04230]
  says: A deployment scenario studies every contingency that the base scenario does, unless it is switched off.
  for_each: [contingency, direction]
  let:
    own: at(operator_switches, target_kind="contingency", target_name=contingency)
  value: is_studied and default(own, deployment_contingency_switches[enabled], true)
