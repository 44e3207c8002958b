- table: base_schedules
  keys: [resource, hour]
  says: The hourly plan that a BAA submits for a resource by the first test. Without a row it is the day-ahead schedule.
  columns:
    mw: {says: "Its output, or for an export or a load what it takes.", unit: MW}

- dimension: by_test
  says: The first sufficiency test that a revision is in time for.
  same_as: test

- table: base_schedule_revisions
  keys: [resource, by_test, hour]
  says: Changes to a base schedule, each of which stands until the next.
  columns:
    mw: {says: The new schedule., unit: MW}

- derive: revised_hours
  basis: practice
  says: The hours in which a resource has a revision.
  for_each: [resource in base_schedule_revisions, hour]
  where: count(over=base_schedule_revisions) > 0
  value: true

- derive: submitted_base
  basis: practice
  says: A test goes by the latest base schedule that was submitted in time for it.
  for_each: [test, base_schedules or revised_hours]
  let:
    ahead: at(minutes_ahead, test=by_test)
    latest: min(ahead, over=by_test, where=exists(base_schedule_revisions) and ahead >= minutes_ahead)
    revised: pick(base_schedule_revisions[mw], over=by_test, where=default(ahead == latest, false))
  where: test != "untested" and (exists(revised) or exists(base_schedules))
  value: default(revised, base_schedules[mw])

- check: base_schedule_is_valid
  basis: practice
  says: A base schedule is a physical resource's, and is zero or lies within its range.
  for_each: submitted_base
  let:
    least: -pumps[pump_mw] if exists(pumps) and submitted_base < 0 else pmin
  require: role in ["internal", "intertie"] and (submitted_base == 0 or least <= submitted_base <= pmax)
  otherwise: stop
  message: >-
    {resource} has a base schedule of {submitted_base} MW in hour {hour} at {test}. It must be a physical resource, with
    0 MW or from {least} to {pmax} MW.

- derive: submitted_final_base
  basis: practice
  says: The base schedule of the last test is final.
  for_each: [resource in submitted_base, hour]
  where: exists(at(submitted_base, test=last_test))
  value: at(submitted_base, test=last_test)

- derive: tested_base
  basis: practice
  says: A resource for which none was submitted has its day-ahead schedule.
  for_each: [test, day_ahead_plan or submitted_final_base]
  where: test != "untested"
  value: default(submitted_base, day_ahead_plan[mw], 0)

- table: base_transfers
  keys: [path, hour]
  says: The hourly plan of a path. Without a row it is the day-ahead transfer.
  columns:
    mw: {says: "From from_baa to to_baa, or the reverse if negative.", unit: MW}

- table: base_transfer_revisions
  keys: [path, by_test, hour]
  says: Changes to a base transfer, each of which stands until the next.
  columns:
    mw: {says: The new transfer., unit: MW}

- derive: tested_transfers
  basis: practice
  says: A test goes by the latest base transfer that was submitted in time for it, or else by the day-ahead one.
  for_each: [test, path, hour]
  let:
    ahead: at(minutes_ahead, test=by_test)
    latest: min(ahead, over=by_test, where=exists(base_transfer_revisions) and ahead >= minutes_ahead)
    revised: pick(base_transfer_revisions[mw], over=by_test, where=default(ahead == latest, false))
  value: default(revised, base_transfers[mw], ruc_transfers[mw], ifm_transfers[mw], transfer_schedules[mw])

- derive: planned_transfers
  basis: practice
  says: The markets go by the base transfer of the last test.
  for_each: [path, hour]
  value: at(tested_transfers, test=last_test)
