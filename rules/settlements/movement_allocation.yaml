- derive: ramp_hosts
  implements: [FRPDY-BRQ115, FRPDY-BRQ117, FRPDY-BRQ119, FRPDY-BRQ120]
  says: In each direction a BAA's host is the whole area, unless the FMM has it outside that quarter hour's pass group.
  for_each: [settlement_intervals, baa, direction]
  where: real_time_hours
  let:
    recorded: at(settled_ramp_results[standing], rt_market="RTPD", interval_start=quarter)
    tested: at(frp_standing, test=last_test, horizon="RTPD", interval_start=quarter)
    result: default(recorded, tested, "passed" if default(sufficiency_overrides[passed], true) else "failed")
  keyed_by: [{area: "at(whole_area, horizon='RTPD') if result == 'passed' else baa"}, baa, direction, interval_start]
  value: true

- derive: baa_ramp_payments
  implements: [FRPDY-BRQ116, FRPDY-BRQ118, DAME-BRQ-09350]
  says: What each market pays a BAA's physical and virtual resources for ramp, for each five minutes.
  for_each: [settled_periods, baa, direction]
  columns:
    movement: sum(for_movement, over=ramp_deviations) * settlement_hours / duration
    uncertainty: sum(for_uncertainty, over=ramp_deviations) * settlement_hours / duration

- derive: interval_demand
  implements: [FRPDY-BRQ116, DAME-BRQ-09350]
  says: Each scheduling coordinator's metered demand in a five-minute interval.
  for_each: [baa, sc in sc_resources, settlement_intervals]
  let:
    total: sum(max(metered_energy, 0), over=resource, where=side == "demand" and role != "intertie")
  where: real_time_hours and total > 0
  value: total
  default: 0

- derive: no_interval_demand
  basis: practice
  says: In a BAA without any, the unallocated account stands in for it.
  for_each: [baa, settlement_intervals]
  where: real_time_hours and count(over=interval_demand) == 0
  keyed_by: [baa, {sc: unallocated_account}, interval_start]
  value: true

- derive: interval_demand_weight
  basis: practice
  says: A five-minute amount that goes by demand is shared by these weights.
  for_each: interval_demand or no_interval_demand
  value: 1 if exists(no_interval_demand) else interval_demand
  unit: MWh
  default: 0

- derive: host_ramp_costs
  implements: [FRPDY-BRQ115, FRPDY-BRQ116, FRPDY-BRQ117, FRPDY-BRQ118, DAME-BRQ-09350]
  says: A host's costs in an interval are the FMM's and RTD's payments in its BAAs.
  for_each: [area in ramp_hosts, direction, settlement_intervals]
  where: count(over=ramp_hosts) > 0
  let:
    moving: baa_ramp_payments[movement]
    holding: baa_ramp_payments[uncertainty]
    both_moving: at(moving, rt_market="RTD") + at(moving, rt_market="RTPD", interval_start=quarter)
    both_holding: at(holding, rt_market="RTD") + at(holding, rt_market="RTPD", interval_start=quarter)
  columns:
    movement: sum(both_moving, over=ramp_hosts)
    uncertainty: sum(both_holding, over=ramp_hosts)
    demand: sum(sum(interval_demand, over=interval_demand), over=ramp_hosts)

- derive: host_demand_weight
  implements: [FRPDY-BRQ116, FRPDY-BRQ118, DAME-BRQ-09350]
  says: A host's BAAs share by their metered demand, or evenly if none has any.
  for_each: ramp_hosts
  value: sum(interval_demand, over=interval_demand) if host_ramp_costs[demand] > 0 else 1
  unit: MWh
  default: 0

- derive: baa_movement_cost
  implements: [FRPDY-BRQ116, DAME-BRQ-09350]
  says: The cost of forecasted movement goes to the BAAs of its host.
  for_each: ramp_hosts
  where: host_ramp_costs[movement] != 0
  value: allocate(host_ramp_costs[movement], host_demand_weight, over=baa)

- charge: movement_allocation
  implements: [FRPDY-BRQ116, DAME-BRQ-09350]
  says: Each BAA's part goes to its metered demand.
  for_each: [baa_movement_cost, interval_demand_weight]
  where: baa_movement_cost != 0
  columns:
    party: sc
    quantity: interval_demand_weight
    amount: allocate(baa_movement_cost, interval_demand_weight, over=sc)
