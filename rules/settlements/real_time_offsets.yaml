# Each offset recovers what was paid for imbalance energy at one component of its price.

- derive: transfer_imbalance
  basis: practice
  says: The energy that each market adds to a path is valued at the energy components of the BAAs at its ends.
  for_each: [settled_periods, path]
  let:
    of_fmm: default(at(settled_transfers[mw], rt_market="RTPD", interval_start=quarter), reference_transfer)
    before: of_fmm if rt_market == "RTD" else reference_transfer
    sent: (default(settled_transfers[mw], before) - before) * duration
    at_start: at(rt_baa_prices[energy], baa=from_baa)
    at_end: at(rt_baa_prices[energy], baa=to_baa)
  where: sent != 0 and exists(at_start) and exists(at_end)
  columns: {hour: hour, mwh: sent, from_value: sent * at_start, to_value: sent * at_end}

- derive: spread_imbalance
  basis: practice
  says: The imbalance energy of a BAA's resources that have no node.
  for_each: [settled_periods, baa]
  value: sum(mwh, over=priced_imbalance, where=not exists(nodes[baa]))

- derive: nodal_imbalance
  basis: practice
  says: A node has its own resources' imbalance energy, and its load distribution factor of that.
  for_each: [settled_periods, node in rt_congestion_by_baa]
  value: sum(mwh, over=priced_imbalance) + load_distribution_factor * spread_imbalance

- derive: held_imbalance_congestion
  basis: practice
  says: The congestion paid at a node is owed by the BAAs whose limits cause it.
  for_each: [settled_periods, rt_congestion_by_baa]
  where: binding
  columns:
    hour: hour
    paid: nodal_imbalance * rt_congestion_by_baa[lmp]

- derive: congestion_by_holder
  basis: practice
  says: What each of those BAAs owes over an hour.
  for_each: [holder, hour]
  value: sum(paid, over=held_imbalance_congestion)

- derive: rt_offsets
  basis: practice
  says: What a BAA must recover for each component, with its exports credited and half of each path's revenue its own.
  for_each: [baa, hour]
  where: real_time_hours
  let:
    exported: sum(from_value if path_sign > 0 else -to_value, over=transfer_imbalance)
    path_revenue: sum(to_value - from_value, over=transfer_imbalance)
    at_own_nodes: sum(paid, over=held_imbalance_congestion)
    of_resources: sum(mwh * priced_imbalance[congestion], over=priced_imbalance)
  columns:
    transfer_value: sum(exported, over=path_sign)
    transfer_revenue: sum(path_revenue, over=path_sign) / 2
    energy: sum(mwh * priced_imbalance[energy], over=priced_imbalance)
    loss: sum(mwh * priced_imbalance[loss], over=priced_imbalance)
    congestion: of_resources - at_own_nodes + at(congestion_by_holder, holder=baa)

- derive: offset_weight
  basis: practice
  says: Offsets go by measured demand.
  for_each: demand_weight
  where: demand_basis == "measured"
  keyed_by: [baa, sc, hour]
  value: demand_weight
  default: 0

- charge: rt_energy_offset
  basis: practice
  says: A BAA's demand bears what was paid at the energy component, less the value of its transfers.
  for_each: [rt_offsets, offset_weight]
  let:
    total: rt_offsets[energy] - transfer_value
  where: cents(total) != 0
  columns: {party: sc, quantity: offset_weight, amount: "allocate(total, offset_weight, over=sc)"}

- charge: rt_loss_offset
  basis: practice
  says: It bears what was paid at the loss component.
  for_each: [rt_offsets, offset_weight]
  where: cents(rt_offsets[loss]) != 0
  columns: {party: sc, quantity: offset_weight, amount: "allocate(rt_offsets[loss], offset_weight, over=sc)"}

- charge: rt_congestion_offset
  basis: practice
  says: It bears what was paid anywhere for the congestion of its own limits.
  for_each: [rt_offsets, offset_weight]
  where: cents(rt_offsets[congestion]) != 0
  columns: {party: sc, quantity: offset_weight, amount: "allocate(rt_offsets[congestion], offset_weight, over=sc)"}

- charge: rt_transfer_revenue
  basis: practice
  says: It is paid the BAA's part of the price difference across its paths.
  for_each: [rt_offsets, offset_weight]
  let:
    total: -rt_offsets[transfer_revenue]
  where: cents(total) != 0
  columns: {party: sc, quantity: offset_weight, amount: "allocate(total, offset_weight, over=sc)"}
