- check: hour_has_enough_history
  basis: practice
  says: An hour with too little history falls back to a share of demand, with no demand curve and no diversity benefit.
  for_each: sampled_days
  require: exists(modelled_hour)
  otherwise: warn
  message: >-
    {area} has {sampled_days} days of whole {horizon} history for hour ending {hour_ending}, and a fit needs
    {minimum_sample_days}. Its requirement is {100 * fallback_share}% of its demand forecast, or of its typical load.

- check: fallback_has_a_demand
  basis: practice
  says: A BAA with neither history nor demand is left with its minimum requirement.
  for_each: [periods, in_own_area]
  where: not is_past and not exists(modelled_hour) and interval_start == add_minutes(start_of(day), first_minute)
  let:
    first_minute: (hour_of(interval_start) - 1) * interval_minutes
  require: exists(at(period_forecast, kind="demand")) or baa_load > 0
  otherwise: warn
  message: >-
    {baa} has no demand forecast and no typical load for hour {hour_of(interval_start)} of {day}, so its {horizon}
    requirement is only its minimum, which is 0 MW unless requirement_limits says otherwise.

- derive: history_span
  basis: practice
  says: The first and last sampled days on which a BAA has a whole period.
  for_each: takes_part
  where: any(periods[is_past], over=whole_period)
  columns:
    first: min(periods[day], over=whole_period)
    last: max(periods[day], over=whole_period, where=periods[is_past])

- check: history_spans_the_sample
  basis: practice
  says: A history that is shorter than the sample is used as far as it goes.
  for_each: history_span
  let:
    spanned: count(over=sample_days, where=first <= day <= last)
  require: spanned == count(over=sample_days)
  otherwise: warn
  message: >-
    {baa}'s {horizon} history, from {first} to {last}, spans {spanned} of the {count(over=sample_days)} days to be
    sampled. Every hour is fitted on the days that it has.

- check: history_has_no_gaps
  basis: practice
  says: A period that lacks a forecast or an outcome of any series is left out, for the BAA and for its areas.
  for_each: [history_span, hour_ending from 1 to 24]
  let:
    is_gap: first <= day <= last and not exists(whole_period)
    gaps: count(over=periods, where=is_gap)
  require: gaps == 0
  otherwise: warn
  message: >-
    {baa}'s {horizon} history lacks {gaps} of its periods in hour ending {hour_ending}, first on
    {min(day, over=periods, where=is_gap)}. They are left out of the sample.

- check: every_series_has_history
  basis: practice
  says: A series that a BAA has, but that has no history, adds nothing to its requirement.
  for_each: [history_span, kind]
  where: kind == "demand" or at(ver_capacity, day=trade_date) > 0 or count(over=period_forecast) > 0
  require: exists(sampled_series)
  otherwise: warn
  message: "{baa} has no {horizon} history of {kind}, so every fitted hour leaves that uncertainty out."

- check: history_has_binding_forecasts
  basis: practice
  says: Measured values stand in for RTPD's forecasts where there are none, and hide the swings within an hour.
  for_each: sampled_series
  let:
    hours: count(over=known_outcome, where=measured and periods[is_past])
  require: hours == 0
  otherwise: warn
  message: "{baa}'s {kind} has no RTPD forecast in {hours} sampled hours. Its ACTUAL stands in, as one sample an hour."

- check: coming_hours_are_forecast
  basis: practice
  says: A series with no forecast for a coming period goes by its histogram.
  for_each: [counted_series, coming_days, hour_ending from 1 to 24]
  where: exists(at(modelled_hour, area=baa))
  require: all(exists(period_forecast), over=periods)
  otherwise: warn
  message: "{baa} has no {horizon} forecast of {kind} for hour ending {hour_ending} of {day}, so its histogram is used."
