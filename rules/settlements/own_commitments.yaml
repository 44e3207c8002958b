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
  says: A unit's own run begins where its own actions first hold it on.
  for_each: [market_range, market_periods]
  let:
    earlier: add_minutes(interval_start, -market_periods[minutes])
  where: horizon != "RTD" and held_on and not default(at(held_on, interval_start=earlier), initially_online)
  keyed_by: [horizon, resource, {moment: interval_start}]
  value: true

- derive: own_running
  basis: practice
  says: A unit's own run, like one from the day before, lasts for its minimum up time.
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
  says: A unit's own runs, and in real time its planned ones, are marked by their first and last periods.
  for_each: [own_running, market_periods]
  let:
    state: 2 if is_own else 1 if market_steps[planned] else 0
    earlier: default(at(state, interval_start=add_minutes(interval_start, -market_periods[minutes])), 0)
    later: default(at(state, interval_start=add_minutes(interval_start, market_periods[minutes])), 0)
  where: state > 0 and (state != earlier or state != later)
  keyed_by: [horizon, resource, {moment: interval_start}]
  columns: {by_itself: is_own}

- derive: nearest_runs
  basis: practice
  says: While a unit stays on, it is some minutes from its last and next own running, and from any own or planned.
  for_each: [own_running, market_periods]
  let:
    ahead: minutes_between(interval_start, moment)
    is_before: -ran_for <= ahead < 0
    is_after: 0 <= ahead < stops_in
    since_yesterday: minutes_between(at(hour_start, hour=1), interval_start) + market_periods[minutes]
    without_any: since_yesterday if ran_for == unlimited else unlimited
  columns:
    since_own: default(min(-ahead, over=given_running, where=is_before and by_itself), unlimited)
    until_own: default(min(ahead, over=given_running, where=is_after and by_itself), unlimited)
    since_given:
      says: The time since it ran of its own accord or as planned, or else since it ran on the day before.
      value: default(min(-ahead, over=given_running, where=is_before), without_any)
    until_given: default(min(ahead, over=given_running, where=is_after), unlimited)

- derive: own_commitments
  basis: practice
  says: A unit answers for its own run, the start that this needs, and the running that its minimum times add to it.
  for_each: [own_running, nearest_runs, market_periods]
  let:
    is_extra: not (is_own or market_steps[planned])
    leads_to_own: until_own < unlimited
    gap: min(since_given + until_own, since_own + until_given) - market_periods[minutes]
    cannot_rest: gap < min_down_hours * minutes_per_hour
    fills_minimum: leads_to_own and stops_in <= min_up_hours * minutes_per_hour
  columns:
    runs: {value: is_own or is_extra and (cannot_rest or fills_minimum), default: false}
    starts: {value: ran_for == 0 and leads_to_own, default: false}
    saves_a_start:
      says: Whether the market kept it on until its own run, which then needs no start.
      value: is_extra and not cannot_rest and since_given < unlimited and until_own == market_periods[minutes]
      default: false
