# `could_use` is the most that the left side can come to, so a resource with that much ramp needs no row.
# A unit's first and last hours have rules of their own: `at_start` and `at_stop` are just enough to let those decide.

- derive: has_last_schedule
  basis: practice
  says: The schedule before the first hour is known only for a unit that is off, or a resource with an initial output.
  for_each: [resource, hour]
  value: hour > 1 or exists(initially_above_minimum)

- derive: last_above_minimum
  basis: practice
  says: A resource whose last schedule is not known is taken to have been steady, so only its awards claim its ramp.
  for_each: [resource, hour]
  value: prev(above_minimum, initially_above_minimum) if has_last_schedule else above_minimum

- constraint: ramp_up
  implements: [DAME-BRQ-04300, DAME-BRQ-05100, FRPDY-BRQ086]
  says: A running resource's rise from the last hour shares its ramp with the awards that would raise it.
  for_each: [resource, hour]
  let:
    rise: above_minimum - last_above_minimum
    claimed: sum(online_award * running, over=ramp_claims, where=raises)
    ramp: market_ramp_rate * move_minutes
    could_use: pmax - pmin + sum(most * max(running - 1, 0), over=ramp_claims, where=raises)
    overstated: sum(most * max(running - switching, 0), over=ramp_claims, where=raises)
    at_start: min(start_up_reach + overstated, could_use)
  where: ramp < could_use and (has_last_schedule or count(over=ramp_claims, where=raises) > 0)
  holds: rise + claimed <= ramp * (online - starts) + at_start * starts + at(gap_crossed, direction="up")
  penalty: at(forced_ramp_penalty, direction="up")

- constraint: ramp_down
  implements: [DAME-BRQ-04300, DAME-BRQ-05100, FRPDY-BRQ086]
  says: A running resource's fall from the last hour shares its ramp with the awards that would lower it.
  for_each: [resource, hour]
  let:
    fall: last_above_minimum - above_minimum
    claimed: sum(online_award * running, over=ramp_claims, where=not raises)
    ramp: market_ramp_down_rate * move_minutes
    at_start: sum(most * max(running - 1, 0), over=ramp_claims, where=not raises)
    # What a unit lacks for a stop that an outage or the end of its bid forces is reported once, in its last hour.
    reach: opening_reach if hour == 1 else shut_down_reach if default(available, true) else unlimited
    at_stop: min(reach, pmax - pmin)
    could_use: pmax - pmin + at_start
  where: ramp < could_use and (has_last_schedule or count(over=ramp_claims, where=not raises) > 0)
  holds: >-
    fall + claimed
    <= ramp * (online - starts) + at_start * starts + at_stop * stops + at(gap_crossed, direction="down")
  penalty: at(forced_ramp_penalty, direction="down")
