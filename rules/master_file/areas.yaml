- table: baas
  defines: baa
  implements: [DAME-BRQ-01200]
  says: The balancing authority areas.
  columns:
    edam_flag: {says: Whether the BAA has joined the extended day-ahead market., default: true}
    edam_activation: {says: The first trade date on which it takes part. Blank means any., type: date, optional: true}
    demand_hub: {says: The name of its imbalance demand hub. Blank uses the BAA's own., type: text, fill: baa}

- derive: in_edam
  implements: [DAME-BRQ-01200]
  says: A BAA takes part in EDAM if it is flagged and its activation date has come.
  for_each: baa
  value: edam_flag and default(edam_activation <= trade_date, true)

- table: zones
  defines: zone
  implements: [DAME-BRQ-01160]
  says: The surplus zones of each BAA, which serve both imbalance reserves and flexible ramp.
  columns:
    baa: {says: The BAA that the zone is part of.}
    zone_apnode: {says: The name of its aggregated pricing node. Blank uses the zone's own., type: text, fill: zone}

- check: zone_lies_in_one_baa
  implements: [DAME-BRQ-01160]
  says: A node belongs to a surplus zone of its own BAA.
  for_each: nodes
  where: exists(zone)
  require: zones[baa] == baa
  otherwise: stop
  message: "Node {node} is in {baa}, but its zone {zone} is part of {zones[baa]}."

- table: transfer_paths
  defines: path
  basis: practice
  says: The paths over which BAAs trade energy. A BAA without one serves itself.
  columns:
    from_baa: {says: The BAA that exports when the transfer is positive., refers: baa}
    to_baa: {says: The BAA that imports when the transfer is positive., refers: baa}
    transfer_limit: {says: The most that can be sent., unit: MW, default: unlimited, minimum: 0}
    reverse_limit:
      says: The most that can be sent back. Blank means the same.
      unit: MW
      fill: transfer_limit
      minimum: 0
