- dimension: locked_from
  says: When a lock on a path begins.
  type: time

- derive: lock_intervals
  implements: [EIM20-BRQ-050]
  says: A lock goes on from one five-minute interval to the next while its MW and its reason stay the same.
  for_each: transfer_locks
  let:
    length: at(run_minutes, rt_market="RTD")
    held_at: default(transfer_locks[mw], unlimited)
    held_for: default(transfer_locks[reason], "none")
    earlier: add_minutes(interval_start, -length)
  columns:
    until: add_minutes(interval_start, length)
    goes_on: >-
      at(exists(transfer_locks), interval_start=earlier)
      and at(held_at, interval_start=earlier) == held_at and at(held_for, interval_start=earlier) == held_for

- derive: lock_starts
  implements: [EIM20-BRQ-050]
  says: Any other locked interval begins a new lock.
  for_each: lock_intervals
  where: not goes_on
  keyed_by: [path, {locked_from: interval_start}]
  value: true

- derive: paths_in_sight
  implements: [EIM20-BRQ-050]
  says: A BAA sees the locks on its own paths, and on those of each BAA with which it has a path.
  for_each: [baa, path]
  where: at(exists(adjacent_baas), adjacent_baa=from_baa) or at(exists(adjacent_baas), adjacent_baa=to_baa)
  value: true

- derive: adjacent_baas
  implements: [EIM20-BRQ-050]
  says: Two BAAs are adjacent if a path joins them.
  for_each: [baa, adjacent_baa]
  where: any(baa != adjacent_baa and adjacent_baa in [from_baa, to_baa], over=path_sign)
  value: true

- report: etsr_locks
  implements: [EIM20-BRQ-050]
  title: ETSR locks
  says: When and why operators lock the paths of a BAA and of its neighbours.
  published_on: baaop
  audience: {baa_entity: baa in paths_in_sight}
  retention: report_retention
  for_each: lock_starts
  let:
    is_last: not default(at(lock_intervals[goes_on], interval_start=until), false)
  columns:
    locked_until: min(until, over=lock_intervals, where=until > locked_from and is_last)
    exporter: {title: From BAA, value: from_baa}
    importer: {title: To BAA, value: to_baa}
    locked_at:
      says: Blank where the path stays at its last schedule.
      value: at(transfer_locks[mw], interval_start=locked_from)
      optional: true
    reason: {value: "at(transfer_locks[reason], interval_start=locked_from)", optional: true}
