- dimension: from_day
  says: The first trade date on which something holds.
  type: date

- table: ver_capacities
  keys: [baa, kind, from_day]
  implements: [DAME-BRQ-02060]
  says: Each BAA's installed solar and wind, as it has changed. Without rows, history is not scaled.
  columns:
    mw: {says: The capacity until the next row., unit: MW, minimum: 0}

- check: capacity_is_of_solar_or_wind
  implements: [DAME-BRQ-02060]
  says: Only solar and wind have an installed capacity.
  for_each: ver_capacities
  require: kind != "demand"
  otherwise: stop
  message: "{baa} has a capacity for demand, whose history is never scaled."

- derive: ver_capacity
  implements: [DAME-BRQ-02060]
  says: The trade date's capacity is the Master File's, and an earlier day's is the one on record, or else the same.
  for_each: [sample_days or coming_days, takes_part, kind]
  let:
    last_change: max(from_day, over=ver_capacities, where=from_day <= day)
    on_record: at(ver_capacities[mw], from_day=last_change)
    registered: sum(pmax, over=resource)
    # The Master File is of today, so a replayed day goes by its own record.
    present: registered if registered > 0 and not is_backtest else default(at(on_record, day=trade_date), registered)
  value: default(on_record, present) if day < trade_date else present

- derive: area_ver_capacity
  implements: [DAME-BRQ-02060]
  says: An area's capacity is that of its BAAs together.
  for_each: [sample_days or coming_days, studied_area, kind]
  value: sum(ver_capacity, over=area_members)

- derive: capacity_factor
  implements: [DAME-BRQ-02070]
  says: A past day is scaled by the trade date's capacity over its own, unless it had none.
  for_each: area_ver_capacity
  where: area_ver_capacity > 0
  value: at(area_ver_capacity, day=trade_date) / area_ver_capacity
  default: 1

- derive: counted_series
  basis: practice
  says: A BAA without history, as with published coefficients, counts demand and the solar or wind that it has.
  for_each: [takes_part, kind]
  let:
    is_there: kind == "demand" or at(ver_capacity, day=trade_date) > 0 or count(over=period_forecast) > 0
  where: exists(sampled_series) if any(exists(sampled_series), over=kind) else is_there
  value: true

- derive: area_forecast
  implements: [DAME-BRQ-02020, DAME-BRQ-02070, DAME-BRQ-02310, DAME-BRQ-04150]
  says: An area's forecast is that of its BAAs together, scaled to the trade date's capacity.
  for_each: [periods, studied_area, kind]
  let:
    # A fit knows nothing of a series without history, but published coefficients do.
    without_history: default(period_forecast, 0) if count(over=published_coefficients) > 0 else 0
    of_baa: period_forecast if exists(counted_series) else without_history
  where: all(exists(of_baa), over=area_members)
  value: capacity_factor * sum(of_baa, over=area_members)
