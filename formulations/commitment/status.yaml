- derive: available
  basis: practice
  says: A unit can run in an hour if it is not derated below Pmin or to nothing, and has an energy offer or needs none.
  for_each: [resource, hour]
  where: committed
  let:
    # Regulation needs no energy bid, so a unit that can stand at zero MW may sell it alone.
    needs_no_offer: pmin == 0 and (always_online or at(exists(clean_capacity_bids), product="RU"))
    is_out: derated_limit <= 0 and pmax != 0 and not always_online
  value: (exists(economic_limits) or needs_no_offer) and derated_limit >= pmin and not is_out

- derive: initial_state_age
  basis: practice
  says: How long a unit has been on or off as an hour begins, if it has not switched since the day began.
  for_each: available
  unit: h
  value: opening[hours] + (hour - 1) * interval_length

- derive: is_rested
  basis: practice
  says: An available unit could run once it has served the minimum down time left from before the first hour.
  for_each: available
  value: available and (opening[online] or initial_state_age >= min_down_hours)

- derive: can_run
  basis: practice
  says: It can run if the market may also start it, or if it needs no start.
  for_each: available
  value: is_rested and (always_online or commitment_terms[may_run])

- derive: has_to_run
  basis: practice
  says: A must-run unit runs unless it is resting after an outage, and a minimum up time lasts until the first outage.
  for_each: available
  let:
    goes_out: 1 if not available and prev(can_run, opening[online]) else 0
    resting: window_sum(goes_out, min_down_hours / interval_length) > 0
    still_held: opening[online] and initial_state_age < min_up_hours and window_sum(goes_out, hour) == 0
  value: can_run and (always_online or still_held or (commitment_terms[is_held_on] and not resting))

- variable: on
  basis: practice
  says: Whether a unit runs.
  for_each: available
  type: binary
  lower: 1 if has_to_run else 0
  upper: 1 if can_run else 0

- variable: starts
  basis: practice
  says: Whether a unit starts at the beginning of the hour.
  for_each: available
  type: implied
  upper: 1
  default: 0

- variable: stops
  basis: practice
  says: Whether this is a unit's first hour off.
  for_each: available
  type: implied
  upper: 1
  default: 0

- derive: online
  basis: practice
  says: A resource that the market does not start or stop is always online.
  for_each: [resource, hour]
  value: on if committed else 1

- constraint: status_follows_starts_and_stops
  basis: practice
  says: A unit's status changes only by a start or a stop.
  for_each: available
  holds: on - prev(on, 1 if opening[online] else 0) == starts - stops

- constraint: minimum_up_time
  basis: practice
  says: A unit that started within its minimum up time is still running.
  for_each: available
  let:
    # A run that an outage cut short is reported in the hours off, and not once the unit is back.
    is_back: has_to_run and minimum_time_penalty < unlimited
  holds: window_sum(starts, 1 if is_back else max(min_up_hours / interval_length, 1)) <= on
  penalty: minimum_time_penalty

- constraint: minimum_down_time
  basis: practice
  says: A unit that stopped within its minimum down time is still off.
  for_each: available
  holds: window_sum(stops, max(min_down_hours / interval_length, 1)) <= 1 - on

- cost: running_cost
  basis: practice
  says: A running unit costs its minimum load cost.
  for_each: available
  value: on * minimum_load_cost * interval_length
