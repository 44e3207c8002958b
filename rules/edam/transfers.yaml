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
    carries_reserves: {says: Whether imbalance reserve may be held across it., default: true}
    customer: {says: "The scheduling coordinator whose ETC, TOR or OATT right it is.", refers: sc, optional: true}
    released: {says: Whether its capacity is released to EDAM., default: true}

- table: transfer_derates
  keys: [path, direction, hour]
  says: Hourly limits that replace a path's own. Up is from from_baa to to_baa.
  columns:
    mw: {says: The most that can be sent that way., unit: MW, minimum: 0}

- derive: path_limit
  basis: practice
  says: A path's limit in each direction is the hour's, or else its usual one.
  for_each: [path, direction, hour]
  value: default(transfer_derates[mw], transfer_limit if direction == "up" else reverse_limit)

- derive: path_sign
  basis: practice
  says: A path's transfer is an export of the BAA that it leaves, and an import of the one that it reaches.
  for_each: [baa, path]
  where: from_baa != to_baa and baa in [from_baa, to_baa]
  value: 1 if baa == from_baa else -1

- parameter: iso_sc
  implements: [EIBPR-BRQ-010]
  says: The scheduling coordinator that mirrors transfers on the ISO's side.
  value: CISO

- derive: transfer_resources
  implements: [EIBPR-BRQ-010]
  says: Each end of a path has an import and an export resource, which belong to its customer or else to that BAA.
  for_each: [path_sign, tie_direction]
  columns:
    sc:
      cases:
        - {when: exists(customer), then: customer}
        - {when: baa == iso_baa and released, then: iso_sc}
        - {otherwise: entity_sc}
