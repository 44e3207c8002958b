- parameter: substitution_window_days
  implements: [RAE-BRQ003]
  says: How long before a month begins its planned outages are first assessed.
  type: integer
  unit: day
  value: 45
  minimum: 0

- parameter: substitution_run_hour
  implements: [RAE-BRQ008]
  says: The hour of the clock at which the daily run takes place, after any change of the clocks.
  type: integer
  unit: h
  value: 8
  minimum: 3
  maximum: 23

- derive: requested_obligations
  basis: practice
  says: Only an outage submitted as an event goes through the process, since those of the table are approved already.
  for_each: [standing_requests, outage_obligations]
  value: outage_obligations
  default: 0

- workflow: substitution_requirements
  implements: [RAE-BRQ002, RAE-BRQ003, RAE-BRQ008, RAE-BRQ009, RAE-BRQ010]
  says: The daily run assigns an outage its obligation for each future day of the months whose window is open.
  keys: [resource, outage, day]
  part_of: outage_requests
  columns:
    mw: {says: What the last run assigned., unit: MW, optional: true}
    run_at: {says: The run that assigns it., type: time}
  states: {none: Nothing is owed., pending: Waiting for the daily run., assigned: Up to date.}
  let:
    next_run_day: date_of(now) + (1 if hour_ending_of(now) > substitution_run_hour else 0)
    run_day: max(next_run_day, first_of_month(day) - substitution_settings[evaluation_window])
    # Counted back from midnight, so that it stays at its hour on a day when the clocks change.
    run: add_minutes(start_of(run_day + 1), (substitution_run_hour - 24) * minutes_per_hour)
  transitions:
    - says: An obligation for a future day awaits the first run within its month's window.
      implements: [RAE-BRQ003, RAE-BRQ010]
      for_each: requested_obligations
      from: none
      to: pending
      when: requested_obligations > 0 and day > run_day
      set: {run_at: run}
    - says: New dates, curtailments or RA plans change the obligation, which awaits the next run.
      implements: [RAE-BRQ008, RAE-BRQ009, RAE-BRQ010]
      from: assigned
      to: pending
      when: requested_obligations != mw and day > run_day
      set: {run_at: run}
    - says: An obligation that goes before its first run is never assigned.
      from: pending
      to: none
      when: requested_obligations == 0 and not exists(mw)
    - says: The daily run assigns the obligation.
      implements: [RAE-BRQ008]
      at: run_at
      from: pending
      to: assigned
      set: {mw: requested_obligations}
    - says: A new window moves the run that an obligation awaits.
      implements: [RAE-BRQ002]
      from: pending
      when: run_at != run and day > run_day
      set: {run_at: run}
    - says: A new window leaves no run before the day, so it is never assigned.
      implements: [RAE-BRQ002]
      from: pending
      to: none
      when: day <= run_day and not exists(mw)

- derive: assigned_obligations
  implements: [RAE-BRQ013, RAE-BRQ023]
  says: An assigned obligation is short by what substitutes leave uncovered, unless the outage no longer needs it.
  for_each: substitution_requirements
  where: exists(mw)
  keyed_by: [resource, outage, {ra_month: first_of_month(day)}, day]
  columns:
    assigned_mw: {says: What the last run assigned., value: mw}
    substituted_mw: {says: What substitutes provide., value: substituted_capacity}
    short_mw: {says: What is still wanted., value: "max(min(mw, requested_obligations) - substituted_capacity, 0)"}
