- table: baa_contingencies
  keys: [baa, interval_start]
  says: The five-minute intervals in which a BAA is recovering from a contingency.

- derive: frp_standing
  implements: [FRPDY-BRQ001, FRPDY-BRQ105]
  says: A BAA passes, fails, or in RTD is in contingency, and is in the pass group only in the first case.
  for_each: [test, rt_periods, baa, direction]
  cases:
    - {when: horizon == "RTD" and exists(baa_contingencies), then: '"contingency"'}
    - {when: "test == 'untested' or at(rt_sufficiency[passed], interval_start=quarter)", then: '"passed"'}
    - {otherwise: '"failed"'}

- derive: frp_areas
  implements: [FRPDY-BRQ001, FRPDY-BRQ105]
  says: A failed BAA is an area by itself, and those that pass are one, named after them unless they are all there are.
  for_each: frp_standing
  let:
    passes: frp_standing == "passed"
  where: frp_standing != "contingency"
  keyed_by:
    - test
    - horizon
    - interval_start
    - direction
    - area: baa if not passes else whole_area if all(passes, over=baa) else joined(baa, over=baa, where=passes)
    - baa
  value: true

- derive: rt_pass_groups
  implements: [FRPDY-BRQ001, FRPDY-BRQ106]
  says: The groups that occur during the day, other than a single BAA or the whole area.
  for_each: [horizon in uncertainty_requirements, area in frp_areas, baa in frp_areas]
  where: area not in [baa, whole_area]
  value: true

- derive: rt_group_list
  implements: [FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030]
  says: A pass group is a group like any other, and so has the whole area's limits.
  for_each: [area in rt_pass_groups, baa in rt_pass_groups]
  value: true

- parameter: pass_groups_are_fitted
  implements: [FRPDY-BRQ111D]
  says: Whether each pass group gets coefficients of its own, from its BAAs' history.
  value: true

- derive: groups_to_fit
  implements: [FRPDY-BRQ111D]
  says: The groups that are fitted then.
  for_each: rt_pass_groups
  where: pass_groups_are_fitted
  value: true

- derive: group_percentile_steps
  basis: practice
  says: A group has no demand curve, so it needs only the low and the high percentile.
  for_each: horizon
  value: 1

- derive: group_fit
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ106]
  says: A pass group is fitted as any area is, on the errors of its BAAs together.
  with: {area_members: groups_to_fit, percentile_steps: group_percentile_steps}
  for_each: area_coefficients
  columns: {histogram: histogram, a: a, b: b, c: c, threshold: {value: threshold, optional: true}}

- derive: pass_group_coefficients
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ106, FRPDY-BRQ111D]
  says: A pass group has the coefficients that are published for it, or else its fitted ones, or else the whole area's.
  for_each: [horizon, area in rt_pass_groups, hour_ending from 1 to 24, series, tail]
  let:
    area_histogram: at(uncertainty_coefficients[histogram], area=whole_area)
    area_threshold: at(uncertainty_coefficients[threshold], area=whole_area)
  where: exists(published_coefficients) or exists(group_fit) or exists(area_histogram)
  columns:
    histogram: default(published_coefficients[histogram], group_fit[histogram], area_histogram)
    a: default(published_coefficients[a], group_fit[a], at(uncertainty_coefficients[a], area=whole_area))
    b: default(published_coefficients[b], group_fit[b], at(uncertainty_coefficients[b], area=whole_area))
    c: default(published_coefficients[c], group_fit[c], at(uncertainty_coefficients[c], area=whole_area))
    threshold:
      value: default(published_coefficients[threshold], group_fit[threshold], area_threshold)
      optional: true

- derive: pass_group_requirement
  implements: [FRPDY-BRQ015, FRPDY-BRQ017, FRPDY-BRQ020, FRPDY-BRQ022, FRPDY-BRQ025, FRPDY-BRQ028, FRPDY-BRQ038,
               FRPDY-BRQ040, FRPDY-BRQ042, FRPDY-BRQ044, FRPDY-BRQ046, FRPDY-BRQ049, FRPDY-BRQ111D]
  says: Its requirement and allocation factors follow from those, at the group's own forecasts.
  with: {area_members: rt_pass_groups, baa_groups: rt_group_list, published_coefficients: pass_group_coefficients}
  for_each: [periods, allocation_factor]
  columns: {mw: area_requirement, factor: allocation_factor, is_modelled: exists(modelled_hour)}
