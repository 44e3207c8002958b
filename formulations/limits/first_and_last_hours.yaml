# `could_use` is the most that the left side can come to, so a unit that is not starting or stopping is left free.

- constraint: start_up_ramp
  implements: [DAME-BRQ-04300, DAME-BRQ-05100, FRPDY-BRQ086]
  says: In a unit's first hour, its energy and upward awards share what it can reach.
  for_each: available
  let:
    claimed: sum(online_award * switching, over=ramp_claims, where=raises)
    could_use: pmax - pmin + sum(most * max(switching - 1, 0), over=ramp_claims, where=raises)
    given_up: at(reach_given_up, direction="up")
  where: start_up_reach < could_use or count(over=shorter_reach) > 0
  holds: above_minimum + claimed <= start_up_reach * starts - given_up + could_use * (on - starts)

- constraint: shut_down_ramp
  implements: [DAME-BRQ-04300, DAME-BRQ-05100, FRPDY-BRQ086]
  says: In a unit's last hour, its energy and downward awards share what it can come down from.
  for_each: available
  let:
    claimed: sum(online_award * switching, over=ramp_claims, where=not raises)
    could_use: pmax - pmin + sum(most * switching, over=ramp_claims, where=not raises)
    stopping: next(stops, 0)
    given_up: at(reach_given_up, direction="down")
  where: shut_down_reach < could_use or count(over=shorter_reach) > 0
  holds: above_minimum + claimed <= shut_down_reach * stopping - given_up + could_use * (on - stopping)
  penalty: next(at(forced_ramp_penalty, direction="down"), unlimited)

- constraint: first_hour_stop
  basis: practice
  says: A unit that begins the day too high to shut down runs for the first hour.
  for_each: available
  where: hour == 1 and available and default(initially_above_minimum > opening_reach, false)
  holds: stops == 0

- parameter: reserve_fits_shut_down_limit
  basis: practice
  says: Whether a unit's upward awards must also fit under its shut-down limit, as benchmark models have it.
  value: false

- constraint: reserve_before_a_stop
  basis: practice
  says: Where that is asked for, a unit about to stop holds no upward award that would carry it past its limit.
  for_each: available
  let:
    stopping: next(stops, 0)
    starting: starts if min_up_hours > interval_length else 0
  where: reserve_fits_shut_down_limit and shut_down_reach < pmax - pmin
  holds: >-
    above_minimum + sum(online_award * min(switching, 1), over=ramp_claims, where=raises)
    <= (pmax - pmin) * (on - stopping - starting) + shut_down_reach * stopping
    + min(start_up_reach, pmax - pmin) * starting
  penalty: next(at(forced_ramp_penalty, direction="down"), unlimited)
