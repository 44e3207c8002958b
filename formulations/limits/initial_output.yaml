- derive: first_offer_edge
  basis: practice
  says: The most and the least that a resource can be scheduled at in the first hour, with any self-schedule cut.
  for_each: [operating_range, direction]
  let:
    edge: max(operating_range[uel], 0) if direction == "up" else operating_range[floor]
  where: hour == 1
  keyed_by: [resource, direction]
  columns:
    mw: edge
    minutes_in_bands: sum(clip(edge - pmin - above, 0, width) / rate, over=ramp_bands)

- derive: initially_above_minimum
  basis: practice
  says: A resource ramps from where it begins the day, if that is known, or from as far as lets it reach its first bid.
  for_each: resource
  let:
    begins_off: committed and not opening[online]
    time_away: direction_sign * (0 if committed and not available else move_minutes)
    minutes_left: first_offer_edge[minutes_in_bands] + time_away - minutes_below
    by_bands: pmin + sum(clip(minutes_left * rate, 0, width), over=ramp_bands)
    by_rate: first_offer_edge[mw] + time_away * (ramp_down_rate if direction == "up" else ramp_rate)
    farthest: by_bands if has_ramp_bands else by_rate
    lowest: max(at(farthest, direction="down"), pmin)
    highest: min(at(farthest, direction="up"), operating_range[uol])
    within_limits: clip(opening[mw], lowest, highest)
  where: begins_off or exists(opening[mw])
  value: 0 if begins_off else at(within_limits, hour=1) - pmin

- check: initial_output_reaches_its_bid
  basis: practice
  topic: ifm
  says: A resource that begins the day more than an hour's ramp from its first bid is reported.
  for_each: operating_range
  let:
    taken: pmin + initially_above_minimum
  where: hour == 1 and exists(initial_mw) and (not committed or (opening[online] and available))
  require: taken == min(initial_mw, uol)
  otherwise: warn
  message: "{resource} cannot ramp from {initial_mw} MW to its offer for hour 1, and is taken to begin at {taken} MW."
