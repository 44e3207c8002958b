- derive: demand_change
  basis: practice
  says: How much energy each market added to what a BAA's loads were to take, or took from it.
  for_each: [settled_periods, baa]
  let:
    scheduled: sum(reference_schedule, over=resource, where=role == "load")
    of_fmm: at(served_demand, rt_market="RTPD", interval_start=quarter)
    before: default(of_fmm, scheduled) if rt_market == "RTD" else scheduled
  value: abs(default(served_demand, before) - before) * duration

- derive: load_price_weight
  basis: practice
  says: A load's hourly price weights the FMM's and RTD's by those changes, or without any is the mean of RTD's.
  for_each: [settled_periods, baa]
  let:
    total: hourly_demand_change
  value: demand_change / total if total > 0 else duration / interval_length if rt_market == "RTD" else 0

- derive: hourly_demand_change
  basis: practice
  says: Those changes over an hour.
  for_each: [baa, hour]
  value: sum(demand_change, over=settled_periods)

- derive: imbalance_energy
  basis: practice
  says: The energy that a resource adds to the grid at each real-time price, where a virtual award returns to zero.
  for_each: [settled_periods, resource]
  let:
    of_fmm: default(at(settled_schedules[mw], rt_market="RTPD", interval_start=quarter), reference_schedule)
    step: instructed_mw - of_fmm if rt_market == "RTD" else of_fmm - reference_schedule
    liquidated: -da_schedules[mw] if rt_market == "RTPD" else 0
    ordered: injection_sign * duration * (liquidated if role == "virtual" else 0 if role == "load" else step)
    at_the_meter: interval_uninstructed_energy if rt_market == "RTD" else 0
    unordered: uninstructed_energy * load_price_weight if role == "load" else at_the_meter
  where: ordered != 0 or unordered != 0
  columns: {hour: hour, instructed: ordered, uninstructed: unordered}

- derive: hourly_imbalance
  basis: practice
  says: What that comes to in each market over an hour, as energy taken and as a charge.
  for_each: [rt_market in settled_periods, resource, hour]
  where: count(over=priced_imbalance) > 0
  columns:
    is_instructed: any(instructed != 0, over=priced_imbalance)
    instructed_mwh: -sum(instructed, over=priced_imbalance)
    instructed_amount: -sum(instructed * priced_imbalance[lmp], over=priced_imbalance)
    uninstructed_amount: -sum(uninstructed * priced_imbalance[lmp], over=priced_imbalance)

- charge: fmm_instructed_energy
  basis: practice
  says: The change from a resource's hourly schedule to its FMM schedule is settled at the FMM's price.
  for_each: hourly_imbalance
  where: rt_market == "RTPD" and is_instructed and role != "virtual"
  keyed_by: [resource, hour]
  columns: {party: sc, quantity: instructed_mwh, amount: instructed_amount}

- charge: rtd_instructed_energy
  basis: practice
  says: The change from its FMM schedule to its dispatch is settled at RTD's price.
  for_each: hourly_imbalance
  where: rt_market == "RTD" and is_instructed
  keyed_by: [resource, hour]
  columns: {party: sc, quantity: instructed_mwh, amount: instructed_amount}

- charge: rt_uninstructed_energy
  basis: practice
  says: The change from its dispatch to its meter is settled at RTD's price.
  for_each: hourly_imbalance
  where: role != "load" and uninstructed_amount != 0
  keyed_by: [resource, hour]
  columns: {party: sc, quantity: -uninstructed_energy, amount: uninstructed_amount}

- charge: rt_load_deviation
  basis: practice
  says: What a load takes beyond its schedule is settled at its hourly real-time price.
  for_each: uninstructed_energy
  where: role == "load" and real_time_hours
  let:
    total: sum(uninstructed_amount, over=hourly_imbalance)
  columns: {party: sc, quantity: -uninstructed_energy, price: -total / uninstructed_energy, amount: total}

- charge: virtual_liquidation
  basis: practice
  says: A virtual award is bought or sold back at the FMM's prices.
  for_each: hourly_imbalance
  where: role == "virtual"
  keyed_by: [resource, hour]
  columns: {party: sc, quantity: instructed_mwh, price: instructed_amount / instructed_mwh, amount: instructed_amount}
