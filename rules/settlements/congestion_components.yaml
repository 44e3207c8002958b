# The congestion in day-ahead prices, by the BAA whose limits cause it. The IFM gives the rows that a case does not.

- table: da_congestion
  keys: [resource, owner, hour]
  says: The congestion components of a resource's day-ahead prices, by the BAA whose limits cause them.
  rest_from: ifm_resource_congestion
  columns:
    lmp: {says: In its price of energy., unit: $/MWh, default: 0}
    irump: {says: In its price of IRU., unit: $/MWh, default: 0}
    irdmp: {says: In its price of IRD., unit: $/MWh, default: 0}

- table: da_hub_congestion
  keys: [baa, owner, direction, hour]
  says: The same for the imbalance reserve price at each BAA's imbalance demand hub.
  rest_from: cleared_hub_congestion
  columns:
    price: {says: The component., unit: $/MWh, default: 0}

- derive: cleared_hub_congestion
  basis: practice
  says: The hubs' congestion in the IFM, as settlement takes it.
  for_each: ifm_hub_congestion
  keyed_by: [baa, owner, direction, hour]
  columns: {price: congestion}

- table: da_zone_congestion
  keys: [zone, owner, direction, hour]
  says: The same for the imbalance reserve price at each surplus zone's APnode.
  rest_from: ifm_zone_congestion
  columns:
    price: {says: The component., unit: $/MWh, default: 0}
