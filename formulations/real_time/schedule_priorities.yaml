# A priority belongs to the MW that were self-scheduled day-ahead. Cutting those breaks two constraints, this file's and
# self_schedule_is_kept, whose penalties add up to that of the priority.

- parameter: cleared_schedule_penalty
  basis: practice
  says: >-
    What it costs to cut a schedule that cleared the IFM on its price and is not bid again. It lies between every bid
    and every self-schedule, and up is for cutting demand.
  by: direction
  unit: $/MWh
  value: {up: 1050, down: 175}
  minimum: 0

- derive: run_kept_schedules
  basis: practice
  says: A run keeps a self-schedule as far as the resource's range and any instruction allow.
  for_each: [rt_clean_self_schedules, operating_range]
  value: min(mw, lel, default(instructed_range[most], mw))

- derive: lesser_schedules
  basis: practice
  says: MW that cleared on their price rank below every self-schedule, and MW added in real time rank as a new one.
  for_each: [run_kept_schedules, rt_clean_self_schedules, operating_range]
  let:
    if_cleared: at(cleared_schedule_penalty, direction="down" if side == "supply" else "up")
    if_added: at(self_schedule_penalty if side == "supply" else unserved_demand_penalty, priority=new_priority)
    worth: if_cleared if rt_bid_source == "scheduled" else if_added
    is_lesser: max(priority_mw, floor) < run_kept_schedules and default(worth < schedule_cut_penalty, false)
  where: is_lesser and (available if committed else true)
  value: worth
  default: 0

- constraint: lesser_schedule_is_kept
  basis: practice
  says: A schedule beyond its day-ahead self-schedule is cut after every bid, and before that self-schedule.
  for_each: [lesser_schedules, operating_range]
  holds: floor * online + self_scheduled >= run_kept_schedules
  penalty: lesser_schedules * penalty_hours
  rank: lesser_schedules

- derive: run_protected_schedules
  basis: practice
  says: Only the MW of a day-ahead self-schedule have its priority, and none that an instruction adds.
  for_each: [operating_range, schedule_cut_penalty]
  where: exists(rt_clean_self_schedules) or not exists(instructed_range)
  let:
    own: run_kept_schedules if exists(instructed_range) else lel
  columns:
    mw: rt_clean_self_schedules[priority_mw] if exists(lesser_schedules) else own
    penalty: schedule_cut_penalty - lesser_schedules
