- parameter: substitution_show_hours
  implements: [RAE-BRQ004]
  says: How long a participant has to provide substitutes.
  unit: h
  value: 24
  minimum: 0

- parameter: substitution_notice_minutes
  implements: [RAE-BRQ004]
  says: How long after the daily run the show period begins.
  unit: min
  value: 5
  minimum: 0

- derive: monthly_shortfall
  implements: [RAE-BRQ013]
  says: A month is covered only when each of its days is.
  for_each: [outage_requests, ra_month in assigned_obligations]
  value: max(short_mw, over=assigned_obligations)

- workflow: substitution_processes
  implements: [RAE-BRQ004, RAE-BRQ007, RAE-BRQ012, RAE-BRQ013, RAE-BRQ015]
  says: A month's process begins with its first requirement, and ends with substitutes or with the show period.
  keys: [resource, outage, ra_month]
  part_of: outage_requests
  columns:
    deadline: {says: When the show period ends., type: time}
    review_at: {says: When the daily run next looks at it., type: time}
    short_mw: {says: The most that was uncovered on a day when the show period ended., unit: MW, optional: true}
  states:
    none: Nothing is assigned.
    open: The show period runs.
    substituted: Every day is covered.
    excused: Not covered in time, but spared from denial.
    missed: Not covered in time, so denial is requested.
  let:
    next_run_day: date_of(now) + (1 if hour_ending_of(now) > substitution_run_hour else 0)
    next_run: add_minutes(start_of(next_run_day + 1), (substitution_run_hour - 24) * minutes_per_hour)
    show_end: add_minutes(now, substitution_notice_minutes + substitution_settings[show_period] * minutes_per_hour)
  transitions:
    - says: An obligation that is not covered begins a show period.
      implements: [RAE-BRQ004, RAE-BRQ013]
      for_each: monthly_shortfall
      from: [none, substituted]
      to: open
      when: monthly_shortfall > 0
      set: {deadline: show_end, review_at: next_run}
    - says: Substitutes cover every requirement.
      implements: [RAE-BRQ013]
      at: min(review_at, deadline)
      from: open
      to: substituted
      when: monthly_shortfall == 0
    - says: The show period ends for an outage that is marked as not subject to denial.
      implements: [RAE-BRQ007, RAE-BRQ013, RAE-BRQ015]
      at: deadline
      from: open
      to: excused
      when: outage_requests[no_denial]
      set: {short_mw: monthly_shortfall}
    - says: The show period ends without enough substitutes.
      implements: [RAE-BRQ012, RAE-BRQ013, RAE-BRQ015]
      at: deadline
      from: open
      to: missed
      set: {short_mw: monthly_shortfall}
    - {says: The daily run finds it still short., at: review_at, from: open, set: {review_at: next_run}}
