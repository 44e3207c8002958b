- parameter: as_response_minutes
  basis: practice
  says: How soon an ancillary service must be delivered. If unlimited, it only shares each interval's ramp.
  unit: min
  value: 10
  minimum: 0

- constraint: ancillary_service_ramp
  implements: [FRPDY-BRQ086]
  says: A resource's ancillary services in one direction fit their response time, at its slowest ramp rate.
  for_each: [resource, direction, hour]
  let:
    flat_rate: ramp_rate if direction_sign == injection_sign else ramp_down_rate
    ramp: default(min(ramp_bands[rate], over=segment), flat_rate) * as_response_minutes
  where: ramp < min(pmax - pmin, sum(mw, over=capacity_offers, where=family == "AS"))
  holds: sum(online_award, over=product, where=family == "AS") <= ramp * online
