- table: baas
  defines: baa
  implements: [DAME-BRQ-01200]
  says: The balancing authority areas.
  columns:
    edam_flag: {says: Whether the BAA has joined the extended day-ahead market., default: true}
    edam_activation: {says: The first trade date on which it takes part. Blank means any., type: date, optional: true}
    demand_hub: {says: The name of its imbalance demand hub. Blank uses the BAA's own., type: text, fill: baa}
    entity_sc: {says: The scheduling coordinator of its own entity. Blank uses the BAA's name., refers: sc, fill: baa}

- parameter: iso_baa
  basis: practice
  says: The name of the California ISO's own BAA.
  value: CISO

- derive: in_edam
  implements: [DAME-BRQ-01200]
  says: A BAA takes part in EDAM if it is flagged and its activation date has come.
  for_each: baa
  value: edam_flag and default(edam_activation <= trade_date, true)

- table: zones
  defines: zone
  implements: [DAME-BRQ-01160, FRPDY-BRQ063, FRPDY-BRQ064]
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
