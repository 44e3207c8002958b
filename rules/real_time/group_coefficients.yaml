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

- derive: no_published_coefficients
  basis: practice
  says: A group's fit leaves aside what is published for it, which may be for one direction only.
  for_each: published_coefficients
  where: false
  columns: {histogram: histogram, a: a, b: b, c: c, threshold: {value: threshold, optional: true}}

- derive: group_fit
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ106]
  says: A pass group is fitted as any area is, on the errors of its BAAs together.
  with:
    area_members: groups_to_fit
    percentile_steps: group_percentile_steps
    published_coefficients: no_published_coefficients
  for_each: area_coefficients
  columns: {histogram: histogram, a: a, b: b, c: c, threshold: {value: threshold, optional: true}}

- derive: pass_group_coefficients
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ106, FRPDY-BRQ111D]
  says: In each direction a pass group has its published coefficients, or else fitted ones, or else the whole area's.
  for_each: [horizon, area in passing_areas, hour_ending from 1 to 24, series, tail]
  let:
    is_sent: default(published_directions, false)
    is_own: pass_groups_are_fitted and exists(uncertainty_coefficients)
    source: area if is_own else whole_area
    histogram_else: default(group_fit[histogram], at(uncertainty_coefficients[histogram], area=source))
    a_else: default(group_fit[a], at(uncertainty_coefficients[a], area=source))
    b_else: default(group_fit[b], at(uncertainty_coefficients[b], area=source))
    c_else: default(group_fit[c], at(uncertainty_coefficients[c], area=source))
    threshold_else: default(group_fit[threshold], at(uncertainty_coefficients[threshold], area=source))
  where: is_sent or exists(histogram_else)
  columns:
    histogram: published_coefficients[histogram] if is_sent else histogram_else
    a: published_coefficients[a] if is_sent else a_else
    b: published_coefficients[b] if is_sent else b_else
    c: published_coefficients[c] if is_sent else c_else
    threshold: {value: "default(published_coefficients[threshold], threshold_else)", optional: true}

- derive: pass_group_requirement
  implements: [FRPDY-BRQ015, FRPDY-BRQ017, FRPDY-BRQ020, FRPDY-BRQ022, FRPDY-BRQ025, FRPDY-BRQ028, FRPDY-BRQ038,
               FRPDY-BRQ040, FRPDY-BRQ042, FRPDY-BRQ044, FRPDY-BRQ046, FRPDY-BRQ049, FRPDY-BRQ111D]
  says: Its requirement and allocation factors follow from those, at the group's own forecasts.
  with: {area_members: passing_areas, baa_groups: rt_group_list, published_coefficients: pass_group_coefficients}
  for_each: [periods, allocation_factor]
  columns: {mw: area_requirement, factor: allocation_factor, is_modelled: exists(modelled_hour)}
