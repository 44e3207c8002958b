- derive: run_binds
  basis: practice
  says: The last word on an interval that RTPD or RTD has a run for is binding, even if it comes from an earlier run.
  for_each: hour
  value: run_market != "STUC" and at(exists(real_time_runs), rt_market=run_market, interval_start=hour_start)

- derive: run_schedules
  basis: practice
  says: A run records each physical resource's state at the end of each interval.
  for_each: [resource in day_ahead_plan, hour]
  where: not exists(advice_stands)
  let:
    switched: at(starts + stops, hour=later_hour) > 0.5
    moved: at(starts + sum(transition, over=[from_configuration, configuration]), hour=later_hour) > 0.5
    last_switch: max(later_hour, over=later_hour, where=later_hour <= hour and committed and switched)
    last_move: max(later_hour, over=later_hour, where=later_hour <= hour and count(over=configurations) > 0 and moved)
    began_in_it: default(min(hours, over=run_opening_configurations, where=is_in), unlimited)
    # The run counts the IFM's configuration for a lower one, and the plant bears only the lower one's cost.
    not_borne: sum(configuration_cost - in_configuration * added_cost * interval_length, over=configurations)
  keyed_by: [{rt_market: run_market}, resource, {interval_start: hour_start}]
  columns:
    binding: run_binds
    online: online > 0.5
    hours_in_state: default((hour - last_switch + 1) * interval_length, opening[hours] + hour * interval_length)
    configuration: {value: "pick(configuration, over=in_configuration, where=in_configuration > 0.5)", optional: true}
    hours_in_configuration: default((hour - last_move + 1) * interval_length, began_in_it + hour * interval_length)
    mw: energy
    state_of_charge: {value: state_of_charge, optional: true}
    energy_so_far: run_opening[energy_so_far] + window_sum(energy, hour) * interval_length
    commitment_cost: commitment_cost - not_borne
    lmp: resource_lmp
    ghg_attribution: ghg_attribution

- derive: run_as_awards
  basis: practice
  says: It records the ancillary service awards.
  for_each: capacity_offers
  where: family == "AS" and not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, resource, product, {interval_start: hour_start}]
  columns: {binding: run_binds, mw: award, price: award_price}

- derive: run_frp_awards
  implements: [FRPDY-BRQ031, FRPDY-BRQ032, FRPDY-BRQ033, FRPDY-BRQ034, FRPDY-BRQ111, DAME-BRQ-06120]
  says: It records the flexible ramp awards, each priced where its resource is.
  for_each: capacity_offers
  where: family == "IR" and not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, resource, direction, {interval_start: hour_start}]
  columns: {binding: run_binds, ramp_product: frp_name, mw: award, price: award_price}

- derive: run_balances
  basis: practice
  says: It records each BAA's balance.
  for_each: run_demand
  where: not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, baa, {interval_start: hour_start}]
  columns:
    binding: run_binds
    from_run: run_start
    demand: forecast
    conformance: conformance
    balancing_capacity: sum(direction_sign * balancing_energy, over=direction)
    infeasibility: sum(direction_sign * infeasibility, over=direction)
    net_export: net_export
    price: energy_price - ghg_price
    ghg: ghg_price

- derive: run_frp_results
  implements: [FRPDY-BRQ090, FRPDY-BRQ091, FRPDY-BRQ092, FRPDY-BRQ093, FRPDY-BRQ111]
  says: A pass group's price is that of its largest BAA, and the others differ from it by the price of their transfers.
  for_each: [run_frp_requirement, run_frp]
  where: not exists(advice_stands)
  let:
    passes: run_frp[standing] == "passed"
    largest: max(baa_load, over=baa, where=passes)
    of_group: max(ir_capacity_component, over=baa, where=passes and baa_load == largest)
    of_area: of_group if passes else ir_capacity_component
  keyed_by: [{rt_market: run_market}, baa, direction, {interval_start: hour_start}]
  columns:
    binding: run_binds
    ramp_product: frp_name
    standing: standing
    area: {value: area, optional: true}
    requirement: run_frp_requirement
    awarded: sum(ir_award, over=resource)
    surplus: sum(ir_surplus, over=[zone, step])
    area_price: of_area
    transfer_price: ir_capacity_component - of_area

- derive: run_frp_surpluses
  basis: practice
  says: A run records the surplus of each zone, with a zero wherever an earlier run advised of one that has gone.
  for_each: [zone, direction, hour]
  let:
    was_advised: at(exists(rt_frp_surpluses), rt_market=run_market, interval_start=hour_start)
  where: (was_advised or sum(ir_surplus, over=step) > 0) and not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, zone, direction, {interval_start: hour_start}]
  columns: {mw: "sum(ir_surplus, over=step)"}
