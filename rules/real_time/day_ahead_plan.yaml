- derive: day_ahead_plan
  basis: practice
  says: What the day-ahead market left each physical resource with, or without one its own schedule and initial status.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"] and any(exists(real_time_forecast), over=hour)
  let:
    unplanned: not committed or initially_online or must_run or default(self_schedules[mw], 0) > 0
    commits_itself: default(rt_self_schedules[mw], submitted_final_base, 0) > 0
  columns:
    online:
      says: Whether it is to run, which a real-time self-schedule or a base schedule also decides.
      value: always_online or commits_itself or default(ruc_schedules[online], ifm_schedules[online], unplanned)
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
    was_online: prev(day_ahead_plan[online], opening[online] or not committed)
    switches: at(day_ahead_plan[online] != was_online, hour=later_hour)
    last_switch: max(later_hour, over=later_hour, where=later_hour < hour and switches)
    first_configuration: pick(configuration, over=configurations, where=initial)
    planned_charge: default(prev(ifm_schedules[state_of_charge]), storage_limits[initial_charge])
    so_far: window_sum(day_ahead_plan[mw], hour, skip=1) * interval_length
  keyed_by: [resource, {interval_start: hour_start}]
  columns:
    online: was_online
    hours: default((hour - last_switch) * interval_length, initial_hours + (hour - 1) * interval_length)
    mw: {cases: [{when: hour == 1, then: initial_mw}], optional: true}
    charge: {value: "tested_charge if any(exists(submitted_final_base), over=hour) else planned_charge", optional: true}
    configuration:
      value: prev(default(day_ahead_plan[configuration], own_configuration), first_configuration)
      optional: true
    last_lower: {says: Its rerated Pmin in the hour before., value: "prev(rt_limits[lower])", optional: true}
    energy_so_far: so_far
    energy_to_come: sum(day_ahead_plan[mw], over=hour) * interval_length - so_far
    pumped_all_day: sum(day_ahead_plan[pumped], over=hour) * interval_length

- derive: day_ahead_use
  basis: practice
  says: The starts and hours of a use-limited unit that the plan has before each hour, and the IFM from then on.
  for_each: [use_limits, day_ahead_plan]
  let:
    runs: interval_length if online else 0
    starts: 1 if online and not prev(online, initially_online) else 0
    must_run_for: interval_length if is_binding else 0
    must_start: 1 if is_binding and not prev(is_binding, initially_online) else 0
  keyed_by: [resource, {interval_start: hour_start}]
  columns:
    starts_so_far: window_sum(starts, hour, skip=1)
    hours_so_far: window_sum(runs, hour, skip=1)
    starts_to_come: sum(must_start, over=hour) - window_sum(must_start, hour, skip=1)
    hours_to_come: sum(must_run_for, over=hour) - window_sum(must_run_for, hour, skip=1)

- derive: rt_minimum_load_costs
  implements: [DAME-BRQ-06060]
  says: A plant's minimum load cost in RTPD is measured from that of its IFM configuration, whatever RUC chose.
  for_each: [resource in configurations, rt_periods]
  let:
    now_in: at(rt_schedules[configuration], rt_market="RTPD")
    of_configuration: minimum_load_cost + configurations[added_cost]
    rate: default(at(of_configuration, configuration=now_in), 0)
    reference_rate: default(at(of_configuration, configuration=ifm_schedules[configuration]), 0)
  where: horizon == "RTPD" and at(exists(rt_schedules) and rt_schedules[binding], rt_market="RTPD")
  keyed_by: [resource, interval_start]
  columns:
    reference_configuration: {value: "ifm_schedules[configuration]", optional: true}
    amount: (rate - reference_rate) * period_minutes / minutes_per_hour
