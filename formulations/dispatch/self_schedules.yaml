- variable: self_scheduled
  basis: practice
  says: The part of a self-schedule above the floor that is accepted.
  for_each: operating_range
  where: lel > floor
  unit: MW
  upper: lel - floor
  default: 0

- parameter: self_schedule_penalty
  basis: practice
  says: What it costs to cut a supply self-schedule, which is more than any bid asks to be turned down.
  by: priority
  unit: $/MWh
  value: {ETC: 3000, PT: 400, LPT: 250}

- parameter: unserved_demand_penalty
  basis: practice
  says: What it costs to cut self-scheduled demand, which is more than any bid asks to serve it.
  by: priority
  unit: $/MWh
  value: {ETC: 3200, PT: 1800, LPT: 1150}

- derive: schedule_cut_penalty
  basis: practice
  says: A self-schedule's side and priority decide what it costs to cut, and so its rank.
  for_each: self_schedules
  value: self_schedule_penalty if side == "supply" else unserved_demand_penalty

- derive: protected_schedules
  basis: practice
  says: The whole of a self-schedule has its priority, though it is never held above a derate or a forecast.
  for_each: [operating_range, schedule_cut_penalty]
  columns: {mw: lel, penalty: schedule_cut_penalty}

- constraint: self_schedule_is_kept
  basis: practice
  says: A self-schedule is cut only when no bid or lower priority can take its place.
  for_each: protected_schedules
  where: available if committed else mw > operating_range[floor]
  holds: operating_range[floor] * online + self_scheduled >= mw
  penalty: penalty * penalty_hours
  rank: schedule_cut_penalty

- constraint: self_schedule_commits_the_unit
  basis: practice
  says: A self-scheduled unit has chosen to run, so the market saves no commitment cost by keeping it off.
  for_each: available
  let:
    saving: cold_start_cost + minimum_load_cost * interval_length
  where: available and default(self_schedules[mw], 0) > 0 and operating_range[lel] > 0 and saving > 0
  holds: on >= 1
  penalty: saving

- variable: charging_cut
  basis: practice
  says: The charging that a store asked for at any price, and does not get.
  for_each: operating_range
  where: uel < 0
  unit: MW
  upper: -uel
  default: 0

- constraint: charging_self_schedule_is_kept
  basis: practice
  says: Charging that is self-scheduled, or that lies above the end of a bid, is cut like other demand at any price.
  for_each: charging_cut
  let:
    worth: at(unserved_demand_penalty, priority=default(self_schedules[priority], "PT"))
  holds: charging_cut <= 0
  penalty: worth * penalty_hours
  rank: worth
