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
    transfer_type:
      says: In real time, whether every market schedules it, only the fifteen-minute one, or none.
      choices: [dynamic, static, base]
      default: dynamic
    carries_reserves: {says: Whether imbalance reserve and reliability capacity may be held across it., default: true}
    customer: {says: "The scheduling coordinator whose ETC, TOR or OATT right it is.", refers: sc, optional: true}
    released: {says: "Whether its capacity is released to EDAM, for the market to schedule.", default: true}

- check: path_joins_two_baas
  basis: practice
  says: A path leads from one BAA to another.
  for_each: transfer_paths
  require: from_baa != to_baa
  otherwise: stop
  message: "The path {path} has {from_baa} at both ends. Give it two different BAAs."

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

- derive: path_is_open
  basis: practice
  says: The market schedules a path that is released and joins two EDAM BAAs.
  for_each: path
  value: released and at(in_edam, baa=from_baa) and at(in_edam, baa=to_baa)

- table: transfer_schedules
  keys: [path, hour]
  says: The energy that is scheduled outside the market on a path that is not open to it.
  columns:
    mw: {says: "From from_baa to to_baa, or the reverse if negative.", unit: MW, default: 0}

- check: scheduled_path_is_closed
  basis: practice
  says: A path is scheduled by the market or outside it, and never both.
  for_each: transfer_schedules
  require: not path_is_open
  otherwise: reject
  message: "The market schedules {path}, so its {mw} MW in hour {hour} are dropped. To keep them, set released to no."

- derive: fixed_transfer
  basis: practice
  says: Any other path carries its schedule, as far as its limits allow.
  for_each: [path, hour]
  where: not path_is_open
  value: clip(transfer_schedules[mw], -at(path_limit, direction="down"), at(path_limit, direction="up"))

- derive: path_sign
  basis: practice
  says: A path's transfer is an export of the BAA that it leaves, and an import of the one that it reaches.
  for_each: [baa, path]
  where: baa in [from_baa, to_baa]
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
