- derive: area_requirement
  implements: [DAME-BRQ-02000, DAME-BRQ-04160, FRPDY-BRQ006]
  says: An area's requirement is that of the mosaic regression, within its bounds.
  for_each: [periods, studied_area, direction]
  where: not is_past
  value: at(bounded_requirement, method="mosaic")

- parameter: diversity_benefit_shared
  basis: practice
  says: Whether BAAs together hold only what the whole area needs.
  by: horizon
  value: true

- derive: diversity_factor
  basis: practice
  says: Errors partly cancel between BAAs, so each BAA's requirement shrinks pro rata until they add up to the area's.
  for_each: [periods, direction]
  let:
    apart: sum(at(area_requirement, area=baa), over=takes_part)
    together: at(area_requirement, area=whole_area)
  where: not is_past and diversity_benefit_shared and exists(at(modelled_hour, area=whole_area)) and together < apart
  value: together / apart
  default: 1

- derive: allocation_factor
  implements: [DAME-BRQ-04180, DAME-BRQ-04190, FRPDY-BRQ037, FRPDY-BRQ038, FRPDY-BRQ039, FRPDY-BRQ040, FRPDY-BRQ041,
               FRPDY-BRQ042, FRPDY-BRQ043, FRPDY-BRQ044, FRPDY-BRQ045, FRPDY-BRQ046, FRPDY-BRQ047, FRPDY-BRQ048,
               FRPDY-BRQ049, FRPDY-BRQ050]
  says: Demand, solar and wind share a requirement by the size of their own errors, and demand takes all if none has any.
  for_each: [area_requirement, kind]
  let:
    end: percentile_steps if direction == "up" else 0
    size: abs(default(at(series_quantiles[regression], point=end), 0))
    total: sum(size, over=kind)
  cases:
    - {when: total > 0, then: size / total}
    - {otherwise: 1 if kind == "demand" else 0}

- derive: uncertainty_requirements
  implements: [DAME-BRQ-04150, DAME-BRQ-04155, FRPDY-BRQ004, FRPDY-BRQ005]
  says: Each area's imbalance reserve or flexible ramp requirement in each period, and how it came about.
  for_each: [periods, area_requirement]
  let:
    flexible_ramp: '"FRU" if direction == "up" else "FRD"'
    is_baa: at(exists(baas), baa=area)
  columns:
    product: ir_product if horizon == "DAM" else flexible_ramp
    day: day
    hour: hour_of(interval_start)
    source: default(modelled_hour, "fallback")
    unbounded: at(unbounded_requirement, method="mosaic")
    standalone: area_requirement
    mw:
      says: What is required, after a BAA's share of the diversity benefit, which never takes it below its minimum.
      value: max(area_requirement * (diversity_factor if is_baa else 1), area_limits[minimum])
    demand_factor: at(allocation_factor, kind="demand")
    solar_factor: at(allocation_factor, kind="solar")
    wind_factor: at(allocation_factor, kind="wind")

- check: regression_is_above_zero
  basis: practice
  says: A regression that comes out below zero leaves no requirement, which is reported once for the day.
  for_each: [coming_days, studied_area, direction]
  let:
    is_lost: default(at(unbounded_requirement, method="mosaic") < 0 and area_requirement == 0, false)
    lost: count(over=periods, where=is_lost)
    first: min(hour_of(interval_start), over=periods, where=is_lost)
    last: max(hour_of(interval_start), over=periods, where=is_lost)
  require: lost == 0
  otherwise: warn
  message: >-
    {area}'s {direction}ward {horizon} regression is below zero in {lost} of the periods of {day}, first in hour {first}
    and last in hour {last}, so nothing is required then. Use a longer sample, or a minimum in requirement_limits.
