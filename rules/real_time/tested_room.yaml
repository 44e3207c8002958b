# How far the sufficiency tests let a resource move from its base schedule.

- derive: tested_ramp_start
  basis: practice
  says: A resource ramps from its base schedule within its bounds, from the start of the hour or once it has started.
  for_each: [tested_quarters, tested_status, tested_range, tested_bounds]
  let:
    begins: clip(tested_base, lower, upper) if is_running else 0
  keyed_by: [test, resource, interval_start]
  columns:
    start_mw: begins
    start_place:
      says: How long it would take to ramp there from Pmin, through its bands.
      value: sum(clip(begins - pmin - above, 0, width) / rate, over=ramp_bands)
    minutes_free:
      says: How long it can ramp by the end of the quarter hour, which is negative if it has not started by then.
      value: max(minutes_in, dispatch_speeds[notice]) - waits

- derive: tested_reach
  implements: [FRPDY-BRQ007]
  says: By the end of a quarter hour a resource reaches what its ramp rates allow, less the ramp kept for its services.
  for_each: [tested_quarters, tested_status, tested_ramp_start, direction]
  let:
    way: direction_sign * injection_sign
    sets_out: pmin if way > 0 and not is_running else start_mw
    place: start_place + way * minutes_free
    by_bands: abs(pmin + sum(clip((place - minutes_below) * rate, 0, width), over=ramp_bands) - sets_out)
    by_rate: (ramp_rate if way > 0 else ramp_down_rate) * minutes_free
    claimed: tested_services[ramp_mw] * minutes_in / at(period_minutes, horizon="RTPD")
  keyed_by: [test, resource, direction, interval_start]
  cases:
    - {when: minutes_free < 0, then: start_mw}
    - {when: has_ramp_bands, then: "sets_out + way * max(by_bands - claimed, 0)"}
    - {otherwise: "sets_out + way * max(by_rate - claimed, 0)"}

- derive: tested_room
  implements: [FRPDY-BRQ007]
  says: A resource can move from its base schedule to either bound, as far as its services and ramp rates allow.
  for_each: [tested_quarters, tested_status, tested_range, tested_operating_limits, tested_bounds, direction]
  let:
    way: direction_sign * injection_sign
    kept_up: min(top_mw - tested_services[within_bid], ceiling_mw - tested_services[mw])
    kept_down: max(bottom_mw + tested_services[within_bid], floor_mw + tested_services[mw])
    most: min(upper, max(kept_up, lower))
    least: max(lower, min(kept_down, upper)) if is_running else 0
    end: (most if most >= pmin or not committed else 0) if way > 0 else least
  keyed_by: [test, resource, direction, interval_start]
  columns:
    bid_mw: way * (end - from_base) if can_move else 0
    ramp_mw:
      says: What of that it can ramp by the end of the quarter hour.
      value: min(way * (end - from_base), way * (tested_reach - from_base)) if can_move else 0
