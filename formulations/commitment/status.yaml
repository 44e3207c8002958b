- derive: available
  basis: practice
  says: A unit can run in an hour if it has an energy offer and is not derated below Pmin.
  for_each: [resource, hour]
  where: committed
  value: exists(economic_limits) and operating_limits[upper] >= pmin

- variable: on
  basis: practice
  says: Whether a unit runs, given what is left of its minimum up or down time from the day before.
  for_each: available
  type: binary
  let:
    time_in_state: initial_hours + (hour - 1) * interval_length
    held_on: initially_online and time_in_state < min_up_hours
    held_off: not initially_online and time_in_state < min_down_hours
  lower: 1 if available and not held_off and (must_run or held_on) else 0
  upper: 1 if available and not held_off else 0

- variable: starts
  basis: practice
  says: Whether a unit starts at the beginning of the hour.
  for_each: available
  type: binary
  default: 0

- variable: stops
  basis: practice
  says: Whether this is a unit's first hour off.
  for_each: available
  type: binary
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
  holds: on - prev(on, 1 if initially_online else 0) == starts - stops

- constraint: minimum_up_time
  basis: practice
  says: A unit that started within its minimum up time is still running.
  for_each: available
  holds: window_sum(starts, max(min_up_hours / interval_length, 1)) <= on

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
