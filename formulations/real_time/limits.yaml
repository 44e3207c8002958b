- parameter: rt_sustained_minutes
  implements: [FRPDY-BRQ087]
  says: For how long a store must be able to sustain each ancillary service in real time.
  by: product
  unit: min
  value: {RU: 30, SR: 30, NR: 30, RD: 15}
  minimum: 0

- derive: run_storage_coverage
  implements: [FRPDY-BRQ087]
  says: It must sustain flexible ramp for one interval.
  for_each: product
  value: default(rt_sustained_minutes / interval_minutes, 1)

- derive: run_averages_intervals
  basis: practice
  says: A store answers for each interval's own awards.
  value: false
