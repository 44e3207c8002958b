- table: nodes
  defines: node
  says: The buses of the network, each of them a pricing node.
  columns:
    baa: {says: The BAA that the node lies in.}
    zone: {says: Its surplus zone. Needed where imbalance reserves are bought., optional: true}
    typical_load:
      says: Its usual load, from which the load distribution factors come.
      unit: MW
      default: 0
      minimum: 0
    energized: {says: Whether load can be served there today., default: true}
    typical_reactive_load: {says: The reactive power that goes with its usual load., unit: Mvar, default: 0}
    shunt_susceptance: {says: What its capacitors give at a voltage of 1 per unit., unit: Mvar, default: 0}
    voltage_setpoint:
      says: The voltage per unit that is held there, if any is. The AC power flow needs one at least.
      optional: true
      minimum: 0.5
      maximum: 1.5

- table: branches
  defines: branch
  says: Lines and transformers. In a case without any, power moves freely between nodes.
  columns:
    from_node: {says: The end that a positive flow leaves., refers: node}
    to_node: {says: The end that a positive flow reaches., refers: node}
    reactance: {says: Series reactance per unit of base_mva. It may be zero or negative.}
    resistance: {says: Series resistance per unit. A case without any has no losses., default: 0}
    line_charging: {says: Total charging susceptance per unit., default: 0}
    tap: {says: A transformer's turns ratio., default: 1}
    phase_shift: {says: A phase shifter's angle., unit: degree, default: 0}
    normal_rating: {says: The flow allowed with the network whole., unit: MW, default: unlimited, minimum: 0}
    emergency_rating:
      says: The flow allowed after a contingency. Blank means the same.
      unit: MW
      fill: normal_rating
      minimum: 0
    in_service: {says: Whether the branch is closed., default: true}
    monitored: {says: Whether its ratings are enforced., default: true}
    constraint_group: {says: A group that operators switch as one in the deployment scenarios., optional: true}
    owner:
      says: The BAA that its congestion is counted to. Blank means that of from_node.
      fill: at(nodes[baa], node=from_node)

- dimension: owner
  says: A BAA, in its role as the holder of a transmission limit.
  same_as: baa

- table: branch_outages
  keys: [branch, hour]
  says: The hours in which a branch is open.

- table: branch_derates
  keys: [branch, hour]
  says: Hourly ratings that replace a branch's own.
  columns:
    normal: {says: The flow allowed with the network whole., unit: MW, minimum: 0}
    emergency: {says: The flow allowed after a contingency. Blank means the same., unit: MW, fill: normal, minimum: 0}

- derive: hourly_ratings
  basis: practice
  says: A branch's ratings are the hour's, or else its usual ones.
  for_each: [branch, hour]
  columns:
    normal: default(branch_derates[normal], normal_rating)
    emergency: default(branch_derates[emergency], emergency_rating)

- parameter: base_mva
  basis: practice
  says: The power base of the reactances.
  unit: MW
  value: 100
  minimum: 0.001

- derive: served_load
  implements: [DAME-BRQ-04200]
  says: A node counts toward load distribution only while it is energized.
  for_each: node
  value: typical_load if energized else 0

- derive: baa_load
  implements: [DAME-BRQ-04200]
  says: A BAA's usual load is that of its energized nodes.
  for_each: baa
  value: sum(served_load, over=node)

- derive: load_distribution_factor
  implements: [DAME-BRQ-04200]
  says: A node's factor is its share of the load on its BAA's energized nodes.
  for_each: node
  where: served_load > 0
  value: served_load / baa_load
  default: 0
