- derive: ifm_transfers
  basis: practice
  says: What each path carries of each product, that product's price in the BAAs at its ends, and the revenue between.
  for_each: [path, hour]
  let:
    price_at_start: at(energy_price, baa=from_baa)
    price_at_end: at(energy_price, baa=to_baa)
    reserve_at_start: at(ir_capacity_component, baa=from_baa)
    reserve_at_end: at(ir_capacity_component, baa=to_baa)
    reserve_revenue: ir_transfer * (reserve_at_end - reserve_at_start) * interval_length
  columns:
    mw: transfer
    iru: at(ir_transfer, direction="up")
    ird: at(ir_transfer, direction="down")
    shadow_price: path_shadow_price
    iru_shadow_price: abs(at(deployed_path_price, direction="up"))
    ird_shadow_price: abs(at(deployed_path_price, direction="down"))
    from_price: price_at_start
    to_price: price_at_end
    revenue: transfer * (price_at_end - price_at_start) * interval_length
    iru_from_price: at(reserve_at_start, direction="up")
    iru_to_price: at(reserve_at_end, direction="up")
    iru_revenue: at(reserve_revenue, direction="up")
    ird_from_price: at(reserve_at_start, direction="down")
    ird_to_price: at(reserve_at_end, direction="down")
    ird_revenue: at(reserve_revenue, direction="down")

- derive: ifm_net_exports
  implements: [EIBPR-BRQ-006]
  says: Each BAA's net export beside its limit, and what one more MW of that limit would save.
  for_each: [baa, hour]
  columns:
    mw: net_export
    iru: at(net_ir_export, direction="up")
    limit: {value: "net_export_limits[limit]", optional: true}
    shadow_price: -default(net_export_price, 0) / interval_length
