- table: da_ir_requirements
  keys: [baa, direction, hour]
  says: The imbalance reserve requirements to settle. The IFM gives the rows that a case does not.
  rest_from: cleared_ir_requirements
  columns:
    mw: {says: The requirement., unit: MW, default: 0, minimum: 0}
    price: {says: The price at the BAA's imbalance demand hub., unit: $/MWh, default: 0}
    capacity_component:
      says: That price without congestion. Give it only together with all of the BAA's awards.
      unit: $/MWh
      default: 0

- derive: cleared_ir_requirements
  basis: practice
  says: The IFM's requirements, as settlement takes them.
  for_each: ifm_hub_prices
  columns: {mw: requirement, price: price, capacity_component: capacity}

- table: da_ir_surplus
  keys: [zone, direction, hour]
  says: The imbalance reserve that each surplus zone went without. The IFM gives the rows that a case does not.
  rest_from: cleared_ir_surplus
  columns:
    mw: {says: The surplus., unit: MW, default: 0, minimum: 0}
    price: {says: The price at the zone's APnode., unit: $/MWh, default: 0}

- derive: cleared_ir_surplus
  basis: practice
  says: The IFM's surplus, as settlement takes it.
  for_each: ifm_zone_prices
  where: surplus > 0
  columns: {mw: surplus, price: price}
