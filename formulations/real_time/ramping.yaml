- derive: run_move_minutes
  implements: [FRPDY-BRQ086]
  says: A resource that moves only once a quarter hour, or once an hour, has all of that time for its step.
  for_each: resource
  value: max(interval_minutes, dispatch_speeds[notice])

- derive: run_opening_output
  implements: [FRPDY-BRQ086]
  says: A resource ramps from its last dispatch, unless an outage or its forecast has taken some of that away.
  for_each: resource
  let:
    begins_off: committed and not opening[online]
  where: begins_off or exists(opening[mw])
  value: 0 if begins_off else clip(opening[mw], pmin, at(operating_range[uol], hour=1)) - pmin

- parameter: frp_ramp_share
  implements: [FRPDY-BRQ086]
  says: How much ramp each MW of flexible ramp keeps from the energy schedule.
  value: 1
  minimum: 0

- derive: run_ramp_share
  implements: [FRPDY-BRQ086]
  says: Ancillary services share ramp as they do day-ahead, and flexible ramp by its own coefficient.
  for_each: product
  value: frp_ramp_share if family == "IR" else ramp_share

- derive: run_ramp_penalty
  basis: practice
  says: >-
    What earlier runs decided can force a faster move than a resource has, so every ramp limit can give way. The one
    into a derate does so first, since the derate itself takes those MW away.
  for_each: [operating_range, direction]
  let:
    pushed_down: direction == "down" and uel < prev(uel, uel)
  value: ramp_penalty * penalty_scale / (3 if pushed_down else 1)
