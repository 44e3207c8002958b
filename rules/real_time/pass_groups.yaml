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

- derive: passing_areas
  implements: [FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030, FRPDY-BRQ111D]
  says: A BAA that is the only one to pass is a pass group too, under its own name.
  for_each: [horizon in uncertainty_requirements, area in frp_areas, baa in frp_areas]
  where: area != whole_area and any(frp_standing == "passed", over=frp_areas)
  value: true

- derive: rt_group_list
  implements: [FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030]
  says: A pass group is a group like any other, and so has the whole area's limits.
  for_each: [area in passing_areas, baa in passing_areas]
  value: true
