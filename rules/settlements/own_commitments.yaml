- derive: unit_switches
  basis: practice
  says: A unit starts or stops where the IFM or the FMM has it otherwise than in the period before.
  for_each: [market_steps, market_periods]
  let:
    earlier: add_minutes(interval_start, -market_periods[minutes])
  where: committed and horizon != "RTD" and running != default(at(running, interval_start=earlier), initially_online)
  keyed_by: [horizon, resource, {moment: interval_start}]
  value: running

- derive: own_run_starts
  basis: practice
  says: A run of its own begins where a unit is first held on.
  for_each: [market_range, market_periods]
  let:
    earlier: add_minutes(interval_start, -market_periods[minutes])
  where: horizon != "RTD" and held_on and not default(at(held_on, interval_start=earlier), initially_online)
  keyed_by: [horizon, resource, {moment: interval_start}]
  value: true

- derive: own_running
  basis: practice
  says: That run, like one from the day before, lasts for the unit's minimum up time.
  for_each: [market_steps, market_periods]
  let:
    least_minutes: min_up_hours * minutes_per_hour
    since: minutes_between(moment, interval_start)
    since_midnight: minutes_between(at(hour_start, hour=1), interval_start)
    from_yesterday: initially_online and initial_hours * minutes_per_hour + since_midnight < least_minutes
  where: committed and horizon != "RTD" and running
  columns:
    is_own: market_range[held_on] or from_yesterday or any(0 <= since < least_minutes, over=own_run_starts)
    ran_for:
      says: The time since the unit started, whoever chose that.
      value: default(min(since, over=unit_switches, where=since >= 0), unlimited)
    stops_in: default(min(-since, over=unit_switches, where=since < 0), unlimited)

- derive: given_running
  basis: practice
  says: The first and last periods of each such run, and in real time of each that was planned.
  for_each: [own_running, market_periods]
  let:
    state: 2 if is_own else 1 if market_steps[planned] else 0
    earlier: default(at(state, interval_start=add_minutes(interval_start, -market_periods[minutes])), 0)
    later: default(at(state, interval_start=add_minutes(interval_start, market_periods[minutes])), 0)
  where: state > 0 and (state != earlier or state != later)
  keyed_by: [horizon, resource, {moment: interval_start}]
  columns: {by_itself: is_own}

- derive: own_commitments
  basis: practice
  says: A unit also answers for the start that its own run needs, and for running that its minimum times add to it.
  for_each: [own_running, market_periods]
  let:
    period: market_periods[minutes]
    ahead: minutes_between(interval_start, moment)
    # Each of these is in minutes from now, within the unit's present run.
    last_given: max(ahead, over=given_running, where=-ran_for <= ahead < 0)
    last_own: max(ahead, over=given_running, where=-ran_for <= ahead < 0 and by_itself)
    next_given: min(ahead, over=given_running, where=0 <= ahead < stops_in)
    next_own: min(ahead, over=given_running, where=0 <= ahead < stops_in and by_itself)
    yesterday: minutes_between(interval_start, at(hour_start, hour=1)) - period
    came_from: default(last_given, yesterday if ran_for == unlimited else -unlimited)
    gap: min(default(next_own - came_from, unlimited), default(next_given - last_own, unlimited)) - period
    cannot_rest: gap < min_down_hours * minutes_per_hour
    fills_minimum: exists(next_own) and stops_in <= min_up_hours * minutes_per_hour
    is_extra: not (is_own or market_steps[planned])
  columns:
    runs: {value: is_own or is_extra and (cannot_rest or fills_minimum), default: false}
    starts: {value: ran_for == 0 and exists(next_own), default: false}
    saves_a_start:
      says: Whether the market kept it on until its own run, which then needs no start.
      value: is_extra and not cannot_rest and came_from > -unlimited and default(next_own == period, false)
      default: false
