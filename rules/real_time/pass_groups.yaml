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
  implements: [FRPDY-BRQ001]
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
  implements: [FRPDY-BRQ001]
  says: A pass group is a group like any other, and so has the whole area's limits.
  for_each: [area in rt_pass_groups, baa in rt_pass_groups]
  value: true

- parameter: pass_groups_are_fitted
  implements: [FRPDY-BRQ111D]
  says: Whether each pass group gets coefficients of its own, from its BAAs' history.
  value: true

- derive: borrowed_coefficients
  implements: [FRPDY-BRQ111D]
  says: A group that is not fitted, as when the whole area's coefficients are published, takes the whole area's.
  for_each: [horizon, area in rt_pass_groups, hour_ending in uncertainty_coefficients, series, tail]
  let:
    area_is_published: at(exists(published_coefficients), area=whole_area)
  where: (area_is_published or not pass_groups_are_fitted) and at(exists(uncertainty_coefficients), area=whole_area)
  columns:
    histogram: at(uncertainty_coefficients[histogram], area=whole_area)
    a: at(uncertainty_coefficients[a], area=whole_area)
    b: at(uncertainty_coefficients[b], area=whole_area)
    c: at(uncertainty_coefficients[c], area=whole_area)
    threshold: {value: "at(uncertainty_coefficients[threshold], area=whole_area)", optional: true}

- derive: rt_group_coefficients
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ111D]
  says: Coefficients that are published for a group come before those.
  for_each: published_coefficients or borrowed_coefficients
  columns:
    histogram: default(published_coefficients[histogram], borrowed_coefficients[histogram])
    a: default(published_coefficients[a], borrowed_coefficients[a])
    b: default(published_coefficients[b], borrowed_coefficients[b])
    c: default(published_coefficients[c], borrowed_coefficients[c])
    threshold: {value: "default(published_coefficients[threshold], borrowed_coefficients[threshold])", optional: true}

- derive: pass_group_coefficients
  implements: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ106]
  says: A pass group's histograms, coefficients and thresholds come about as any area's do.
  with: {area_members: rt_pass_groups, baa_groups: rt_group_list, published_coefficients: rt_group_coefficients}
  for_each: area_coefficients
  columns: {histogram: histogram, a: a, b: b, c: c, threshold: {value: threshold, optional: true}}

- derive: pass_group_requirement
  implements: [FRPDY-BRQ015, FRPDY-BRQ017, FRPDY-BRQ020, FRPDY-BRQ022, FRPDY-BRQ025, FRPDY-BRQ028, FRPDY-BRQ111D]
  says: So do its requirement and its allocation factors, at the group's own forecasts.
  with: {area_members: rt_pass_groups, baa_groups: rt_group_list, published_coefficients: rt_group_coefficients}
  for_each: allocation_factor
  columns: {mw: area_requirement, factor: allocation_factor}
