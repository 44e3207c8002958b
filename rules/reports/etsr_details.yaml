- table: threshold_paths
  keys: [path]
  says: The dynamic paths whose changes count toward a threshold limit, which operators watch and no market enforces.

- derive: etsr_targets
  implements: [EIM20-BRQ-060]
  says: A path is an ETSR of the BAA at each end, with exports positive, and changes from the last run's binding target.
  for_each: [rt_transfers, path_sign]
  where: binding
  let:
    target: path_sign * rt_transfers[mw]
    earlier: add_minutes(interval_start, -run_minutes)
    was_bound: at(exists(rt_transfers) and rt_transfers[binding], interval_start=earlier)
  keyed_by: [rt_market, interval_start, baa, {adjacent_baa: to_baa if baa == from_baa else from_baa}, path]
  columns:
    dot: target
    moved: {cases: [{when: was_bound, then: "target - at(target, interval_start=earlier)"}], optional: true}

- report: etsr_details
  implements: [EIM20-BRQ-060, EIM20-BRQ-070]
  title: ETSR details
  says: The target and limits of each of a BAA's energy transfer system resources, with exports positive.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: etsr_targets
  let:
    hourly_limit: at(path_limit, hour=hour_of(interval_start))
  columns:
    etsr_type: {title: Type, value: transfer_type}
    base: {value: "path_sign * rt_transfers[base]", optional: true}
    dot: {title: DOT, value: dot}
    delta: {value: moved, optional: true}
    import_limit: at(hourly_limit, direction="down" if baa == from_baa else "up")
    export_limit: at(hourly_limit, direction="up" if baa == from_baa else "down")
    shadow_price: {value: "rt_transfers[shadow_price]", optional: true}

- derive: etsr_neighbours
  basis: practice
  says: The BAAs with which each one has an ETSR in an interval.
  for_each: [rt_market in etsr_targets, interval_start in etsr_targets, baa, adjacent_baa]
  where: count(over=etsr_targets) > 0
  keyed_by: [rt_market, interval_start, baa, adjacent_baa]
  value: true

- report: etsr_deltas
  implements: [EIM20-BRQ-060]
  title: ETSR totals and changes
  says: A BAA's ETSRs with each neighbour by type, exports positive, and how far they moved since the last run.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: etsr_neighbours
  let:
    is_watched: transfer_type == "dynamic" and exists(threshold_paths) and exists(moved)
  columns:
    dynamic: sum(dot, over=etsr_targets, where=transfer_type == "dynamic")
    static: sum(dot, over=etsr_targets, where=transfer_type == "static")
    base: sum(dot, over=etsr_targets, where=transfer_type == "base")
    dot: {title: DOT, value: "sum(dot, over=etsr_targets)"}
    delta:
      cases: [{when: "all(exists(moved), over=etsr_targets)", then: "sum(moved, over=etsr_targets)"}]
      optional: true
    threshold_delta:
      cases: [{when: "any(is_watched, over=etsr_targets)", then: "sum(moved, over=etsr_targets, where=is_watched)"}]
      optional: true

- display: rtd_etsr_details
  implements: [EIM20-BRQ-050, EIM20-BRQ-060, EIM20-BRQ-070]
  title: RTD ETSR details
  says: The five-minute transfers of a BAA, with exports positive, and the day's locks on it and its neighbours.
  menu: Real time
  only: {rt_market: RTD}
  filters: [baa]
  horizon: interval_start
  panels: [{table: etsr_details}, {table: etsr_deltas}, {table: etsr_locks}]

- display: rtpd_etsr_details
  implements: [EIM20-BRQ-050, EIM20-BRQ-060, EIM20-BRQ-070]
  title: RTPD ETSR details
  says: The fifteen-minute transfers of a BAA, with exports positive, and the day's locks on it and its neighbours.
  menu: Real time
  only: {rt_market: RTPD}
  filters: [baa]
  horizon: interval_start
  panels: [{table: etsr_details}, {table: etsr_deltas}, {table: etsr_locks}]
