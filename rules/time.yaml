- parameter: interval_length
  basis: practice
  says: The length of a day-ahead interval, which turns MW into MWh.
  unit: h
  value: 1
  minimum: 1
  maximum: 1

- parameter: minutes_per_hour
  basis: practice
  says: Converts between hours and minutes, which the language keeps apart.
  unit: min/h
  value: 60
  minimum: 60
  maximum: 60

- derive: interval_minutes
  basis: practice
  says: The length of an interval in minutes, over which a resource ramps.
  unit: min
  value: interval_length * minutes_per_hour
