- constraint: non_generator_keeps_to_its_side
  implements: [DAME-BRQ-01000, DAME-BRQ-01010]
  says: A non-generator's IRU and RCU together fit its discharging range, and its IRD and RCD its charging range.
  for_each: [operating_range, direction]
  where: split_range and count(over=award, where=family != "AS") > 0
  let:
    own_side: max(uel, 0) - max(lel, 0) if direction == "up" else min(uel, 0) - min(lel, 0)
  holds: sum(award, over=product, where=family != "AS") <= own_side

- constraint: offline_award_needs_a_spare_start
  basis: practice
  says: A use-limited unit holds an award while it is off only if the day leaves it a start and an hour to deliver it.
  for_each: [spare_start, offline_reach]
  holds: award - online_award <= offline_reach * spare_start
