- derive: run_instructions
  basis: practice
  says: A run follows the instructions that it has at its launch, in each interval that begins while they last.
  for_each: [manual_dispatches, hour]
  where: begins <= hour_start < ends and default(received <= run_launch, true)
  columns: {goto: goto, mw: mw}

- derive: instructed_range
  basis: practice
  says: The fixed instruction farthest from the base schedule overrides the others, and a maximum overrides a minimum.
  for_each: [resource in run_instructions, hour]
  where: count(over=run_instructions) > 0
  let:
    highest: max(mw, over=run_instructions, where=goto == "fixed")
    lowest: min(mw, over=run_instructions, where=goto == "fixed")
    fixed: highest if highest - base_deviations[base] > base_deviations[base] - lowest else lowest
    cap: min(default(fixed, min(mw, over=run_instructions, where=goto == "max"), pmax), derated_limit)
  columns:
    least: min(default(fixed, max(mw, over=run_instructions, where=goto == "min"), min(pmin, 0)), cap)
    most: cap

- parameter: manual_dispatch_penalty
  implements: [RAE-BRQ116]
  says: What it costs to depart from an instruction, which is more than any state of charge or award is worth.
  unit: $/MWh
  value: 15000
  minimum: 0

- constraint: manual_dispatch_is_followed
  implements: [RAE-BRQ116]
  says: A resource keeps to its instructions, as soon as it can ramp there.
  for_each: instructed_range
  holds: least <= output <= most
  penalty: manual_dispatch_penalty * penalty_hours

- derive: run_operating_limits
  basis: practice
  says: A run also has the derates that came after the day-ahead market.
  for_each: [resource, hour]
  columns: {upper: "min(operating_limits[upper], rt_derates[upper])"}

- derive: run_outage_derates
  basis: practice
  says: An outage derates only the intervals that it touches, and not their whole hour.
  for_each: [resource, hour in hourly_curtailments]
  let:
    together: sum(hourly_curtailments, over=[outage, start], where=start <= moment < outage_periods[end])
  value: max(at(together, moment=max(start, hour_start)), over=hourly_curtailments)
  unit: MW

- constraint: rerated_minimum_is_kept
  basis: practice
  says: A running resource stays above a rerated Pmin with its lowering awards deployed, as far as its bid reaches.
  for_each: [rt_limits, operating_range]
  where: exists(lower)
  holds: output - sum(online_award, over=capacity_offers, where=not raises) >= min(lower, uel) * online
  penalty: manual_dispatch_penalty * penalty_hours

- derive: run_studies
  implements: [EIM20-BRQ-040, EIM20-BRQ-045]
  says: A run studies a listed contingency if any BAA has it active for its market as it begins, and others as usual.
  for_each: contingency
  let:
    is_active: at(active_contingencies, real_time_market=run_market, hour=1)
  value: any(is_active, over=contingency_lists) if count(over=contingency_lists) > 0 else enforced
