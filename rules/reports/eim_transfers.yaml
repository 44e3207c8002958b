- report: eim_transfers
  implements: [EIM20-BRQ-500]
  title: EIM Transfer and Net Transfer Limits
  says: Each BAA's net transfer in RTPD and RTD, and what its paths can carry together.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: rt_balances
  where: binding and count(over=path_sign) > 0
  let:
    limit_of_hour: at(path_limit, hour=hour_of(interval_start))
    outward: sum(at(limit_of_hour, direction="up" if path_sign > 0 else "down"), over=path_sign)
    inward: sum(at(limit_of_hour, direction="down" if path_sign > 0 else "up"), over=path_sign)
  names: {baa: BAA_GRP_ID}
  columns:
    eim_xfer_mw: {says: Positive for an export., value: "rt_balances[net_export]"}
    export_limit: {says: Blank if there is none., cases: [{when: outward < unlimited, then: outward}], optional: true}
    import_limit: {says: Blank if there is none., cases: [{when: inward < unlimited, then: inward}], optional: true}

- dimension: adjacent_baa
  says: The BAA at the other end of a path.
  same_as: baa

- dimension: tie_name
  says: The intertie on which paths are defined, or NONE.

- derive: path_ends
  implements: [EIM20-BRQ-500]
  says: Paths are published together by their two BAAs and their tie, so that no customer's own is named.
  for_each: path_sign
  keyed_by:
    - baa
    - adjacent_baa: to_baa if path_sign > 0 else from_baa
    - tie_name: default(transfer_ties[on_tie], "NONE")
    - path
  value: path_sign

- report: baa_tie_definitions
  implements: [EIM20-BRQ-500]
  title: BAA and Tie Definition
  says: The ties over which each BAA has transfers with another.
  published_on: oasis
  audience: public
  for_each: [baa in path_ends, adjacent_baa in path_ends, tie_name in path_ends]
  where: count(over=path_ends) > 0
  columns: {paths: count(over=path_ends)}

- report: eim_transfers_by_tie
  implements: [EIM20-BRQ-500]
  title: EIM Transfer and Transfer Limits By Tie
  says: What each BAA imports from and exports to a neighbour over a tie in RTPD and RTD, and the most that it could.
  published_on: oasis
  audience: public
  corrections: true
  minutes: run_minutes
  for_each: [rt_balances, baa_tie_definitions, tie_direction]
  where: binding
  let:
    along: path_ends if tie_direction == "export" else -path_ends
    limit_of_hour: at(path_limit, hour=hour_of(interval_start))
    most: sum(at(limit_of_hour, direction="up" if along > 0 else "down"), over=path_ends)
  names: {baa: BAA_GRP_ID, tie_direction: DIRECTION}
  columns:
    mw: max(sum(along * default(rt_transfers[mw], 0), over=path_ends), 0)
    limit: {says: Blank if there is none., cases: [{when: most < unlimited, then: most}], optional: true}
