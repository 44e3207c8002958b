- derive: ruc_schedules
  implements: [DAME-BRQ-05010, DAME-BRQ-05050, DAME-BRQ-05060]
  says: Each physical resource's commitment and schedule after RUC, beside the IFM's.
  for_each: [resource, hour]
  where: role in ["internal", "intertie"]
  columns:
    resource_type: resource_type
    online: online > 0.5
    starts: starts > 0.5
    committed_by_ruc: online > 0.5 and not ifm_schedules[online]
    configuration: {value: "pick(configuration, over=in_configuration, where=in_configuration > 0.5)", optional: true}
    ifm_mw: ifm_schedules[mw]
    mw: reliability_energy
    commitment_cost: commitment_cost - ifm_schedules[commitment_cost]

- derive: ruc_awards
  implements: [DAME-BRQ-05050]
  says: A resource is awarded RCU or RCD in an hour, and where bids of zero would give it both, only their difference.
  for_each: rc_offers
  columns:
    mw: max(rc_award - at(rc_award, product=counterpart), 0)
    price: rc_award_price

- derive: ruc_balance
  implements: [DAME-BRQ-05050]
  says: Each BAA's target is the gap between its forecast with losses and what the IFM left it of physical supply.
  for_each: ruc_demand
  let:
    own_supply: sum(injection_sign * ifm_schedules[mw], over=resource, where=role in ["internal", "intertie"])
    supplied: own_supply - ifm_net_exports[mw]
    awarded: sum(ruc_awards[mw], over=resource)
    with_losses: ruc_demand + (0 if forecast_includes_losses else baa_losses)
  columns:
    forecast: ruc_demand
    load: ruc_demand - losses_in_forecast
    losses: baa_losses
    ifm_supply: supplied
    rcu_target: max(with_losses - supplied, 0)
    rcd_target: max(supplied - with_losses, 0)
    rcu: at(awarded, product="RCU")
    rcd: at(awarded, product="RCD")
    proxy_rcu: sum(mw, over=ruc_proxy_awards)
    rc_import: ifm_net_exports[mw] - net_export
    shortfall: at(ruc_imbalance, direction="up")
    oversupply: at(ruc_imbalance, direction="down")

- derive: ruc_transfers
  basis: practice
  says: Each path's reliability capacity is the change from its IFM transfer, and earns the gap between its RCU prices.
  for_each: [path, hour]
  let:
    added: transfer - ifm_transfers[mw]
    price_at_start: at(energy_price, baa=from_baa)
    price_at_end: at(energy_price, baa=to_baa)
  columns:
    mw: transfer
    rc: added
    iru: {says: The IRU that is held across it after RUC., value: "at(ir_transfer, direction='up')"}
    ird: {says: The IRD that is held across it after RUC., value: "at(ir_transfer, direction='down')"}
    shadow_price: path_shadow_price
    from_price: price_at_start
    to_price: price_at_end
    revenue: added * (price_at_end - price_at_start) * interval_length

- derive: ruc_flows
  implements: [DAME-BRQ-05120]
  says: The flow, limit and shadow price of each of RUC's critical limits.
  for_each: base_flow
  columns: {flow: flow, limit: limit, relaxed: relaxed, shadow_price: shadow_price / interval_length}

- derive: ruc_zone_shift_factors
  implements: [DAME-BRQ-04137]
  says: The shift factors of the surplus zones in this pass.
  for_each: zone_shift_factor
  columns: {apnode: zone_apnode, shift_factor: zone_shift_factor}

- derive: ruc_hub_shift_factors
  implements: [DAME-BRQ-04452]
  says: The shift factors of the imbalance demand hubs in this pass.
  for_each: hub_shift_factor
  columns: {apnode: demand_hub, shift_factor: hub_shift_factor}
