- derive: run_launch
  basis: practice
  says: A run knows what has happened by its launch.
  value: add_minutes(run_start, -at(lead_minutes, rt_market=run_market))

- derive: last_dispatch_start
  basis: practice
  says: A run begins where the five-minute interval before it ends.
  value: add_minutes(run_start, -at(run_minutes, rt_market="RTD"))

- derive: run_hour_start
  basis: practice
  says: The start of the hour that the run begins in.
  value: at(rt_periods[top], horizon="RTD", interval_start=run_start)

- derive: last_dispatch
  basis: practice
  says: RTD's schedules for that interval.
  for_each: [resource, rt_market, interval_start in last_interval]
  where: rt_market == "RTD" and exists(rt_schedules)
  keyed_by: [resource]
  columns:
    online: rt_schedules[online]
    hours: rt_schedules[hours_in_state]
    mw: rt_schedules[mw]
    charge: {value: "rt_schedules[state_of_charge]", optional: true}
    configuration: {value: "rt_schedules[configuration]", optional: true}
    hours_in_configuration: rt_schedules[hours_in_configuration]
    energy_so_far: rt_schedules[energy_so_far]

- derive: last_interval
  basis: practice
  says: That interval, as a row.
  keyed_by: [{interval_start: last_dispatch_start}]
  value: true

- derive: run_opening
  basis: practice
  says: A resource begins as RTD left it, or before RTD's first run as the day-ahead plan has it.
  for_each: resource
  columns:
    online: default(last_dispatch[online], at(day_ahead_state[online], interval_start=run_hour_start), true)
    hours: default(last_dispatch[hours], at(day_ahead_state[hours], interval_start=run_hour_start), unlimited)
    mw:
      value: default(max(last_dispatch[mw], pmin), at(day_ahead_state[mw], interval_start=run_hour_start))
      optional: true
    charge:
      value: default(last_dispatch[charge], at(day_ahead_state[charge], interval_start=run_hour_start))
      optional: true
    energy_so_far: >-
      default(last_dispatch[energy_so_far], at(day_ahead_state[energy_so_far], interval_start=run_hour_start), 0)

- derive: run_opening_configurations
  basis: practice
  says: A multi-stage generator begins in RTD's last configuration, and has been out of any other since RTD left it.
  for_each: configurations
  let:
    planned: at(day_ahead_state[configuration], interval_start=run_hour_start)
    present: default(last_dispatch[configuration], planned) if run_opening[online] else "none"
    is_present: default(configuration == present, run_opening[online] and initial)
    was_dispatched: rt_market == "RTD" and interval_start < run_start
    minutes_out: min(minutes_between(interval_start, last_dispatch_start), over=rt_schedules, where=was_dispatched)
    today: minutes_between(start_of(trade_date), run_start) / minutes_per_hour
    unchanged: today + (hours_so_far if is_present == initial else 0)
  columns:
    is_in: is_present
    hours:
      cases:
        - {when: is_present, then: "default(last_dispatch[hours_in_configuration], unchanged)"}
        - {when: least_hours_out > 0, then: "default(minutes_out / minutes_per_hour, unchanged)"}
        - {otherwise: unlimited}
