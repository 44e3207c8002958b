- derive: run_schedules
  basis: practice
  says: A run records each physical resource's state at the end of each interval.
  for_each: [resource in day_ahead_plan, hour]
  let:
    switched: at(starts + stops, hour=later_hour) > 0.5
    moved: at(starts + sum(transition, over=[from_configuration, configuration]), hour=later_hour) > 0.5
    last_switch: max(later_hour, over=later_hour, where=later_hour <= hour and committed and switched)
    last_move: max(later_hour, over=later_hour, where=later_hour <= hour and count(over=configurations) > 0 and moved)
    began_in_it: default(last_dispatch[hours_in_configuration], unlimited)
  keyed_by: [{rt_market: run_market}, resource, {interval_start: hour_start}]
  columns:
    binding: hour == 1 and run_market != "STUC"
    online: online > 0.5
    hours_in_state: default((hour - last_switch + 1) * interval_length, opening[hours] + hour * interval_length)
    configuration: {value: "pick(configuration, over=in_configuration, where=in_configuration > 0.5)", optional: true}
    hours_in_configuration: default((hour - last_move + 1) * interval_length, began_in_it + hour * interval_length)
    mw: energy
    state_of_charge: {value: state_of_charge, optional: true}
    energy_so_far: run_opening[energy_so_far] + window_sum(energy, hour) * interval_length
    commitment_cost: commitment_cost
    lmp: resource_lmp

- derive: run_as_awards
  basis: practice
  says: It records the ancillary service awards.
  for_each: capacity_offers
  where: family == "AS"
  keyed_by: [{rt_market: run_market}, resource, product, {interval_start: hour_start}]
  columns: {mw: award, price: award_price}

- derive: run_frp_awards
  implements: [FRPDY-BRQ031, FRPDY-BRQ032, FRPDY-BRQ033, FRPDY-BRQ034, DAME-BRQ-06120]
  says: It records the flexible ramp awards, each priced where its resource is.
  for_each: capacity_offers
  where: family == "IR"
  keyed_by: [{rt_market: run_market}, resource, direction, {interval_start: hour_start}]
  columns: {mw: award, price: award_price}

- derive: run_transfers
  basis: practice
  says: It records the transfers, in the base scenario and with flexible ramp deployed.
  for_each: [path, hour]
  keyed_by: [{rt_market: run_market}, path, {interval_start: hour_start}]
  columns:
    mw: transfer
    base: planned_transfers
    locked: exists(run_fixed_transfer)
    fru_scenario: transfer + at(ir_transfer, direction="up")
    frd_scenario: transfer - at(ir_transfer, direction="down")
    shadow_price: path_shadow_price

- derive: run_balances
  basis: practice
  says: It records each BAA's balance.
  for_each: run_demand
  keyed_by: [{rt_market: run_market}, baa, {interval_start: hour_start}]
  columns:
    demand: forecast
    conformance: conformance
    balancing_capacity: sum(direction_sign * balancing_energy, over=direction)
    infeasibility: sum(direction_sign * infeasibility, over=direction)
    net_export: net_export
    price: energy_price

- derive: run_frp_results
  implements: [FRPDY-BRQ090, FRPDY-BRQ091, FRPDY-BRQ092, FRPDY-BRQ093]
  says: A pass group's price is that of its largest BAA, and the others differ from it by the price of their transfers.
  for_each: [run_frp_requirement, run_frp]
  let:
    passes: run_frp[standing] == "passed"
    largest: max(baa_load, over=baa, where=passes)
    of_area: max(ir_capacity_component, over=baa, where=passes and baa_load == largest) if passes else ir_capacity_component
  keyed_by: [{rt_market: run_market}, baa, direction, {interval_start: hour_start}]
  columns:
    standing: standing
    area: {value: area, optional: true}
    requirement: run_frp_requirement
    awarded: sum(ir_award, over=resource)
    surplus: sum(ir_surplus, over=[zone, step])
    area_price: of_area
    transfer_price: ir_capacity_component - of_area

- derive: run_prices
  implements: [FRPDY-BRQ088, FRPDY-BRQ089, FRPDY-BRQ090, FRPDY-BRQ091, FRPDY-BRQ092, FRPDY-BRQ093]
  says: It records the prices of energy and flexible ramp at each node.
  for_each: [node, hour]
  keyed_by: [{rt_market: run_market}, node, {interval_start: hour_start}]
  columns:
    lmp: lmp
    energy: energy_price
    loss: loss_price
    congestion: congestion_price
    ghg: 0 * energy_price
    frump: at(ir_price, direction="up")
    frump_congestion: at(ir_congestion_component, direction="up")
    frdmp: at(ir_price, direction="down")
    frdmp_congestion: at(ir_congestion_component, direction="down")

- derive: run_flows
  implements: [DAME-BRQ-06070]
  says: It records the critical limits of its first interval.
  for_each: critical_limits
  where: hour == 1
  keyed_by: [{rt_market: run_market}, {interval_start: hour_start}, scenario, branch, contingency]
  columns: {flow: flow, limit: limit, relaxed: relaxed, shadow_price: shadow_price}
