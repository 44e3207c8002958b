- derive: hourly_curtailments
  basis: practice
  says: An approved outage curtails its resource in each hour that it touches.
  for_each: [outage_periods, hour]
  where: outage_details[approved] and start < add_minutes(hour_start, interval_minutes) and end > hour_start
  value: mw

- derive: outage_derates
  basis: practice
  says: An hour's derate is the most that a resource's outages take at the same moment.
  for_each: [resource, hour in hourly_curtailments]
  let:
    together: sum(hourly_curtailments, over=[outage, start], where=start <= moment < outage_periods[end])
  value: max(at(together, moment=max(start, hour_start)), over=hourly_curtailments)
  unit: MW

- derive: derated_limit
  basis: practice
  says: The markets hold a resource within its operating limit and within what its outages leave of Pmax.
  for_each: operating_limits or outage_derates
  value: min(operating_limits[upper], default(max(pmax - outage_derates, 0), unlimited))
  unit: MW
  default: unlimited
