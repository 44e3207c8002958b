- derive: available_base
  implements: [EIM20-BRQ-206, EIM20-BRQ-210]
  says: A base schedule is moved by the instruction that moves it most, and then brought within derates and rerates.
  for_each: tested_base
  let:
    rise: default(max(instructed_deviations, over=instruction), 0)
    fall: default(min(instructed_deviations, over=instruction), 0)
    instructed: tested_base + (rise if rise + fall > 0 else fall)
    runs: instructed > 0 or not committed
    is_out: rt_limits[upper] < pmin
    rerated: max(instructed, default(rt_limits[lower], instructed)) if runs else instructed
  value: min(rerated, 0 if is_out else rt_limits[upper])

- derive: tested_gotos
  implements: [EIM20-BRQ-206, EIM20-BRQ-210]
  says: The most restrictive instruction of each kind is the lowest maximum, the highest minimum and the farthest fixed.
  for_each: tested_base
  where: count(over=counted_instructions) > 0
  let:
    highest: max(mw, over=counted_instructions, where=goto == "fixed")
    lowest: min(mw, over=counted_instructions, where=goto == "fixed")
  columns:
    max_goto: {value: "min(mw, over=counted_instructions, where=goto == 'max')", optional: true}
    min_goto: {value: "max(mw, over=counted_instructions, where=goto == 'min')", optional: true}
    fixed_goto: {value: "highest if highest - tested_base > tested_base - lowest else lowest", optional: true}

- derive: base_deviations
  implements: [EIM20-BRQ-206, EIM20-BRQ-210]
  says: Each resource's final base schedule, how far instructions and outages move it, and what is then available.
  for_each: day_ahead_plan or submitted_final_base
  columns:
    base: at(tested_base, test=last_test)
    deviation: at(available_base - tested_base, test=last_test)
    available_mw: at(available_base, test=last_test)
    max_goto: {value: "at(tested_gotos[max_goto], test=last_test)", optional: true}
    min_goto: {value: "at(tested_gotos[min_goto], test=last_test)", optional: true}
    fixed_goto: {value: "at(tested_gotos[fixed_goto], test=last_test)", optional: true}

- derive: baa_base_deviations
  implements: [EIM20-BRQ-206]
  says: A BAA's figures are those of its resources together, with exports and participating load counted as negative.
  for_each: [baa, hour]
  where: count(over=base_deviations) > 0
  columns:
    base: sum(injection_sign * base, over=base_deviations)
    deviation: sum(injection_sign * deviation, over=base_deviations)
    available_mw: sum(injection_sign * available_mw, over=base_deviations)

- derive: available_transfers
  basis: practice
  says: A base transfer counts in the tests as far as its path's limits let it flow.
  for_each: tested_transfers
  value: clip(tested_transfers, -at(path_limit, direction="down"), at(path_limit, direction="up"))
