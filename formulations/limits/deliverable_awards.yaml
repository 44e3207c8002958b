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

- constraint: offline_award_needs_a_rested_configuration
  basis: practice
  says: An idle plant holds an award only on a configuration that it has been out of for long enough to start into.
  for_each: [resource in configurations, offline_reach]
  let:
    age: opening_configurations[hours] + (hour - 1) * interval_length
    held_out: 1 if not opening_configurations[is_in] and age < least_hours_out else 0
    is_open: 1 - held_out - window_sum(configuration_changes[leaves], least_hours_out / interval_length)
  where: offline_reach > 0 and any(startable and least_hours_out > 0, over=configurations)
  holds: award - online_award <= sum(min(upper, offline_reach) * is_open, over=configurations, where=startable)
  penalty: >-
    commitment_penalty * penalty_scale / offline_reach if any(loses_a_configuration, over=hour) or must_run
    else unlimited
