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
  for_each: [use_limits, offline_reach]
  let:
    held_offline: award - online_award
    spare_starts: floor(most_starts) - sum(starts, over=hour) if most_starts < unlimited else 1
    spare_hours: floor(most_hours / interval_length) - sum(on, over=hour) if most_hours < unlimited else 1
  where: offline_reach > 0 and (most_starts < unlimited or most_hours < unlimited)
  holds: held_offline <= offline_reach * spare_starts and held_offline <= offline_reach * spare_hours
  penalty: use_limit_penalty / offline_reach
