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

- derive: instructed_on
  basis: practice
  says: An instruction to produce keeps a unit running, or starts it once its start-up time has passed since the order.
  for_each: [instructed_range, available]
  let:
    waited: minutes_between(manual_dispatches[received], hour_start)
    can_obey: any(default(waited >= start_up_minutes, true), over=run_instructions, where=goto != "max" and mw > 0)
  where: least > 0 and (run_opening[online] or can_obey)
  value: true

- parameter: manual_dispatch_penalty
  implements: [RAE-BRQ116]
  says: What it costs to depart from an instruction, which is more than any state of charge or award is worth.
  unit: $/MWh
  value: 15000
  minimum: 0

- constraint: manual_dispatch_is_followed
  implements: [RAE-BRQ116]
  says: A resource keeps to its instructions as soon as it can ramp there, and holds no flexible ramp beyond them.
  for_each: instructed_range
  holds: least + at(ir_award, direction="down") <= output <= most - at(ir_award, direction="up")
  penalty: manual_dispatch_penalty * penalty_hours
  rank: manual_dispatch_penalty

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
  says: A running resource stays above a rerated Pmin with its lowering awards deployed.
  for_each: [rt_limits, operating_range]
  where: exists(lower)
  holds: output - sum(online_award, over=capacity_offers, where=not raises) >= min(lower, uel) * online
  penalty: manual_dispatch_penalty * penalty_hours
