# A resource whose rate varies is placed on a scale of minutes: how long it would take to get there from Pmin.
# Between two hours it may then move by an hour's minutes, whichever bands it crosses.

- derive: ramp_bands
  implements: [DAME-BRQ-04300]
  says: Each ramp segment is a band of output above Pmin, and the last one runs up to Pmax.
  for_each: ramp_segments
  let:
    begins: clip(prev(to_mw, pmin, along=segment), pmin, pmax)
    ends: clip(to_mw, begins, pmax) if exists(next(to_mw, along=segment)) else pmax
    minutes: (ends - begins) / rate
  columns:
    rate: rate
    above: {says: How far above Pmin it begins., value: begins - pmin}
    width: ends - begins
    minutes: minutes
    minutes_below: window_sum(minutes, segment, skip=1, along=segment)

- derive: has_ramp_bands
  basis: practice
  says: A resource with ramp segments goes by them, and not by its single rates.
  for_each: resource
  value: count(over=ramp_bands) > 0

- dimension: ramp_point
  says: A resource's schedule, or that schedule moved by the ramp that its awards claim.
  members: [scheduled, raised, lowered]

- derive: band_ranges
  implements: [DAME-BRQ-04300]
  says: Where rates differ, each point fills the bands, of which the outer two stretch as far as awards can claim.
  for_each: [ramp_bands, ramp_point, hour]
  where: min(ramp_bands[rate], over=segment) < market_ramp_rate
  let:
    is_last: not exists(next(rate, along=segment))
  columns:
    least: -sum(most * running, over=ramp_claims, where=not raises) if ramp_point == "lowered" and segment == 1 else 0
    most: width + (sum(most * running, over=ramp_claims, where=raises) if ramp_point == "raised" and is_last else 0)

- variable: band_fill
  implements: [DAME-BRQ-04300]
  says: The MW of a point that lie within a band.
  for_each: band_ranges
  unit: MW
  lower: least
  upper: most

- variable: band_is_full
  implements: [DAME-BRQ-04300]
  says: Whether a point lies above a band.
  for_each: band_ranges
  where: exists(next(most, along=segment))
  type: binary

- constraint: bands_fill_in_order
  implements: [DAME-BRQ-04300]
  says: A band is used only once the one below it is full.
  for_each: [band_is_full, band_ranges]
  holds: >-
    band_fill >= least + (most - least) * band_is_full
    and next(band_fill, along=segment) <= next(most, along=segment) * band_is_full

- constraint: bands_add_up
  implements: [DAME-BRQ-04300]
  says: The bands of a point add up to its MW above Pmin.
  for_each: [resource in band_ranges, ramp_point, hour]
  let:
    raised_by: sum(online_award * running, over=ramp_claims, where=raises) if ramp_point == "raised" else 0
    lowered_by: sum(online_award * running, over=ramp_claims, where=not raises) if ramp_point == "lowered" else 0
  holds: sum(band_fill, over=segment) == above_minimum + raised_by - lowered_by

- constraint: dynamic_ramp
  implements: [DAME-BRQ-04300, DAME-BRQ-05100]
  says: A running resource can get from the last hour's schedule to this one's, with its awards, within the hour.
  for_each: [resource in band_ranges, direction, hour]
  let:
    place: sum(band_fill / ramp_bands[rate], over=segment)
    began: sum(clip(initially_above_minimum - above, 0, width) / rate, over=ramp_bands)
    scheduled: at(place, ramp_point="scheduled")
    before: prev(scheduled, began) if has_last_schedule else scheduled
    now: at(place, ramp_point="raised" if direction == "up" else "lowered")
    longest: sum((most - least) / ramp_bands[rate], over=band_ranges)
    in_transition: sum(transition * transition_gaps[minutes], over=transition_gaps)
    # Demand's own MW rise with its downward awards.
    of_awards: '"up" if direction_sign == injection_sign else "down"'
  where: has_last_schedule or at(count(over=ramp_claims), direction=of_awards) > 0
  holds: direction_sign * (now - before) <= move_minutes + in_transition + longest * (starts + stops)
  penalty: forced_ramp_penalty * market_ramp_rate
