# Whether the sufficiency tests take a unit as running, as able to start, or as off.

- derive: tested_commitment
  basis: practice
  says: A unit is to run if the day-ahead plan, a self-schedule or a base schedule that the test has seen commits it.
  for_each: [tested_base, day_ahead_plan]
  let:
    # The plan has the final base schedule, which an earlier test has not seen.
    left_on: default(ruc_schedules[online], ifm_schedules[online], initially_online or must_run) or always_online
    is_planned: (left_on or exists(rt_self_schedules)) if default(submitted_final_base, 0) > 0 else online
  value: is_planned or tested_base > 0 or not committed

- derive: tested_status
  basis: practice
  says: A unit runs by its plan or an instruction, or else may start if it has uses left and STUC could commit it.
  for_each: [available_base, tested_commitment]
  let:
    cycle: start_up_minutes + max(min_up_hours, min_down_hours) * minutes_per_hour
    is_quick: start_up_minutes <= tested_start_minutes and cycle <= max(commitment_reach_minutes, over=rt_market)
    was_on: at(day_ahead_state[online], interval_start=hour_start)
    starts_used: at(day_ahead_use[starts_so_far] + day_ahead_use[starts_to_come], interval_start=hour_start)
    hours_used: at(day_ahead_use[hours_so_far] + day_ahead_use[hours_to_come], interval_start=hour_start)
    has_use: (was_on or starts_used + 1 <= use_limits[most_starts]) and hours_used < use_limits[most_hours]
  columns:
    is_running: tested_commitment or available_base > 0
    can_start: is_quick and default(has_use, true)

- parameter: tested_start_minutes
  basis: practice
  says: A unit that is off counts in the tests only if it can start within this time.
  unit: min
  value: 255
  minimum: 0

- derive: tested_rest
  basis: practice
  says: A unit that is off stays off, in whole quarter hours, until it has rested or an instruction has started it.
  for_each: [tested_status, tested_commitment]
  where: not (tested_commitment or at(day_ahead_state[online], interval_start=hour_start))
  let:
    minutes_off: at(day_ahead_state[hours], interval_start=hour_start) * minutes_per_hour
    to_rest: max(min_down_hours * minutes_per_hour, start_up_minutes) - minutes_off if minutes_off < unlimited else 0
    notice: default(minutes_between(manual_dispatches[received], hour_start), unlimited)
    longest_notice: default(max(notice, over=counted_instructions, where=goto != "max" and mw > 0), unlimited)
    to_obey: start_up_minutes - longest_notice if longest_notice < unlimited else 0
    quarter_hour: at(period_minutes, horizon="RTPD")
  value: ceil(clip(to_obey if is_running else to_rest, 0, interval_minutes) / quarter_hour) * quarter_hour
  unit: min
  default: 0
