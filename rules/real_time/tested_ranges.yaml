- derive: tested_status
  basis: practice
  says: A unit runs by its plan or an instruction, or else may start if it has uses left and STUC could commit it.
  for_each: [available_base, day_ahead_plan]
  let:
    # The plan has the final base schedule, which an earlier test has not seen.
    left_on: default(ruc_schedules[online], ifm_schedules[online], initially_online or must_run) or always_online
    is_planned: (left_on or exists(rt_self_schedules)) if default(submitted_final_base, 0) > 0 else online
    has_plan: is_planned or tested_base > 0 or not committed
    runs: has_plan or available_base > 0
    was_on: at(day_ahead_state[online], interval_start=hour_start)
    cycle: start_up_minutes + max(min_up_hours, min_down_hours) * minutes_per_hour
    is_quick: start_up_minutes <= tested_start_minutes and cycle <= max(commitment_reach_minutes, over=rt_market)
    starts_used: at(day_ahead_use[starts_so_far] + day_ahead_use[starts_to_come], interval_start=hour_start)
    hours_used: at(day_ahead_use[hours_so_far] + day_ahead_use[hours_to_come], interval_start=hour_start)
    has_use: (was_on or starts_used + 1 <= use_limits[most_starts]) and hours_used < use_limits[most_hours]
    minutes_off: at(day_ahead_state[hours], interval_start=hour_start) * minutes_per_hour
    to_rest: max(min_down_hours * minutes_per_hour, start_up_minutes) - minutes_off if minutes_off < unlimited else 0
    notice: default(minutes_between(manual_dispatches[received], hour_start), unlimited)
    longest_notice: default(max(notice, over=counted_instructions, where=goto != "max" and mw > 0), unlimited)
    to_obey: start_up_minutes - longest_notice if longest_notice < unlimited else 0
    delay: 0 if has_plan or was_on else clip(to_obey if runs else to_rest, 0, interval_minutes)
    quarter_hour: at(period_minutes, horizon="RTPD")
    resting: ceil(delay / quarter_hour) * quarter_hour
  columns:
    is_running: runs
    can_start: is_quick and default(has_use, true)
    rests: {says: "The quarter hours, in minutes, for which it must still stay off.", value: resting}

- derive: tested_range
  basis: practice
  says: A resource offers the range of its bid, if it runs or a real-time market could start it.
  for_each: [available_base, tested_status]
  let:
    is_pumping: exists(pumps) and available_base < 0
    holds_base: rt_bid_source == "scheduled" and not is_ver and count(over=rt_clean_energy_bids) == 0
    bid_from: default(rt_clean_self_schedules[mw], min(from_mw, over=rt_clean_energy_bids), 0)
    foot: tested_base if holds_base else bid_from
    head: max(foot, default(max(to_mw, over=rt_clean_energy_bids), foot))
  columns:
    from_base: {says: The base schedule without pumping., value: 0 if is_pumping else available_base}
    can_move: {says: No market moves a running pump or one leg of a wheel., value: not (is_pumping or is_wheeled)}
    top_mw: min(head, default(tested_configurations[highest], head)) if is_running or can_start else 0
    bottom_mw: max(foot, default(tested_configurations[lowest], foot)) if is_running else 0
    waits:
      says: When a unit that is off begins to ramp, which is halfway through its first quarter hour at the earliest.
      value: 0 if is_running else max(start_up_minutes, rests + at(period_minutes, horizon="RTPD") / 2)

- parameter: tested_start_minutes
  basis: practice
  says: A unit that is off counts in the tests only if it can start within this time.
  unit: min
  value: 255
  minimum: 0
