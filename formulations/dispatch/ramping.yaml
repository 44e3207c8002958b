# Each rule is lifted, by just enough, in the hours that another one covers. A `where` that compares a
# ramp with `could_use` leaves out rows that no schedule could break.

- constraint: ramp_up
  implements: [DAME-BRQ-04300]
  says: A running resource's rise from the last hour shares its ramp with the awards that would raise it.
  for_each: [resource, hour]
  let:
    ramp: market_ramp_rate * interval_minutes
    claimed: sum(online_award * running, over=ramp_claims, where=raises)
    could_use: pmax - pmin + sum(most * max(running - 1, 0), over=ramp_claims, where=raises)
    at_start: min(start_up_reach + sum(most * max(running - switching, 0), over=ramp_claims, where=raises), could_use)
    rise: above_minimum - prev(above_minimum, initially_above_minimum)
  where: ramp < could_use and (hour > 1 or exists(initially_above_minimum))
  holds: rise + claimed <= ramp * (online - starts) + at_start * starts

- constraint: ramp_down
  implements: [DAME-BRQ-04300]
  says: A running resource's fall from the last hour shares its ramp with the awards that would lower it.
  for_each: [resource, hour]
  let:
    ramp: market_ramp_down_rate * interval_minutes
    claimed: sum(online_award * running, over=ramp_claims, where=not raises)
    at_start: sum(most * max(running - 1, 0), over=ramp_claims, where=not raises)
    could_use: pmax - pmin + at_start
    fall: prev(above_minimum, initially_above_minimum) - above_minimum
    carries_on: exists(initially_above_minimum) and default(available, true)
  where: ramp < could_use and (hour > 1 or carries_on)
  holds: fall + claimed <= ramp * (online - starts) + at_start * starts + min(shut_down_reach, pmax - pmin) * stops

- constraint: start_up_ramp
  implements: [DAME-BRQ-04300]
  says: In a unit's first hour, its energy and upward awards share what it can reach.
  for_each: available
  let:
    claimed: sum(online_award * switching, over=ramp_claims, where=raises)
    could_use: pmax - pmin + sum(most * max(switching - 1, 0), over=ramp_claims, where=raises)
  where: start_up_reach < could_use
  holds: above_minimum + claimed <= start_up_reach * starts + could_use * (on - starts)

- constraint: shut_down_ramp
  implements: [DAME-BRQ-04300]
  says: In a unit's last hour, its energy and downward awards share what it can come down from.
  for_each: available
  let:
    claimed: sum(online_award * switching, over=ramp_claims, where=not raises)
    could_use: pmax - pmin + sum(most * switching, over=ramp_claims, where=not raises)
    stopping: next(stops, 0)
  where: shut_down_reach < could_use
  holds: above_minimum + claimed <= shut_down_reach * stopping + could_use * (on - stopping)

- constraint: first_hour_stop
  basis: practice
  says: A unit that begins the day too high to shut down runs for the first hour, if it can run at all.
  for_each: available
  where: hour == 1 and available and default(initially_above_minimum > shut_down_reach, false)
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

- constraint: ancillary_service_ramp
  basis: practice
  says: A resource's ancillary services in one direction fit what it can ramp in their response time.
  for_each: [resource, direction, hour]
  let:
    ramp: (market_ramp_rate if direction_sign == injection_sign else market_ramp_down_rate) * as_response_minutes
  where: ramp < min(pmax - pmin, sum(mw, over=capacity_offers, where=family == "AS"))
  holds: sum(online_award, over=product, where=family == "AS") <= ramp * online
