- table: nomograms
  defines: nomogram
  says: Limits on a weighted sum of flows and injections, with the network whole. A branch group is one with weights of 1.
  columns:
    nomogram_limit: {says: The most that the sum may be., unit: MW, default: unlimited, minimum: 0}
    nomogram_reverse_limit: {says: How far below zero it may be., unit: MW, default: unlimited, minimum: 0}
    constraint_group: {says: A group that operators switch as one in the deployment scenarios., optional: true}
    owner: {says: The BAA that its congestion is counted to. Blank means each node's own., optional: true}

- table: nomogram_branches
  keys: [nomogram, branch]
  says: The flows in each nomogram.
  columns:
    coefficient: {says: The weight of the flow from from_node to to_node., default: 1}

- table: nomogram_nodes
  keys: [nomogram, node]
  says: The net injections in each nomogram.
  columns:
    coefficient: {says: The weight of the injection., default: 1}

- table: nomogram_derates
  keys: [nomogram, direction, hour]
  says: Hourly limits that replace a nomogram's own. Down is the reverse limit.
  columns:
    mw: {says: The most that the sum may be that way., unit: MW, minimum: 0}

- table: deployment_nomogram_switches
  keys: [nomogram, direction]
  says: Turns one nomogram on or off in a deployment scenario, whatever its group says.
  columns:
    enabled: {says: Whether its limits are enforced., type: boolean}

- check: nomogram_has_its_own_name
  basis: practice
  says: Nomograms are reported among the branches, so none may have a branch's name.
  for_each: nomograms
  require: not at(exists(branches), branch=nomogram)
  otherwise: stop
  message: "{nomogram} is both a nomogram and a branch. Rename one of them."

- derive: hourly_nomogram_limit
  basis: practice
  says: A nomogram's limit in each direction is the hour's, or else its usual one.
  for_each: [nomogram, direction, hour]
  value: default(nomogram_derates[mw], nomogram_limit if direction == "up" else nomogram_reverse_limit)

- derive: nomogram_in_deployment
  implements: [DAME-BRQ-04004, DAME-BRQ-04310]
  says: A deployment scenario enforces every nomogram, unless it is switched off.
  for_each: [nomogram, direction]
  let:
    own: at(operator_switches, target_kind="nomogram", target_name=nomogram)
    grouped: at(operator_switches, target_kind="group", target_name=constraint_group)
  value: default(own, deployment_nomogram_switches[enabled], grouped, deployment_group_switches[enabled], true)
