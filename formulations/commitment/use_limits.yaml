- table: use_limits
  keys: [resource]
  says: How often and how long a use-limited resource, such as demand response, may be called in a day.
  columns:
    most_starts: {says: The most starts., default: unlimited, minimum: 0}
    most_hours: {says: The most time online., unit: h, default: unlimited, minimum: 0}

- constraint: daily_starts
  basis: practice
  says: A unit starts no more often than it may.
  for_each: use_limits
  where: committed and most_starts < unlimited
  holds: sum(starts, over=hour) <= most_starts

- constraint: daily_hours
  basis: practice
  says: A unit runs no longer than it may.
  for_each: use_limits
  where: committed and most_hours < unlimited
  holds: sum(on, over=hour) * interval_length <= most_hours
