- derive: day_ahead_plan
  basis: practice
  says: What the day-ahead market left each physical resource with, or without one its own schedule and initial status.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"] and any(exists(real_time_forecast), over=hour)
  let:
    unplanned: not committed or initially_online or must_run or default(self_schedules[mw], 0) > 0
  columns:
    online: default(ruc_schedules[online], ifm_schedules[online], unplanned)
    is_binding:
      says: Whether the IFM committed it. RUC's commitments may be taken back.
      value: default(ifm_schedules[online], false)
    mw: default(ifm_schedules[mw], self_schedules[mw], 0)
    pumped: default(ifm_schedules[pumped], 0)
    configuration: {value: "default(ruc_schedules[configuration], ifm_schedules[configuration])", optional: true}

- derive: day_ahead_state
  basis: practice
  says: Where that plan has a resource as each hour begins, for a real-time market that has no earlier run to go by.
  for_each: [resource in day_ahead_plan, hour]
  let:
    was_online: prev(day_ahead_plan[online], initially_online or not committed)
    switches: at(day_ahead_plan[online] != was_online, hour=later_hour)
    last_switch: max(later_hour, over=later_hour, where=later_hour < hour and switches)
    first_configuration: pick(configuration, over=configurations, where=initial)
  keyed_by: [resource, {interval_start: hour_start}]
  columns:
    online: was_online
    hours: default((hour - last_switch) * interval_length, initial_hours + (hour - 1) * interval_length)
    mw: {cases: [{when: hour == 1, then: initial_mw}], optional: true}
    charge: {value: "default(prev(ifm_schedules[state_of_charge]), storage_limits[initial_charge])", optional: true}
    configuration: {value: "prev(day_ahead_plan[configuration], first_configuration)", optional: true}
    energy_so_far: window_sum(day_ahead_plan[mw], hour, skip=1) * interval_length
    energy_to_come: (sum(day_ahead_plan[mw], over=hour) - window_sum(day_ahead_plan[mw], hour, skip=1)) * interval_length
