- table: use_limits
  keys: [resource]
  says: How often and how long a use-limited resource, such as demand response, may be called in a day.
  columns:
    most_starts: {says: The most starts., default: unlimited, minimum: 0}
    most_hours: {says: The most time online., unit: h, default: unlimited, minimum: 0}

- check: use_limit_belongs_to_a_unit
  basis: practice
  topic: master_file
  says: Only a resource that the market starts and stops has starts and hours to count.
  for_each: use_limits
  require: committed
  otherwise: stop
  message: "{resource} is of type {resource_type}, which is never started or stopped. Use daily_energy_limits."

- derive: use_limit_penalty
  basis: practice
  says: A use limit can give way only for a unit that must run, or that begins the day running.
  for_each: use_limits
  value: commitment_penalty * penalty_scale if must_run or initially_online else unlimited

- variable: spare_start
  basis: practice
  says: Whether a unit keeps a start and an hour unused, for the awards that it holds while it is off.
  for_each: use_limits
  where: count(over=offline_reach) > 0
  type: binary
  default: 0

- constraint: daily_starts
  basis: practice
  says: A unit starts no more often than it may.
  for_each: use_limits
  where: most_starts < unlimited
  holds: sum(starts, over=hour) + spare_start <= most_starts
  penalty: use_limit_penalty

- constraint: daily_hours
  basis: practice
  says: A unit runs no longer than it may.
  for_each: use_limits
  where: most_hours < unlimited
  holds: (sum(on, over=hour) + spare_start) * interval_length <= most_hours
  penalty: use_limit_penalty / interval_length
