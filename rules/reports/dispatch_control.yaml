- derive: banded_dispatch
  basis: practice
  says: A dispatch lies some minutes of ramp above Pmin, for a resource whose rate varies.
  for_each: rt_schedules
  where: binding and has_ramp_bands
  value: sum(clip(rt_schedules[mw] - pmin - above, 0, width) / rate, over=ramp_bands)

- derive: interval_ramp
  implements: [EIM20-BRQ-015, EIM20-BRQ-018]
  says: How far a resource can move from its dispatch in one interval, and nowhere if it is off or needs more notice.
  for_each: [rt_schedules, direction]
  where: binding
  let:
    reached: banded_dispatch + direction_sign * run_minutes
    banded_mw: pmin + sum(clip((reached - minutes_below) * rate, 0, width), over=ramp_bands)
  cases:
    - {when: "not rt_schedules[online] or dispatch_speeds[notice] > run_minutes", then: 0}
    - {when: has_ramp_bands, then: "abs(banded_mw - rt_schedules[mw])"}
    - {otherwise: run_minutes * (ramp_rate if direction == "up" else ramp_down_rate)}

- derive: dispatch_room
  implements: [EIM20-BRQ-015, EIM20-BRQ-018, EIM20-BRQ-020]
  says: Remaining ramp is that, or the room to the economic limit within the present configuration if it is less.
  for_each: [rt_schedules, rt_economic_limits, direction]
  where: binding
  let:
    # Up means more into the grid, so for an export or a load it means taking less.
    grows: direction_sign == injection_sign
    highest: min(rt_economic_limits[upper], default(configurations[upper], unlimited))
    lowest: max(rt_economic_limits[lower], default(configurations[lower], -unlimited))
    room: highest - rt_schedules[mw] if grows else rt_schedules[mw] - lowest
  columns:
    limit: injection_sign * (highest if grows else lowest)
    remaining: clip(room, 0, at(interval_ramp, direction="up" if grows else "down"))

- report: dispatch_instructions
  implements: [EIM20-BRQ-015, EIM20-BRQ-018, EIM20-BRQ-020, EIM20-BRQ-080]
  title: Dispatch instruction review
  says: Each resource's dispatch operating target (DOT) and remaining ramp, with exports and loads negative.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: rt_schedules
  where: binding
  keyed_by: [rt_market, interval_start, baa, resource]
  columns:
    status: '"Online" if rt_schedules[online] else "Offline"'
    configuration: {value: "rt_schedules[configuration]", optional: true}
    dot: {title: DOT, value: "injection_sign * rt_schedules[mw]"}
    lower_limit: {title: Lower economic limit, value: "at(dispatch_room[limit], direction='down')", optional: true}
    upper_limit: {title: Upper economic limit, value: "at(dispatch_room[limit], direction='up')", optional: true}
    remaining_ramp_up: {value: "at(dispatch_room[remaining], direction='up')", optional: true}
    remaining_ramp_down: {value: "at(dispatch_room[remaining], direction='down')", optional: true}
    supplemental_dot:
      title: Supplemental DOT
      says: A VER's DOT less its forecast for the binding interval.
      value: rt_schedules[mw] - rt_ver_forecasts[binding]
      optional: true

- display: rtd_dispatch_control
  implements: [EIM20-BRQ-015, EIM20-BRQ-020, EIM20-BRQ-060, EIM20-BRQ-080]
  title: RTD dispatch control
  says: The five-minute dispatch of each resource, the ramp that it has left, and the transfers.
  menu: Real time
  only: {rt_market: RTD}
  filters: [baa]
  horizon: interval_start
  panels:
    - {table: dispatch_instructions, totals: [dot, remaining_ramp_up, remaining_ramp_down, supplemental_dot]}
    - {table: etsr_deltas}

- display: rtpd_dispatch_control
  implements: [EIM20-BRQ-018, EIM20-BRQ-020, EIM20-BRQ-060, EIM20-BRQ-080]
  title: RTPD dispatch control
  says: The fifteen-minute schedule of each resource, the ramp that it has left, and the transfers.
  menu: Real time
  only: {rt_market: RTPD}
  filters: [baa]
  horizon: interval_start
  panels:
    - {table: dispatch_instructions, totals: [dot, remaining_ramp_up, remaining_ramp_down, supplemental_dot]}
    - {table: etsr_deltas}
