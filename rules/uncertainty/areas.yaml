- table: horizons
  defines: horizon
  basis: practice
  says: The markets that hold capacity against a forecast, each with the later forecast that shows its error.
  columns:
    market: {says: The market whose forecast is in doubt.}
    period_minutes: {says: The length of that market's interval., unit: min}
    outcome_market: {says: The market whose binding forecasts stand for what happened., refers: market}
    part_minutes: {says: The length of that market's interval., unit: min}
    whole_area: {says: The name of all its BAAs together., refers: area}
  rows: |
    horizon | market | period_minutes | outcome_market | part_minutes | whole_area
    DAM     | DAM    | 60             | RTPD           | 15           | DAM_AREA
    RTPD    | RTPD   | 15             | RTD            | 5            | EIM_AREA
    RTD     | RTD    | 5              | RTD            | 5            | EIM_AREA

- derive: forecast_history
  basis: practice
  says: A horizon has a history if the case holds any of its forecasts for a day before the trade date.
  for_each: horizon
  let:
    is_earlier: interval_start < start_of(trade_date)
  where: any(is_earlier, over=forecasts) if horizon == "DAM" else any(is_earlier, over=advisory_forecasts)
  value: true

- derive: awaited_requirement
  basis: practice
  says: A market awaits a requirement if it has the day's forecasts, and DAM if it also has IR bids and no requirement.
  for_each: horizon
  let:
    is_today: date_of(interval_start) == trade_date
    has_only_bids: any(family == "IR", over=capacity_bids) and count(over=ir_requirements) == 0
  where: any(is_today, over=forecasts) and has_only_bids if horizon == "DAM" else any(is_today, over=advisory_forecasts)
  value: true

- derive: studied_horizon
  basis: practice
  says: Requirements are worked out for each horizon that has a history or published coefficients, or that awaits one.
  for_each: horizon
  where: exists(forecast_history) or count(over=published_coefficients) > 0 or exists(awaited_requirement)
  value: true

- dimension: area
  says: A BAA, a named group of BAAs, or all that take part in a market.

- table: baa_groups
  keys: [area, baa]
  says: Groups of BAAs that get a requirement of their own, beside each BAA and the whole area.

- check: group_has_its_own_name
  basis: practice
  says: A group is not named after a BAA or a whole area.
  for_each: baa_groups
  require: not at(exists(baas), baa=area) and not any(whole_area == area, over=horizon)
  otherwise: stop
  message: "{area} already stands for a BAA or for a whole area. Give the group another name."

- derive: takes_part
  implements: [DAME-BRQ-02012]
  says: The day-ahead area is the BAAs in EDAM, and the real-time area is all of them.
  for_each: [studied_horizon, baa]
  where: in_edam or horizon != "DAM"
  value: true

- derive: in_own_area
  implements: [DAME-BRQ-02012]
  says: Each BAA is an area by itself.
  for_each: takes_part
  keyed_by: [horizon, {area: baa}, baa]
  value: true

- derive: in_whole_area
  implements: [DAME-BRQ-02012]
  says: Each BAA is also part of its market's whole area.
  for_each: takes_part
  keyed_by: [horizon, {area: whole_area}, baa]
  value: true

- derive: in_group
  basis: practice
  says: A group has those of its BAAs that take part in the market.
  for_each: [takes_part, baa_groups]
  keyed_by: [horizon, area, baa]
  value: true

- derive: area_members
  implements: [DAME-BRQ-02012]
  says: The BAAs of every area.
  for_each: in_own_area or in_whole_area or in_group
  value: true

- derive: studied_area
  implements: [DAME-BRQ-02012]
  says: Every area that has a BAA gets a requirement.
  for_each: [horizon, area in area_members]
  value: true
